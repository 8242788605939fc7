package sema

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// Types depend on a few constants: array sizes, and the exponents of dimensions. This folds
// the plain cases. The rest wait for lower, which knows every constant.

const maxBits = term.MaxDigits * 3322 / 1000

func (c *checker) foldInt(x ir.Expr) (int, bool) {
	value, ok := c.fold(x)
	if !ok || !fitsInt(value) {
		return 0, false
	}
	n, _ := value.Int64()
	return int(n), true
}

func (c *checker) fold(x ir.Expr) (rat.Rat, bool) {
	c.descend(x)
	defer func() { c.depth-- }()
	switch x := x.(type) {
	case *ir.Const:
		return x.Value, true
	case *ir.Name:
		return c.foldVariable(c.variables[x.Binding])
	case *ir.Unary:
		value, ok := c.fold(x.X)
		return value.Neg(), ok && x.Op == ast.Neg
	case *ir.Binary:
		if left, ok := c.fold(x.X); ok {
			if right, ok := c.fold(x.Y); ok {
				return calculate(x.Op, left, right, x.T.Kind == ir.Int)
			}
		}
	case *ir.Select:
		if name, ok := x.X.(*ir.Name); ok {
			if literal, ok := c.initializer(c.variables[name.Binding]).(*ir.Literal); ok && literal.Fields[x.Field] != nil {
				return c.fold(literal.Fields[x.Field])
			}
		}
	case *ir.Call:
		if x.Function.Library && x.Function.Name == "len" {
			array := x.Args[0]
			if converted, ok := array.(*ir.Convert); ok {
				array = converted.X
			}
			return rat.Int(int64(array.Type().Size)), array.Type().Kind == ir.Array && array.Type().Size != ir.Unsized
		}
	}
	return rat.Zero, false
}

// initializer returns a let's value, or nil if it has none that is sure to stay.
func (c *checker) initializer(v *variable) ir.Expr {
	if v.let == nil || c.set[v] {
		return nil
	}
	return c.checkLet(v).Value
}

func (c *checker) foldVariable(v *variable) (rat.Rat, bool) {
	if !v.folded {
		v.folded = true
		if x := c.initializer(v); x != nil {
			if value, ok := c.fold(x); ok {
				v.constant = &value
			}
		}
	}
	if v.constant == nil {
		return rat.Zero, false
	}
	return *v.constant, true
}

// calculate does arithmetic on constants. It fails where the result is undefined, irrational
// or too long, all of which lower deals with.
func calculate(op ast.Op, x, y rat.Rat, whole bool) (rat.Rat, bool) {
	var result rat.Rat
	switch op {
	case ast.Add:
		result = x.Add(y)
	case ast.Sub:
		result = x.Sub(y)
	case ast.Mul:
		result = x.Mul(y)
	case ast.Div, ast.Rem:
		if y.IsZero() {
			return result, false
		}
		if result = x.Div(y); op == ast.Rem {
			result = x.Sub(y.Mul(result.Trunc()))
		}
	case ast.Pow:
		n, ok := y.Int64()
		if !ok || !fitsInt(y) || n < 0 && x.IsZero() || int64(x.Bits()-1)*max(n, -n) > maxBits {
			return result, false
		}
		result = x.Pow(int(n))
	default:
		return result, false
	}
	if whole {
		result = result.Trunc()
	}
	return result, result.Bits() <= maxBits
}
