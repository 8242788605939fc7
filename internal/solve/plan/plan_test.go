package plan

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func unknownsOf(blocks []Block) (unknowns [][]int) {
	for _, block := range blocks {
		unknowns = append(unknowns, block.Unknowns)
	}
	return unknowns
}

func TestPeelsPairsBeforeCoupledBlocks(t *testing.T) {
	equations := [][]int{{2, 3, 0}, {3, 4, 1}, {4, 2}, {0, 1}, {0, 1}, {4, 5}}
	require.Equal(t, [][]int{{0, 1}, {2, 3, 4}, {5}}, unknownsOf(Blocks(6, equations)))
}

func TestLeavesOutWhatHasFreedom(t *testing.T) {
	require.Equal(t, [][]int{{0}}, unknownsOf(Blocks(4, [][]int{{0}, {0, 1, 2}, {2, 3}})))
}

func TestRedundantEquationsJoinTheBlockThatCompletesThem(t *testing.T) {
	require.Equal(t, []Block{{[]int{0, 1}, []int{0, 1, 2}}}, Blocks(2, [][]int{{0, 1}, {0, 1}, {0, 1}}))
}

func TestEachBlockUsesOnlyEarlierOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const count = 8
		equations := rapid.SliceOfN(rapid.SliceOfNDistinct(rapid.IntRange(0, count-1), 1, 4, rapid.ID), 1, 12).Draw(t, "equations")
		var solved, used []int
		for _, block := range Blocks(count, equations) {
			require.GreaterOrEqual(t, len(block.Equations), len(block.Unknowns))
			solved, used = append(solved, block.Unknowns...), append(used, block.Equations...)
			for _, e := range block.Equations {
				require.Subset(t, solved, equations[e])
			}
		}
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(solved))), len(solved))
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(used))), len(used))
	})
}
