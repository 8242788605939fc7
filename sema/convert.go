package sema

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
)

// The cost of making an argument fit a parameter. The overload that costs least is chosen.
const (
	noFit         = -1
	exactFit      = 0
	genericCost   = 5
	literalCost   = 10
	truncation    = 90 // of a literal fraction: dearer than making the other arguments real
	conversion    = 100
	standInCost   = 10_000
	perFieldBonus = 100
)

func fitsInt(value rat.Rat) bool {
	n, ok := value.Int64()
	return ok && math.MinInt32 <= n && n <= math.MaxInt32
}

// parts returns the expressions that give x its value directly, and whether it has such.
// A conversion of x is a conversion of each.
func parts(x ir.Expr) ([]*ir.Expr, bool) {
	switch x := x.(type) {
	case *ir.If:
		return []*ir.Expr{&x.Then, &x.Else}, x.Else != nil
	case *ir.Sequence:
		return []*ir.Expr{&x.Result}, x.Result != nil
	}
	return nil, false
}

// elements is parts for the elements of an array.
func elements(x ir.Expr) ([]*ir.Expr, bool) {
	switch x := x.(type) {
	case *ir.List:
		elems := make([]*ir.Expr, len(x.Elems))
		for i := range x.Elems {
			elems[i] = &x.Elems[i]
		}
		return elems, true
	case *ir.Map:
		return []*ir.Expr{&x.Each.Body}, !x.Each.Returns
	}
	return nil, false
}

// flexible reports whether x is made of integer literals that have yet to be given a type.
func flexible(x ir.Expr) bool {
	if constant, ok := x.(*ir.Const); ok {
		return constant.Literal
	}
	inner, ok := parts(x)
	if !ok {
		inner, ok = elements(x)
	}
	return ok && len(inner) > 0 && !slices.ContainsFunc(inner, func(part *ir.Expr) bool { return !flexible(*part) })
}

// bare reports whether x is a number in which no unit takes part.
func bare(x ir.Expr) bool {
	if t := x.Type(); t.Kind != ir.Int && !t.IsReal() {
		return false
	}
	if binary, ok := x.(*ir.Binary); ok {
		if binary.Op == ast.Mul || binary.Op == ast.Div {
			return bare(binary.X) || binary.Op == ast.Mul && bare(binary.Y)
		}
		return bare(binary.Y)
	}
	return true
}

// fit returns the cost of converting x to a type, or noFit. Only in a call may a struct stand
// in for another.
func (e *env) fit(x ir.Expr, to *ir.Type, call bool) int {
	from := x.Type()
	if constant, ok := x.(*ir.Const); ok && constant.Literal && (to.Kind == ir.Int || to.IsReal()) {
		switch {
		case from.Kind == to.Kind:
			return exactFit
		case to.Kind == ir.Int:
			return truncation
		}
		return literalCost
	}
	if ir.Same(from, to) || from.Kind == ir.Never {
		return exactFit
	}
	if inner, ok := parts(x); ok {
		return e.fitAll(inner, to, call)
	}
	if inner, ok := elements(x); ok && to.Kind == ir.Array {
		if len(inner) > 0 && from.Size != to.Size && from.Size != ir.Unsized && to.Size != ir.Unsized {
			return noFit
		}
		return e.fitAll(inner, to.Elem, call)
	}
	if e.inObject() && to == ir.LengthType && bare(x) {
		return conversion
	}
	return fitType(from, to, call)
}

func (e *env) fitAll(all []*ir.Expr, to *ir.Type, call bool) int {
	worst := exactFit
	for _, x := range all {
		cost := e.fit(*x, to, call)
		if cost == noFit {
			return noFit
		}
		worst = max(worst, cost)
	}
	return worst
}

func fitType(from, to *ir.Type, call bool) int {
	switch {
	case ir.Same(from, to):
		return exactFit
	case from.Kind != to.Kind:
	case from.Kind == ir.Number && from.Length == to.Length && from.Length != 0 && to.Angle == 0:
		return conversion
	case from == emptyShape && isShape(to), twins(from, to):
		return conversion
	case from.Kind == ir.Array && (from.Size == to.Size || from.Size == ir.Unsized || to.Size == ir.Unsized):
		return fitType(from.Elem, to.Elem, call)
	case from.Kind == ir.Record && call && standsIn(from.Struct, to.Struct):
		cost := standInCost - perFieldBonus*len(to.Struct.Fields)
		if from.Struct.Name == to.Struct.Name {
			cost -= perFieldBonus / 2
		}
		return cost
	}
	return noFit
}

// convert returns x as a type, or reports that it is not one.
func (e *env) convert(x ir.Expr, to *ir.Type) ir.Expr {
	if e.fit(x, to, false) == noFit {
		return e.mismatch(x, to)
	}
	return e.coerce(x, to, false)
}

func (e *env) convertKeepingLiterals(x ir.Expr, to *ir.Type) ir.Expr {
	if e.fit(x, to, false) == noFit {
		return e.mismatch(x, to)
	}
	return e.coerce(x, to, true)
}

// coerce converts x to a type that it fits.
func (e *env) coerce(x ir.Expr, to *ir.Type, keepLiterals bool) ir.Expr {
	from := x.Type()
	if to.Kind == ir.Unknown || from.Kind == ir.Unknown || from.Kind == ir.Never {
		return x
	}
	if constant, ok := x.(*ir.Const); ok {
		return e.coerceConstant(constant, to, keepLiterals)
	}
	if inner, ok := parts(x); ok {
		for _, part := range inner {
			*part = e.coerce(*part, to, keepLiterals)
		}
		x.Info().T = to
		return x
	}
	if inner, ok := elements(x); ok {
		if len(inner) == 0 && (to.Size > 0 || to.Extent != nil) {
			return e.fresh(x, to)
		}
		for _, part := range inner {
			*part = e.coerce(*part, to.Elem, keepLiterals)
		}
		from = ir.ArrayOf(to.Elem, from.Size)
		x.Info().T = from
	}
	if from.Kind == ir.Int && to == ir.LengthType && e.spreadMillimetres(x) {
		return x
	}
	if identical(from, to) && to.Extent == nil && (to.Kind != ir.Array || to.Elem.Extent == nil) {
		return x
	}
	return &ir.Convert{Typed: typed(x, to), X: x}
}

// spreadMillimetres reads `i * 100 / 3` in an object as i * 100mm / 3, which does not truncate.
func (e *env) spreadMillimetres(x ir.Expr) bool {
	var lengths []*ir.Expr
	switch x := x.(type) {
	case *ir.Unary:
		lengths = []*ir.Expr{&x.X}
	case *ir.Binary:
		switch _, literal := x.Y.(*ir.Const); {
		case x.Op == ast.Add || x.Op == ast.Sub:
			lengths = []*ir.Expr{&x.X, &x.Y}
		case x.Op == ast.Mul && literal:
			if division, ok := x.X.(*ir.Binary); ok && division.Op == ast.Div && division.Span().End == division.Y.Span().End {
				e.warnOfTruncation(division, division.X, division.Y)
			}
			lengths = []*ir.Expr{&x.Y}
		case x.Op == ast.Mul || x.Op == ast.Div:
			lengths = []*ir.Expr{&x.X}
		}
	}
	for _, part := range lengths {
		*part, x.Info().T = e.coerce(*part, ir.LengthType, false), ir.LengthType
	}
	return lengths != nil
}

func (e *env) coerceConstant(x *ir.Const, to *ir.Type, keepLiterals bool) ir.Expr {
	converted := &ir.Const{Typed: typed(x, to), Value: x.Value}
	if keepLiterals && (to.Kind == ir.Int || to.IsReal()) {
		converted.Literal, converted.Truncated = x.Literal, x.Truncated
	}
	if to.Kind == ir.Int && x.Literal {
		if converted.Value = x.Truncated; !fitsInt(converted.Value) {
			return e.fail(x, "overflow", "this number does not fit in an i32, which ends at 2147483647")
		}
	}
	return converted
}

// common returns the type in which two values meet, or nil.
func (e *env) common(x, y ir.Expr) *ir.Type {
	xt, yt := x.Type(), y.Type()
	switch {
	case xt.Kind == ir.Unknown || yt.Kind == ir.Never:
		return xt
	case yt.Kind == ir.Unknown || xt.Kind == ir.Never:
		return yt
	case xt.Kind == ir.Object && yt.Kind == ir.Object && xt.Node != yt.Node:
		return ir.ObjectType
	}
	toY, toX := e.fit(x, yt, false), e.fit(y, xt, false)
	switch {
	case toX == noFit && toY == noFit:
		if xt.Kind == ir.Number && yt.Kind == ir.Number && xt.Length == yt.Length && xt.Length != 0 {
			return ir.NumberOf(xt.Length, 0)
		}
		return nil
	case toX == noFit:
		return yt
	case toY == noFit:
		return xt
	case xt.Kind == ir.Array && xt.Size != yt.Size && ir.Same(xt, yt):
		return ir.ArrayOf(xt.Elem, ir.Unsized)
	case leaf(xt).Kind == ir.Int && leaf(yt).Kind == ir.Number:
		return yt
	}
	return xt
}

func leaf(t *ir.Type) *ir.Type {
	for t.Kind == ir.Array {
		t = t.Elem
	}
	return t
}

// mismatch reports that x is not of a type, at the smallest part that is to blame.
func (e *env) mismatch(x ir.Expr, to *ir.Type) ir.Expr {
	inner, ok := parts(x)
	want := to
	if !ok && to.Kind == ir.Array && (to.Size == x.Type().Size || to.Size == ir.Unsized) {
		inner, ok = elements(x)
		want = to.Elem
	}
	for _, part := range inner {
		if ok && e.fit(*part, want, false) == noFit {
			return e.mismatch(*part, want)
		}
	}
	from := x.Type()
	if from.Kind == ir.Array && to.Kind == ir.Array && ir.Same(from.Elem, to.Elem) {
		return e.fail(x, "type", "expected %s, but this has %d", count(to.Size, "element"), from.Size)
	}
	have := a(from)
	if flexible(x) && from.Kind != ir.Array {
		have = a(ir.RealType)
	} else if from.String() == to.String() && from.Kind == ir.Record {
		have = map[bool]string{true: "the library's ", false: "this program's own "}[from.Struct.Library] + from.String()
	}
	return e.fail(x, codeFor(from, to), "expected %s, but this is %s%s", a(to), have, advice(x, to))
}

func codeFor(from, to *ir.Type) string {
	if from.IsNumeric() && to.IsNumeric() && from.Length|from.Angle|to.Length|to.Angle != 0 {
		return "unit"
	}
	return "type"
}

// advice suggests how to turn x into a type.
func advice(x ir.Expr, to *ir.Type) string {
	from, text := x.Type(), excerpt(x)
	unit := map[*ir.Type]string{ir.LengthType: "mm", ir.AreaType: "mm²", ir.VolumeType: "mm³", ir.AngleType: "deg"}
	switch {
	case (from.Kind == ir.Int || from.IsReal()) && unit[to] != "":
		if !isPlainNumber(text) {
			if _, isName := x.(*ir.Name); !isName {
				text = "(" + text + ")"
			}
			if to == ir.AngleType {
				return fmt.Sprintf("; give it a unit, as in `%s rad` or `%s deg`", text, text)
			}
			return fmt.Sprintf("; give it a unit, as in `%s %s`", text, unit[to])
		}
		return fmt.Sprintf("; give it a unit, as in `%s%s`", text, unit[to])
	case unit[to] != "" && dividesByUnit(x, to):
		return fmt.Sprintf("; the unit belongs to the divisor alone, so put the quotient in parentheses, as in `(n / 2) %s`", unit[to])
	case from.Kind == ir.Int && to.Kind == ir.Number:
		return fmt.Sprintf("; write `real(%s)`", text)
	case from.IsReal() && to.Kind == ir.Int:
		return "; use `round`, `floor` or `ceil`"
	case unit[from] != "" && (to.IsReal() || to.Kind == ir.Int):
		return fmt.Sprintf("; divide by `1%s` to drop the unit", unit[from])
	case from.IsNumeric() && to.Kind == ir.Bool:
		return "; compare it with something"
	}
	return ""
}

// dividesByUnit reports whether x is like `n / 2 mm`, a plain number over a literal of a type.
func dividesByUnit(x ir.Expr, t *ir.Type) bool {
	quotient, ok := x.(*ir.Binary)
	return ok && quotient.Op == ast.Div && bare(quotient.X) && quotient.Y.Type() == t && strings.IndexAny(excerpt(quotient.Y), "0123456789") == 0
}

func isPlainNumber(text string) bool {
	for _, char := range text {
		if (char < '0' || char > '9') && char != '.' && char != '-' {
			return false
		}
	}
	return text != "..."
}

// stored returns x as a value of its own: a constrained copy, if it is an existing entity.
func stored(x ir.Expr) ir.Expr {
	if kind := x.Type().Kind; kind != ir.Record && kind != ir.Array {
		return x
	}
	inner, ok := parts(x)
	if !ok {
		inner, ok = elements(x)
	}
	if sequence, isBlock := x.(*ir.Sequence); isBlock && ok && isLocal(sequence.Result, sequence.Block.Scope) {
		return x
	}
	if ok {
		for _, part := range inner {
			*part = stored(*part)
		}
		return x
	}
	switch node := x.(type) {
	case *ir.Literal, *ir.Fresh, *ir.Copy, *ir.Range:
		return x
	case *ir.Convert:
		node.X = stored(node.X)
		return x
	case *ir.Call:
		if !node.Function.Shared {
			return x
		}
	}
	return &ir.Copy{Typed: *x.Info(), X: x}
}

// isLocal reports whether x is an entity of a block that is ending, which can move out as it is.
func isLocal(x ir.Expr, scope *ir.Scope) bool {
	name, ok := x.(*ir.Name)
	return ok && name.Binding.Scope == scope && name.Binding.Let != nil && !name.Binding.Ref
}
