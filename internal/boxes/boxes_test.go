package boxes

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/drawing"
	"textcad/internal/drawing/sheet"
	"textcad/internal/scene"
	"textcad/internal/units"
)

type object = scene.Object[float64]

func part(name string, start, size Vector) object {
	return object{Entity: scene.Entity{Path: name}, Part: true, Start: start, Size: size}
}

func inRoot(parts ...object) []object {
	return append([]object{{Entity: scene.Entity{Path: "root"}, Parent: -1, Size: Vector{40, 20, 10}}}, parts...)
}

func messages(objects []object) (texts []string) {
	for _, warning := range Overlaps(objects, units.Millimetres) {
		texts = append(texts, warning.Message)
	}
	return texts
}

// stack draws boxes on a coarse grid, so that they often touch, and turns some.
func stack(t *rapid.T) []object {
	vector := func(low, high int, step float64) (v Vector) {
		for i := range v {
			v[i] = step * float64(rapid.IntRange(low, high).Draw(t, "coordinate"))
		}
		return v
	}
	objects := inRoot()
	for i := range rapid.IntRange(1, 6).Draw(t, "parts") {
		objects = append(objects, part(fmt.Sprint("p", i), vector(0, 5, 19.05), vector(1, 4, 19.05)))
		if rapid.Bool().Draw(t, "turned") {
			objects[i+1].Angles = vector(0, 11, 15)
		}
	}
	return objects
}

func TestChildrenTurnWithTheirParents(t *testing.T) {
	objects := inRoot(part("corner", Vector{}, Vector{4, 2, 10}))
	objects[0].Angles, objects[1].Angles = Vector{0, 0, 90}, Vector{0, 0, 180}
	placed := Place(objects)
	assert.Equal(t, Vector{30, -10, 0}, placed[0].Vertices()[0])
	assert.Equal(t, Vector{28, -6, 0}, placed[1].Vertices()[0])
}

func TestTurnsGoAboutXThenYThenZ(t *testing.T) {
	box := Place([]object{{Parent: -1, Angles: Vector{90, 90, 0}}})[0]
	assert.Equal(t, [3]Vector{{0, 0, -1}, {1, 0, 0}, {0, -1, 0}}, box.Axes)
}

func TestFacesRunCounterClockwiseFromOutside(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		box := Place(stack(t))[1]
		v := box.Vertices()
		for i, face := range Faces {
			winding := cross(step(v[face.Vertices[1]], v[face.Vertices[0]], -1), step(v[face.Vertices[2]], v[face.Vertices[0]], -1))
			require.InDelta(t, math.Sqrt(dot(winding, winding)), dot(winding, box.Normal(i)), 1e-6)
			require.Positive(t, dot(box.Normal(i), step(v[face.Vertices[3]], box.center(), -1)))
			require.InDelta(t, -1, dot(box.Normal(i), box.Normal(i^1)), 1e-12)
		}
	})
}

func TestOverlaps(t *testing.T) {
	objects := inRoot(part("a", Vector{0.1, 0, 0}, Vector{0.2, 5, 5}), part("b", Vector{0.3, 0, 0}, Vector{10, 5, 5}))
	assert.Empty(t, messages(objects), "touching")

	objects = append(objects, part("c", Vector{8.3, 1, 1}, Vector{10, 1, 10}))
	assert.Equal(t, []string{"`c` overlaps `b` by 2 mm × 1 mm × 4 mm (w × d × h)"}, messages(objects))

	for _, permit := range [][2]int{{3, 2}, {2, 3}, {2, -1}, {3, -1}, {0, 0}, {0, 3}, {3, 0}} {
		objects[permit[0]].MayOverlap = []int{permit[1]}
		assert.Empty(t, messages(objects), permit)
		objects[permit[0]].MayOverlap = nil
	}
	objects[3].MayOverlap = []int{1}
	assert.Len(t, messages(objects), 1)
}

func TestTurnedPartsOverlapOnlyWhereTheyAre(t *testing.T) {
	objects := inRoot(part("a", Vector{}, Vector{10, 10, 10}), part("b", Vector{10, 0, 0}, Vector{10, 10, 10}))
	objects[2].Angles[2] = 45
	assert.Equal(t, []string{"`b` overlaps `a` to a depth of ~2.071 mm"}, messages(objects))
	objects[2].Start = Vector{9, 9, 0}
	assert.Empty(t, messages(objects))
}

func TestAHeapOfPartsGivesFewWarnings(t *testing.T) {
	objects := inRoot()
	for range 3000 {
		objects = append(objects, part("a", Vector{}, Vector{1, 1, 1}))
	}
	texts := messages(objects)
	require.Len(t, texts, mostOverlaps+1)
	assert.Contains(t, texts[mostOverlaps], "more parts overlap")
}

func TestTheIndexFindsEveryOverlap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		objects := stack(t)
		pairs, placed := 0, Place(objects)[1:]
		for i, a := range placed {
			for _, b := range placed[:i] {
				if penetration(a, b) > 1e-6 {
					pairs++
				}
			}
		}
		require.Len(t, messages(objects), pairs)
	})
}

// nearestHit returns the height at which a ray from the viewer first meets a box.
func nearestHit(box Box, through, toward Vector) float64 {
	low, high := math.Inf(-1), math.Inf(1)
	for i, axis := range box.Axes {
		offset, rate := dot(step(through, box.Origin, -1), axis), dot(toward, axis)
		a, b := -offset/rate, (box.Size[i]-offset)/rate
		low, high = max(low, min(a, b)), min(high, max(a, b))
	}
	if low > high {
		return math.Inf(-1)
	}
	return high
}

func TestViewsAgreeWithRayCasting(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		placed, view := Place(stack(t))[1:], rapid.IntRange(0, 3).Draw(t, "view")
		right, up, toward := sheet.Camera(view)
		facets, _ := project(placed, view)
		for n := range 400 {
			p := point{X: -60.137 + 13.71*float64(n%20), Y: -60.291 + 13.13*float64(n/20)}
			want := math.Inf(-1)
			for _, box := range placed {
				want = max(want, nearestHit(box, step(step(Vector{}, right, p.X), up, p.Y), toward))
			}
			var shown []float64
			for _, f := range facets {
				for _, piece := range f.visible {
					if drawing.Holds(piece, p) {
						shown = append(shown, f.height.at(p))
					}
				}
			}
			if math.IsInf(want, -1) != (len(shown) == 0) || len(shown) > 1 || len(shown) == 1 && math.Abs(shown[0]-want) > 1e-5 {
				t.Fatalf("at %v the view shows heights %v, but the ray meets %v", p, shown, want)
			}
		}
	})
}

func TestPiecesOfOneFaceShareNoLine(t *testing.T) {
	square := func(x, y, w, h float64) polygon {
		return polygon{{X: x, Y: y}, {X: x + w, Y: y}, {X: x + w, Y: y + h}, {X: x, Y: y + h}}
	}
	assert.Len(t, border([]polygon{square(0, 0, 2, 1), square(0, 1, 1, 1)}, 1e-9), 6)
	assert.Len(t, wireframe([]polygon{square(0, 0, 1, 1), square(1, 0, 1, 1)}, 1e-9), 5)
}

func shelves(count int) []object {
	objects := inRoot(part("root.side", Vector{}, Vector{18, 300, 200 * float64(count)}))
	for i := range count {
		objects = append(objects, part(fmt.Sprintf("root.shelf[%d]", i), Vector{18, 0, 200 * float64(i)}, Vector{600, 300, 18}))
	}
	return objects
}

func TestSheetHasViewsLabelsAndOverallDimensions(t *testing.T) {
	d := Draw(shelves(4), sheet.Options{})
	var texts []string
	for _, text := range d.Texts {
		texts = append(texts, text.Content)
	}
	assert.Subset(t, texts, []string{"FRONT", "RIGHT SIDE", "TOP", "ISOMETRIC", "618", "300", "800", "side", "shelf ×4"})
	assert.LessOrEqual(t, d.Page.Size().X*d.Scale, 420.0)
	assert.LessOrEqual(t, d.Page.Size().Y*d.Scale, 297.0)
}

func TestDegenerateObjectsAreDrawnOrRefused(t *testing.T) {
	for _, size := range []Vector{{}, {1, 0, 0}, {1, 1, 0}, {1e-9, 1e9, 1}} {
		assert.NoError(t, Draw(inRoot(part("a", Vector{}, size)), sheet.Options{}).Check(), size)
	}
	assert.Error(t, Draw(inRoot(part("a", Vector{}, Vector{1, 1, math.Inf(1)})), sheet.Options{}).Check())
}

func BenchmarkOverlaps6000(b *testing.B) {
	objects := shelves(6000)
	for b.Loop() {
		Overlaps(objects, units.Millimetres)
	}
}
