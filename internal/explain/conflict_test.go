package explain

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/diag"
	"textcad/internal/solve"
	"textcad/internal/source"
	"textcad/lower"
	"textcad/parser"
	"textcad/sema"
)

func explained(t *testing.T, program string) string {
	t.Helper()
	tree, diagnostics := parser.Parse(&source.File{Name: "shelf.tcad", Text: program})
	require.Empty(t, diagnostics)
	checked, diagnostics := sema.Check(t.Context(), tree, sema.Options{})
	require.Empty(t, diagnostics)
	lowered, diagnostics := lower.Lower(t.Context(), checked, lower.Options{})
	require.Empty(t, diagnostics)
	result := solve.Solve(t.Context(), lowered.System, solve.Options{})
	require.Equal(t, solve.Unsat, result.Status)

	x := &Explainer{System: lowered.System, Values: lowered.Values}
	var out strings.Builder
	require.NoError(t, diag.Render(&out, []diag.Diagnostic{x.Conflict(t.Context(), result.Conflict, result.Minimal)}, false))
	return out.String()
}

func TestConflictInFull(t *testing.T) {
	assert.Equal(t, `error: these 2 constraints cannot both hold
 --> shelf.tcad:4:1
1 | let width: Length = 100mm;
  |                     ^^^^^ width is 100mm
4 | width = 120mm;
  | ^^^^^^^^^^^^^ but must be 120mm
  = help: change or remove any one of them; without the last, the rest can hold with width = 100 mm
          an initializer is a constraint too; to make it only a starting guess, move it into near(...)
`, explained(t, "let width: Length = 100mm;\nlet depth = 300mm;\n\nwidth = 120mm;\n"))
}

func TestConflictsSpeakTheUsersTerms(t *testing.T) {
	for program, phrases := range map[string][]string{
		"let n: Real; n = 0; let share = 10mm / n;":  {"n must be 0", "but this requires that a divisor is not zero"},
		"let n: Real; n > 2; let s = 1 / n; s >= 1;": {"n must be more than 2", "s is 1 / n", "but must be at least 1"},
		"let total: Length; total = total + 1mm;":    {"this constraint cannot hold", "`=` states an equation"},
		"let a = point(0mm, 0mm); let b = point(3mm, 4mm); distance(&a, &b) = 6mm;": {
			"but the distance from a to b must be 6mm", "can hold with distance(a, b) = 5 mm",
		},
		"let l = line(point(0mm, 0mm),\n point(100mm, 100mm)); horizontal(l);": {"^ l must equal its initializer", "but must be horizontal"},
		"object a { w = 9; d = 9; h = 9; object b { x = 1; X = 7; w = 5; } }": {
			"a.b.x must be 1", "can hold with a.b.w = 6 mm",
		},
	} {
		message := explained(t, program)
		for _, phrase := range phrases {
			assert.Contains(t, message, phrase)
		}
	}
}

func TestLongListsAreCounted(t *testing.T) {
	assert.Equal(t, "a, b and c", list([]string{"a", "b", "c"}))
	assert.Equal(t, "a, b, c, d, e, f, g, h and 2 more", list(strings.Split("abcdefghij", "")))
}
