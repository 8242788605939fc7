package explain

import (
	"fmt"
	"slices"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/term"
)

// Undecided reports statements that were neither solved nor refuted. The limit names the time
// limit, if that is what ended the search.
func (x *Explainer) Undecided(statements []int, limit string) diag.Diagnostic {
	message := "found neither a solution nor a conflict for " + x.lines(statements)
	advice := "add near(...) hints close to the answer that you expect"
	if limit != "" {
		message += " within " + limit
		advice += ", or allow more time with --timeout"
	}
	d := diag.Diagnostic{Severity: diag.Error, Code: "undecided", Message: message + "; " + advice}
	reals, integers := x.unknownsOf(statements)
	if len(integers) > 0 {
		d.Help = "bounds on " + list(integers) + " would narrow the search"
	} else if len(reals) > 0 {
		d.Help = "a hint for " + list(reals) + " gives the search a place to start"
	}
	return x.pointAt(d, statements, "")
}

// unknownsOf names the unknowns in the statements that no initializer gives a value.
func (x *Explainer) unknownsOf(statements []int) (reals, integers []string) {
	var conditions []*term.Term
	for _, assertion := range x.assertionsOf(statements) {
		conditions = append(conditions, assertion.Condition)
	}
	for _, v := range term.Vars(conditions...) {
		name := v.Unknown.Name
		switch {
		case name == "" || v.Unknown.Derived:
		case v.Sort == term.Int:
			integers = append(integers, name)
		case v.Unknown.Point != "" && strings.Contains(name, "."):
			reals = append(reals, name[:strings.LastIndex(name, ".")])
		case v.Sort == term.Real:
			reals = append(reals, name)
		}
	}
	return slices.Compact(reals), integers
}

// Approximate warns of the statements that a solution is not proved to meet.
func (x *Explainer) Approximate(statements []int) diag.Diagnostic {
	return x.pointAt(diag.Diagnostic{
		Severity: diag.Warning, Code: "approximate",
		Message: "the solution is approximate: " + x.lines(statements) + " could only be checked to 40 digits, not proved",
		Help:    "this usually means that a constraint follows from the others; remove it, or make it an assert(...)",
	}, statements, "holds to 40 digits")
}

// UnderConstrained warns of the values that can still move.
func UnderConstrained(solution *model.Solution) diag.Diagnostic {
	d := diag.Diagnostic{
		Severity: diag.Warning, Code: "under-constrained",
		Message: "under-constrained, with " + emit.Count(solution.Freedom, "degree") + " of freedom",
		Help:    "add constraints to fix what is free, or choose its value with near(...)",
	}
	var names []string
	for _, value := range solution.Free() {
		names = append(names, value.Path)
		labelled := func(label diag.Label) bool { return label.Span == value.Span }
		if len(d.Labels) < mostNames/2 && value.Span.File != nil && !slices.ContainsFunc(d.Labels, labelled) {
			d.Labels = append(d.Labels, diag.Label{Span: value.Span, Text: "can move"})
			d.Span = d.Labels[0].Span
		}
	}
	if len(names) == 0 {
		d.Message += ", in values that have no name outside their function"
	} else {
		d.Message += ": " + list(names) + " can move"
	}
	return d
}

// Ambiguous shows how a second solution differs from the best one.
func (x *Explainer) Ambiguous(best, other []model.Value) diag.Diagnostic {
	d := diag.Diagnostic{
		Message: "there is more than one solution",
		Help:    "rule the others out with an inequality, left_of or right_of; --solutions N lists them",
	}
	chosen := make(map[string]*model.Value, len(best))
	for i := range best {
		chosen[best[i].Path] = &best[i]
	}
	var differences []string
	for _, value := range other {
		if first := chosen[value.Path]; first != nil && (first.Number != value.Number || first.Truth != value.Truth) {
			if len(differences) == 0 {
				d.Span = value.Span
			}
			differences = append(differences, fmt.Sprintf("%s is %s instead of %s",
				value.Path, emit.Quantity(&value, x.Units), emit.Quantity(first, x.Units)))
		}
	}
	if len(differences) > 0 {
		d.Message += ": in another, " + list(differences)
	}
	return d
}

// MaybeAmbiguous says that a lone solution was not proved to be the only one.
func MaybeAmbiguous() diag.Diagnostic {
	return diag.Diagnostic{
		Message: "no second solution was found, but there is no proof that none exists",
		Help:    "bounds on the unknowns make that easier to prove",
	}
}

// Gate turns a finding into the failure of a gate of --require.
func Gate(name string, finding diag.Diagnostic) diag.Diagnostic {
	finding.Severity, finding.Code = diag.Error, "require-"+name
	finding.Message = "--require " + name + " is not met: " + finding.Message
	return finding
}
