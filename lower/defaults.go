package lower

import (
	"slices"

	"textcad/internal/ir"
	"textcad/internal/rat"
	"textcad/internal/system"
	"textcad/internal/term"
)

// addDefaults lists the angles first, or the solver might turn an object to keep another default.
func (l *lowerer) addDefaults(o *object) {
	for _, angle := range o.angles {
		if angle != nil {
			l.addDefault(angle, func() *term.Term { return l.terms.Zero })
		}
	}
	for axis := range 3 {
		if end := &o.axes[axis][ir.End]; l.given(end) == nil && o.derived[axis] == nil || l.isDerived(end) {
			end.term.Unknown.Derived = true
		}
	}
	if o.isRoot() {
		return
	}
	for axis := range 3 {
		l.addDefault(&o.axes[axis][ir.Start], func() *term.Term { return o.parent.axes[axis][ir.Start].term })
	}
	for axis := range 3 {
		l.addDefault(&o.axes[axis][ir.Extent], func() *term.Term { return l.defaultLength(o, axis) })
	}
}

// defaultLength is half of the parent's smallest length. But an object that reaches from its
// parent's start to an end that follows a root's open length keeps that span: the default could
// hold only by shrinking the root, whose lengths have none.
func (l *lowerer) defaultLength(o *object, axis int) *term.Term {
	along, half := &o.axes[axis], l.halfSmallest(o.parent)
	sizesRoot := func(v *term.Term) bool {
		a := l.unknowns[v].attribute
		return a != nil && a.Role == ir.Extent && a.object.isRoot()
	}
	if end := l.given(&along[ir.End]); end != nil && slices.ContainsFunc(l.sourcesOf(end, nil).free, sizesRoot) {
		return l.terms.Ite(l.terms.Eq(along[ir.Start].term, o.parent.axes[axis][ir.Start].term), along[ir.Extent].term, half)
	}
	return half
}

// addDefault gives an attribute a default wherever it has no formula and is not derived.
func (l *lowerer) addDefault(a *attribute, value func() *term.Term) {
	if l.isDerived(a) {
		a.term.Unknown.Derived = true
		return
	}
	settled := l.whereGiven(a)
	if a.Role != ir.Rotation && settled != l.terms.True {
		first, second := a.others()
		settled = l.terms.Or(settled, l.terms.And(l.whereGiven(first), l.whereGiven(second)))
	}
	if settled != l.terms.True {
		l.system.Defaults = append(l.system.Defaults, system.Default{Subject: a.term, Value: l.terms.Ite(settled, a.term, value())})
	}
}

// whereGiven returns the condition under which an attribute has a formula, counting one that
// --set has left to the solver.
func (l *lowerer) whereGiven(a *attribute) *term.Term {
	if l.given(a) != nil || l.changed[a.term.Unknown.Name] != nil {
		return l.terms.True
	}
	var guards []*guard
	for _, f := range l.formulasOf(a) {
		guards = append(guards, f.guard())
	}
	return l.anyOf(guards, a.object.guard)
}

// anyOf returns the condition, within base, that one of the guards holds. It is built branch by
// branch, so that it is plainly true for an `if` whose every arm is among them.
func (l *lowerer) anyOf(guards []*guard, base *guard) *term.Term {
	var arms []*guard
	for _, g := range guards {
		if g == base {
			return l.terms.True
		}
		for g != nil && g.parent != base {
			g = g.parent
		}
		if g != nil && !slices.Contains(arms, g) {
			arms = append(arms, g)
		}
	}
	var conditions []*term.Term
	for _, arm := range arms {
		condition := l.terms.And(arm.condition, l.anyOf(guards, arm))
		if slices.Contains(conditions, l.terms.Not(condition)) {
			return l.terms.True
		}
		conditions = append(conditions, condition)
	}
	return l.terms.Or(conditions...)
}

func (l *lowerer) halfSmallest(o *object) *term.Term {
	smallest := o.axes[0][ir.Extent].term
	for _, along := range o.axes[1:] {
		smallest = l.terms.Ite(l.terms.Le(smallest, along[ir.Extent].term), smallest, along[ir.Extent].term)
	}
	return l.terms.Scale(rat.New(1, 2), smallest)
}
