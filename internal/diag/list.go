package diag

import (
	"cmp"
	"slices"

	"textcad/internal/source"
)

// HasErrors reports whether any of the diagnostics fails the build.
func HasErrors(list []Diagnostic) bool {
	return slices.ContainsFunc(list, func(d Diagnostic) bool { return d.Severity == Error })
}

// Sort orders diagnostics by file name and place. Those without a place come last.
func Sort(list []Diagnostic) {
	slices.SortStableFunc(list, func(a, b Diagnostic) int { return compareSpans(a.Span, b.Span) })
}

func compareSpans(a, b source.Span) int {
	switch {
	case a.File == b.File:
		return cmp.Compare(a.Start, b.Start)
	case a.File == nil:
		return 1
	case b.File == nil:
		return -1
	}
	return cmp.Or(cmp.Compare(a.File.Name, b.File.Name), cmp.Compare(a.Start, b.Start))
}
