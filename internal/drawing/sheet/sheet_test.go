package sheet

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/drawing"
	"textcad/internal/scene"
	"textcad/internal/units"
)

type (
	xy     = scene.XY[float64]
	sketch = scene.Sketch[float64]
)

func at(x, y float64) xy { return xy{X: x, Y: y} }

func measure(kind scene.DimensionKind, points ...xy) scene.Dimension[float64] {
	return scene.Dimension[float64]{Kind: kind, Points: points}
}

// wedge is a 3-4-5 triangle with a hole, a construction line and every kind of dimension.
func wedge(k float64) sketch {
	a, b, c, hole := at(0, 0), at(40*k, 0), at(0, 30*k), at(10*k, 10*k)
	return sketch{
		Points: []scene.Point[float64]{{Entity: scene.Entity{Path: "with@3/a"}, At: a}, {Entity: scene.Entity{Path: "hole.center"}, At: hole, Part: true}},
		Lines: []scene.Line[float64]{
			{Entity: scene.Entity{Path: "base"}, Start: a, End: b}, {Entity: scene.Entity{Path: "again"}, Start: b, End: a},
			{Entity: scene.Entity{Path: "slope", Free: true}, Start: b, End: c}, {Entity: scene.Entity{Path: "guide", Construction: true}, Start: c, End: a},
		},
		Circles: []scene.Circle[float64]{{Entity: scene.Entity{Path: "hole"}, Center: hole, Radius: 4 * k}},
		Dimensions: []scene.Dimension[float64]{
			measure(scene.Distance, b, c), measure(scene.Distance, c, b), measure(scene.HorizontalDistance, b, c), measure(scene.VerticalDistance, b, c),
			measure(scene.LineDistance, hole, a, b), measure(scene.Diameter, hole, at(14*k, 10*k)), measure(scene.Angle, a, b, a, c),
		},
	}
}

func contents(d *drawing.Drawing, roles ...drawing.Role) (texts []string) {
	for _, text := range d.Texts {
		if slices.Contains(roles, text.Role) {
			texts = append(texts, text.Content)
		}
	}
	return texts
}

func TestConstraintsBecomeDimensions(t *testing.T) {
	d := Flat(wedge(1), nil, Options{})
	assert.ElementsMatch(t, []string{"50", "40", "30", "10", "Ø8", "90°"}, contents(d, drawing.Dimension))
	assert.Equal(t, []string{"a"}, contents(d, drawing.Label))
	assert.Subset(t, contents(d, drawing.Note), []string{"slope", "can still move", "construction", "Units: mm"})
	assert.Contains(t, contents(Flat(wedge(25.4), nil, Options{Units: units.FeetAndInches}), drawing.Dimension), `4' 2"`)
}

func TestLookIsTheSameAtAnySize(t *testing.T) {
	for _, k := range []float64{1e-5, 0.05, 500, 1e7} {
		d := Flat(wedge(k), nil, Options{})
		assert.Len(t, contents(d, drawing.Dimension), 6, k)
		assert.InDelta(t, usualExtent, 40*k/d.Pixel, 1e-6)
		assert.Equal(t, 1.0, d.Scale)
	}
}

func TestPlainStyleHasEachCutLineOnce(t *testing.T) {
	d := Flat(wedge(1), nil, Options{Plain: true})
	var names []string
	for _, path := range d.Paths {
		names = append(names, path.Name)
	}
	assert.Equal(t, []string{"hole", "again", "slope"}, names)
	assert.Empty(t, d.Texts)
	assert.Empty(t, d.Dots)
}

func TestEqualHolesShareAFigure(t *testing.T) {
	var s sketch
	for x := 0.0; x < 40; x += 10 {
		s.Circles = append(s.Circles, scene.Circle[float64]{Center: at(x, 0), Radius: 2})
		s.Dimensions = append(s.Dimensions, measure(scene.Radius, at(x, 0), at(x+2, 0)))
	}
	assert.Equal(t, []string{"(34)", "(4)", "4× R2"}, contents(Flat(s, nil, Options{}), drawing.Dimension))
}

func TestAFixedRectangleShowsItsSides(t *testing.T) {
	s := sketch{Rectangles: []scene.Rectangle[float64]{{Width: 30, Height: 20, Rotation: 25}, {Entity: scene.Entity{Free: true}, Width: 5, Height: 4}}}
	assert.Equal(t, []string{"20", "30"}, contents(Flat(s, nil, Options{}), drawing.Dimension))
}

func TestDegenerateSketches(t *testing.T) {
	for _, points := range [][]xy{nil, {at(0, 0)}, {at(1e20, 1), at(1e20, 2)}, {at(0, 0), at(1e-300, 0)}} {
		var s sketch
		for _, p := range points {
			s.Points = append(s.Points, scene.Point[float64]{Entity: scene.Entity{Path: "p"}, At: p})
		}
		d := Flat(s, nil, Options{})
		require.NoError(t, d.Check())
		assert.Len(t, contents(d, drawing.Label), len(points))
	}
	huge := sketch{Points: []scene.Point[float64]{{At: at(math.Inf(1), 0)}}}
	assert.ErrorContains(t, Flat(huge, nil, Options{}).Check(), "too large")
}

// apart reports whether a side of one convex polygon has all of the other beyond it.
func apart(a, b []point) bool {
	for i, from := range a {
		if !slices.ContainsFunc(b, func(p point) bool { return a[(i+1)%len(a)].Sub(from).Cross(p.Sub(from)) > 0 }) {
			return true
		}
	}
	return false
}

func TestTextsNeverCollideOrLeaveThePage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		place := rapid.Custom(func(t *rapid.T) xy {
			return at(float64(rapid.IntRange(0, 60).Draw(t, "x")), float64(rapid.IntRange(0, 40).Draw(t, "y")))
		})
		var s sketch
		places := rapid.SliceOfN(place, 4, 25).Draw(t, "places")
		for i, p := range places {
			s.Points = append(s.Points, scene.Point[float64]{Entity: scene.Entity{Path: fmt.Sprint("corner", i)}, At: p})
			if i >= 3 {
				kind := scene.DimensionKind(rapid.IntRange(0, int(scene.Angle)).Draw(t, "kind"))
				s.Lines = append(s.Lines, scene.Line[float64]{Entity: scene.Entity{Path: fmt.Sprint("edge", i)}, Start: p, End: places[i-1]})
				s.Dimensions = append(s.Dimensions, measure(kind, places[i-3:i+1]...))
			}
		}
		c := composer{Drawing: Flat(s, nil, Options{Title: "random"})}
		require.NoError(t, c.Check())
		for i, text := range c.Texts {
			corners := c.plateOf(text).corners()
			require.Equal(t, c.Page, c.Page.Union(drawing.Around(corners...)))
			for _, other := range c.Texts[:i] {
				if others := c.plateOf(other).corners(); !apart(corners, others) && !apart(others, corners) {
					t.Fatalf("%q meets %q", text.Content, other.Content)
				}
			}
		}
	})
}

func grid(side int) (s sketch) {
	for i := range side * side {
		p := at(float64(i%side), float64(i/side))
		s.Points = append(s.Points, scene.Point[float64]{Entity: scene.Entity{Path: fmt.Sprint("p", i)}, At: p})
		s.Dimensions = append(s.Dimensions, measure(scene.Distance, p, at(p.X+1, p.Y)))
	}
	return s
}

func TestACrowdedSheetSaysWhatItLeftOut(t *testing.T) {
	d := Flat(grid(71), nil, Options{})
	shown := len(contents(d, drawing.Label, drawing.Dimension))
	assert.Greater(t, shown, 1000)
	assert.Contains(t, contents(d, drawing.Note), fmt.Sprint("Labels and dimensions left out: ", 2*71*71-shown))
}

func BenchmarkFlat5000Points(b *testing.B) {
	s := grid(71)
	for b.Loop() {
		Flat(s, nil, Options{})
	}
}
