package pipeline

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/model"
)

// An assert is decided exactly, so these laws hold with no tolerance.
func TestLawsOfLocations(t *testing.T) {
	laws := []string{
		"(a * b) * c == a * (b * c)",
		"a * location() == a and location() * a == a",
		"a * a.inverse() == location() and a.inverse() * a == location()",
		"(a * b).inverse() == b.inverse() * a.inverse()",
		"(a * b) * p == a * (b * p)",
		"(XZ * a) * b == XZ * (a * b) and (YZ * a) * p == YZ * (a * p)",
		"dot(a * p - a * q, a * p - a * q) == dot(p - q, p - q)",
	}
	rapid.Check(t, func(t *rapid.T) {
		position := func() string {
			length := rapid.IntRange(-99, 99)
			return fmt.Sprintf("%dmm / 7, %din, %dmm", length.Draw(t, "x"), length.Draw(t, "y"), length.Draw(t, "z"))
		}
		angle := func() int { return 15 * rapid.IntRange(-12, 24).Draw(t, "angle") }
		program := fmt.Sprintf("let p = point3d(%s);\nlet q = point3d(%s);\n", position(), position())
		for _, name := range "abc" {
			program += fmt.Sprintf("let %c = location(%s, %ddeg, %ddeg, %ddeg);\n", name, position(), angle(), angle(), angle())
		}
		program += fmt.Sprintf("assert(%s);\n", rapid.SampledFrom(laws).Draw(t, "law"))

		result, err := Build(context.Background(), Request{Path: "laws.tcad", Text: []byte(program)})
		require.NoError(t, err)
		require.Empty(t, result.Diagnostics, program)
		require.Equal(t, model.Solved, result.Status)
		require.Equal(t, "exact", result.Solutions[0].Proof)
	})
}
