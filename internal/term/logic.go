package term

import "slices"

// Eq returns x = y, for numbers or for truth values.
func (b *Builder) Eq(x, y *Term) *Term {
	if x.Sort == Bool {
		return b.Ite(x, y, b.Not(y))
	}
	return b.compare(Eq, b.Sub(x, y))
}

// Ne returns x != y.
func (b *Builder) Ne(x, y *Term) *Term { return b.Not(b.Eq(x, y)) }

// Lt returns x < y.
func (b *Builder) Lt(x, y *Term) *Term { return b.compare(Lt, b.Sub(x, y)) }

// Le returns x <= y.
func (b *Builder) Le(x, y *Term) *Term { return b.compare(Le, b.Sub(x, y)) }

// compare returns x op 0, with x scaled so that its first coefficient is 1, or -1 in an inequality.
func (b *Builder) compare(op Op, x *Term) *Term {
	if x.Op == Const {
		sign := x.Value.Sign()
		return b.Bool(sign == 0 && op != Lt || sign < 0 && op != Eq)
	}
	if x.Op == Sum && merges(x, true) {
		lead := x.Coeffs[0]
		if op != Eq {
			lead = lead.Abs()
		}
		x = b.Scale(lead.Inv(), x)
	}
	switch {
	case op == Lt && NeverNegative(x):
		return b.False
	case op == Le && x.Op == Sum && x.Coeffs[0].Sign() < 0 && NeverNegative(b.Neg(x)):
		return b.True
	}
	return b.apply(op, Bool, x)
}

// Not returns the negation of x.
func (b *Builder) Not(x *Term) *Term {
	switch x.Op {
	case True, False:
		return b.Bool(x.Op == False)
	case Not:
		return x.Args[0]
	case Lt:
		return b.compare(Le, b.Neg(x.Args[0]))
	case Le:
		return b.compare(Lt, b.Neg(x.Args[0]))
	}
	return b.apply(Not, Bool, x)
}

// And returns the conjunction of the terms.
func (b *Builder) And(terms ...*Term) *Term { return b.connect(And, terms) }

// Or returns the disjunction of the terms.
func (b *Builder) Or(terms ...*Term) *Term { return b.connect(Or, terms) }

// Implies returns: if condition then consequence.
func (b *Builder) Implies(condition, consequence *Term) *Term {
	if condition == b.True {
		return consequence
	}
	return b.Or(b.Not(condition), consequence)
}

func (b *Builder) connect(op Op, terms []*Term) *Term {
	neutral, absorbing := b.Bool(op == And), b.Bool(op == Or)
	args := make([]*Term, 0, flatLimit)
	for _, t := range terms {
		switch {
		case t == absorbing:
			return t
		case t.Op == op && len(t.Args) <= flatLimit:
			args = append(args, t.Args...)
		case t != neutral:
			args = append(args, t)
		}
	}
	slices.SortFunc(args, Compare)
	switch args = slices.Compact(args); len(args) {
	case 0:
		return neutral
	case 1:
		return args[0]
	}
	return b.apply(op, Bool, args...)
}

// Ite returns: if condition then yes else no.
func (b *Builder) Ite(condition, yes, no *Term) *Term {
	switch {
	case condition == b.True || yes == no:
		return yes
	case condition == b.False:
		return no
	case yes.Sort == Bool:
		return b.Or(b.And(condition, yes), b.And(b.Not(condition), no))
	}
	return b.apply(Ite, numberSort(yes.Sort == Int && no.Sort == Int), condition, yes, no)
}

// Restate returns condition, noting that wherever when holds, then is equivalent to it.
// Tangency uses this: as distance = radius it is singular once an endpoint lies on the curve.
func (b *Builder) Restate(condition, when, then *Term) *Term {
	switch {
	case when == b.True:
		return then
	case when == b.False || condition == b.True || condition == b.False:
		return condition
	}
	return b.apply(Restate, Bool, condition, when, then)
}
