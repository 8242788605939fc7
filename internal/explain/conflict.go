package explain

import (
	"context"
	"fmt"
	"slices"

	"textcad/internal/diag"
	"textcad/internal/solve"
	"textcad/internal/system"
)

// Conflict reports statements that cannot all hold. Until ctx ends it solves parts of them again,
// to make the captions and the help specific. The message never depends on that, so JSON stays
// the same from run to run.
func (x *Explainer) Conflict(ctx context.Context, conflict []int, minimal bool) diag.Diagnostic {
	statements := x.inSourceOrder(conflict)
	d := diag.Diagnostic{Severity: diag.Error, Code: "conflict", Message: conflictMessage(len(statements), minimal)}
	if len(statements) == 0 {
		return d
	}
	shown := statements[max(len(statements)-mostLabels, 0):]
	syntax := x.syntaxOf(shown)
	d.Labels = x.captions(shown, syntax, x.decisiveReasons(ctx, conflict, shown))
	for _, label := range d.Labels {
		if label.Span.File == d.Labels[0].Span.File {
			d.Span = label.Span
		}
	}
	switch {
	case len(statements) == 1:
		d.Help = "change or remove it"
	case len(shown) < len(statements):
		d.Help = fmt.Sprintf("change or remove one of them; these are the last %d, and --format json lists them all", len(shown))
	case minimal:
		d.Help = "change or remove any one of them" + x.alternative(ctx, conflict, shown, syntax)
	default:
		d.Help = "change or remove one of them; a longer --timeout may narrow the list"
	}
	if lesson := misunderstanding(syntax); lesson != "" {
		d.Help += "\n" + lesson
	}
	return d
}

func conflictMessage(count int, minimal bool) string {
	switch {
	case count == 0:
		return "the constraints cannot all hold"
	case count == 1:
		return "this constraint cannot hold"
	}
	message := fmt.Sprintf("these %d constraints cannot all hold", count)
	if count == 2 {
		message = "these 2 constraints cannot both hold"
	}
	if !minimal {
		message += " (the list may not be minimal: time ran out before each was shown to matter)"
	}
	return message
}

// assertionsOf returns the assertions that the statements made.
func (x *Explainer) assertionsOf(statements []int) []system.Assertion {
	wanted := make(map[int]bool, len(statements))
	for _, s := range statements {
		wanted[s] = true
	}
	var assertions []system.Assertion
	for _, assertion := range x.System.Assertions {
		if wanted[assertion.Statement] {
			assertions = append(assertions, assertion)
		}
	}
	return assertions
}

// solveWithout solves the conflict less the assertions that drop picks. It returns nil if that fails.
func (x *Explainer) solveWithout(ctx context.Context, conflict []int, drop func(system.Assertion) bool) *solve.Solution {
	if ctx.Err() != nil {
		return nil
	}
	part := &system.System{
		Terms: x.System.Terms, Unknowns: x.System.Unknowns, Statements: x.System.Statements, Hints: x.System.Hints,
		Assertions: slices.DeleteFunc(x.assertionsOf(append(slices.Clone(conflict), system.Always)), drop),
	}
	result := solve.Solve(ctx, part, solve.Options{Solutions: 1})
	if result.Status != solve.Solved {
		return nil
	}
	return result.Solutions[0]
}

// decisiveReasons finds, for each statement, a condition that it only implies and without which
// the conflict would be gone.
func (x *Explainer) decisiveReasons(ctx context.Context, conflict, shown []int) map[int]string {
	type implied struct {
		statement int
		reason    string
	}
	reasons, tried := map[int]string{}, map[implied]bool{}
	for _, assertion := range x.assertionsOf(shown) {
		suspect := implied{assertion.Statement, assertion.Reason}
		if suspect.reason == "" || tried[suspect] || reasons[suspect.statement] != "" {
			continue
		}
		tried[suspect] = true
		if x.solveWithout(ctx, conflict, func(a system.Assertion) bool { return implied{a.Statement, a.Reason} == suspect }) != nil {
			reasons[suspect.statement] = suspect.reason
		}
	}
	return reasons
}
