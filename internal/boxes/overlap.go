package boxes

import (
	"fmt"
	"math"
	"slices"

	"textcad/internal/diag"
	"textcad/internal/scene"
	"textcad/internal/units"
)

// mostOverlaps ends the search: thousands of parts in one place would make millions of pairs.
const mostOverlaps = 20

// Overlaps warns of parts that share space, unless the program allows it. Touching is not overlap.
func Overlaps(objects []scene.Object[float64], unit units.Unit) []diag.Diagnostic {
	boxes := Place(objects)
	var parts []int
	var hulls []hull
	for i, object := range objects {
		if IsPart(object) && min(object.Size[0], object.Size[1], object.Size[2]) > 0 {
			parts, hulls = append(parts, i), append(hulls, boxes[i].hull())
		}
	}
	index := newTree(hulls)
	var warnings []diag.Diagnostic
	for n, later := range parts {
		if anyOverlapAllowed(objects, later) {
			continue
		}
		slack := hulls[n].slack()
		var found []int
		index.search(hulls[n], slack, func(m int) bool {
			earlier := parts[m]
			if m < n && !allowed(objects, earlier, later) && !allowed(objects, later, earlier) &&
				penetration(boxes[earlier], boxes[later]) > slack {
				found = append(found, earlier)
			}
			return len(found) <= mostOverlaps
		})
		slices.Sort(found)
		for _, earlier := range found {
			if len(warnings) == mostOverlaps {
				return append(warnings, diag.Diagnostic{Severity: diag.Warning, Code: "overlap", Span: objects[later].Span,
					Message: fmt.Sprintf("more parts overlap; only the first %d pairs are listed", mostOverlaps)})
			}
			warnings = append(warnings, overlapWarning(objects[earlier], objects[later], describe(boxes[earlier], boxes[later], unit)))
		}
	}
	return warnings
}

// allowed reports whether part, or an object around it, may overlap other or an object around that.
func allowed(objects []scene.Object[float64], part, other int) bool {
	for ; part >= 0; part = objects[part].Parent {
		for _, permitted := range objects[part].MayOverlap {
			around := other
			for around > permitted {
				around = objects[around].Parent
			}
			if around == permitted {
				return true
			}
		}
	}
	return false
}

func anyOverlapAllowed(objects []scene.Object[float64], part int) bool {
	return allowed(objects, part, -1)
}

// penetration returns the least distance that one box must move to clear the other, which is not
// positive if they are clear already. That move is along a side, or across a side of each.
func penetration(a, b Box) float64 {
	apart, least := step(b.center(), a.center(), -1), math.Inf(1)
	try := func(direction Vector) {
		if length := math.Sqrt(dot(direction, direction)); length > 1e-6 {
			least = min(least, (a.reach(direction)+b.reach(direction)-math.Abs(dot(apart, direction)))/length)
		}
	}
	for i := range 3 {
		try(a.Axes[i])
		try(b.Axes[i])
		for j := range 3 {
			try(cross(a.Axes[i], b.Axes[j]))
		}
	}
	return least
}

// describe gives the size of the shared block if the boxes are square to each other, and else
// how deep one is in the other.
func describe(a, b Box, unit units.Unit) string {
	var shared [3]string
	for i, axis := range a.Axes {
		if max(math.Abs(dot(axis, b.Axes[0])), math.Abs(dot(axis, b.Axes[1])), math.Abs(dot(axis, b.Axes[2]))) < 1-1e-14 {
			return "to a depth of " + unit.Format(units.Approx(penetration(a, b)))
		}
		apart := dot(step(b.center(), a.center(), -1), axis)
		shared[i] = unit.Format(units.Approx(min(a.reach(axis), apart+b.reach(axis)) - max(-a.reach(axis), apart-b.reach(axis))))
	}
	return fmt.Sprintf("by %s × %s × %s (w × d × h)", shared[0], shared[1], shared[2])
}

func overlapWarning(earlier, later scene.Object[float64], amount string) diag.Diagnostic {
	warning := diag.Diagnostic{
		Severity: diag.Warning, Code: "overlap", Span: later.Span,
		Message: fmt.Sprintf("`%s` overlaps `%s` %s", later.Path, earlier.Path, amount),
		Help:    fmt.Sprintf("if that is intended, as in a joint, write `allow_overlap(%s, %s);`", later.Path, earlier.Path),
	}
	if earlier.Parent < 0 || later.Parent < 0 {
		warning.Help = "every top-level object starts at the origin; to place them, put both inside another object"
	}
	if earlier.Span != later.Span {
		warning.Labels = []diag.Label{{Span: later.Span, Text: "this part"}, {Span: earlier.Span, Text: "overlaps this one"}}
	}
	return warning
}
