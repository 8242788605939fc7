package lower

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/diag"
	"textcad/internal/scene"
	"textcad/internal/source"
	"textcad/internal/testseed"
	"textcad/parser"
	"textcad/sema"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func attemptLower(ctx context.Context, text string) (*Result, []diag.Diagnostic) {
	tree, diagnostics := parser.Parse(&source.File{Name: "test.tcad", Text: text})
	program, found := sema.Check(ctx, tree, sema.Options{})
	if diagnostics = append(diagnostics, found...); diag.HasErrors(diagnostics) {
		return nil, append(diagnostics, FurtherErrors(ctx, program, diagnostics)...)
	}
	return Lower(ctx, program, Options{})
}

func mustLower(t require.TestingT, text string) *Result {
	result, diagnostics := attemptLower(context.Background(), text)
	for _, d := range diagnostics {
		require.NotEqual(t, diag.Error, d.Severity, "%s at %q in:\n%.2000s", d.Message, d.Span.Text(), text)
	}
	return result
}

func TestNewUnknownsAreAdopted(t *testing.T) {
	system := mustLower(t, "let p = point(); let q = point(p.x, 1mm);").System
	derived := map[string]bool{}
	for _, v := range system.Unknowns {
		derived[v.Unknown.Name] = v.Unknown.Derived
	}
	assert.Equal(t, map[string]bool{"p.x": false, "p.y": false, "q.x": true, "q.y": true}, derived)
	assert.Len(t, system.Assertions, 2)
}

func TestDefaultsComeParentsFirstAndSiblingsByName(t *testing.T) {
	system := mustLower(t, `object root {
		object b { y = 1; d = 1; invariant z; object inner { x = 1; X = 2; y = 1; d = 1; z = 1; } }
		object a { w = 1; y = 0; Y = 1; z = 0; z_angle > 0deg; }
	}`).System
	var order []string
	for _, d := range system.Defaults {
		order = append(order, strings.TrimPrefix(d.Subject.Unknown.Name, "root."))
	}
	assert.Equal(t, []string{"a.z_angle", "a.x", "a.h", "b.x", "b.w", "b.h", "b.inner.h"}, order)
}

func TestSketchDrawsStructsThroughTheirFields(t *testing.T) {
	sketch := mustLower(t, `
		struct Sheet { container parts }
		struct Wheel { center: Point, radius: Length, spoke: Line }
		let sheet = Sheet {};
		with sheet { let .wheel: Wheel; construction(.wheel.spoke); }
		let same = &sheet.parts.wheel;`).Sketch
	require.Len(t, sketch.Circles, 1)
	require.Len(t, sketch.Lines, 1)
	circle, line := sketch.Circles[0], sketch.Lines[0]
	assert.Equal(t, []string{"sheet.parts.wheel", "sheet.parts", "sheet.parts.wheel.spoke"}, []string{circle.Path, circle.Layer, line.Path})
	assert.True(t, line.Construction && !circle.Construction)
	assert.Len(t, sketch.Points, 3)
}

func TestMeasuresBecomeDimensions(t *testing.T) {
	result := mustLower(t, `
		let l: Line;
		let c = Circle { radius: 2mm };
		let a = Arc { radius() = 3mm };
		l.length() = 5mm;
		abs(l.end.x - l.start.x) = 3mm;
		4mm = l.end.y - l.start.y;
		c.diameter() = 4mm;
		let gap = distance(c.center, l.start);
		gap = 9mm;
		c.center.x - l.start.x = 0mm;
		distance(a.center, l.end) > 1mm;
		with (Translate { offset_x: 1mm, offset_y: 0mm }) { let inner: Line; inner.length() = 1mm; }`)
	var kinds []scene.DimensionKind
	for _, d := range result.Sketch.Dimensions {
		kinds = append(kinds, d.Kind)
	}
	require.Equal(t, []scene.DimensionKind{
		scene.Radius, scene.Radius, scene.Distance, scene.HorizontalDistance, scene.VerticalDistance, scene.Diameter, scene.Distance, scene.Distance,
	}, kinds)
	assert.True(t, result.Sketch.Lines[1].Start == result.Sketch.Dimensions[7].Points[0], "a dimension is placed with its block")
}

func chainOfLets(n int) string {
	var text strings.Builder
	for i := n; i > 0; i-- {
		fmt.Fprintf(&text, "let a%d = a%d + 1;\n", i, i-1)
	}
	return text.String() + fmt.Sprintf("let a0 = 0; let last = [0..a%d - %d];", n, n-1)
}

func TestLongChainsOfForwardReferencesStayConstant(t *testing.T) {
	const n = maxDepth / 2
	assert.Len(t, mustLower(t, chainOfLets(n)).Values, n+2)
}

func TestLimits(t *testing.T) {
	doubling := "struct S0 { a: Length }"
	for i := range 40 {
		doubling += fmt.Sprintf("struct S%d { a: S%d, b: S%d }", i+1, i, i)
	}
	for program, limit := range map[string]string{
		"fn f(n: i32) -> i32 { f(n + 1) } let a = f(0);":                    "1,000",
		"let a = [0..6000000];":                                             "array elements",
		"let a: [[Point; 3000]; 3000];":                                     "array elements",
		"for i in 0..3000 { for j in 0..3000 {} }":                          "loop turns",
		"let a = [0..30].reduce(10.0, |x, i| x * x);":                       "100,000 digits",
		"let a = 10.0; let b = a^1000000;":                                  "100,000 digits",
		"let a = 1mm^2000000;":                                              "1,000,000",
		doubling + "let s: S40;":                                            "5 million",
		"fn f<T>(x: T) -> i32 { f([x]) + f([[x], [x]]) } let a = f(1);":     "ever new types",
		"let a: [Length; len(a)];":                                          "depends on itself",
		"struct S { a: [i32; s.n], n: i32 } let s = S { n: len(s.a) + 1 };": "itself",
	} {
		result, diagnostics := attemptLower(t.Context(), program)
		require.Nil(t, result, program)
		assert.Contains(t, diagnostics[0].Message, limit, program)
		assert.NotNil(t, diagnostics[0].Span.File, program)
	}
}

func TestLoweringStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, diagnostics := attemptLower(ctx, "let x: Length; for i in 0..4000000 { x > i * 1mm; }")
	assert.Nil(t, result)
	assert.Empty(t, diagnostics)
}

func BenchmarkCheckAndLower(b *testing.B) {
	for name, text := range map[string]string{
		"triangle": "let a = point(0mm, 0mm); let b = point(30mm, 0mm); let c = point(); distance(a, c) = 40mm; distance(b, c) = 50mm;",
		"lets":     chainOfLets(10_000),
	} {
		tree, _ := parser.Parse(&source.File{Text: text})
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				program, _ := sema.Check(b.Context(), tree, sema.Options{})
				Lower(b.Context(), program, Options{})
			}
		})
	}
}
