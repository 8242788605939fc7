package parser

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func fileOf(text string) *source.File { return &source.File{Name: "test.tcad", Text: text} }

func mustParse(t *testing.T, text string) *ast.File {
	t.Helper()
	tree, diagnostics := Parse(fileOf(text))
	for _, d := range diagnostics {
		require.Fail(t, d.Message, text)
	}
	return tree
}

// outline writes a tree with every inner node in parentheses, named by its type or operator.
func outline(n ast.Node) string {
	head := strings.TrimPrefix(fmt.Sprintf("%T", n), "*ast.")
	switch n := n.(type) {
	case *ast.Ident:
		return n.Name
	case *ast.Number:
		return n.Value.String() + n.Unit.Base.String() + []string{"", "", "²", "³"}[n.Unit.Power]
	case *ast.String:
		return fmt.Sprintf("%q", n.Value)
	case *ast.Unary:
		head = n.Op.String()
	case *ast.Binary:
		head = n.Op.String()
	case *ast.WithUnit:
		head = n.Unit.Base.String()
	}
	ast.Walk(n, func(child ast.Node) bool {
		if child != n {
			head += " " + outline(child)
		}
		return child == n
	})
	return "(" + head + ")"
}

func checkExpressions(t *testing.T, cases map[string]string) {
	for text, want := range cases {
		expr, diagnostics := ParseExpr(fileOf(text))
		assert.Empty(t, diagnostics, text)
		assert.Equal(t, want, outline(expr), text)
		assert.Equal(t, text, expr.Span().Text())
	}
}

func TestPrecedence(t *testing.T) {
	checkExpressions(t, map[string]string{
		"a - b - c":              "(- (- a b) c)",
		"a + b * c % d":          "(+ a (% (* b c) d))",
		"-2^2":                   "(- (^ 2 2))",
		"2^3^2":                  "(^ 2 (^ 3 2))",
		"2^-1 * 3":               "(* (^ 2 (- 1)) 3)",
		"-a * b":                 "(* (- a) b)",
		"a * *b & &c + d":        "(& (* a (* b)) (+ (& c) d))",
		"0..n + 1":               "(Range 0 (+ n 1))",
		"not a == b and c or d":  "(or (and (! (== a b)) c) d)",
		"!a == b":                "(== (! a) b)",
		"a or b and not c":       "(or a (and b (! c)))",
		"-PI rad":                "(- (rad PI))",
		"a.b[1] mm^2":            "(mm (Index (Field a b) 1))",
		"(a + b)² / 2":           "(/ (^ (Paren (+ a b)) 2) 2)",
		"1 + if a { b } else {}": "(+ 1 (If a (Block b) (Block)))",
	})
}

func TestLiterals(t *testing.T) {
	checkExpressions(t, map[string]string{
		"0.1": "1/10", "1e-3mm": "1/1000mm", "2.5E2": "250", "2.5 mm": "5/2mm", "007": "7",
		"123456789012345678901234567890": "123456789012345678901234567890",
		"10mm^2":                         "10mm²", "10cm³": "10cm³", "10mm ^2": "(^ 10mm 2)", "10mm^4": "(^ 10mm 4)",
		"90°": "90deg", "90º": "90deg", "250µm": "250um", "250μm": "250um", "6 in": "6in",
		`6"`: "6in", `5'`: "5ft", `1/2"`: "1/2in", `1 1/2"`: "3/2in", `5' 3"`: "63in", `5'3"`: "63in", `1 1/2'`: "3/2ft",
		`5' 3 1/2"`: "127/2in", `5' 1/2"`: "121/2in", `6''`: "6in", `2.5"`: "5/2in", `5' - 3"`: "(- 5ft 3in)",
		"5′ 3″ − 1\u00A0mm": "(- 63in 1mm)", `2 × 1½"`: "(* 2 3/2in)", "3/4”": "3/4in", "1 ⅛ in": "9/8in", "3⁄8″": "3/8in",
		"a ÷ b ≤ c": "(<= (/ a b) c)", `"a \"b\" \\ // c"`: `"a \"b\" \\ // c"`, "“M8”": `"M8"`,
		"größe": "größe", "gro\u0308ße": "größe", "幅": "幅",
	})
}

func TestOperands(t *testing.T) {
	checkExpressions(t, map[string]string{
		"[0..5].map(|i| i * 2)":         "(Call (Range 0 5) map (Closure (Param i) (* i 2)))",
		"[[0..2]]":                      "(Array (Range 0 2))",
		"[a, b,]":                       "(Array a b)",
		"f(1, to: 2,)":                  "(Call f 1 to 2)",
		"&.p.x":                         "(& (Field (Dot p) x))",
		"Box { w: 1, area() = 2, h, }":  "(StructLit Box (Init w 1) (Init area 2) (Init h h))",
		"if a {} else if b {} else {c}": "(If a (Block) (If b (Block) (Block c)))",
		"if f(P { x: 1 }) { a }":        "(If (Call f (StructLit P (Init x 1))) (Block a))",
	})
}

func TestNewWordsRemainNames(t *testing.T) {
	checkExpressions(t, map[string]string{
		"object + import * offset(invariant)": "(+ object (* import (Call offset invariant)))",
		"not - 1":                             "(- not 1)",
		"not.x":                               "(Field not x)",
		"not .x":                              "(! (Dot x))",
		"not -x < 1":                          "(! (< (- x) 1))",
		"not m":                               "(! m)",
		"m m":                                 "(m m)",
		"{ offset mm }":                       "(Block (mm offset))",
		"deg.rad":                             "(Field deg rad)",
	})
}

func TestStatements(t *testing.T) {
	for text, want := range map[string]string{
		"":                                            "",
		"let a: &[V<T>; 3] = b;;":                     " (Let a (RefType (ArrayType (NamedType V (NamedType T)) 3)) b)",
		"let s[0].items.p = q;":                       " (Let (Field (Index s 0) items) p q)",
		"let .a.items.b = q;":                         " (Let (Field (Dot a) items) b q)",
		"if a { b = 1 } -c = 2;":                      " (ExprStmt (If a (Block (Assign b 1)))) (Assign (- c) 2)",
		"{ } .x = 1;":                                 " (ExprStmt (Block)) (Assign (Dot x) 1)",
		"for m in ms { f(m) } m = 1;":                 " (For m ms (Block (ExprStmt (Call f m)))) (Assign m 1)",
		"with (T { a: 1 }) { }":                       " (With (Paren (StructLit T (Init a 1))) (Block))",
		`import "a.tcad"; offset = 1;`:                ` (Import "a.tcad") (Assign offset 1)`,
		"object m { offset x = 1; invariant y.l}":     " (Object m (Block (Offset x 1) (Invariant (Field y l))))",
		"fn f<T>(a: T = 1m²) -> T { return a; }":      " (Func f T (Param a (NamedType T) 1m²) (NamedType T) (Block (Return a)))",
		"struct S<T> { container c, fn f() {} a: T }": " (Struct S T (FieldDecl c) (Func f (Block)) (FieldDecl a (NamedType T)))",
	} {
		assert.Equal(t, "(File"+want+")", outline(mustParse(t, text)), text)
	}
}

func TestOnlyTheLastExpressionWithoutSemicolonIsAResult(t *testing.T) {
	for text, isResult := range map[string]bool{"a": true, "a;": false, "if a {}": true, "if a {};": false, "a = b": false} {
		body := mustParse(t, "fn f() { "+text+" }").Stmts[0].(*ast.Func).Body
		assert.Equal(t, isResult, body.Result != nil, text)
	}
}

func TestDocComments(t *testing.T) {
	tree := mustParse(t, "//! The file.\n\n/// Apart.\n\n/// One.\n///\n///   Two.\nstruct S {\n  a: T, /// Beside.\n  b: T,\n  /// Method.\n  fn f() {}\n}")
	decl := tree.Stmts[0].(*ast.Struct)
	assert.Equal(t, "The file.", tree.Doc)
	assert.Equal(t, "One.\n\n  Two.", decl.Doc)
	assert.Empty(t, decl.Fields[1].Doc)
	assert.Equal(t, "Method.", decl.Methods[0].Doc)
}

func TestLibraryFunctionsMayLackABody(t *testing.T) {
	tree, diagnostics := Parse(&source.File{Text: "fn sin(a: Angle) -> Real;", Library: true})
	require.Empty(t, diagnostics)
	assert.Nil(t, tree.Stmts[0].(*ast.Func).Body)
}

// Each `// error: text` in testdata expects one error on its line, and no other error may appear.
func TestErrors(t *testing.T) {
	for name, text := range testPrograms(t) {
		file := fileOf(text)
		_, diagnostics := Parse(file)
		said := map[int][]string{}
		for _, d := range diagnostics {
			line, _ := d.Span.Position()
			said[line] = append(said[line], d.Message)
		}
		for i, line := range strings.Split(text, "\n") {
			wanted := strings.Split(line, "  // error: ")[1:]
			if assert.Len(t, said[i+1], len(wanted), "%s:%d: %s", name, i+1, line) {
				for j, want := range wanted {
					assert.Contains(t, said[i+1][j], want, "%s:%d", name, i+1)
				}
			}
		}
	}
}

func testPrograms(t testing.TB) map[string]string {
	paths, err := filepath.Glob("testdata/*.tcad")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	programs := map[string]string{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		programs[path] = string(text)
	}
	return programs
}

func TestBrokenDeclarationsKeepTheirNames(t *testing.T) {
	tree, diagnostics := Parse(fileOf("let a = 1 +;\nlet s.c.p = );\nfn f(x) {}\nstruct S { a b, c: T }\nobject o p { w = 1; }"))
	assert.Len(t, diagnostics, 5)
	assert.Equal(t, "(File (Let a (Bad)) (Let (Field s c) p (Bad)) (Func f (Block (Bad))) "+
		"(Struct S (FieldDecl c (NamedType T))) (Object o (Block (Assign w 1))))", outline(tree))
}

func TestNestingLimit(t *testing.T) {
	for _, form := range [][3]string{
		{"(", "1", ")"}, {"[", "1", "]"}, {"f(", "1", ")"}, {"a[", "1", "]"}, {"{", "1", "}"}, {"-", "1", ""},
		{"|x| ", "1", ""}, {"S { a: 1 + ", "1", "}"}, {"if a {", "1", "}"}, {"if ", "a", " {}"},
	} {
		nested := func(n int) string {
			return "let a = " + strings.Repeat(form[0], n) + form[1] + strings.Repeat(form[2], n) + ";"
		}
		mustParse(t, nested(maxNesting))
		for _, n := range []int{maxNesting + 1, 30 * maxNesting} {
			_, diagnostics := Parse(fileOf(nested(n)))
			require.Len(t, diagnostics, 1, form[0])
			assert.Contains(t, diagnostics[0].Message, "limit of 1,000", form[0])
		}
	}
}

func TestChainLimit(t *testing.T) {
	for _, link := range []string{" + 1", "^1", ".x"} {
		mustParse(t, "a"+strings.Repeat(link, maxChain)+";")
		_, diagnostics := Parse(fileOf("a" + strings.Repeat(link, maxChain+1) + ";"))
		require.Len(t, diagnostics, 1, link)
		assert.Contains(t, diagnostics[0].Message, "limit of 20,000")
	}
}

func TestErrorLimit(t *testing.T) {
	for _, line := range []string{"let = 1;\n", "$\n", "}\n", "{\n"} {
		_, diagnostics := Parse(fileOf(strings.Repeat(line, 10*maxErrors)))
		require.Len(t, diagnostics, maxErrors+1, line)
		assert.Equal(t, "too-many-errors", diagnostics[maxErrors].Code)
	}
}

func TestGeneratedParserNeverPredicts(t *testing.T) {
	code, err := os.ReadFile("internal/generated/parser.go")
	require.NoError(t, err)
	assert.False(t, strings.Contains(string(code), "AdaptivePredict"), "a decision in the grammar needs more than one token")
}
