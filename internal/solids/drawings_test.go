package solids

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"textcad/internal/drawing"
	"textcad/internal/kernel"
	"textcad/internal/space"
)

func TestNothingIsDrawnTwice(t *testing.T) {
	at := func(x float64) drawing.Point { return drawing.Point{X: x, Y: 2} }
	circle := drawing.Circle(at(0), 1)
	ink := newInk(10)
	assert.Len(t, ink.fresh([]drawing.Curve{drawing.Line{From: at(5), To: at(3)}, circle}), 2)

	edgeOn := drawing.Polyline{at(4), at(8), at(0), at(4)}
	want := []drawing.Curve{drawing.Line{From: at(0), To: at(3)}, drawing.Line{From: at(5), To: at(8)}}
	assert.Equal(t, want, ink.fresh([]drawing.Curve{circle, edgeOn, edgeOn}))
}

func TestClockwiseConicsKeepTheirEnds(t *testing.T) {
	for _, minor := range []float64{2, 1} {
		curve := conic(kernel.Segment{Major: space.Vector{0, 2}, Minor: space.Vector{minor, 0}, From: math.Pi / 2, To: math.Pi})
		start, end := curve.Ends()
		assert.Less(t, start.Distance(drawing.Point{X: minor})+end.Distance(drawing.Point{Y: -2}), 1e-12)
		assert.Greater(t, curve.Bounds().Min.X, -1e-12)
	}
}
