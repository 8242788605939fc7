package lower

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// shuffled joins statements in a drawn order, with drawn line breaks.
func shuffled(t *rapid.T, statements ...string) string {
	return strings.Join(rapid.Permutation(statements).Draw(t, "order"), rapid.SampledFrom([]string{" ", "\n", " // note\n\n"}).Draw(t, "gap"))
}

func shuffledProgram(t *rapid.T) string {
	block := func(statements ...string) string { return "{ " + shuffled(t, statements...) + " }" }
	return shuffled(t,
		"struct Sheet { container items, dx: Length, fn __transform__(p: &Point) -> Point { "+
			shuffled(t, "let q = point();", "q.x = p.x + self.dx;", "q.y = p.y;")+" q } }",
		"fn spare(p: &Point) "+block("let a = point();", "let b: Point;", "distance(a, p) = 1mm;", "near(b, point());"),
		"let sheet = Sheet { dx: gap };", "let gap = sheet.items.k * 2;",
		"let a = point(b.x, 1mm);", "let b = point(2mm, a.y);", "let wide: bool;",
		"spare(a);", "spare(a);", "spare(sheet.items.p);",
		"with sheet "+block("let .k: Length;", "let .p = point();", ".p.x = a.x;", "let local = point();"),
		block("let twin: Point;", "twin.x = 1mm;"), block("let twin: Point;", "twin.x = 2mm;"),
		"for i in 0..2 "+block("let p = point();", "p.x = i * gap;", "if wide "+block("let c: Circle;", "c.radius = p.y;")),
		"let moved = [a, b].map(|p| { "+shuffled(t, "let q = point();", "let r = point();", "q.x = p.x;", "r = q;")+" r });",
		"object o "+block("w = 10;", "d = w * 2;", "if d > 5 { h = 1; }", "if h > 0 { object extra {} }",
			"for i in 0..2 { object post "+block("x = i * 3;", "w = .w / 4;")+" }", "object rail "+block("x = post[1].X;", "h > 1;")),
	)
}

// fingerprint lists what the solver sees, in an order of its own.
func fingerprint(result *Result) []string {
	system := result.System
	var lines []string
	for _, v := range system.Unknowns {
		lines = append(lines, fmt.Sprint(v.Unknown.Key, v.Unknown.Role, v.Unknown.Point, v.Unknown.Derived))
	}
	for _, assertion := range system.Assertions {
		key := "always"
		if assertion.Statement >= 0 {
			key = system.Statements[assertion.Statement].Key
		}
		lines = append(lines, fmt.Sprint(key, assertion.Condition.Hash, assertion.Condition))
	}
	for _, hint := range system.Hints {
		lines = append(lines, fmt.Sprint("near", hint.Subject, hint.Target))
	}
	slices.Sort(lines)
	for _, d := range system.Defaults {
		lines = append(lines, fmt.Sprint("default", d.Subject, d.Value))
	}
	return lines
}

func TestStatementOrderDoesNotChangeTheSystem(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		require.Equal(t, fingerprint(mustLower(t, shuffledProgram(t))), fingerprint(mustLower(t, shuffledProgram(t))))
	})
}
