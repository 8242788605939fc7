package sema

import (
	"maps"
	"slices"
	"strconv"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

// Which container a member belongs to is decided by lower. Here it is enough to find a
// declaration that gives its type. Owners that are paths from the same name are told apart;
// an owner that is a parameter or a loop variable may be any struct of its type.

func (c *checker) declareMember(v *variable) {
	name := v.name.Name
	if c.members[name] == nil {
		c.members[name] = map[*variable][]*variable{}
	}
	var root *variable
	if container, ok := v.let.Owner.(*ast.Field); ok {
		root = c.writtenRoot(v.scope, container.X)
	} else if v.let.Owner != nil {
		root = c.writtenRoot(v.scope, v.let.Owner)
	} else if with := v.scope.with; with != nil && with.parent == nil {
		root = c.writtenRoot(with.variable.scope.parent, with.variable.context)
	}
	c.members[name][root] = append(c.members[name][root], v)
	c.program.Index.useVariable(v.name, v)
	if v.scope.inFunction || v.scope.outer != nil {
		c.program.Tree.CallsDeclare[name] = true
	}
}

// writtenRoot returns the plain let that an owner is, if that is known without types: a field
// may refer to anything. It only saves checking the owners of members that cannot be the one sought.
func (c *checker) writtenRoot(s *scope, owner ast.Expr) *variable {
	if node, ok := owner.(*ast.Ident); ok {
		if v := s.vars[node.Name]; v != nil && v.let != nil && !v.binding.Ref && !s.inFunction {
			return v
		}
	}
	return nil
}

// ownerOf returns the struct to whose container a member is added.
func (c *checker) ownerOf(v *variable) ir.Expr {
	if v.ownerStarted {
		return v.owner
	}
	v.ownerStarted, v.owner = true, bad(v.name)
	e := c.envOf(v.scope, nil)
	e.raw = true
	if v.let.Owner == nil {
		if owner := e.containerContext(v.name); owner != nil {
			v.owner = owner
		} else {
			e.fail(v.name, "no-container", "`let .%s` needs a `with` on a struct that has a container; drop the dot to declare a local name", v.name.Name)
		}
		return v.owner
	}
	switch owner := e.path(v.let.Owner, true); owner.Type().Kind {
	case ir.Container:
		v.owner = owner.(*ir.Select).X
	case ir.Unknown:
	default:
		e.fail(v.let.Owner, "no-container", "`%s` is not a container, so nothing can be declared in it; to constrain a field, drop `let`", excerpt(v.let.Owner))
	}
	return v.owner
}

// containerContext returns the innermost `with` context that has a container, or nil.
func (e *env) containerContext(at ast.Node) ir.Expr {
	for with := e.scope.with; with != nil; with = with.parent {
		if t := e.typeOf(with.variable); t.Kind == ir.Unknown || t.Struct.Container != "" {
			return &ir.Name{Typed: typed(at, t), Binding: with.variable.binding}
		}
	}
	return nil
}

func (e *env) dot(node *ast.Dot, base bool) ir.Expr {
	if owner := e.containerContext(node); owner != nil {
		return e.member(node, owner, node.Name)
	}
	if e.inObject() {
		return e.parentField(node, node.Name, base)
	}
	return e.fail(node, "no-container", "`.%s` works only inside an object, or a `with` on a struct that has a container", node.Name.Name)
}

// An address is a path from a let, with every index alike.
type address struct {
	root *variable // nil if the path may lead anywhere
	path string
}

func (c *checker) addressOf(x ir.Expr) address {
	c.descend(x)
	defer func() { c.depth-- }()
	extend := func(x ir.Expr, step string) address {
		at := c.addressOf(x)
		return address{at.root, at.path + "." + step}
	}
	switch x := x.(type) {
	case *ir.Name:
		v := c.variables[x.Binding]
		switch {
		case v.context != nil && v.value != nil:
			return c.addressOf(v.value)
		case v.let != nil && !x.Binding.Ref && !v.scope.inFunction && !isCall(v.let.Value):
			return address{root: v}
		case v.let != nil && x.Binding.Ref && !v.following:
			v.following = true
			defer func() { v.following = false }()
			if value := c.checkLet(v).Value; value != nil {
				return c.addressOf(value)
			}
		}
	case *ir.Select:
		if x.X.Type().Kind == ir.Record && !x.X.Type().Struct.Fields[x.Field].Ref {
			return extend(x.X, strconv.Itoa(x.Field))
		}
	case *ir.Index:
		return extend(x.X, "")
	case *ir.Member:
		return extend(x.Owner, x.Name)
	}
	return address{}
}

func isCall(x ast.Expr) bool {
	_, ok := x.(*ast.Call)
	return ok
}

// findMember returns the declaration of owner's member, or nil.
func (c *checker) findMember(owner ir.Expr, name string) *variable {
	at := c.addressOf(owner)
	groups := [][]*variable{c.members[name][at.root], c.members[name][nil]}
	if at.root == nil {
		groups = slices.Collect(maps.Values(c.members[name]))
	}
	var possible *variable
	for _, group := range groups {
		for _, v := range group {
			other := c.ownerOf(v)
			if t := other.Type(); t.Kind != ir.Unknown && t.Struct != owner.Type().Struct {
				continue
			}
			switch there := c.addressOf(other); {
			case at.root != nil && there == at, sameName(other, owner):
				return v
			case (at.root == nil || there.root == nil) && (possible == nil || nearer(v, possible, owner)):
				possible = v
			}
		}
	}
	return possible
}

func sameName(x, y ir.Expr) bool {
	first, _ := x.(*ir.Name)
	second, _ := y.(*ir.Name)
	return first != nil && second != nil && first.Binding == second.Binding
}

// nearer breaks a tie between declarations that may each be the one meant.
func nearer(v, than *variable, use ir.Expr) bool {
	distance := func(v *variable) int {
		gap := int(v.name.Start) - use.Span().Start
		return 2*max(gap, -gap) + min(max(gap, 0), 1)
	}
	return distance(v) < distance(than)
}

func (e *env) member(at ast.Node, owner ir.Expr, name *ast.Ident) ir.Expr {
	if owner.Type().Kind == ir.Unknown || name.Name == "" {
		return bad(at)
	}
	if read, ok := owner.(*ir.Read); ok {
		owner = read.Path
	}
	v := e.findMember(owner, name.Name)
	if v == nil {
		hint := e.suggest(name.Name, func() []string { return e.memberNames(owner) })
		if owner.Type().Struct.Index(name.Name) >= 0 {
			hint = "; `" + name.Name + "` is a field of the struct itself, so name it through the struct"
		} else if hint == "" {
			hint = "; declare it with `let ." + name.Name + "` inside a `with`"
		}
		e.fail(name, "unknown-member", "the container `%s` has no member `%s`%s", owner.Type().Struct.Container, name.Name, hint)
		return bad(at)
	}
	e.program.Index.useVariable(name, v)
	return &ir.Member{Typed: typed(at, e.placedType(v)), Owner: owner, Name: name.Name}
}

func (c *checker) memberNames(owner ir.Expr) []string {
	var names []string
	for _, name := range slices.Sorted(maps.Keys(c.members)) {
		if c.findMember(owner, name) != nil {
			names = append(names, name)
		}
	}
	return names
}
