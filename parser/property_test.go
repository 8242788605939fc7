package parser

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/antlr4-go/antlr/v4"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/rat"
	"textcad/internal/source"
	"textcad/parser/internal/generated"
)

func TestImperialLiteralsAreExact(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string) int64 { return rapid.Int64Range(1, 999).Draw(t, name) }
		feet, inches, above, below := draw("feet"), draw("inches"), draw("above"), draw("below")
		marks := rapid.SampledFrom([][2]string{{"'", `"`}, {"' ", "''"}, {"′\u00A0", "″"}, {"’ ", "”"}}).Draw(t, "marks")
		expr, diagnostics := ParseExpr(fileOf(fmt.Sprintf("%d%s%d %d/%d%s", feet, marks[0], inches, above, below, marks[1])))
		require.Empty(t, diagnostics)
		require.Equal(t, rat.Int(12*feet+inches).Add(rat.New(above, below)).String()+"in", outline(expr))
	})
}

func TestCommentShortCutAgreesWithTheGrammar(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := "/" + rapid.StringOf(rapid.SampledFrom([]rune("/*/*aö\r\n"))).Draw(t, "text")
		quick, slow := &charStream{text: text}, &charStream{text: text}
		want := kind(generated.NewTextCADLexer(slow).Interpreter.Match(slow, antlr.LexerDefaultMode))
		if got := quick.skipComment(); got != noKind || want == lineComment || want == blockComment {
			require.Equal(t, want, got)
			require.Equal(t, slow.offset, quick.offset)
		}
	})
}

func TestIndependentErrorsAreAllReported(t *testing.T) {
	broken := []string{"let a = 1 +;", "f(a, b;", "let = 2;", "a = 2,5mm;", "a && b;", "x = 4mm 5mm;", "fn f(x) {}", "struct S { a }", "let a = b"}
	sound := []string{"let a: [Point; 2] = [];", "if a { b = c; }", "f(x);", "struct T { a: U }"}
	rapid.Check(t, func(t *rapid.T) {
		lines, want := []string{rapid.SampledFrom([]string{"fn outer() {", "object outer {"}).Draw(t, "outer")}, []int{}
		for _, isBroken := range rapid.SliceOf(rapid.Bool()).Draw(t, "broken") {
			choices := sound
			if isBroken {
				choices, want = broken, append(want, len(lines)+1)
			}
			lines = append(lines, rapid.SampledFrom(choices).Draw(t, "line"))
		}
		_, diagnostics := Parse(fileOf(strings.Join(lines, "\n") + "\n}"))
		got := []int{}
		for _, d := range diagnostics {
			got = append(got, d.Span.File.Line(d.Span.Start))
		}
		require.Equal(t, want, got, strings.Join(lines, "\n"))
	})
}

func TestAnyTokensGiveAWholeTree(t *testing.T) {
	words := strings.Fields(`let fn struct container for in with if else return object offset invariant import not and
		a T m mm self 1 2.5 3" "s" ( ) ( ) [ ] { } { } , ; ; : . .. -> | = == < > & - * / ^ ² $ && /*`)
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			picked := rapid.SliceOfN(rapid.SampledFrom(words), 1, 20).Draw(t, "words")
			checkInvariants(t, fileOf(strings.Join(picked, rapid.SampledFrom([]string{" ", "\n", ""}).Draw(t, "gap"))))
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, text := range testPrograms(f) {
		f.Add([]byte(text))
		for line := range strings.Lines(text) {
			code, _, _ := strings.Cut(line, "//")
			f.Add([]byte(code))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := source.Decode("fuzz", data); err == nil {
			checkInvariants(t, file)
		}
	})
}

// checkInvariants holds whatever the text is.
func checkInvariants(t require.TestingT, file *source.File) {
	tree, diagnostics := Parse(file)
	checkTree(t, tree, diagnostics)
	if len(diagnostics) == 0 {
		require.True(t, matchesGrammar(file), "accepted %q, which the grammar does not", file.Text)
	}
	expr, diagnostics := ParseExpr(file)
	checkTree(t, expr, diagnostics)
}

func checkTree(t require.TestingT, root ast.Node, diagnostics []diag.Diagnostic) {
	text := root.Span().File.Text
	isInside := func(s source.Span) bool {
		return s.File != nil && 0 <= s.Start && s.Start <= s.End && s.End <= len(text)
	}
	ast.Walk(root, func(n ast.Node) bool {
		_, isBad := n.(*ast.Bad)
		require.True(t, isInside(n.Span()), "%T in %q", n, text)
		require.False(t, isBad && len(diagnostics) == 0, "dropped part of %q without a word", text)
		return true
	})
	for _, d := range diagnostics {
		require.True(t, isInside(d.Span), "%s in %q", d.Message, text)
	}
	require.NoError(t, diag.Render(io.Discard, diagnostics, false))
}

// matchesGrammar runs the grammar's start rule over a whole file, blocks and all.
func matchesGrammar(file *source.File) bool {
	p := newParser(file)
	for i := range p.tokens {
		p.tokens[i].partner = int32(i + 1)
	}
	failed := p.try(0, func() { p.rules.Program() })
	return failed == nil || failed.limit != ""
}

func BenchmarkParse(b *testing.B) {
	text := strings.Repeat("let p2: Point; near(p2, point(10.8mm, 0.8mm));\ndistance(&p2, &p0) = 10.795mm;\n", 500)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		Parse(fileOf(text))
	}
}
