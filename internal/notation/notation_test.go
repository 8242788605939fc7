package notation

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/source"
	"textcad/internal/testseed"
	"textcad/lower"
	"textcad/parser"
	"textcad/sema"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func read(t require.TestingT, text string) *Program {
	program, diagnostics := Read(context.Background(), &source.File{Name: "test.tcad", Text: text})
	require.Empty(t, diagnostics, text)
	return program
}

func inChild(statements string) string {
	return "object root { object other {} object child { " + statements + " } }"
}

func TestTranslatesBothWays(t *testing.T) {
	for explicit, agnostic := range map[string]string{
		"x = X - w;  y = Y - d;  z = Z - h;":       "x.s = e - l;  y.s = e - l;  z.s = e - l;",
		"w = d /* deep */ + Z; // note\n":          "x.l = y.l /* deep */ + z.e; // note\n",
		`h = .h - .w + 1' 2 1/2";`:                 `z.l = .l - .x.l + 1' 2 1/2";`,
		"x = other.X + other.d;":                   "x.s = other.e + other.d;",
		"y = root.other.y_center;":                 "y.s = root.other.c;",
		"offset X = -w; invariant x;":              "offset x.e = -l; invariant x.s;",
		"z_center = .z_center;":                    "z.c = .c;",
		"z_angle = atan2(h, .w);":                  "z_angle = atan2(z.l, .x.l);",
		"if w > 5 { d = w; } h >= d;":              "if w > 5 { y.l = x.l; } h >= d;",
		"let l = 2; x = w * l;":                    "let l = 2; x.s = x.l * l;",
		"for y in 0..1 { d = w; }":                 "for y in 0..1 { d = x.l; }",
		"x = sum([1, 2].map(|w| width * w));":      "x.s = sum([1, 2].map(|w| l * w));",
		"w = Point { x: x, y: Y }.x;":              "x.l = Point { x: s, y: y.e }.x;",
		"w = max(a: other.w, b: 5); other.d = .d;": "x.l = max(a: other.l, b: 5); other.d = .d;",
	} {
		assert.Equal(t, inChild(agnostic), read(t, inChild(explicit)).Translate(Agnostic))
		assert.Equal(t, inChild(explicit), read(t, inChild(agnostic)).Translate(Explicit))
	}
}

func TestMixedNotationsAreMadeOne(t *testing.T) {
	mixed := read(t, inChild("width = .l - other.y.l + Point { x, y: 0 }.x;"))
	assert.Equal(t, inChild("width = .w - other.d + Point { x, y: 0 }.x;"), mixed.Translate(Explicit))
	assert.Equal(t, inChild("x.l = .l - other.d + Point { x: s, y: 0 }.x;"), mixed.Translate(Agnostic))
}

func TestDetect(t *testing.T) {
	objects := read(t, "object a { w = 5; object b { w = .l; d = .w; } for i in 0..2 { object c { w = .l; d > w; } } }").Detect()
	assert.Equal(t, []Object{{"a", Agnostic}, {"a.b", Explicit}, {"a.c", Agnostic}}, objects)
}

func TestAFileWithErrorsIsRefused(t *testing.T) {
	program, diagnostics := Read(t.Context(), &source.File{Text: inChild("w = nothing.w;")})
	assert.Nil(t, program)
	assert.Len(t, diagnostics, 1)
}

// randomObjects draws formulas that read only the parent and earlier siblings, and so have no cycle.
func randomObjects(t *rapid.T) string {
	names := strings.Fields("x y z w d h X Y Z s l e c x.s y.l z.e y.c x_min depth z_max x_center")
	var text strings.Builder
	text.WriteString("object root { w = 90; y.l = 80; height = 70;\n")
	for i := range rapid.IntRange(1, 4).Draw(t, "objects") {
		reference := func() string {
			prefix := "."
			if i > 0 && rapid.Bool().Draw(t, "sibling") {
				prefix = fmt.Sprintf("o%d.", rapid.IntRange(0, i-1).Draw(t, "which"))
			}
			return prefix + rapid.SampledFrom(names).Draw(t, "attribute")
		}
		fmt.Fprintf(&text, "object o%d {", i)
		own := "1"
		for _, targets := range [][]string{{"w", "x.l", "width"}, {"y", "y.s", "offset y_min"}, {"Z", "z.e", "offset z.e"}} {
			fmt.Fprintf(&text, " %s = %s / 2 + %s - %s;", rapid.SampledFrom(targets).Draw(t, "target"), reference(), reference(), own)
			own = rapid.SampledFrom([]string{"w", "x.l", "l", "h", "x.c"}).Draw(t, "own")
		}
		text.WriteString(" }\n")
	}
	return text.String() + "}"
}

// meaning lists a program's assertions and defaults, which decide every value.
func meaning(t *rapid.T, text string) []string {
	tree, _ := parser.Parse(&source.File{Text: text})
	program, _ := sema.Check(context.Background(), tree, sema.Options{})
	result, diagnostics := lower.Lower(context.Background(), program, lower.Options{})
	if result == nil {
		t.Skip(diagnostics[0].Message)
	}
	var lines []string
	for _, assertion := range result.System.Assertions {
		lines = append(lines, assertion.Condition.String())
	}
	for _, statement := range result.System.Statements {
		lines = append(lines, statement.Key)
	}
	slices.Sort(lines)
	return append(lines, fmt.Sprint(result.System.Defaults))
}

func TestTranslatingChangesNoValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := randomObjects(t)
		want := meaning(t, text)
		for _, mode := range []Mode{Agnostic, Explicit} {
			text = read(t, text).Translate(mode)
			require.Equal(t, want, meaning(t, text), text)
			require.Equal(t, text, read(t, text).Translate(mode), "translating twice changes no more")
		}
	})
}
