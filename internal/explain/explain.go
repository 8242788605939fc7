// Package explain turns the solver's findings into diagnostics in the user's terms: conflicts,
// undecided parts, freedom, and the checks and gates that a solution fails.
package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/scene"
	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/internal/units"
)

// An Explainer words the findings about one program. Statements are indices into the system's.
type Explainer struct {
	Main   *source.File // the program, as against its imports and settings
	System *system.System
	Values []scene.Value
	Units  units.Unit
}

// The most that one message lists.
const (
	mostLabels = 24
	mostNames  = 8
)

// inSourceOrder returns the statements one for each place, as they are printed: the program's own
// first, and then by file and position.
func (x *Explainer) inSourceOrder(statements []int) []int {
	sorted := slices.DeleteFunc(slices.Clone(statements), func(s int) bool {
		return s == system.Always || x.System.Statements[s].Span.File == nil
	})
	rank := func(span source.Span) string {
		if span.File == x.Main {
			return ""
		}
		return span.File.Name
	}
	order := func(i, j int) int {
		a, b := x.System.Statements[i].Span, x.System.Statements[j].Span
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
	}
	slices.SortFunc(sorted, order)
	return slices.CompactFunc(sorted, func(i, j int) bool { return order(i, j) == 0 })
}

// Spans returns where the statements stand, in order.
func (x *Explainer) Spans(statements []int) []source.Span {
	var spans []source.Span
	for _, s := range x.inSourceOrder(statements) {
		spans = append(spans, x.System.Statements[s].Span)
	}
	return spans
}

// pointAt places d at the first of the statements, and gives each the same caption.
func (x *Explainer) pointAt(d diag.Diagnostic, statements []int, caption string) diag.Diagnostic {
	spans := x.Spans(statements)
	for _, span := range spans[:min(len(spans), mostLabels)] {
		d.Span = spans[0]
		d.Labels = append(d.Labels, diag.Label{Span: span, Text: caption})
	}
	return d
}

// lines names statements by their lines: "the constraints on lines 2, 3 and 7".
func (x *Explainer) lines(statements []int) string {
	spans := x.Spans(statements)
	if len(spans) == 0 {
		return "the constraints"
	}
	var numbers []string
	for _, span := range spans {
		line, _ := span.Position()
		number := strconv.Itoa(line)
		if span.File != spans[0].File {
			number += " of " + span.File.Name
		}
		numbers = append(numbers, number)
	}
	if numbers = slices.Compact(numbers); len(numbers) > 1 {
		return "the constraints on lines " + list(numbers)
	} else if len(spans) > 1 {
		return "the constraints on line " + numbers[0]
	}
	return "the constraint on line " + numbers[0]
}

// list joins words as a sentence does, and counts those beyond mostNames.
func list(words []string) string {
	switch n := len(words); {
	case n > mostNames+1:
		return fmt.Sprintf("%s and %d more", strings.Join(words[:mostNames], ", "), n-mostNames)
	case n > 1:
		return strings.Join(words[:n-1], ", ") + " and " + words[n-1]
	}
	return strings.Join(words, "")
}
