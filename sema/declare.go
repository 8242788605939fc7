package sema

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
)

// A block is the statements of a scope after the first pass, which declares their names.
type block struct {
	scope   *scope
	entries []entry
}

type entry struct {
	node            ast.Stmt
	variable        *variable // of a let, loop or with
	body, otherwise *block
}

// A definition is a top-level function or struct.
type definition interface {
	// declareBodies runs the first pass over its functions, whose members others may name.
	declareBodies(c *checker)
	check(c *checker)
}

func (c *checker) define(stmts []ast.Stmt) []definition {
	var definitions []definition
	for _, stmt := range stmts {
		if d := c.defineOne(c.top, stmt); d != nil {
			definitions = append(definitions, d)
		}
	}
	return definitions
}

func (c *checker) defineOne(s *scope, stmt ast.Stmt) definition {
	switch node := stmt.(type) {
	case *ast.Func:
		f := &funcDecl{node: node, home: s}
		put(&s.functions, node.Name.Name, append(s.functions[node.Name.Name], f))
		return f
	case *ast.Struct:
		d := newStructDecl(s, node)
		switch name := node.Name; {
		case !s.library && (builtinType(name.Name) != nil && name.Name != "Object" && name.Name != "String" || name.Name == "Point"):
			c.fail(name, "duplicate-name", "`%s` is a built-in type; give this struct another name", name.Name)
		case s.structs[name.Name] != nil:
			c.duplicate(name, s.structs[name.Name].node.Name, "struct `%s` is declared twice; rename one", name.Name)
		default:
			put(&s.structs, name.Name, d)
		}
		return d
	}
	return nil
}

// asStatements returns a block's statements when it is not to give a value.
func asStatements(b *ast.Block) []ast.Stmt {
	if b.Result == nil {
		return b.Stmts
	}
	return append(b.Stmts[:len(b.Stmts):len(b.Stmts)], &ast.ExprStmt{Loc: locOf(b.Result), X: b.Result})
}

func (c *checker) declare(s *scope, stmts []ast.Stmt) *block {
	b := &block{scope: s, entries: make([]entry, 0, len(stmts))}
	for _, stmt := range stmts {
		c.descend(stmt)
		if next, ok := c.declareStmt(s, stmt); ok {
			b.entries = append(b.entries, next)
		}
		c.depth--
	}
	return b
}

func (c *checker) declareStmt(s *scope, stmt ast.Stmt) (entry, bool) {
	next := entry{node: stmt}
	switch node := stmt.(type) {
	case *ast.Func, *ast.Struct, *ast.Import:
		c.checkTopLevel(s, stmt)
		return next, false
	case *ast.Bad:
		return next, false
	case *ast.Let:
		next.variable = c.declareLet(s, node)
	case *ast.For:
		body := c.nest(s, node.Body.Loc)
		body.loop, body.conditional = body, true
		next.variable = c.declareVariable(body, node.Var, nil)
		next.variable.over = node.Over
		next.body = c.declareBody(body, node.Body)
	case *ast.With:
		body := c.nest(s, node.Body.Loc)
		next.variable = c.newVariable(body, &ast.Ident{Loc: locOf(node.Context)}, nil)
		next.variable.context, next.variable.binding.Ref = node.Context, true
		body.with = &withBlock{variable: next.variable, parent: s.with}
		next.body = c.declare(body, asStatements(node.Body))
	case *ast.Object:
		next.body = c.declareObject(s, node)
	case *ast.ExprStmt:
		c.declareBranches(s, node.X, &next)
	}
	return next, true
}

// declareBody declares a loop's statements, which may shadow its variable.
func (c *checker) declareBody(s *scope, body *ast.Block) *block {
	for _, v := range s.vars {
		v.shadowable = true
	}
	return c.declare(s, asStatements(body))
}

func (c *checker) declareBranches(s *scope, x ast.Expr, next *entry) {
	branch := func(at ast.Loc, stmts []ast.Stmt, conditional bool) *block {
		inner := c.nest(s, at)
		inner.conditional = inner.conditional || conditional
		return c.declare(inner, stmts)
	}
	switch node := x.(type) {
	case *ast.Block:
		next.body = branch(node.Loc, asStatements(node), false)
	case *ast.If:
		next.body = branch(node.Then.Loc, asStatements(node.Then), true)
		switch otherwise := node.Else.(type) {
		case nil:
		case *ast.Block:
			next.otherwise = branch(otherwise.Loc, asStatements(otherwise), true)
		default:
			at := locOf(otherwise)
			next.otherwise = branch(at, []ast.Stmt{&ast.ExprStmt{Loc: at, X: otherwise}}, true)
		}
	}
}

func (c *checker) checkTopLevel(s *scope, stmt ast.Stmt) {
	if s == c.top {
		return
	}
	switch node := stmt.(type) {
	case *ast.Func:
		c.fail(node.Name, "misplaced", "function `%s` is inside a block; move it to the top level or into a struct", node.Name.Name)
	case *ast.Struct:
		c.fail(node.Name, "misplaced", "struct `%s` is inside a block; move it to the top level", node.Name.Name)
	default:
		c.fail(stmt, "misplaced", "an import is inside a block; move it to the top level")
		c.lostImport = true
	}
	c.defineOne(c.top, stmt) // so that its uses are no further errors
}

func (c *checker) declareLet(s *scope, node *ast.Let) *variable {
	var v *variable
	if node.Dot || node.Owner != nil {
		v = c.newVariable(s, node.Name, nil)
		v.let = node
		c.declareMember(v)
	} else {
		v = c.declareVariable(s, node.Name, nil)
		v.let = node
		c.checkAgainstObject(s, node.Name)
	}
	_, v.binding.Ref = node.Type.(*ast.RefType)
	v.binding.Ref = v.binding.Ref || node.Type == nil && isRef(node.Value)
	v.binding.Let = &ir.Let{Binding: v.binding}
	return v
}

func isRef(x ast.Expr) bool {
	unary, ok := x.(*ast.Unary)
	return ok && unary.Op == ast.Ref
}

func (c *checker) newVariable(s *scope, name *ast.Ident, t *ir.Type) *variable {
	v := &variable{name: name, scope: s}
	v.binding = &ir.Binding{Name: name.Name, Span: name.Span(), Type: t, Scope: s.frame, Slot: s.frame.Size}
	s.frame.Size++
	c.variables[v.binding] = v
	return v
}

func (c *checker) declareVariable(s *scope, name *ast.Ident, t *ir.Type) *variable {
	v := c.newVariable(s, name, t)
	c.program.Index.useVariable(name, v)
	first := s.vars[name.Name]
	switch {
	case name.Name == "_" || name.Name == "":
	case first != nil && !first.shadowable && t != nil:
		c.duplicate(name, first.name, "the parameter `%s` is declared twice; rename one", name.Name)
	case first != nil && !first.shadowable && first.name.File != name.File:
		c.duplicate(name, first.name, "`%s` is declared twice, here and in %s; rename one, or drop `let` to make this a constraint", name.Name, first.name.File.Name)
	case first != nil && !first.shadowable:
		c.duplicate(name, first.name, "`%s` is declared twice in one scope; rename one, or drop `let` to make this a constraint", name.Name)
	default:
		v.shadows = first
		put(&s.vars, name.Name, v)
	}
	return v
}
