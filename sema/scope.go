package sema

import (
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/stdlib"
)

// A scope is the names of a block, and what kind of place that block is.
type scope struct {
	parent *scope
	frame  *ir.Scope
	vars   map[string]*variable

	functions map[string][]*funcDecl // only at the top level and in the library
	structs   map[string]*structDecl
	loaded    map[string]bool // the library's names that have been looked for

	types map[string]*ir.Type // the generic types of the enclosing function
	exit  *exit               // where a return goes
	with  *withBlock          // the innermost one in this function
	loop  *scope              // the innermost loop in this object
	outer *env                // the statement of whose expression this block is part

	object     *object // the innermost one, or the world; nil in functions
	objectBody bool    // this is that object's own block

	inFunction, library, conditional bool
	failure                          *[]diag.Diagnostic // takes the errors of a library function
}

func (c *checker) nest(parent *scope, at ast.Loc) *scope {
	s := &scope{
		parent: parent, frame: &ir.Scope{}, types: parent.types, exit: parent.exit, with: parent.with, loop: parent.loop,
		outer: parent.outer, object: parent.object,
		inFunction: parent.inFunction, library: parent.library, conditional: parent.conditional, failure: parent.failure,
	}
	c.program.Index.region(at, s)
	return s
}

// An env is a place inside one statement.
type env struct {
	*checker
	scope *scope
	head  *ir.Head           // the statement, which collects what it reads under `with`
	own   []*variable        // the lets whose initializer this is
	trial *[]diag.Diagnostic // takes errors and lost fractions instead of the checker, if not nil

	trying  int  // how many trials are under way
	axis    int  // that `s l e c` refer to, or noAxis
	formula bool // this is the right side of a formula
	raw     bool // no `with` transforms what is read here
	guarded bool // a constant condition may keep this from being expanded
}

const noAxis = -1

// envOf starts a statement. One inside an expression continues the statement around it.
func (c *checker) envOf(s *scope, head *ir.Head) *env {
	if s.outer != nil {
		e := *s.outer
		e.scope = s
		return &e
	}
	return &env{checker: c, scope: s, head: head, trial: s.failure, axis: noAxis}
}

// inner returns a place in a new scope inside an expression.
func (e *env) inner(at ast.Loc) *env {
	in := *e
	in.scope = e.nest(e.scope, at)
	in.scope.outer = &in
	return &in
}

func (e *env) add(d diag.Diagnostic) {
	switch {
	case e.trial == nil:
		e.checker.add(d)
	case d.Severity == diag.Error || d.Code == lostFraction:
		*e.trial = append(*e.trial, d)
	}
}

func (e *env) fail(at ast.Node, code, format string, args ...any) ir.Expr {
	e.add(problem(at, code, format, args...))
	return bad(at)
}

func (e *env) warn(at ast.Node, code, format string, args ...any) {
	d := problem(at, code, format, args...)
	d.Severity = diag.Warning
	e.add(d)
}

func (e *env) inObject() bool { return e.scope.object != nil && e.scope.object != e.world }

func locOf(at ast.Node) ast.Loc {
	span := at.Span()
	return ast.Loc{File: span.File, Start: int32(span.Start), End: int32(span.End)}
}

func typed(at ast.Node, t *ir.Type) ir.Typed { return ir.Typed{Loc: locOf(at), T: t} }

func bad(at ast.Node) ir.Expr { return &ir.Bad{Typed: typed(at, ir.UnknownType)} }

// variableIn returns what a scope itself declares under a name.
func (c *checker) variableIn(s *scope, name string) *variable {
	if s == c.library {
		c.loadLibrary(name)
	}
	return s.vars[name]
}

// lookupVariable finds a name by lexical scope alone, without attributes and objects.
func (c *checker) lookupVariable(s *scope, name string) *variable {
	for ; s != nil; s = s.parent {
		if v := c.variableIn(s, name); v != nil {
			return v
		}
	}
	return nil
}

// loadLibrary declares what the library has under a name.
func (c *checker) loadLibrary(name string) {
	if c.library.loaded[name] {
		return
	}
	put(&c.library.loaded, name, true)
	for _, stmt := range stdlib.Lookup(name) {
		if let, ok := stmt.(*ast.Let); ok {
			c.declareLet(c.library, let)
		} else {
			c.defineOne(c.library, stmt)
		}
	}
}

// hidden reports whether a library name is for the library's own use.
func hidden(name string) bool { return strings.HasPrefix(name, "_") }

func (e *env) lookupStruct(name *ast.Ident) *structDecl {
	own := e.top.structs[name.Name]
	if own != nil && !e.scope.library && e.visible(name, own.node.Name) {
		return own
	}
	e.loadLibrary(name.Name)
	if found := e.library.structs[name.Name]; found != nil || own == nil || e.scope.library {
		return found
	}
	e.sees(name, own.node.Name)
	return own
}

// overloads returns the functions of a name, the user's first.
func (e *env) overloads(name *ast.Ident) []*funcDecl {
	var found []*funcDecl
	if !e.scope.library {
		for _, f := range e.top.functions[name.Name] {
			if e.visible(name, f.node.Name) {
				found = append(found, f)
			}
		}
	}
	if e.scope.library || !hidden(name.Name) || strings.HasSuffix(name.Name, "__") {
		e.loadLibrary(name.Name)
		found = append(found, e.library.functions[name.Name]...)
	}
	return found
}

func put[K comparable, V any](table *map[K]V, key K, value V) {
	if *table == nil {
		*table = map[K]V{}
	}
	(*table)[key] = value
}
