package lower

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/sema"
)

// A graft is a piece of syntax that may take the place of another of its sort.
type graft struct {
	span source.Span
	sort string
}

func graftsOf(text string) []graft {
	tree, _ := parser.Parse(&source.File{Text: text})
	var grafts []graft
	ast.Walk(tree, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.Ident:
			grafts = append(grafts, graft{n.Span(), "name"})
		case ast.Expr:
			grafts = append(grafts, graft{n.Span(), "expression"})
		case ast.Stmt:
			grafts = append(grafts, graft{n.Span(), "statement"})
		case ast.Type:
			grafts = append(grafts, graft{n.Span(), "type"})
		}
		return true
	})
	return grafts
}

// Swapping whole pieces of valid programs gets past the parser, which random bytes seldom do.
func TestGraftedProgramsGiveAResultOrALocatedError(t *testing.T) {
	var programs []string
	for _, folder := range []string{"language", "with", "objects", "errors"} {
		paths, _ := filepath.Glob(filepath.Join("..", "tests", "cases", folder, "*.tcad"))
		for _, path := range paths {
			text, err := os.ReadFile(path)
			require.NoError(t, err)
			programs = append(programs, string(text))
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.SampledFrom(programs).Draw(t, "program")
		for range rapid.IntRange(1, 3).Draw(t, "grafts") {
			grafts := graftsOf(text)
			old := rapid.SampledFrom(grafts).Draw(t, "old")
			if rapid.IntRange(0, 3).Draw(t, "foreign") == 3 {
				grafts = append(grafts, graftsOf(rapid.SampledFrom(programs).Draw(t, "donor"))...)
			}
			grafts = slices.DeleteFunc(grafts, func(g graft) bool { return g.sort != old.sort && (old.sort != "expression" || g.sort != "name") })
			text = strings.Join([]string{text[:old.span.Start], rapid.SampledFrom(grafts).Draw(t, "new").span.Text(), text[old.span.End:]}, "")
		}
		t.Log(text)
		ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
		defer cancel()
		tree, _ := parser.Parse(&source.File{Text: text})
		sema.Check(ctx, tree, sema.Options{Index: true})
		result, diagnostics := attemptLower(ctx, text)
		require.Equal(t, result == nil, diag.HasErrors(diagnostics))
		for _, d := range diagnostics {
			require.True(t, d.Span.File != nil && !d.Span.File.Library && d.Code != "internal", d.Message)
		}
	})
}
