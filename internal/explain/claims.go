package explain

import (
	"slices"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/scene"
	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/internal/term"
)

// FailedAssert reports an assert that is false or, unless certain, too close to call.
func (x *Explainer) FailedAssert(span source.Span, operands []model.Value, certain bool) diag.Diagnostic {
	d := diag.Diagnostic{
		Severity: diag.Error, Code: "assert-failed", Message: "the assertion does not hold", Span: span,
		Help: "an assert only checks the solution; to make the solver meet it, write the condition as a constraint",
	}
	if !certain {
		d.Code, d.Message = "assert-undecided", "the assertion could not be shown to hold, as its sides are too close to tell apart"
		d.Help = "compare with a tolerance, as in abs(a - b) < 0.001mm"
	}
	// A literal's value is no news.
	operands = slices.DeleteFunc(operands, func(v model.Value) bool {
		return strings.ReplaceAll(v.Path, " ", "") == strings.ReplaceAll(emit.Quantity(&v, x.Units), " ", "")
	})
	if len(operands) > 0 {
		d.Message += ": " + x.equations(operands)
	}
	return d
}

func (x *Explainer) equations(values []model.Value) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = strings.Join(strings.Fields(value.Path), " ") + " is " + emit.Quantity(&value, x.Units)
	}
	return list(texts)
}

// Disproved reports a claim that fails in the solution that e evaluates.
func (x *Explainer) Disproved(claim system.Claim, e *model.Evaluator) diag.Diagnostic {
	d := diag.Diagnostic{
		Severity: diag.Error, Code: "prove-failed", Message: "this does not hold in every solution", Span: claim.Span,
		Help: "add constraints that rule this case out, or weaken the claim",
	}
	if values := e.Values(x.involved(claim.Condition)); len(values) > 0 {
		d.Message += ": it fails when " + x.equations(values)
	}
	return d
}

// Unproved reports a claim with neither a proof nor a counterexample.
func Unproved(claim system.Claim) diag.Diagnostic {
	return diag.Diagnostic{
		Severity: diag.Error, Code: "prove-undecided", Span: claim.Span,
		Message: "this could not be proved, and no counterexample was found",
		Help:    "allow more time with --timeout, or use assert(...) to check this solution alone",
	}
}

// involved returns the values that a condition reads, then those tied to them by ever longer
// chains of constraints, since the cause of a failure is often a step or two away.
func (x *Explainer) involved(condition *term.Term) []scene.Value {
	reached := map[*term.Term]int{}
	for _, v := range term.Vars(condition) {
		reached[v] = 1
	}
	const farthest = 4
	for steps := 1; steps < farthest && len(reached) < mostNames; steps++ {
		for _, assertion := range x.System.Assertions {
			vars := term.Vars(assertion.Condition)
			if !slices.ContainsFunc(vars, func(v *term.Term) bool { return reached[v] == steps }) {
				continue
			}
			for _, v := range vars {
				if reached[v] == 0 {
					reached[v] = steps + 1
				}
			}
		}
	}
	var byDistance [farthest + 1][]scene.Value
	for _, value := range x.Values {
		distance := 0
		for _, v := range term.Vars(value.Term) {
			if reached[v] == 0 {
				distance = 0
				break
			}
			distance = max(distance, reached[v])
		}
		byDistance[distance] = append(byDistance[distance], value)
	}
	return slices.Concat(byDistance[1:]...)
}
