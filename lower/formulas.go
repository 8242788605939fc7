package lower

import (
	"fmt"
	"slices"

	"textcad/internal/ir"
	"textcad/internal/term"
)

// A formula is one run of a formula statement.
type formula struct {
	stmt   *ir.Formula
	frame  *frame
	state  progress
	value  *term.Term // nil if it is dropped, or has an error
	amount *term.Term // value, without the parent's attribute of an offset
	set    *setting   // that replaces it
}

func (f *formula) guard() *guard { return f.frame.base.guard }

func (l *lowerer) declareFormula(stmt *ir.Formula) {
	a := l.frame.object.attribute(stmt.Attribute)
	for _, other := range a.formulas {
		if !l.exclusive(l.guard, other.guard()) {
			l.duplicate(stmt, other.stmt, "two-formulas",
				fmt.Sprintf("`%s` has two formulas; keep one, or write `==` for a constraint", a.path()))
			return
		}
	}
	a.formulas = append(a.formulas, &formula{stmt: stmt, frame: l.frame})
}

func (l *lowerer) declareInvariant(stmt *ir.Invariant) {
	if l.guard != l.frame.object.guard {
		l.fail(stmt, "not-constant", "`invariant` cannot be under a condition that the solver decides")
	}
	l.markDerived(&stmt.Head, l.frame.object.attribute(stmt.Attribute))
}

func (l *lowerer) markDerived(at *ir.Head, a *attribute) {
	derived := &a.object.derived[a.Axis]
	if *derived != nil && *derived != a {
		l.fail(at, "invariant", "`%v` and `%v` are both named as the derived attribute of their axis; keep one", (*derived).Attribute, a.Attribute)
	}
	*derived = a
}

// formulasOf returns the formulas that give an attribute, evaluated.
func (l *lowerer) formulasOf(a *attribute) []*formula {
	l.expandUntil(pendingKey{a.object, ir.Declaration{Kind: ir.OfFormula, Name: a.String()}}, never)
	dropped := false
	for _, f := range a.formulas {
		if f.state == waiting {
			f.state = working
			l.attempt(func() { l.evaluateFormula(a, f) })
			f.state = done
		}
		dropped = dropped || f.value == nil
	}
	if dropped {
		return slices.DeleteFunc(slices.Clone(a.formulas), func(f *formula) bool { return f.value == nil })
	}
	return a.formulas
}

func (l *lowerer) evaluateFormula(a *attribute, f *formula) {
	o, stmt := a.object, f.stmt
	l.enter(f.frame, &stmt.Head)
	l.descend(stmt)
	if a.Role != ir.Rotation && o.derived[a.Axis] == a {
		if !l.restates(a, l.tentatively(stmt.Value)) {
			l.warn(stmt, "invariant", "`%v` is the invariant, which is derived from the other two of its axis, so this formula is dropped", a.Attribute)
		}
		return
	}
	l.chooseFrame(&stmt.Head, nil)
	amount := l.scalar(stmt.Value)
	value := amount
	if stmt.Offset && !o.isRoot() {
		value = l.terms.Add(l.attributeOf(o.parent, a.Attribute), amount)
	}
	if l.restates(a, value) {
		if f.guard() == o.guard {
			l.markDerived(&stmt.Head, a)
		}
		return
	}
	if s := l.settings[a.path()]; s != nil && amount.Ground && (!stmt.Offset || len(l.options.Via) == 0) {
		f.set, value = s, termOf(l.settingValue(s))
		l.statement, l.statementKey, amount = &s.Head, s.Key, value
	}
	l.rejectLate(value, "a formula")
	value, kept := l.afterChange(a.term, value)
	if kept {
		f.value, f.amount, a.term.Unknown.Derived = value, amount, true
		l.require(l.terms.Eq(a.term, value), "")
	}
}

// tentatively evaluates a formula that is dropped, without its side conditions.
func (l *lowerer) tentatively(x ir.Expr) *term.Term {
	l.capture = &capture{}
	return l.scalar(x)
}

// restates reports whether a formula only says that end = start + length.
func (l *lowerer) restates(a *attribute, value *term.Term) bool {
	if a.Role == ir.Rotation || value.Ground || value.Op == term.Var && !a.object.isRoot() {
		return false
	}
	gap, rule := l.terms.Sub(a.term, value), l.axisRule(a.object, a.Axis)
	return gap == rule || gap == l.terms.Neg(rule)
}

// given returns the value that an attribute has wherever its object exists, or nil.
func (l *lowerer) given(a *attribute) *term.Term {
	if a.term.Ground {
		return a.term
	}
	for _, f := range l.formulasOf(a) {
		if f.guard() == a.object.guard {
			return f.value
		}
	}
	return nil
}

// others returns the two attributes that share an axis with a.
func (a *attribute) others() (*attribute, *attribute) {
	along := &a.object.axes[a.Axis]
	return &along[(a.Role+1)%3], &along[(a.Role+2)%3]
}

// byAxisRule returns an attribute in terms of the other two of its axis.
func (l *lowerer) byAxisRule(a *attribute) *term.Term {
	if a.Role == ir.End {
		return l.terms.Sub(a.term, l.axisRule(a.object, a.Axis))
	}
	return l.terms.Add(a.term, l.axisRule(a.object, a.Axis))
}

// isDerived reports whether an attribute without a formula follows from the other two of its axis.
func (l *lowerer) isDerived(a *attribute) bool {
	if a.Role == ir.Rotation || a.term.Ground {
		return false
	}
	first, second := a.others()
	return a.object.derived[a.Axis] == a || l.given(first) != nil && l.given(second) != nil
}

func (l *lowerer) attributeConstant(a *attribute) *term.Term {
	if a.folding == waiting {
		a.folding = working
		if value := l.given(a); value != nil {
			a.constant = l.constant(value)
		} else if l.isDerived(a) {
			a.constant = l.constant(l.byAxisRule(a))
		}
		a.folding = done
	}
	return a.constant
}

func (l *lowerer) finishObjects() {
	if len(l.objects) == 0 {
		return
	}
	eachObject(l.world, func(o *object) {
		for _, a := range o.attributes() {
			l.formulasOf(a)
		}
	})
	l.findCycles()
	eachObject(l.world, l.addDefaults)
}
