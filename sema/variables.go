package sema

import (
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
)

// A variable is a let, a container member, a parameter, a loop variable, or the hidden name
// of a `with` context. Its binding has no type until that is needed.
type variable struct {
	name    *ast.Ident
	scope   *scope
	binding *ir.Binding

	let           *ast.Let
	over, context ast.Expr
	value         ir.Expr // of over or context
	head          *ir.Head

	shadowable bool      // a let of the same scope may take its name
	shadows    *variable // the one whose name it took

	annotating, started bool
	owner               ir.Expr // of a member
	ownerStarted        bool
	following           bool // its reference, to an address
	folded              bool
	constant            *rat.Rat
	ordered             bool
}

func (c *checker) typeOf(v *variable) *ir.Type {
	if v.binding.Type == nil {
		c.descend(v.name)
		c.inferType(v)
		c.depth--
	}
	if v.binding.Type == nil {
		v.binding.Type = ir.UnknownType
	}
	return v.binding.Type
}

func (c *checker) inferType(v *variable) {
	switch {
	case v.let == nil:
		c.checkHeader(v)
	case v.annotating:
		c.fail(v.name, "cycle", "the size of `%s` depends on itself", v.name.Name)
	case v.let.Type != nil && (v.let.Value == nil || v.started || !c.envOf(v.scope, nil).isOpen(v.let.Type)):
		c.annotate(v, nil)
	case v.started:
		c.guessType(v)
	default:
		c.checkLet(v)
	}
}

func (c *checker) annotate(v *variable, like *ir.Type) {
	e := c.letEnv(v)
	e.raw, v.annotating = true, true
	v.binding.Type = e.resolve(v.let.Type, like)
	v.annotating = false
}

func (c *checker) letEnv(v *variable) *env {
	e := c.envOf(v.scope, &v.binding.Let.Head)
	e.own = append(slices.Clip(e.own), v)
	return e
}

// guessType types a let whose initializer leads back to it, if the initializer's form tells.
func (c *checker) guessType(v *variable) {
	e := c.letEnv(v)
	switch node := v.let.Value.(type) {
	case *ast.StructLit:
		if d := e.lookupStruct(node.Name); d != nil {
			v.binding.Type = c.defaultInstance(d)
			return
		}
	case *ast.Call:
		if v.binding.Type = e.commonResult(node); v.binding.Type != nil {
			return
		}
	}
	e.fail(v.name, "cycle", "the type of `%s` depends on itself; write it out, as in `let %s: Length = ...`", v.name.Name, v.name.Name)
}

// checkLet checks a let's initializer, once.
func (c *checker) checkLet(v *variable) *ir.Let {
	let, node := v.binding.Let, v.let
	if v.started {
		return let
	}
	e := c.letEnv(v)
	open := node.Type != nil && node.Value != nil && e.isOpen(node.Type)
	if node.Type != nil && !open {
		c.typeOf(v)
	}
	if v.started {
		return let
	}
	v.started = true
	let.Loc = node.Loc
	if node.Dot || node.Owner != nil {
		let.Owner = c.ownerOf(v)
	}
	if node.Value == nil {
		let.Value = e.fresh(node.Name, c.typeOf(v))
		return let
	}
	value := e.value(node.Value, v.binding.Type)
	switch {
	case v.binding.Type != nil:
	case open:
		c.annotate(v, value.Type())
	default:
		v.binding.Type = e.inferredType(v, value)
	}
	let.Focus, let.Value = locOf(node.Value), e.convert(value, v.binding.Type)
	if !v.binding.Ref {
		let.Value = stored(let.Value)
	}
	e.checkPlaceable(v)
	return let
}

func (e *env) inferredType(v *variable, value ir.Expr) *ir.Type {
	t := value.Type()
	if t.Kind == ir.Array && t.Elem.Kind == ir.Never {
		e.fail(value, "type", "`[]` needs a type, as in `let %s: [Point; 3] = [];`", v.name.Name)
		return ir.UnknownType
	}
	if e.set[v] {
		return unsized(t)
	}
	return withoutExtents(t)
}

// checkHeader checks what a loop runs over, or the context of a `with`.
func (c *checker) checkHeader(v *variable) {
	if v.started {
		c.fail(v.name, "cycle", "this depends on a member that is declared inside its own block")
		return
	}
	v.started, v.head = true, &ir.Head{}
	e := c.envOf(v.scope.parent, v.head)
	if v.context != nil {
		e.raw = true
		v.value = e.value(v.context, nil)
		if t := v.value.Type(); t.Kind != ir.Record && t.Kind != ir.Unknown {
			v.value = e.fail(v.context, "type", "`with` needs a struct that has a container or a transform, but this is %s", a(t))
		}
		v.binding.Type = v.value.Type()
		return
	}
	v.value = e.value(v.over, nil)
	v.binding.Type = e.elementOf(v.value, "`for` runs over")
}

func (e *env) elementOf(x ir.Expr, needs string) *ir.Type {
	switch t := x.Type(); {
	case t.Kind == ir.Array && t.Elem.Kind != ir.Never:
		return t.Elem
	case t.Kind == ir.Array:
		e.fail(x, "type", "`[]` has no type here; declare it first, as in `let points: [Point; 3] = [];`")
	case t.Kind == ir.Int:
		e.fail(x, "type", "%s an array or a range, but this is an i32; write `0..%s`", needs, excerpt(x))
	case t.Kind != ir.Unknown:
		e.fail(x, "type", "%s an array or a range, but this is %s", needs, a(t))
	}
	return ir.UnknownType
}

// orderLets returns a block's lets so that each follows those that its initializer names.
// That keeps recursion shallow in a long chain of forward references. The order depends on
// names alone, so a cycle of lets is entered at the same one however they are arranged.
func (c *checker) orderLets(b *block) []*variable {
	var lets, ordered []*variable
	for _, next := range b.entries {
		switch v := next.variable; {
		case v == nil || v.let == nil || v.let.Dot || v.let.Owner != nil:
		case v.let.Value == nil:
			v.ordered, ordered = true, append(ordered, v)
		default:
			lets = append(lets, v)
		}
	}
	slices.SortStableFunc(lets, func(x, y *variable) int { return strings.Compare(y.name.Name, x.name.Name) })
	type step struct {
		v    *variable
		done bool
	}
	stack := make([]step, len(lets))
	for i, v := range lets {
		stack[i].v = v
	}
	var visit func(ast.Node) bool
	visit = func(n ast.Node) bool {
		switch node := n.(type) {
		case *ast.Field:
			ast.Walk(node.X, visit)
			return false
		case *ast.Ident:
			if v := b.scope.vars[node.Name]; v != nil && v.let != nil && !v.ordered {
				stack = append(stack, step{v: v})
			}
		}
		return true
	}
	for len(stack) > 0 {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if top.done {
			ordered = append(ordered, top.v)
		} else if !top.v.ordered {
			top.v.ordered, stack = true, append(stack, step{top.v, true})
			ast.Walk(top.v.let.Value, visit)
		}
	}
	return ordered
}
