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

// findCycles searches depth first from every formula, with a stack of its own because chains
// of objects can be very long.
func (l *lowerer) findCycles() {
	type visit struct {
		node *term.Term
		next []*term.Term
	}
	states := map[*term.Term]progress{}
	var stack []visit
	push := func(t *term.Term) {
		next := t.Args
		if t.Op == term.Var {
			if definition := l.definitionOf(t); definition != nil {
				next = []*term.Term{definition}
			}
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
					var cycle []*term.Term
					for i := len(stack) - 1; len(cycle) == 0 || cycle[len(cycle)-1] != t; i-- {
						cycle = append(cycle, stack[i].node)
					}
					slices.Reverse(cycle)
					l.reportCycle(slices.DeleteFunc(cycle, func(t *term.Term) bool { return t.Op != term.Var }))
				}
			}
		}
	})
}

func (l *lowerer) reportCycle(cycle []*term.Term) {
	const plenty = 12
	var labels []diag.Label
	var names []string
	derived := 0
	for i, v := range cycle {
		names = append(names, v.Unknown.Name)
		a := l.unknowns[v].attribute
		if a != nil && l.given(a) == nil {
			derived++
		} else if a != nil && len(labels) < plenty {
			text := fmt.Sprintf("%s needs %s", v.Unknown.Name, cycle[(i+1)%len(cycle)].Unknown.Name)
			labels = append(labels, diag.Label{Span: l.formulasOf(a)[0].stmt.Span(), Text: text})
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
