package format

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/model"
	"textcad/internal/pipeline"
)

// randomLength writes an expression out of the forms whose meaning is most sensitive to spacing.
func randomLength(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{
			`5' 3"`, `1 1/2"`, `3/4"`, `2.5 mm`, `1e-1m`, `6 in`, `(3/4) in`, `1½″`, `board`, `sqrt(4cm^2)`, `sqrt(4cm ^2)`, `sqrt(9mm²)`,
		}).Draw(t, "literal")
	}
	form := rapid.SampledFrom([]string{
		"%s+%s", "%s - %s", "%s− -(%s)", "1/2*(%s)+%s", "(%s)/3+2^2*(%s)", "max([%s,%s,])", "point(%s,%s).y",
		"if not false and board>1mm{%s}else{%s}", "{let a=%s;a+%s}", "[0..3].map(|i|i*(%s)).reduce(%s,|a,b|a+b)", "Point{x:%s,y:%s,}.x",
	}).Draw(t, "form")
	part := func() string { return "(" + randomLength(t, rapid.IntRange(0, depth-1).Draw(t, "depth")) + ")" }
	return fmt.Sprintf(form, part(), part())
}

func TestChangesNoValue(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		values := func(text string) (list []string) {
			result, err := pipeline.Build(t.Context(), pipeline.Request{Path: "a.tcad", Text: []byte(text)})
			require.NoError(r, err)
			require.Equal(r, model.Solved, result.Status, "%s\n%v", text, result.Diagnostics)
			for _, value := range result.Solutions[0].Values {
				list = append(list, fmt.Sprint(value.Number, value.Exact, value.Unit()))
			}
			require.NotEmpty(r, list)
			return list
		}
		text := scramble(r, fmt.Sprintf("let board=18mm;let v:Length;v*2=%s;object o{w=abs(%s);d=1;h=2;object p{w=.w/2;y.l=.l;}}",
			randomLength(r, 3), randomLength(r, 1)))
		require.ElementsMatch(r, values(text), values(formatted(r, text)))
	})
}
