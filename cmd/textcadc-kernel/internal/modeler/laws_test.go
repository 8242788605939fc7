package modeler

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/shape"
	"textcad/internal/space"
)

// Sizes and places are on a grid, so that faces often coincide or touch: the hard cases.
func drawShape(t *rapid.T, solid bool) expr {
	size := func() float64 { return float64(rapid.IntRange(2, 6).Draw(t, "size")) }
	place := func() float64 { return float64(rapid.IntRange(-2, 2).Draw(t, "place")) }
	turn := turned(space.Vector{}, rapid.SampledFrom([]float64{0, 0, 30, 45}).Draw(t, "turn"))
	round := rapid.IntRange(0, 3).Draw(t, "kind") == 0
	switch {
	case solid && round:
		// A cylinder that only touched a face would be refused, and rightly.
		return cylinder(size()*0.53, size()).at(place(), place(), place())
	case solid:
		return box(size(), size(), size()).in(turn).at(place(), place(), place())
	case round:
		return disc(size()/2).at(place(), place(), 0)
	}
	return rectangle(size(), size()).in(turn).at(place(), place(), 0)
}

func TestLawsOfTheAlgebra(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		solid := rapid.IntRange(0, 3).Draw(t, "dimension") == 0
		a, b, c := drawShape(t, solid), drawShape(t, solid), drawShape(t, solid)
		mass := func(e expr) float64 { return massOf(t, e) }
		same := func(x, y float64) { require.InDelta(t, x, y, 1e-8*math.Max(1, x)) }
		laws := []func(){
			func() { same(mass(a.plus(b)), mass(b.plus(a))) },
			func() { same(mass(a.plus(b).plus(c)), mass(a.plus(b.plus(c)))) },
			func() { same(mass(a.plus(b))+mass(a.and(b)), mass(a)+mass(b)) },
			func() { same(mass(a.minus(b))+mass(a.and(b)), mass(a)) },
			func() { same(mass(a.and(b)), mass(a.plus(b).minus(a.minus(b), b.minus(a)))) },
			func() { same(mass(a.minus(b).minus(c)), mass(a.minus(b, c))) },
			func() { same(mass(a.minus(b.plus(c))), mass(a.minus(b, c))) },
			func() { same(mass(a.and(b.plus(c))), mass(a.and(b).plus(a.and(c)))) },
			func() { same(mass(a.plus(a, op(shape.Zero)))+mass(a.minus(a)), mass(a)) },
			func() { same(mass(a.minus(b).then(shape.Mirror, yz.Numbers()...)), mass(a.in(xz).minus(b.in(xz)))) },
		}
		laws[rapid.IntRange(0, len(laws)-1).Draw(t, "law")]()
	})
}
