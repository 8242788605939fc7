package lower

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/term"
)

func (l *lowerer) eval(x ir.Expr) value {
	l.descend(x)
	if l.salvaging && x.Type().IsUnknown() {
		panic(abandon{})
	}
	v := l.dispatch(x)
	l.depth--
	return v
}

func (l *lowerer) dispatch(x ir.Expr) value {
	switch x := x.(type) {
	case *ir.Const:
		l.at = x.Loc
		return scalar{l.terms.Const(x.Value)}
	case *ir.Pi:
		return scalar{l.terms.Pi}
	case *ir.Truth:
		return scalar{l.terms.Bool(x.Value)}
	case *ir.String:
		return text(x.Value)
	case *ir.Name:
		return l.name(x)
	case *ir.Select, *ir.Index, *ir.Member:
		return l.follow(x, nil)
	case *ir.Read:
		return l.follow(x.Path, x)
	case *ir.Unary:
		return scalar{l.unary(x)}
	case *ir.Binary:
		return scalar{l.binary(x)}
	case *ir.Convert:
		return l.convert(x, l.eval(x.X), x.X.Type(), x.T)
	case *ir.Copy:
		return l.copyOf(x, l.eval(x.X))
	case *ir.Fresh:
		return l.fresh(x, x.T, l.freshKey())
	case *ir.Range:
		return l.rangeOf(x)
	case *ir.List:
		return l.list(x, "")
	case *ir.Literal:
		return l.literal(x, "")
	case *ir.Subject:
		return l.subject
	case *ir.Call:
		return l.callFunction(x)
	case *ir.Map:
		return l.mapOver(x)
	case *ir.Reduce:
		return l.reduce(x)
	case *ir.If:
		return l.choice(x)
	case *ir.Sequence:
		return l.sequence(x)
	case *ir.Enclosing:
		return l.enclosing(x.Up)
	case *ir.Child:
		return l.child(x)
	case *ir.Attr:
		return scalar{l.attributeOf(l.eval(x.X).(*object), x.Attribute)}
	}
	panic(abandon{}) // an ir.Bad, whose error sema has reported
}

func (l *lowerer) rangeOf(x *ir.Range) value {
	count, element := l.sequenceOf(x)
	l.takeElements(x, count)
	made := &array{elems: make([]value, count)}
	for i := range made.elems {
		l.step(x)
		made.elems[i] = element(i)
	}
	return made
}

// list evaluates an array literal. It has a path if --set may replace parts of it.
func (l *lowerer) list(x *ir.List, path string) value {
	l.takeElements(x, len(x.Elems))
	made := &array{elems: make([]value, len(x.Elems))}
	for i, elem := range x.Elems {
		if path == "" {
			made.elems[i] = l.eval(elem)
		} else {
			made.elems[i] = l.initializer(elem, indexed(path, i), "")
		}
	}
	return made
}

// literal evaluates a struct literal. It has a path if --set may replace parts of it.
func (l *lowerer) literal(x *ir.Literal, path string) value {
	of := x.T.Struct
	made, key := l.newRecord(of, l.nextKey()), ""
	for i, field := range of.Fields {
		switch {
		case x.Fields[i] == nil:
			if key == "" {
				key = l.freshKey()
			}
			l.checkElements(x, l.size(field.Type))
			made.fields[i] = l.freshPart(x, field.Type, key+"."+field.Name, of, i)
		case path == "":
			made.fields[i] = l.eval(x.Fields[i])
		default:
			made.fields[i] = l.initializer(x.Fields[i], path+"."+field.Name, "")
		}
	}
	if i := of.Index("radius"); i >= 0 && x.Fields[i] != nil && !x.File.Library {
		l.noteRadius(made, x.Fields[i])
	}
	// The library's own placements are rigid by construction, which the solver would find hard to see.
	if !x.File.Library || !of.Is("Location") && !of.Is("Plane") {
		l.requireInvariant(x, made)
	}
	outer := l.subject
	l.subject = made
	for _, property := range x.Properties {
		l.constrain(property)
	}
	l.subject = outer
	return made
}

func (l *lowerer) choice(x *ir.If) value {
	return l.branch(x, l.scalar(x.Cond), func() value {
		if x.Else == nil {
			l.constrain(x.Then)
			return nil
		}
		return l.eval(x.Then)
	}, func() value {
		if x.Else == nil {
			return nil
		}
		return l.eval(x.Else)
	})
}

func (l *lowerer) sequence(x *ir.Sequence) (result value) {
	if len(x.Block.Stmts) == 0 {
		if x.Result == nil {
			return nil
		}
		return l.eval(x.Result)
	}
	outer := l.frame
	f := l.nested(x.Block.Scope, l.nextKey())
	l.open(f, x.Block)
	l.execute(f)
	if x.Result != nil {
		l.frame = f
		result = l.eval(x.Result)
		l.frame = outer
	}
	return result
}

func (l *lowerer) mapOver(x *ir.Map) value {
	count, element := l.sequenceOf(x.X)
	l.takeTurns(x, count, 0)
	l.takeElements(x, count)
	made := &array{elems: make([]value, count)}
	for i := range made.elems {
		made.elems[i] = l.apply(x.Each, element(i))
	}
	return made
}

func (l *lowerer) reduce(x *ir.Reduce) value {
	count, element := l.sequenceOf(x.X)
	l.takeTurns(x, count, 0)
	total := l.eval(x.Start)
	for i := range count {
		total = l.apply(x.Step, total, element(i))
	}
	return total
}

func (l *lowerer) apply(closure *ir.Closure, args ...value) value {
	f := l.nested(closure.Scope, l.nextKey())
	for i, param := range closure.Params {
		f.set(param, args[i])
	}
	saved := l.site
	l.guard, l.exits = l.reached(), nil
	l.frame, l.key, l.made = f, f.key, 0
	result := l.evalBody(closure.Body, closure.Returns)
	l.site = saved
	return result
}

// evalBody evaluates the body of a function or closure.
func (l *lowerer) evalBody(body ir.Expr, returns bool) value {
	if returns {
		return l.returning(body)
	}
	return l.eval(body)
}

func (l *lowerer) unary(x *ir.Unary) *term.Term {
	operand := l.scalar(x.X)
	if x.Op == ast.Not {
		return l.terms.Not(operand)
	}
	negated := l.terms.Neg(operand)
	if x.T.Kind == ir.Int {
		l.checkRange(x, negated)
	}
	return negated
}
