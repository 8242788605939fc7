package emit

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/diag"
	"textcad/internal/model"
	"textcad/internal/source"
	"textcad/internal/testseed"
	"textcad/internal/units"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func solved(values ...model.Value) *model.Result {
	return &model.Result{Status: model.Solved, Solutions: []*model.Solution{{Proof: "exact", Values: values}}}
}

func TestJSONKeepsEveryNameAndNumber(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		path, number := rapid.String().Draw(t, "path"), rapid.Float64().Draw(t, "number")
		var out strings.Builder
		require.NoError(t, writeJSON(&out, solved(model.Value{Path: path, Number: number}), 0))
		var document struct {
			Values map[string]struct{ Value float64 }
		}
		require.NoError(t, json.Unmarshal([]byte(out.String()), &document))
		require.Contains(t, document.Values, path)
		assert.Equal(t, number, document.Values[path].Value)
	})
}

func TestJSONHasNoNegativeZero(t *testing.T) {
	var out strings.Builder
	require.NoError(t, writeJSON(&out, solved(model.Value{Path: "z", Number: math.Copysign(0, -1), Length: 2, Angle: -1}), 0))
	assert.Contains(t, out.String(), `"z": {"value": 0, "unit": "mm^2*deg^-1"}`)
}

func TestDecimalsKeepTheirDigits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Float64Range(-1e300, 1e300).Draw(t, "x")
		text, _ := decimal(x)
		back, err := strconv.ParseFloat(text, 64)
		require.NoError(t, err)
		assert.InDelta(t, x, back, math.Abs(x)*1e-7)
	})
}

func TestTable(t *testing.T) {
	result := solved(
		model.Value{Path: "p.x", Length: 1, Number: 12.7, Exact: "127/10", Free: true},
		model.Value{Path: "p.y", Length: 1, Number: 5 * math.Sqrt(3), Exact: "5*sqrt(3)"},
		model.Value{Path: "shelf", Length: 1, Number: 596.9, Exact: "5969/10"},
		model.Value{Path: "top", Length: 2, Number: 645.16, Exact: "16129/25"},
		model.Value{Path: "locked", IsBool: true, Truth: true},
	)
	result.Solutions[0].Freedom = 1
	for unit, want := range map[units.Unit]string{
		units.Millimetres: `
p       (12.7, 8.660254) mm  = (127/10, 5*sqrt(3)) mm  x free
shelf   596.9 mm
top     645.16 mm^2
locked  true

Solved: exact, 1 degree of freedom
`,
		units.FeetAndInches: `
p       (1/2", ~11/32")  = (127/10, 5*sqrt(3)) mm  x free
shelf   1' 11 1/2"
top     1 in^2
locked  true

~ marks a rounded figure

Solved: exact, 1 degree of freedom
`,
	} {
		var out strings.Builder
		require.NoError(t, writeText(&out, result, unit))
		assert.Equal(t, want[1:], out.String())
	}
}

func TestAnnotationsStayOnOneLine(t *testing.T) {
	file := &source.File{Name: "a,b:c.tcad", Text: "x % 0;\n"}
	var out strings.Builder
	require.NoError(t, WriteAnnotations(&out, []diag.Diagnostic{
		{Severity: diag.Error, Code: "zero", Message: "100% wrong", Span: source.Span{File: file, Start: 4, End: 5}},
		{Severity: diag.Note, Code: "aside", Message: "no place"},
	}, "main.tcad"))
	lines := strings.Split(strings.TrimSpace(out.String()), "\n")
	require.Len(t, lines, 2)
	assert.True(t, strings.HasPrefix(lines[0], "::error file=a%2Cb%3Ac.tcad,line=1,col=5,title=zero::100%25 wrong%0A"), lines[0])
	assert.Equal(t, "::notice file=main.tcad,title=aside::no place", lines[1])
}
