package format

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/internal/testseed"
	"textcad/parser"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func formatted(t require.TestingT, text string) string {
	result, diagnostics := Source(&source.File{Text: text})
	for _, d := range diagnostics {
		require.Fail(t, d.Message, "at %q in\n%s", d.Span.Text(), text)
	}
	return result
}

func sample(t testing.TB, name string) string {
	text, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	return string(text)
}

func TestStyle(t *testing.T) {
	assert.Equal(t, sample(t, "tidy.tcad"), formatted(t, sample(t, "messy.tcad")))
	assert.Empty(t, formatted(t, " \n\n"))
	assert.Equal(t, "// alone\n", formatted(t, "\n  // alone"))
}

func TestSyntaxErrorsLeaveTheTextAlone(t *testing.T) {
	const text = "let   a = ;\n"
	result, diagnostics := Source(&source.File{Text: text})
	assert.Equal(t, text, result)
	assert.Len(t, diagnostics, 1)
}

func TestKeepsEncodingAndLineEnds(t *testing.T) {
	result, diagnostics := Bytes("a", []byte("let a=90\xB0;let b=a;\r\n"))
	assert.Empty(t, diagnostics)
	assert.Equal(t, "let a = 90\xB0;\r\nlet b = a;\r\n", string(result))
}

func TestRefusesToChangeAMeaning(t *testing.T) {
	const text = "let a = not\n. x;\n" // a field of `not`, where `not .x` would be a negation
	result, diagnostics := Source(&source.File{Text: text})
	assert.Equal(t, text, result)
	require.Len(t, diagnostics, 1)
	assert.Equal(t, "cannot-format", diagnostics[0].Code)
}

// meaning lists a program's tree, with every name, literal and comment as it is spelt.
func meaning(t require.TestingT, text string) []string {
	tree, diagnostics := parser.Parse(&source.File{Text: text})
	require.Empty(t, diagnostics, text)
	var list []string
	ast.Walk(tree, func(n ast.Node) bool {
		entry := fmt.Sprintf("%T", n)
		switch n := n.(type) {
		case *ast.Ident, *ast.String:
			entry = n.Span().Text()
		case *ast.Number:
			entry = fmt.Sprint(n.Value, n.Unit)
		case *ast.Binary:
			entry = n.Op.String()
		case *ast.Block:
			entry = fmt.Sprint(len(n.Stmts), n.Result != nil)
		}
		list = append(list, entry)
		return true
	})
	for _, token := range parser.Tokens(tree.File) {
		if token.Class == ast.CommentToken || token.Class == ast.NumberToken {
			list = append(list, strings.TrimRight(token.Span().Text(), " \t"))
		}
	}
	return list
}

// scramble puts random white space and comments between the tokens of a program.
func scramble(t *rapid.T, text string) string {
	gaps := []string{"\n", "\n\n\n  ", "\t ", " // remark\n", "\n// own line\n", " /* aside */ ", "\n/* first */ ", " /* two\nlines */"}
	rarity := rapid.SampledFrom([]int{1, 5, 50}).Draw(t, "rarity")
	keepsLines := rapid.Bool().Draw(t, "keepsLines")
	var out strings.Builder
	tokens := parser.Tokens(&source.File{Text: text})
	for i, token := range tokens[:len(tokens)-1] {
		word, gap := token.Span().Text(), text[token.End:tokens[i+1].Start]
		if !keepsLines && gap != "" && !strings.HasPrefix(word, "//") {
			gap = " "
		}
		// Spacing means something before a unit and after `not .`.
		isFree := tokens[i+1].Class != ast.UnitToken && (i == 0 || tokens[i-1].Span().Text() != "not") && !strings.HasPrefix(word, "//")
		if pick := rapid.IntRange(0, rarity*len(gaps)).Draw(t, "gap") - (rarity-1)*len(gaps) - 1; isFree && pick >= 0 {
			gap = gaps[pick]
		}
		out.WriteString(word + gap)
	}
	return out.String() + tokens[len(tokens)-1].Span().Text()
}

func TestIsIdempotentAndKeepsMeaning(t *testing.T) {
	messy := sample(t, "messy.tcad")
	rapid.Check(t, func(t *rapid.T) {
		text := scramble(t, messy)
		once := formatted(t, text)
		require.Equal(t, once, formatted(t, once))
		require.Equal(t, meaning(t, text), meaning(t, once))
	})
}

func FuzzFormat(f *testing.F) {
	for line := range strings.Lines(sample(f, "messy.tcad")) {
		f.Add(line)
	}
	for part := range strings.SplitAfterSeq(sample(f, "tidy.tcad"), "\n}\n") {
		f.Add(part)
	}
	f.Fuzz(func(t *testing.T, data string) {
		file, err := source.Decode("fuzz", []byte(data))
		if err != nil {
			return
		}
		once, diagnostics := Source(file)
		if len(diagnostics) > 0 {
			require.Equal(t, file.Text, once)
			return
		}
		require.Equal(t, once, formatted(t, once))
		require.Equal(t, meaning(t, file.Text), meaning(t, once))
	})
}
