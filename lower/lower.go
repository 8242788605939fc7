// Package lower expands a checked program into exact assertions and a scene that names them.
//
// It is an interpreter whose numbers are terms. Calls and loops are expanded in place, and a
// branch on an unknown condition turns its constraints into implications.
//
// Statement order must not matter, so nothing is looked up by what has run so far. A let is
// evaluated when it is first needed. A block is first opened, which declares its members,
// objects and formulas, and only later run; a lookup that misses opens whatever may declare it.
// Unknowns are keyed by what made them, never by where that stands in the file.
//
// Each number of a named let is an unknown of its own, tied to its initializer by an assertion,
// so that a conflict can name that initializer. Which unknowns are constants is tracked beside
// them, for sizes, indices and branches.
package lower

import (
	"context"
	"fmt"
	"runtime"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/exact"
	"textcad/internal/ir"
	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/internal/term"
	"textcad/sema"
)

// Options adjust lowering.
type Options struct {
	Via []string // the fixed values that --set may change to reach a derived attribute
}

// Lower expands a program that has no errors. The result is nil if there is an error among
// the diagnostics, or if ctx has ended.
func Lower(ctx context.Context, program *sema.Program, options Options) (*Result, []diag.Diagnostic) {
	l := newLowerer(ctx, program, options, term.NewBuilder())
	l.run()
	if len(l.changes) > 0 && !l.failed {
		first := l
		l = newLowerer(ctx, program, options, first.terms)
		l.changed = first.changes
		l.run()
	}
	diag.Sort(l.diagnostics)
	if l.failed {
		return nil, l.diagnostics
	}
	return l.result, l.diagnostics
}

// FurtherErrors expands what it can of a program in which sema has found errors, and returns
// the errors in constants, such as a division by zero, that cannot follow from those.
func FurtherErrors(ctx context.Context, program *sema.Program, known []diag.Diagnostic) []diag.Diagnostic {
	if program.Tree.Top == nil {
		return nil
	}
	l := newLowerer(ctx, program, Options{}, term.NewBuilder())
	l.salvaging, l.failed = true, true
	l.attempt(l.run)
	return slices.DeleteFunc(l.diagnostics, func(d diag.Diagnostic) bool {
		sameLine := func(k diag.Diagnostic) bool {
			return k.Severity == diag.Error && k.Span.File != nil && k.Span.File == d.Span.File &&
				k.Span.File.Line(k.Span.Start) == d.Span.File.Line(d.Span.Start)
		}
		independent := []string{"domain", "index", "overflow", "cycle", "size", "not-constant", "two-formulas", "duplicate-name"}
		return !slices.Contains(independent, d.Code) || slices.ContainsFunc(known, sameLine)
	})
}

type lowerer struct {
	site
	ctx     context.Context
	program *ir.Program
	files   []*ast.File
	options Options
	terms   *term.Builder
	numbers *exact.Evaluator
	system  *system.System
	result  *Result

	diagnostics []diag.Diagnostic
	reported    map[report]bool
	failed      bool
	salvaging   bool // the program has errors, and only further ones are wanted

	top, library *frame
	world        *object
	objects      []*object
	pending      map[pendingKey][]*task
	placements   map[placementKey]*placement
	shared       map[sharedKey]value
	named        []namedLet
	labels       map[*ir.Head]string
	taken        map[string]bool // the labels

	statements []int // by Head.ID: the index in the system, plus 1
	unknowns   map[*term.Term]*unknown
	constants  map[*term.Term]*term.Term
	late       map[*term.Term]bool
	objectives []objective

	settings         map[string]*setting
	overrides        int                // how many initializers they have replaced after evaluation
	changes, changed map[string]*change // by --set, to fixed values: found in this pass, and in the one before

	drawing
	budget
}

type report struct {
	span source.Span
	code string
}

// abandon is the panic that leaves a statement whose error is reported, and stop the one that
// ends lowering.
type (
	abandon struct{}
	stop    struct{}
)

func newLowerer(ctx context.Context, program *sema.Program, options Options, terms *term.Builder) *lowerer {
	l := &lowerer{
		ctx: ctx, program: program.Tree, files: program.Files, options: options, terms: terms,
		system:    &system.System{Terms: terms},
		reported:  map[report]bool{},
		unknowns:  make(map[*term.Term]*unknown, program.Tree.Statements/2),
		constants: map[*term.Term]*term.Term{},
	}
	l.result = &Result{System: l.system}
	l.world = &object{node: &ir.ObjectNode{}, index: -1}
	l.library = &frame{scope: l.program.Library}
	l.top = &frame{parent: l.library, scope: l.program.Top.Scope, slots: make([]slot, l.program.Top.Scope.Size), named: true, object: l.world}
	for _, node := range l.program.Settings {
		put(&l.settings, node.Path, &setting{Setting: node})
	}
	return l
}

func (l *lowerer) run() {
	defer func() {
		if problem := recover(); problem != nil && problem != (stop{}) {
			panic(problem)
		}
	}()
	l.system.Statements = make([]system.Statement, 0, l.program.Statements)
	l.system.Assertions = make([]system.Assertion, 0, l.program.Statements)
	l.open(l.top, l.program.Top)
	l.execute(l.top)
	l.finishObjects()
	l.finishSettings()
	if l.failed {
		return
	}
	l.describe()
	l.finishObjectives()
	l.pinUntaken()
}

// attempt runs a step of the user's program. After an error in it, lowering goes on with the next.
func (l *lowerer) attempt(step func()) (ok bool) {
	saved, depth := l.site, l.depths
	defer func() {
		if !ok {
			switch problem := recover(); problem {
			case term.TooLarge{}:
				l.report(diag.Error, l.place(l.at), "limit", "this number is over the limit of 100,000 digits")
			case abandon{}:
				if !l.failed { // a statement is never dropped in silence
					l.report(diag.Error, l.place(l.at), "internal", "this statement could not be expanded; write out its types")
				}
			default:
				// What sema has rejected may be malformed in any way.
				if _, malformed := problem.(runtime.Error); !malformed || !l.salvaging {
					panic(problem)
				}
			}
		}
		l.site, l.depths = saved, depth
	}()
	step()
	return true
}

// place returns where the user should look for a problem at a node, which may be the library's.
func (l *lowerer) place(at ast.Node) source.Span {
	if span := at.Span(); span.File != nil && !span.File.Library {
		return span
	}
	if l.call.File != nil || l.statement == nil {
		return l.call.Span()
	}
	return l.statement.Span()
}

func (l *lowerer) report(severity diag.Severity, span source.Span, code, message string, labels ...diag.Label) {
	l.failed = l.failed || severity == diag.Error
	if key := (report{span, code}); !l.reported[key] {
		l.reported[key] = true
		if l.statement != nil && labels == nil && l.frame != nil && !l.frame.named {
			if user := l.statement.Span(); user.File != span.File || span.Start < user.Start || user.End < span.End {
				labels = []diag.Label{{Span: user, Text: "reached from here"}}
			}
		}
		l.diagnostics = append(l.diagnostics, diag.Diagnostic{Severity: severity, Code: code, Message: message, Span: span, Labels: labels})
	}
}

// fail reports an error and abandons the statement.
func (l *lowerer) fail(at ast.Node, code, format string, args ...any) {
	l.report(diag.Error, l.place(at), code, fmt.Sprintf(format, args...))
	if len(l.diagnostics) > maxDiagnostics {
		panic(stop{})
	}
	panic(abandon{})
}

func (l *lowerer) warn(at ast.Node, code, format string, args ...any) {
	l.report(diag.Warning, l.place(at), code, fmt.Sprintf(format, args...))
}

func (l *lowerer) duplicate(at, first ast.Node, code, message string) {
	here, there := at.Span(), first.Span()
	if here.File == there.File && here.Start < there.Start {
		here, there = there, here
	}
	labels := []diag.Label{{Span: there, Text: "first here"}, {Span: here, Text: "and again here"}}
	if here == there {
		labels = []diag.Label{{Span: here, Text: "this is reached more than once"}}
	}
	l.report(diag.Error, here, code, message, labels...)
}

// spanned lets a span stand where a node is asked for.
type spanned source.Span

func (s spanned) Span() source.Span { return source.Span(s) }

func put[K comparable, V any](table *map[K]V, key K, value V) {
	if *table == nil {
		*table = map[K]V{}
	}
	(*table)[key] = value
}
