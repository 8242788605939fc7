package lsp

import (
	"context"
	"errors"
	"os"
	"time"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/pipeline"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/sema"
)

// checkTime bounds an analysis, during which no other message is handled.
const checkTime = 5 * time.Second

// An analysis is a checked file and its imports.
type analysis struct {
	*sema.Index
	file        *source.File
	tree        *ast.File
	trees       []*ast.File // with the imports
	diagnostics []diag.Diagnostic
}

type loader func(path string) (*source.File, error)

func (s *server) analysisOf(d *document) *analysis {
	if d.analysis == nil {
		d.analysis = s.analyse(d.file, s.load)
	}
	return d.analysis
}

func (s *server) analyse(file *source.File, load loader) *analysis {
	ctx, cancel := context.WithTimeout(s.ctx, checkTime)
	defer cancel()
	tree, diagnostics := parser.Parse(file)
	program, more := sema.Check(ctx, tree, sema.Options{Load: load, Index: true})
	return &analysis{Index: program.Index, file: file, tree: tree, trees: program.Files, diagnostics: append(diagnostics, more...)}
}

// load prefers the editor's text to the saved one.
func (s *server) load(path string) (*source.File, error) {
	if d := s.documents[path]; d != nil {
		return d.file, nil
	}
	if info, err := os.Stat(path); err != nil {
		return nil, errors.Unwrap(err)
	} else if !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	saved, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer saved.Close()
	data, err := pipeline.ReadSource(saved)
	if err != nil {
		return nil, err
	}
	return source.Decode(path, data)
}

// useAt returns the name under the cursor.
func (s *server) useAt(d *document, at position) (*analysis, sema.Use, bool) {
	a := s.analysisOf(d)
	use, found := a.At(a.file, offsetOf(a.file, at))
	return a, use, found
}
