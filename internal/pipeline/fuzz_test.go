package pipeline

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/files"
	"textcad/internal/memory"
	"textcad/internal/model"
)

func addSeeds(f *testing.F) {
	for _, seed := range []string{
		"let p: Point; distance(p, point(0mm, 0mm)) = 5mm; p.x = 3mm; assert(p.y > 0mm); prove(p.y < 5mm);",
		"let a = 1mm; a = 2mm;",
		"fn f(n: i32) -> i32 { if n < 1 { 0 } else { n + f(n - 1) } } let s = [0..f(3)].map(|i| i * 1/2\");",
		"struct S { c: Circle } let s: S; s.c.radius = 2mm; let x: Real; x * x = 2; minimize(x);",
		"object a { w = 2'; d = 100; h = 3; object b { X = .X; w = .w / 4; z_angle = 30deg; } }",
	} {
		f.Add([]byte(seed))
	}
	// The cases make a rich corpus, but have a test of their own.
	if os.Getenv("FUZZ_CASES") != "" {
		found, err := files.Find([]string{"../../tests"})
		require.NoError(f, err)
		for _, file := range found {
			text, err := os.ReadFile(file.Path)
			require.NoError(f, err)
			f.Add(text)
		}
	}
}

// FuzzBuild holds that no program causes an internal error, or a result that cannot be shown.
func FuzzBuild(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text []byte) {
		if strings.Contains(string(text), "import") {
			t.Skip("an import could read any file")
		}
		request := Request{Path: "fuzz.tcad", Text: text, Empty: true, Digits: 12, Timeout: 300 * time.Millisecond, MaxMemory: 2 * memory.GB}
		for _, format := range []string{emit.JSON, emit.Text, emit.SMT2, emit.SVG, emit.DXF, emit.CSV} {
			request.Exports = append(request.Exports, model.Export{Format: format})
		}
		result, err := Build(t.Context(), request)
		require.NoError(t, err)
		for _, d := range result.Diagnostics {
			require.NotContains(t, []string{"internal", "memory-limit"}, d.Code, d.Message)
		}
		require.Equal(t, result.ExitCode() != model.ExitOK, diag.HasErrors(result.Diagnostics), "a failure, and only that, has an error")
		require.NoError(t, diag.Render(new(strings.Builder), result.Diagnostics, true))
		require.True(t, json.Valid(result.Exports[0].Data), "%s", result.Exports[0].Data)
		require.NotRegexp(t, `="[^"]*\d[ ,](NaN|[+-]?Inf)`, string(result.Exports[3].Data))
	})
}
