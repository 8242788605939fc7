// Package parser turns TextCAD source into a syntax tree.
//
// The lexer and the parser are generated from grammar/TextCAD.g4. A file goes through four steps:
//
//  1. scan runs the lexer, and reports the tokens that can never be right.
//  2. pairBraces matches braces, going by indentation if some are missing.
//  3. classify settles what depends on neighbours: contextual keywords, units and struct literals.
//  4. The generated parser reads one statement at a time, with the blocks in it shown as empty.
//     Its tree is turned into syntax nodes and dropped, and each block is then read the same way.
//
// So ANTLR's tree never holds more than one statement, and an error never spoils more than one.
// After an error, the statement is tried again if the fix is plain, and otherwise skipped.
package parser

//go:generate ../scripts/generate-parser

import (
	"fmt"
	"slices"
	"sync"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser/internal/generated"
)

// Parse reads a whole program. It returns a tree even when it reports errors.
func Parse(file *source.File) (*ast.File, []diag.Diagnostic) {
	p := newParser(file)
	tree := &ast.File{Loc: p.loc(0, int32(len(file.Text))), Doc: p.fileDoc(), Comments: p.comments}
	tree.Stmts, _ = p.statements(0, len(p.tokens)-1, false)
	return tree, p.finish()
}

// ParseExpr reads a file that holds one expression, such as the value of --set.
func ParseExpr(file *source.File) (ast.Expr, []diag.Diagnostic) {
	p := newParser(file)
	var expr ast.Expr = &ast.Bad{Loc: p.loc(0, int32(len(file.Text)))}
	var tree generated.ILoneExpressionContext
	if _, ok := p.attempt(0, func() { tree = p.rules.LoneExpression() }); ok {
		expr = p.expr(tree.GetValue())
	}
	return expr, p.finish()
}

// Tokens returns a file's tokens and comments in order, whether or not they make a program.
func Tokens(file *source.File) []ast.Token {
	p := newParser(file)
	list := make([]ast.Token, 0, len(p.tokens)+len(p.comments))
	for i := range p.tokens {
		if t := &p.tokens[i]; t.start < t.end {
			list = append(list, ast.Token{Loc: p.locOf(t), Class: t.kind.class()})
		}
	}
	for _, comment := range p.comments {
		list = append(list, ast.Token{Loc: comment, Class: ast.CommentToken})
	}
	slices.SortFunc(list, func(a, b ast.Token) int { return int(a.Start - b.Start) })
	return list
}

type parser struct {
	file        *source.File
	tokens      []token // the last one is the end of the file
	comments    []ast.Loc
	rules       *generated.TextCADParser
	stream      *tokenStream
	diagnostics []diag.Diagnostic
	depth       depth

	// These keep one mistake from being reported twice.
	endsInOpenComment bool
	strayLine         int
	tooDeepLine       int
}

// loadRules unpacks the parser's tables on another core while the first file is scanned.
var loadRules = sync.OnceFunc(func() { go generated.TextCADParserInit() })

func newParser(file *source.File) *parser {
	p := &parser{file: file}
	loadRules()
	p.scan()
	p.pairBraces()
	p.classify()
	p.stream = &tokenStream{tokens: p.tokens}
	p.rules = newRules(p.stream)
	return p
}

func (p *parser) text(t *token) string { return p.file.Text[t.start:t.end] }

func (p *parser) loc(start, end int32) ast.Loc {
	return ast.Loc{File: p.file, Start: start, End: end}
}

func (p *parser) locOf(t *token) ast.Loc { return p.loc(t.start, t.end) }

// at returns token i, or an end-of-file token if there is none.
func (p *parser) at(i int) *token {
	if i < 0 {
		return &token{kind: endOfFile}
	}
	return &p.tokens[min(i, len(p.tokens)-1)]
}

func (p *parser) errorf(at ast.Loc, code, format string, args ...any) {
	if !p.hasTooManyErrors() {
		p.report(diag.Diagnostic{Code: code, Message: fmt.Sprintf(format, args...), Span: at.Span()})
	}
}

func (p *parser) report(d diag.Diagnostic) {
	if p.hasTooManyErrors() {
		return
	}
	d.Severity = diag.Error
	p.diagnostics = append(p.diagnostics, d)
}

func (p *parser) hasTooManyErrors() bool { return len(p.diagnostics) > maxErrors }

func (p *parser) finish() []diag.Diagnostic {
	diag.Sort(p.diagnostics)
	if p.hasTooManyErrors() {
		p.diagnostics[maxErrors] = diag.Diagnostic{
			Severity: diag.Error, Code: "too-many-errors", Span: p.diagnostics[maxErrors].Span,
			Message: fmt.Sprintf("stopped at the limit of %d syntax errors; fix those first", maxErrors),
		}
	}
	return p.diagnostics
}
