package boxes

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"textcad/internal/drawing"
	"textcad/internal/drawing/sheet"
	"textcad/internal/scene"
)

// mostHiddenParts is how many parts a view can show hidden edges for and still be read.
const mostHiddenParts = 300

// A Part is an object that stands for material, as it is shown.
type Part struct {
	Box
	Name  string
	Free  bool       // it can still move
	Label string     // shared by the repeats of one object
	Tint  color.RGBA // likewise
}

// Parts returns the parts among the objects.
func Parts(objects []scene.Object[float64]) []Part {
	tints := [...]uint32{0xecd5ac, 0xd3dfe9, 0xe2c09b, 0xd6e2c6, 0xf3e6c8, 0xe6cfc8, 0xc9dbd7, 0xdcd6e6}
	roots := 0
	for _, object := range objects {
		if object.Parent < 0 {
			roots++
		}
	}
	var parts []Part
	counts, kinds := map[string]int{}, map[string]int{}
	for i, box := range Place(objects) {
		if !IsPart(objects[i]) {
			continue
		}
		kind := ReplaceIndices(objects[i].Path, "")
		if _, inRoot, found := strings.Cut(kind, "."); found && roots == 1 {
			kind = inRoot
		}
		if counts[kind]++; counts[kind] == 1 {
			kinds[kind] = len(kinds)
		}
		parts = append(parts, Part{box, objects[i].Path, objects[i].Free, kind, drawing.RGB(tints[kinds[kind]%len(tints)])})
	}
	for i, part := range parts {
		if count := counts[part.Label]; count > 1 {
			parts[i].Label = fmt.Sprintf("%s ×%d", part.Label, count)
		}
	}
	return parts
}

// ReplaceIndices puts a text in place of each [index] in a path, so that repeats get one name.
func ReplaceIndices(path, text string) string {
	before, after, found := strings.Cut(path, "[")
	if !found {
		return path
	}
	_, rest, _ := strings.Cut(after, "]")
	return before + text + ReplaceIndices(rest, text)
}

// Draw returns the front, side, top and isometric views of the parts, on one sheet.
func Draw(objects []scene.Object[float64], options sheet.Options) *drawing.Drawing {
	parts, whole := Parts(objects), noHull()
	for _, part := range parts {
		for _, vertex := range part.Vertices() {
			whole = whole.union(hull{vertex, vertex})
		}
	}
	if len(parts) == 0 {
		whole = hull{}
	}
	m := sheet.Multiview{Min: whole.low, Max: whole.high}
	for view := range m.Views {
		if whole.slack() < 1e90 { // else the sheet reports that it is too large
			m.Views[view] = viewOf(parts, view)
		}
	}
	return sheet.Views(m, options)
}

func viewOf(parts []Part, view int) (v sheet.View) {
	boxes := make([]Box, len(parts))
	for i, part := range parts {
		boxes[i] = part.Box
	}
	facets, slack := project(boxes, view)
	dashed := view != sheet.Isometric && len(parts) <= mostHiddenParts
	var obscured []polygon
	for _, f := range facets {
		part := parts[f.part]
		if dashed && !(len(f.visible) == 1 && slices.Equal(f.visible[0], f.corners)) {
			obscured = append(obscured, f.corners)
			v.Callouts = append(v.Callouts, sheet.Callout{Text: part.Label, Name: part.Name, Region: f.corners, Hidden: true})
		}
		if len(f.visible) == 0 {
			continue
		}
		surface := drawing.Path{Role: drawing.Surface, Filled: true, Tint: lit(part.Tint, f.normal, view), Name: part.Name}
		for _, piece := range f.visible {
			surface.Curves = append(surface.Curves, drawing.Polygon(piece...))
			v.Callouts = append(v.Callouts, sheet.Callout{Text: part.Label, Name: part.Name, Region: piece})
		}
		v.Paths = append(v.Paths, surface, drawing.Path{Role: drawing.Edge, Curves: border(f.visible, slack)})
	}
	if len(obscured) > 0 {
		v.Paths = append(v.Paths, drawing.Path{Role: drawing.Hidden, Curves: wireframe(obscured, slack)})
	}
	v.Callouts = best(v.Callouts)
	return v
}

// best keeps the few largest regions for each label, visible ones first.
func best(callouts []sheet.Callout) []sheet.Callout {
	const kept = 6
	worth := func(c sheet.Callout) float64 {
		if c.Hidden {
			return -1 / drawing.Area(c.Region)
		}
		return drawing.Area(c.Region)
	}
	slices.SortStableFunc(callouts, func(a, b sheet.Callout) int { return cmp.Compare(worth(b), worth(a)) })
	counts := map[string]int{}
	return slices.DeleteFunc(callouts, func(c sheet.Callout) bool {
		counts[c.Text]++
		return counts[c.Text] > kept
	})
}

// lit darkens a tint as its face turns from the light, which is above and left in the isometric
// view and behind the viewer in the others.
func lit(tint color.RGBA, normal Vector, view int) color.RGBA {
	_, _, light := sheet.Camera(view)
	if view == sheet.Isometric {
		light = Vector{0.15, -0.6, 1}
	}
	level := 0.76 + 0.24*max(0, min(1, dot(normal, light)))
	dim := func(channel uint8) uint8 { return uint8(float64(channel)*level + 0.5) }
	return color.RGBA{dim(tint.R), dim(tint.G), dim(tint.B), 255}
}
