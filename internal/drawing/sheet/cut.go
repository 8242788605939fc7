package sheet

import (
	"slices"

	"textcad/internal/drawing"
)

// cutFile returns the lines to cut, each once. A sketch of nothing but points keeps those instead.
func cutFile(paths []drawing.Path, dots []drawing.Dot, options Options) *drawing.Drawing {
	if paths = cutPaths(paths); len(paths) > 0 {
		d := plain(options, paths, nil)
		d.Paths = withoutRepeats(paths, d.Tolerance())
		return d
	}
	return plain(options, nil, slices.DeleteFunc(dots, func(dot drawing.Dot) bool { return dot.Minor || !dot.Role.Cut() }))
}

func cutPaths(paths []drawing.Path) (cut []drawing.Path) {
	for _, path := range paths {
		if path.Role.Cut() {
			path.Filled, path.Role = false, drawing.Outline
			cut = append(cut, path)
		}
	}
	return cut
}

// withoutRepeats drops lines and arcs of no size, and those that a later one repeats, since a
// second pass burns the edge. Later ones win because faces, whose loops are closed, come last.
func withoutRepeats(paths []drawing.Path, grain float64) []drawing.Path {
	seen := map[[3]spot]bool{}
	fresh := func(curve drawing.Curve) bool {
		start, end := curve.Ends()
		var middle point
		switch c := curve.(type) {
		case drawing.Line:
			middle = start.Toward(end, 0.5)
		case drawing.Arc:
			if middle = c.Ellipse().At(c.Start + c.Sweep/2); c.Whole() {
				start, end, middle = c.Center, c.Center, c.Ellipse().At(0)
			}
		default:
			return true
		}
		a, m, z := spotAt(start, grain), spotAt(middle, grain), spotAt(end, grain)
		repeated := seen[[3]spot{a, m, z}] || seen[[3]spot{z, m, a}] || a == m && m == z
		seen[[3]spot{a, m, z}] = true
		return !repeated
	}
	for i, path := range slices.Backward(paths) {
		paths[i].Curves = slices.DeleteFunc(singly(path.Curves), func(curve drawing.Curve) bool { return !fresh(curve) })
	}
	return slices.DeleteFunc(paths, func(path drawing.Path) bool { return len(path.Curves) == 0 })
}

// singly returns a copy of the curves with each polyline as its lines.
func singly(curves []drawing.Curve) (single []drawing.Curve) {
	for _, curve := range curves {
		if polyline, ok := curve.(drawing.Polyline); ok {
			for i, to := range polyline[1:] {
				single = append(single, segment(polyline[i], to))
			}
		} else {
			single = append(single, curve)
		}
	}
	return single
}
