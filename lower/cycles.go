package lower

import (
	"fmt"
	"slices"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/term"
)

// definitionOf returns what an initializer, a formula or the axis rule gives an unknown, or nil.
func (l *lowerer) definitionOf(v *term.Term) *term.Term {
	u := l.unknowns[v]
	switch {
	case u == nil:
		return nil
	case u.attribute == nil:
		return u.definition
	case l.given(u.attribute) != nil:
		return l.given(u.attribute)
	case l.isDerived(u.attribute):
		return l.byAxisRule(u.attribute)
	}
	return nil
}

// definitionsOf is definitionOf, or else the value of each formula in a branch that the solver decides.
func (l *lowerer) definitionsOf(v *term.Term) (values []*term.Term) {
	if definition := l.definitionOf(v); definition != nil {
		return []*term.Term{definition}
	}
	for _, f := range l.branchFormulas(v) {
		values = append(values, f.value)
	}
	return values
}

func (l *lowerer) branchFormulas(v *term.Term) []*formula {
	if u := l.unknowns[v]; u != nil && u.attribute != nil && l.definitionOf(v) == nil {
		return l.formulasOf(u.attribute)
	}
	return nil
}

// A visit is a term on the path of the search, with what is left to search under it.
type visit struct {
	node *term.Term
	next []*term.Term
}

// findCycles searches depth first from every formula, with a stack of its own because chains
// of objects can be very long.
func (l *lowerer) findCycles() {
	states := map[*term.Term]progress{}
	var stack []visit
	push := func(t *term.Term) {
		next := t.Args
		if t.Op == term.Var {
			next = l.definitionsOf(t)
		}
		states[t], stack = working, append(stack, visit{t, next})
	}
	eachObject(l.world, func(o *object) {
		for _, a := range o.attributes() {
			if len(a.formulas) > 0 && states[a.term] == waiting {
				push(a.term)
			}
			for len(stack) > 0 {
				top := &stack[len(stack)-1]
				if len(top.next) == 0 {
					states[top.node], stack = done, stack[:len(stack)-1]
					continue
				}
				t := top.next[0]
				if top.next = top.next[1:]; !t.Ground && states[t] == waiting {
					push(t)
				} else if states[t] == working && len(l.diagnostics) < maxDiagnostics {
					first := len(stack) - 1
					for stack[first].node != t {
						first--
					}
					l.reportCycle(stack[first:])
				}
			}
		}
	})
}

// reportCycle reports a circle, unless it passes through different branches, which may never both be taken.
func (l *lowerer) reportCycle(path []visit) {
	const plenty = 12
	cycle := slices.DeleteFunc(slices.Clone(path), func(step visit) bool { return step.node.Op != term.Var })
	var labels []diag.Label
	var names []string
	var branch *term.Term
	derived := 0
	for i, step := range cycle {
		v := step.node
		names = append(names, v.Unknown.Name)
		var followed *formula
		switch a, choices := l.unknowns[v].attribute, l.branchFormulas(v); {
		case len(choices) > 0:
			followed = choices[len(choices)-len(step.next)-1]
			if branch != nil && branch != followed.guard().term() {
				return
			}
			branch = followed.guard().term()
		case a != nil && l.given(a) == nil:
			derived++
		case a != nil:
			followed = l.formulasOf(a)[0]
		}
		if followed != nil && len(labels) < plenty {
			text := fmt.Sprintf("%s needs %s", v.Unknown.Name, cycle[(i+1)%len(cycle)].node.Unknown.Name)
			labels = append(labels, diag.Label{Span: followed.stmt.Span(), Text: text})
		}
	}
	// One formula and the rule of its own axis, as in w = X / 2, are two equations but no circle of formulas.
	if len(labels) == 0 || len(cycle) == 2 && derived == 1 {
		return
	}
	if len(names) > plenty {
		names = append(names[:plenty], "...")
	}
	l.report(diag.Error, labels[0].Span, "cycle",
		"these formulas depend on each other in a circle: "+strings.Join(append(names, names[0]), " -> ")+"; give one a value, or write `==` for a constraint",
		labels...)
}
