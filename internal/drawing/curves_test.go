package drawing

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestQuarterTurnsAreExact(t *testing.T) {
	for degrees, want := range map[float64]Point{0: {1, 0}, 90: {0, 1}, -90: {0, -1}, 540: {-1, 0}} {
		assert.Zero(t, Direction(degrees).Distance(want), degrees)
	}
}

func TestEllipseBoundsAreTight(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := func(low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, "number")) }
		e := Ellipse{Point{3, 4}, Direction(number(0, 360)).Times(10), number(1, 20) / 10, number(-400, 400), number(-360, 360)}
		sampled := Around(e.Flatten(1e-4)...)
		require.Less(t, sampled.Min.Distance(e.Bounds().Min)+sampled.Max.Distance(e.Bounds().Max), 1e-3)
	})
}

func TestRationalSplineIsFollowed(t *testing.T) {
	w := math.Sqrt(0.5)
	half := Spline{2, []Point{{10, 0}, {10, 10}, {0, 10}, {-10, 10}, {-10, 0}}, []float64{1, w, 1, w, 1}, []float64{0, 0, 0, 1, 1, 2, 2, 2}}
	for _, cubic := range half.Cubics(1e-4) {
		assert.InDelta(t, 10, cubic.At(0.3).Length(), 1e-4)
	}
	assert.InDelta(t, 10, half.Bounds().Max.Y, 1e-3)
	_, end := half.Ends()
	assert.Equal(t, Point{-10, 0}, end)
}

func TestCubicSplineKeepsItsControlPoints(t *testing.T) {
	control := []Point{{0, 0}, {1, 5}, {4, -2}, {6, 1}}
	cubics := Spline{Degree: 3, Control: control, Knots: []float64{0, 0, 0, 0, 1, 1, 1, 1}}.Cubics(1e-6)
	require.Len(t, cubics, 1)
	for i, p := range cubics[0] {
		assert.Less(t, p.Distance(control[i]), 1e-12)
	}
}

func TestRunsSplitAtGapsAndAfterLoops(t *testing.T) {
	a, b, c := Point{0, 0}, Point{1, 0}, Point{0, 1}
	runs := Path{Curves: []Curve{Line{a, b}, Line{b, c}, Line{c, a}, Line{a, c}, Circle(a, 2)}}.Runs(1e-9)
	require.Len(t, runs, 3)
	assert.Equal(t, []bool{true, false, true}, []bool{runs[0].Closed, runs[1].Closed, runs[2].Closed})
}

func TestDecimals(t *testing.T) {
	for value, want := range map[float64]string{100: "100", -1e-9: "0", 0.25: "0.25", 1e21: "1000000000000000000000"} {
		assert.Equal(t, "10 "+want, string(AppendDecimal([]byte("10 "), value, 6)))
	}
}
