package smtlib

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/internal/term"
)

// run returns the script for the conditions, and what the z3 command says to it.
func run(t *testing.T, s *system.System, conditions ...*term.Term) (script, verdict string) {
	file := &source.File{Name: "a.tcad", Text: "// first\nwidth =\n  120mm;"}
	s.Statements = []system.Statement{{Span: source.Span{File: file, Start: 9, End: len(file.Text)}}}
	for _, condition := range conditions {
		s.Assertions = append(s.Assertions, system.Assertion{Condition: condition})
	}
	var text strings.Builder
	require.NoError(t, Write(&text, s))
	z3 := exec.Command("z3", "-in", "-model", "-T:20")
	z3.Stdin = strings.NewReader(text.String())
	output, err := z3.CombinedOutput()
	require.NoError(t, err, "%s\n%s", output, &text)
	return text.String(), string(output)
}

func named(b *term.Builder, sort term.Sort, key, name string) *term.Term {
	return b.Var(sort, term.Unknown{Key: key, Name: name})
}

func TestAwkwardNames(t *testing.T) {
	b := term.NewBuilder()
	var conditions []*term.Term
	for i, name := range append(strings.Fields(reserved), "p[0].x", "größe", "with@14/p.x", "", "", "twin", "twin") {
		conditions = append(conditions, b.Eq(named(b, term.Real, strings.Repeat("k", i), name), b.Int(int64(-i))))
	}
	script, verdict := run(t, &system.System{Terms: b}, conditions...)
	assert.Regexp(t, "^sat", verdict)
	assert.Contains(t, script, "(declare-const |p[0].x| Real)")
	assert.Equal(t, 1, strings.Count(script, "; a.tcad:2: width = 120mm;\n"))
	assert.NotContains(t, script, "relaxation")
}

func TestSharedTermsAreWrittenOnce(t *testing.T) {
	b := term.NewBuilder()
	x := named(b, term.Real, "x", "x")
	tower := x
	for range 60 {
		tower = b.Ite(b.Lt(tower, b.Zero), b.Add(tower, b.One), tower)
	}
	script, verdict := run(t, &system.System{Terms: b}, b.Eq(x, b.One), b.Eq(tower, b.Zero))
	assert.Regexp(t, "^unsat", verdict)
	assert.Less(t, len(script), 10_000)
}

func TestRelaxationSaysSo(t *testing.T) {
	b := term.NewBuilder()
	x := named(b, term.Real, "x", "x")
	script, verdict := run(t, &system.System{Terms: b}, b.Eq(x, b.Pi), b.Lt(b.Sqrt(x), b.Cos(x)))
	assert.Regexp(t, "^unsat", verdict)
	assert.Contains(t, script, "relaxation")
}

func TestObjectives(t *testing.T) {
	b := term.NewBuilder()
	x, n := named(b, term.Real, "x", "x"), named(b, term.Int, "n", "n")
	s := &system.System{Terms: b, Objectives: []system.Objective{{Subject: n, Maximize: true}}}
	_, verdict := run(t, s, b.Le(b.Mul(b.Int(7), n), x), b.Le(x, b.Int(36)))
	assert.Regexp(t, `^sat[\s\S]*n \(\) Int\s+5\)`, verdict)
}
