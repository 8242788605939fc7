package lower

import (
	"textcad/internal/ir"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A builtin is the body of a library function that is declared without one. It is found by
// name, so it serves every overload. Defaults are already filled in.
type builtin func(l *lowerer, call *ir.Call, args []value) value

func builtinNamed(name string) builtin {
	for _, table := range [...]func(string) builtin{numberBuiltin, languageBuiltin} {
		if found := table(name); found != nil {
			return found
		}
	}
	return nil
}

// onNumber makes a builtin of a function of one number.
func onNumber(compute func(l *lowerer, call *ir.Call, x *term.Term) *term.Term) builtin {
	return func(l *lowerer, call *ir.Call, args []value) value { return scalar{compute(l, call, termOf(args[0]))} }
}

func numberBuiltin(name string) builtin {
	switch name {
	case "real":
		return func(_ *lowerer, _ *ir.Call, args []value) value { return args[0] }
	case "_pi":
		return func(l *lowerer, _ *ir.Call, _ []value) value { return scalar{l.terms.Pi} }
	case "sqrt":
		return onNumber((*lowerer).sqrt)
	case "abs":
		return onNumber((*lowerer).abs)
	case "sin", "cos", "tan":
		return onNumber((*lowerer).wave)
	case "asin", "acos":
		return onNumber((*lowerer).arc)
	case "floor", "ceil", "round":
		return onNumber((*lowerer).whole)
	case "atan2":
		return (*lowerer).atan2
	case "min", "max":
		return (*lowerer).extreme
	}
	return nil
}

func languageBuiltin(name string) builtin {
	switch name {
	case "len":
		return func(l *lowerer, _ *ir.Call, args []value) value {
			return scalar{l.terms.Int(int64(len(args[0].(*array).elems)))}
		}
	case "sum", "product", "all", "any":
		return (*lowerer).combine
	case "minimize", "maximize":
		return (*lowerer).addObjective
	case "restate":
		return func(l *lowerer, _ *ir.Call, args []value) value {
			return scalar{l.terms.Restate(termOf(args[0]), termOf(args[1]), termOf(args[2]))}
		}
	case "_require":
		return func(l *lowerer, _ *ir.Call, args []value) value {
			l.require(termOf(args[0]), string(args[1].(text)))
			return nil
		}
	case "_domain":
		return func(l *lowerer, call *ir.Call, args []value) value {
			l.domain(call, termOf(args[0]), string(args[1].(text)), string(args[2].(text)))
			return nil
		}
	case "_measure":
		return (*lowerer).noteMeasure
	case "construction":
		return (*lowerer).markConstruction
	case "allow_overlap":
		return (*lowerer).allowOverlap
	case "_is_root", "_parent":
		return (*lowerer).parentOf
	}
	return nil
}

func (l *lowerer) sqrt(call *ir.Call, x *term.Term) *term.Term {
	if !term.NeverNegative(x) {
		l.domain(call, l.terms.Le(l.terms.Zero, x), "a square root is of a number that is not negative", "a negative number has no square root")
	}
	return l.terms.Sqrt(x)
}

func (l *lowerer) abs(call *ir.Call, x *term.Term) *term.Term {
	result := l.terms.Abs(x)
	if l.measured.term == x {
		l.measured.term = result
	}
	if call.T.Kind == ir.Int {
		l.checkRange(call, result)
	}
	return result
}

func (l *lowerer) wave(call *ir.Call, x *term.Term) *term.Term {
	switch call.Function.Name {
	case "sin":
		return l.terms.Sin(x)
	case "cos":
		return l.terms.Cos(x)
	}
	cos := l.terms.Cos(x)
	l.domain(call, l.terms.Ne(cos, l.terms.Zero), "a tangent is not of a right angle", "a right angle has no tangent")
	return l.terms.Div(l.terms.Sin(x), cos)
}

func (l *lowerer) arc(call *ir.Call, x *term.Term) *term.Term {
	name := call.Function.Name
	within := l.terms.And(l.terms.Le(l.terms.Int(-1), x), l.terms.Le(x, l.terms.One))
	l.domain(call, within, "the argument of "+name+" is from -1 to 1", "the argument of `"+name+"` must be from -1 to 1")
	if name == "asin" {
		return l.terms.Asin(x)
	}
	return l.terms.Acos(x)
}

func (l *lowerer) atan2(call *ir.Call, args []value) value {
	y, x := termOf(args[0]), termOf(args[1])
	away := l.terms.Or(l.terms.Ne(x, l.terms.Zero), l.terms.Ne(y, l.terms.Zero))
	l.domain(call, away, "a direction has a length that is not zero", "this has no angle, as both of its lengths are zero")
	return scalar{l.terms.Atan2(y, x)}
}

// whole rounds to an i32. Halves go away from zero.
func (l *lowerer) whole(call *ir.Call, x *term.Term) *term.Term {
	b := l.terms
	var result *term.Term
	switch half := b.Const(rat.New(1, 2)); call.Function.Name {
	case "floor":
		result = b.Floor(x)
	case "ceil":
		result = b.Neg(b.Floor(b.Neg(x)))
	default:
		result = b.Ite(b.Lt(x, b.Zero), b.Neg(b.Floor(b.Sub(half, x))), b.Floor(b.Add(x, half)))
	}
	l.checkRange(call, result)
	return result
}

// extreme is min or max, of two numbers or of an array.
func (l *lowerer) extreme(call *ir.Call, args []value) value {
	if a, ok := args[0].(*array); ok {
		if args = a.elems; len(args) == 0 {
			l.fail(call, "domain", "an empty array has no `%s`", call.Function.Name)
		}
	}
	if len(args) == 1 {
		return args[0]
	}
	l.step(call)
	x, y := termOf(l.extreme(call, args[:len(args)/2])), termOf(l.extreme(call, args[len(args)/2:]))
	if term.Compare(x, y) > 0 {
		x, y = y, x
	}
	if call.Function.Name == "min" {
		return scalar{l.terms.Ite(l.terms.Le(x, y), x, y)}
	}
	return scalar{l.terms.Ite(l.terms.Le(x, y), y, x)}
}

// combine makes one flat term of an array's elements.
func (l *lowerer) combine(call *ir.Call, args []value) value {
	elems := args[0].(*array).elems
	all := make([]*term.Term, len(elems))
	for i, elem := range elems {
		all[i] = termOf(elem)
	}
	var result *term.Term
	switch call.Function.Name {
	case "sum":
		result = l.terms.Add(all...)
	case "product":
		result = l.product(call, all)
	case "all":
		result = l.terms.And(all...)
	default:
		result = l.terms.Or(all...)
	}
	if call.T.Kind == ir.Int {
		l.checkRange(call, result)
	}
	return scalar{result}
}

// product multiplies by halves, so that a giant constant meets its limit early.
func (l *lowerer) product(call *ir.Call, factors []*term.Term) *term.Term {
	const few = 8
	if l.step(call); len(factors) <= few {
		return l.terms.Mul(factors...)
	}
	return l.terms.Mul(l.product(call, factors[:len(factors)/2]), l.product(call, factors[len(factors)/2:]))
}
