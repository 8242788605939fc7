package sema

import (
	"maps"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

// An object is a place in the tree of objects. Exclusive branches may each declare it.
type object struct {
	node     *ir.ObjectNode
	decl     *ast.Object
	scope    *scope // where it is declared
	parent   *object
	children map[string]*object
	t        *ir.Type
}

func (o *object) path() string {
	if o.parent.parent == nil {
		return o.node.Name
	}
	return o.parent.path() + "." + o.node.Name
}

func (c *checker) declareObject(s *scope, node *ast.Object) *block {
	parent, name := s.object, node.Name
	if parent == nil || s.outer != nil {
		c.fail(name, "misplaced", "an object cannot be declared inside a function or an expression; declare it outside, and pass it as `&Object`")
		parent = &object{node: &ir.ObjectNode{}}
	}
	o := parent.children[name.Name]
	if o == nil {
		o = c.newObject(s, parent, node)
	} else if o.scope == s || o.scope.loop != s.loop || !s.conditional && !o.scope.conditional {
		c.duplicate(name, o.decl.Name, "object `%s` is declared twice in one place; rename one", name.Name)
	}
	if v := s.vars[name.Name]; v != nil {
		c.duplicate(name, v.name, "`%s` is declared twice in one scope; rename one", name.Name)
	}
	c.program.Index.useObject(name, o)
	body := c.nest(s, node.Body.Loc)
	body.object, body.objectBody, body.loop = o, true, nil
	return c.declare(body, asStatements(node.Body))
}

func (c *checker) newObject(s *scope, parent *object, node *ast.Object) *object {
	name := node.Name.Name
	o := &object{node: &ir.ObjectNode{Name: name, Parent: parent.node}, decl: node, scope: s, parent: parent}
	o.t = &ir.Type{Kind: ir.Object, Node: o.node}
	if s.loop != nil {
		o.node.Turn = c.newVariable(s.loop, node.Name, o.t).binding
	}
	put(&parent.children, name, o)
	c.objects[o.node], c.byName[name] = o, append(c.byName[name], o)
	return o
}

// checkAgainstObject rejects a let that has the name of an attribute or an object beside it.
func (c *checker) checkAgainstObject(s *scope, name *ast.Ident) {
	if s.object == nil {
		return
	}
	if o := s.object.children[name.Name]; o != nil && o.scope == s {
		c.duplicate(name, o.decl.Name, "`%s` is declared twice in one scope; rename one", name.Name)
	}
	if _, ok := ir.AttributeNamed(name.Name); ok && s.objectBody && s.object != c.world {
		c.fail(name, "duplicate-name", "`%s` is already an attribute of this object; drop `let` to give it a formula, or use another name", name.Name)
	}
}

func (c *checker) checkObject(node *ast.Object, body *block) ir.Stmt {
	stmt := &ir.ObjectDecl{Name: node.Name.Loc, Node: body.scope.object.node, Body: c.checkBlock(body)}
	compound(stmt, node.Loc, node.Name, stmt.Body)
	stmt.Key = ir.Mix(ir.NameKey(node.Name.Name), 1)
	stmt.Declares = slices.DeleteFunc(stmt.Declares, func(d ir.Declaration) bool { return d.Kind != ir.OfMember })
	stmt.Declares = append(stmt.Declares, ir.Declaration{Kind: ir.OfObject, Name: node.Name.Name})
	return stmt
}

// objectName looks for a name among the attributes and children of the object whose block is s.
func (e *env) objectName(s *scope, name *ast.Ident, base bool) ir.Expr {
	if s.object == e.scope.object && e.inObject() && !base {
		if attribute, ok := e.attributeNamed(name.Name); ok {
			e.warnIfHiding(s, name)
			e.program.Index.useAttribute(e, name, name, Own, attribute)
			return e.attribute(name, e.enclosing(name, s.object), attribute)
		}
	}
	if child := s.object.children[name.Name]; child != nil {
		if s == e.top {
			e.sees(name, child.decl.Name)
		}
		e.program.Index.useObject(name, child)
		return e.objectAt(name, child)
	}
	return nil
}

func (e *env) warnIfHiding(s *scope, name *ast.Ident) {
	if outer := e.lookupVariable(s.parent, name.Name); e.formula && outer != nil && outer.scope != e.library {
		e.warn(name, "hidden-name", "`%s` here is the object's own attribute, which hides the outer `%s`; rename the outer one to use it", name.Name, name.Name)
	}
}

// attributeNamed reads an explicit name, or an agnostic one where there is an axis.
func (e *env) attributeNamed(name string) (ir.Attribute, bool) {
	if role, ok := ir.RoleNamed(name); ok && e.axis != noAxis {
		return ir.Attribute{Axis: e.axis, Role: role}, true
	}
	return ir.AttributeNamed(name)
}

// enclosing returns an object that this place is inside, or nil if it is not.
func (e *env) enclosing(at ast.Node, o *object) ir.Expr {
	t := o.t
	if t == nil {
		return &ir.Enclosing{Typed: typed(at, ir.ObjectType), Up: -1}
	}
	up := 0
	for inside := e.scope.object; inside != nil; inside = inside.parent {
		if inside == o {
			return &ir.Enclosing{Typed: typed(at, t), Up: up}
		}
		up++
	}
	return nil
}

// objectAt returns an object, reached from the nearest one that encloses this place.
func (e *env) objectAt(at *ast.Ident, o *object) ir.Expr {
	if x := e.enclosing(at, o); x != nil && o.node.Turn == nil {
		return x
	}
	parent := e.enclosing(at, o.parent)
	if parent == nil {
		parent = e.objectAt(at, o.parent)
	}
	if parent.Type().Kind == ir.Array {
		return e.fail(at, "ambiguous-name", "`%s` is inside `%s`, which is repeated; say which, as in `%s[0].%s`", at.Name, o.parent.node.Name, o.parent.node.Name, o.node.Name)
	}
	child := childOf(at, parent, o)
	for s := e.scope; s != nil && o.node.Turn != nil; s = s.parent {
		if s.frame == o.node.Turn.Scope {
			child.ThisTurn, child.T = true, o.t
		}
	}
	return child
}

func childOf(at ast.Node, parent ir.Expr, o *object) *ir.Child {
	t := o.t
	if o.node.Turn != nil {
		t = ir.ArrayOf(t, ir.Unsized)
	}
	return &ir.Child{Typed: typed(at, t), Parent: parent, Node: o.node}
}

// distantObject finds an object by a name that is unique in the program.
func (e *env) distantObject(name *ast.Ident) ir.Expr {
	found := e.byName[name.Name]
	switch {
	case len(found) == 0 || e.scope.library:
		return nil
	case len(found) > 1:
		var paths []string
		for _, o := range found[:min(len(found), 4)] {
			paths = append(paths, "`"+o.path()+"`")
		}
		return e.fail(name, "ambiguous-name", "%d objects are named `%s`; give its path, such as %s", len(found), name.Name, strings.Join(paths, " or "))
	}
	e.sees(name, found[0].decl.Name)
	e.program.Index.useObject(name, found[0])
	return e.objectAt(name, found[0])
}

func (e *env) attribute(at ast.Node, x ir.Expr, attribute ir.Attribute) ir.Expr {
	e.attributeReads++
	t := ir.LengthType
	if attribute.Role == ir.Rotation {
		t = ir.AngleType
		if node := x.Type().Node; node != nil {
			node.Turns[attribute.Axis] = true
		} else if !e.scope.library {
			e.program.Tree.TurnsAny[attribute.Axis] = true
		}
	}
	return &ir.Attr{Typed: typed(at, t), X: x, Attribute: attribute}
}

func (e *env) objectField(at ast.Node, x ir.Expr, name *ast.Ident, base bool) ir.Expr {
	var children map[string]*object
	if node := x.Type().Node; node != nil {
		children = e.objects[node].children
	}
	attribute, isAttribute := e.attributeNamed(name.Name)
	if child := children[name.Name]; child != nil && (base || !isAttribute) {
		e.program.Index.useObject(name, child)
		return childOf(at, x, child)
	}
	if isAttribute {
		form := Named
		if _, dotted := at.(*ast.Dot); dotted {
			form = Parent
		}
		e.program.Index.useAttribute(e, name, name, form, attribute)
		return e.attribute(at, x, attribute)
	}
	if _, isRole := ir.RoleNamed(name.Name); isRole {
		return e.fail(name, "unknown-field", "`%s` has an axis only in a formula; use an explicit attribute, such as `x`, `w` or `X`", name.Name)
	}
	if name.Name == "" {
		return bad(at)
	}
	hint := e.suggest(name.Name, func() []string { return slices.AppendSeq(ir.AttributeNames(), maps.Keys(children)) })
	if node := x.Type().Node; node != nil {
		return e.fail(name, "unknown-field", "object `%s` has no attribute or child `%s`%s", node.Name, name.Name, hint)
	}
	return e.fail(name, "unknown-field", "an Object has no attribute `%s`%s", name.Name, hint)
}

// parentField checks `.name` inside an object.
func (e *env) parentField(at ast.Node, name *ast.Ident, base bool) ir.Expr {
	parent := e.scope.object.parent
	if parent.t != nil {
		return e.objectField(at, e.enclosing(at, parent), name, base)
	}
	attribute, ok := e.attributeNamed(name.Name)
	if !ok {
		return e.fail(at, "unknown-field", "`%s` is a root, so `.%s` has no parent to look in", e.scope.object.node.Name, name.Name)
	}
	e.program.Index.useAttribute(e, name, name, Parent, attribute)
	return e.missingParent(at, attribute)
}

func (e *env) missingParent(at ast.Node, attribute ir.Attribute) ir.Expr {
	e.warn(at, "root-parent", "`%s` is a root and has no parent, so `%s` is 0", e.scope.object.node.Name, excerpt(at))
	if attribute.Role == ir.Rotation {
		return &ir.Const{Typed: typed(at, ir.AngleType)}
	}
	return &ir.Const{Typed: typed(at, ir.LengthType)}
}

// axisAttribute checks `y.l`, `.y.l` and `shelf.y.l`. It returns nil for any other field.
func (e *env) axisAttribute(node *ast.Field) ir.Expr {
	role, ok := ir.RoleNamed(node.Name.Name)
	if !ok || len(e.objects) == 0 {
		return nil
	}
	switch prefix := node.X.(type) {
	case *ast.Ident:
		if attribute, ok := e.ownAttribute(node); ok {
			e.program.Index.useAttribute(e, node, node.Name, Own, attribute)
			return e.attribute(node, e.enclosing(node, e.scope.object), attribute)
		}
	case *ast.Dot:
		if axis, ok := ir.AxisNamed(prefix.Name.Name); ok && e.inObject() && e.containerContext(node) == nil {
			attribute := ir.Attribute{Axis: axis, Role: role}
			e.program.Index.useAttribute(e, ast.Loc{File: node.File, Start: prefix.Name.Start, End: node.End}, node.Name, Parent, attribute)
			if parent := e.scope.object.parent; parent.t != nil {
				return e.attribute(node, e.enclosing(node, parent), attribute)
			}
			return e.missingParent(node, attribute)
		}
	}
	return nil
}

// namedAxisAttribute finishes `shelf.y.l`, given `shelf.y`. It returns nil for any other field.
func (e *env) namedAxisAttribute(node *ast.Field, x ir.Expr) ir.Expr {
	role, isRole := ir.RoleNamed(node.Name.Name)
	start, isAttribute := x.(*ir.Attr)
	prefix, isField := node.X.(*ast.Field)
	if !isRole || !isAttribute || !isField {
		return nil
	}
	axis, ok := ir.AxisNamed(prefix.Name.Name)
	if !ok {
		return nil
	}
	attribute := ir.Attribute{Axis: axis, Role: role}
	e.program.Index.widenAttribute(prefix.Name, node, attribute)
	return e.attribute(node, start.X, attribute)
}
