package space

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func drawVector(t *rapid.T) (v Vector) {
	for axis := range v {
		v[axis] = float64(rapid.IntRange(-1000, 1000).Draw(t, "coordinate")) / 8
	}
	return v
}

func TestPolarIsExactAtRightAngles(t *testing.T) {
	assert.Equal(t, Vector{0, 1, 0}, Polar(450))
	assert.Equal(t, Vector{0, -1, 0}, Polar(-90))
	assert.InDelta(t, -0.5, Polar(-150)[1], 1e-15)
}

func TestInverseUndoesAFrame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		frame := Facing(drawVector(t).Add(Vector{0, 0, 0.01}).Unit())
		frame.Origin = drawVector(t)
		p := drawVector(t)
		require.Less(t, frame.Inverse().After(frame).Point(p).Distance(p), 1e-12)
		require.Less(t, frame.X.Cross(frame.Y).Distance(frame.Z), 1e-12)
	})
}

func TestSnapperJoinsPointsAcrossCells(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		snapper, p, step := NewSnapper(0.01), drawVector(t), drawVector(t).Add(Vector{0.01}).Unit()
		require.Equal(t, snapper.Add(p), snapper.Add(p.Add(step.Scale(0.009))))
		require.Equal(t, 1, snapper.Add(p.Add(step.Scale(0.011))))
	})
}
