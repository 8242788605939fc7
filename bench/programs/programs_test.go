package programs

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheJointsOfAStripFitItsBars(t *testing.T) {
	strip := Strip(300)
	require.Len(t, strip.Bars, 2*298)
	for _, bar := range strip.Bars {
		from, to := strip.Joints[bar.From], strip.Joints[bar.To]
		require.InDelta(t, bar.Length, math.Hypot(from.X-to.X, from.Y-to.Y), 1e-10)
	}
}

func TestEachFamilyHasItsSize(t *testing.T) {
	for family, c := range map[string]struct {
		word  string
		count int
	}{"strip": {"distance", 16}, "truss": {"distance", 17}, "chain": {"let", 10}, "cabinets": {"object", 61}, "plate": {"[0..100]", 1}} {
		text, err := Generate(family, 10)
		require.NoError(t, err)
		assert.Equal(t, c.count, strings.Count(text, c.word), family)
		assert.NotContains(t, text, "%!", family)
	}
}

func TestBadRequests(t *testing.T) {
	_, err := Generate("bridge", 3)
	assert.ErrorContains(t, err, "choose from")
	_, err = Generate("strip", 2)
	assert.ErrorContains(t, err, "at least 3")
}
