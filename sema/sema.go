// Package sema resolves names, checks types and dimensions, and builds the typed tree that
// lower expands.
//
// Scopes are order-free, so a check has two passes. The first declares every name of every
// block. The second checks statements, and works out the type of a name when it is first needed.
//
// A generic function is checked once with its types unknown, which finds the errors that no
// choice of types would mend, and again for each choice that a call makes. The library is
// declared and checked only as far as the program uses it.
//
// After an error an expression has the Unknown type, which fits everything. That is how one
// run reports all independent errors and none that follow from them.
package sema

import (
	"context"
	"fmt"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/internal/source"
)

// Options adjust a check.
type Options struct {
	// Load reads an imported file. The path is already joined to the folder of the importing
	// file's Name, and cleaned. Nil means the file system. The error's text is shown to the user.
	Load func(path string) (*source.File, error)
	// Settings replace initializers, or fix free values.
	Settings []Setting
	// Index asks for Program.Index.
	Index bool
}

// A Setting is one --set NAME=VALUE.
type Setting struct {
	Name  string // a path, such as "width" or "wall.door.h"
	Value string // a TextCAD expression
}

// A Program is a checked file with all that it imports.
type Program struct {
	Tree    *ir.Program
	Files   []*ast.File // the main file, then its imports
	Imports []string    // every path given to Load, readable or not
	Index   *Index      // nil unless it was asked for
}

// Check checks a parsed file, which may have had syntax errors. Only a program without any
// errors can be lowered. The diagnostics include the syntax errors of imported files.
// If ctx ends, Check returns early with an error among them.
func Check(ctx context.Context, file *ast.File, options Options) (*Program, []diag.Diagnostic) {
	c := newChecker(ctx, options)
	c.run(file)
	suggestDecimalPoints(c.diagnostics)
	diag.Sort(c.diagnostics)
	c.program.Index.finish()
	return c.program, c.diagnostics
}

const (
	maxDepth       = 100_000 // of expressions, and of the definitions that they wait for
	maxDiagnostics = 1000
)

type checker struct {
	ctx         context.Context
	options     Options
	program     *Program
	diagnostics []diag.Diagnostic
	reported    map[report]bool

	library, top *scope
	world        *object
	imports      map[*source.File]map[*source.File]bool // what each file sees, directly or not
	lostImport   bool                                   // so an unknown name is no news

	variables map[*ir.Binding]*variable
	members   map[string]map[*variable][]*variable // by name, then by the root of their owner
	objects   map[*ir.ObjectNode]*object
	byName    map[string][]*object
	structs   map[*ir.Struct]*structDecl
	mappings  map[mappingKey]*ir.Mapping
	unchecked []*instance // user functions whose bodies are yet to be checked
	set       map[*variable]bool

	depth, steps, suggestions int

	attributeReads int
}

type report struct {
	span    source.Span
	message string
}

// stop is the panic that ends a check early.
type stop struct{}

func newChecker(ctx context.Context, options Options) *checker {
	c := &checker{
		ctx: ctx, options: options,
		reported:  map[report]bool{},
		imports:   map[*source.File]map[*source.File]bool{},
		variables: map[*ir.Binding]*variable{},
		members:   map[string]map[*variable][]*variable{},
		objects:   map[*ir.ObjectNode]*object{},
		byName:    map[string][]*object{},
		structs:   map[*ir.Struct]*structDecl{},
		mappings:  map[mappingKey]*ir.Mapping{},
		set:       map[*variable]bool{},
	}
	c.world = &object{node: &ir.ObjectNode{}}
	c.library = &scope{frame: &ir.Scope{}, library: true}
	c.top = &scope{parent: c.library, frame: &ir.Scope{}, object: c.world, objectBody: true}
	c.program = &Program{Tree: &ir.Program{Library: c.library.frame, Resolver: c, CallsDeclare: map[string]bool{}}}
	if options.Index {
		c.program.Index = &Index{checker: c}
	}
	return c
}

func (c *checker) run(file *ast.File) {
	defer func() {
		if problem := recover(); problem != nil && problem != (stop{}) {
			panic(problem)
		}
	}()
	stmts := c.gather(file)
	definitions := c.define(stmts)
	top := c.declare(c.top, stmts)
	settings := c.parseSettings()
	for _, definition := range definitions {
		definition.declareBodies(c)
	}
	c.program.Tree.Top = c.checkBlock(top)
	c.checkSettings(settings)
	for _, definition := range definitions {
		definition.check(c)
	}
	c.checkPending()
}

func (c *checker) add(d diag.Diagnostic) {
	key := report{d.Span, d.Message}
	if c.reported[key] {
		return
	}
	c.reported[key] = true
	if len(c.diagnostics) >= maxDiagnostics && d.Severity != diag.Error {
		return
	}
	c.diagnostics = append(c.diagnostics, d)
	if len(c.diagnostics) > maxDiagnostics {
		panic(stop{})
	}
}

func problem(at ast.Node, code, format string, args ...any) diag.Diagnostic {
	return diag.Diagnostic{Severity: diag.Error, Code: code, Message: fmt.Sprintf(format, args...), Span: at.Span()}
}

func (c *checker) fail(at ast.Node, code, format string, args ...any) {
	c.add(problem(at, code, format, args...))
}

func (c *checker) abort(at ast.Node, code, format string, args ...any) {
	c.fail(at, code, format, args...)
	panic(stop{})
}

func (c *checker) duplicate(name, first *ast.Ident, format string, args ...any) {
	d := problem(name, "duplicate-name", format, args...)
	d.Labels = []diag.Label{{Span: first.Span(), Text: "first declared here"}, {Span: name.Span(), Text: "declared again here"}}
	c.add(d)
}

// descend counts a level of recursion, which the caller undoes with c.depth--.
func (c *checker) descend(at ast.Node) {
	if c.depth++; c.depth > maxDepth {
		c.abort(at, "limit", "expressions and definitions depend on each other more deeply than the limit of 100,000")
	}
	if c.steps++; c.steps%4096 == 0 && c.ctx.Err() != nil {
		c.abort(at, "interrupted", "the check was stopped before it finished")
	}
}

// suggest returns "; did you mean ...?" or nothing. Only the first few errors of a run get
// a suggestion, as each costs a pass over the candidates.
func (c *checker) suggest(name string, candidates func() []string) string {
	if c.suggestions++; c.suggestions > 50 {
		return ""
	}
	if best, ok := diag.Suggest(name, candidates()); ok && best != name {
		return fmt.Sprintf("; did you mean `%s`?", best)
	}
	return ""
}
