package sema

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
)

// ownAttribute reads `w` or `x.l` as an attribute of the enclosing object.
func (e *env) ownAttribute(x ast.Expr) (ir.Attribute, bool) {
	if !e.inObject() {
		return ir.Attribute{}, false
	}
	switch node := x.(type) {
	case *ast.Ident:
		attribute, ok := ir.AttributeNamed(node.Name)
		return attribute, ok && !e.declaredInObject(node.Name)
	case *ast.Field:
		if prefix, ok := node.X.(*ast.Ident); ok && !e.declaredInObject(prefix.Name) {
			axis, isAxis := ir.AxisNamed(prefix.Name)
			role, isRole := ir.RoleNamed(node.Name.Name)
			return ir.Attribute{Axis: axis, Role: role}, isAxis && isRole
		}
	}
	return ir.Attribute{}, false
}

// declaredInObject reports whether a name inside the object's block hides an attribute.
func (e *env) declaredInObject(name string) bool {
	for s := e.scope; ; s = s.parent {
		if s.vars[name] != nil {
			return true
		}
		if s.objectBody {
			return false
		}
	}
}

// lacksAxis reports an agnostic name on the left of a formula.
func (e *env) lacksAxis(x ast.Expr) bool {
	name, ok := x.(*ast.Ident)
	if !ok {
		return false
	}
	if _, isRole := ir.RoleNamed(name.Name); !isRole || e.lookupVariable(e.scope, name.Name) != nil {
		return false
	}
	e.fail(name, "unknown-name", "on the left, `%s` must name its axis, as in `x.%s`", name.Name, name.Name)
	return true
}

func (e *env) formulaFor(at ast.Loc, target ast.Expr, attribute ir.Attribute, value ast.Expr, offset bool) ir.Stmt {
	stmt := &ir.Formula{Attribute: attribute, Offset: offset}
	stmt.Head = ir.Head{Loc: at, Key: ir.NameKey("=" + attribute.String()), Declares: []ir.Declaration{{Kind: ir.OfFormula, Name: attribute.String()}}}
	e.head, e.formula = &stmt.Head, true
	if attribute.Role != ir.Rotation {
		e.axis = attribute.Axis
	}
	e.program.Index.useTarget(e, target, attribute)
	t := e.attribute(at, e.enclosing(at, e.scope.object), attribute).Type()
	before := e.attributeReads
	stmt.Value = e.convert(e.value(value, t), t)
	stmt.Relative = e.attributeReads > before
	if e.scope.object.parent.t != nil {
		return stmt
	}
	if attribute.Role == ir.Start {
		e.warn(at, "root-start", "`%s` is a root, which always starts at 0, so this formula is dropped", e.scope.object.node.Name)
		return nil
	}
	if offset {
		e.warn(at, "root-parent", "`%s` is a root and has no parent, so this offset is from 0", e.scope.object.node.Name)
	}
	return stmt
}

func (c *checker) checkOffset(s *scope, node *ast.Offset) ir.Stmt {
	e := c.envOf(s, nil)
	attribute, ok := e.ownAttribute(node.Attribute)
	switch {
	case !e.inObject() || s.outer != nil:
		e.fail(node, "misplaced", "`offset` works only as a statement of an object")
	case !ok || attribute.Role != ir.Start && attribute.Role != ir.End:
		e.fail(node.Attribute, "type", "`offset` needs a position: one of `x`, `y`, `z`, `X`, `Y`, `Z`")
	default:
		return e.formulaFor(node.Loc, node.Attribute, attribute, node.Value, true)
	}
	return nil
}

func (c *checker) checkInvariant(s *scope, node *ast.Invariant) ir.Stmt {
	e := c.envOf(s, nil)
	attribute, ok := e.ownAttribute(node.Attribute)
	switch {
	case !e.inObject() || s.outer != nil:
		e.fail(node, "misplaced", "`invariant` works only as a statement of an object")
	case !ok || attribute.Role > ir.End:
		e.fail(node.Attribute, "type", "`invariant` needs a start, a length or an end, such as `x`, `w` or `X`")
	default:
		e.program.Index.useTarget(e, node.Attribute, attribute)
		head := ir.Head{Loc: node.Loc, Key: ir.NameKey("!" + attribute.String()), Declares: []ir.Declaration{{Kind: ir.OfFormula, Name: attribute.String()}}}
		return &ir.Invariant{Head: head, Attribute: attribute}
	}
	return nil
}
