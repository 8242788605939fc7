package modeler

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"textcad/cmd/textcadc-kernel/internal/occt"
)

// A blending is a fillet of some radius or a chamfer of some length.
type blending struct {
	size    float64
	chamfer bool
}

func (b blending) String() string {
	if b.chamfer {
		return "a chamfer of " + mm(b.size)
	}
	return "a fillet of " + mm(b.size)
}

func blend(b body, how blending, pick selection) body {
	if b.kind != occt.Solid {
		return blendCorners(b, how, pick)
	}
	b.shape = b.shape.Copy() // blending loosens the tolerances of its input
	all := edgesOf(b)
	edges := pick(all)
	if len(edges) == 0 {
		fail("none of the %d sharp edges of this solid is selected for %s", len(all), how)
	}
	return eachPiece(b, func(solid occt.Shape) (result body) {
		own := shapesIn(solid, edges)
		if attempt(func() { result = blendEdges(solid, own, how) }) == nil ||
			attempt(func() { result = blendPrism(solid, own, how) }) == nil {
			return result
		}
		failWithHelp("Each face must be wider than the blends on it. To take fewer edges, use `along:`, `at_max:`, `at_min:` or `where:`.",
			"%s does not fit on %s%s", how, theseEdges(len(own)), advice(solid, own, how))
		return
	})
}

func theseEdges(count int) string {
	if count == 1 {
		return "this edge"
	}
	return fmt.Sprintf("these %d edges", count)
}

func blendEdges(solid occt.Shape, edges []occt.Shape, how blending) body {
	blended := func(b body) body {
		own := slices.DeleteFunc(slices.Clone(edges), func(edge occt.Shape) bool { return !b.shape.Has(edge) })
		if len(own) == 0 {
			return b
		}
		result := sound(newSolid(b.pieces()[0].Blend(own, how.size, how.chamfer)))
		insist(b.shape.Bounds().Holds(result.shape.Bounds(), how.size/2))
		return result
	}
	filled, voids := cavities(solid)
	result := blended(filled)
	for _, void := range voids {
		void, before := blended(void), result.mass
		result = cut(result, void)
		insist(math.Abs(before-void.mass-result.mass) < 1e-6*before) // no wall has been broken through
	}
	return result
}

// advice looks for a round size that does fit, unless that would take long.
func advice(solid occt.Shape, edges []occt.Shape, how blending) string {
	const fewEdges = 100
	if len(edges) > fewEdges {
		return ""
	}
	fits := func(size float64) bool {
		return attempt(func() { blendEdges(solid, edges, blending{size, how.chamfer}) }) == nil
	}
	// Open CASCADE cannot let a blend use a face up exactly, as one of half the thickness does.
	if nearly := how.size - 0.01; nearly > 0 && fits(nearly) {
		return "; " + mm(nearly) + " does"
	}
	var sizes []float64
	for decade := math.Pow(10, math.Floor(math.Log10(how.size))); decade > how.size/1000; decade /= 10 {
		for _, digits := range []float64{9, 8, 7, 6, 5, 4, 3, 2.5, 2, 1.5, 1} {
			if digits*decade < how.size*(1-1e-9) {
				sizes = append(sizes, digits*decade)
			}
		}
	}
	fitting := sort.Search(len(sizes), func(i int) bool { return fits(sizes[i]) })
	if fitting == len(sizes) {
		return ", nor does a much smaller one"
	}
	return "; " + mm(sizes[fitting]) + " does"
}
