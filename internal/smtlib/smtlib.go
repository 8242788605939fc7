// Package smtlib prints a system as an SMT-LIB script, in the encoding that Z3 is given.
package smtlib

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"textcad/internal/encode"
	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/system"
	"textcad/internal/term"
)

const (
	exactBits = 1024 // a script is for reference, so it keeps far more constants exact than a solve can afford
	maxInline = 400  // the length above which an expression is given a name
)

// Write prints the unknowns, assertions and objectives of s, and asks whether they can be met.
func Write(out io.Writer, s *system.System) error {
	var roots []*term.Term
	for _, assertion := range s.Assertions {
		roots = append(roots, assertion.Condition)
	}
	for _, objective := range s.Objectives {
		roots = append(roots, objective.Subject)
	}
	ctx := context.Background()
	problem, err := encode.New(ctx, exact.NewEvaluator(ctx, s.Terms), roots, exactBits)
	if err != nil {
		return err
	}
	all := slices.Concat(problem.Roots, problem.Definitions())
	w := &writer{out: bufio.NewWriter(out), uses: countUses(all), names: map[string]bool{}}
	translator := encode.NewTranslator(w)

	w.header(s, problem.Relaxed)
	for _, unknown := range term.Vars(all...) {
		translator.Translate(unknown)
	}
	if len(problem.Auxiliary) > 0 {
		w.line("\n; What the unknowns with ! in their names stand for.")
	}
	for _, definition := range problem.Definitions() {
		if definition.Op != term.True {
			w.line("(assert " + translator.Translate(definition) + ")")
		}
	}
	var comments commenter
	for i, assertion := range s.Assertions {
		if comment := comments.about(s, assertion); comment != "" {
			w.line(comment)
		}
		w.line("(assert " + translator.Translate(problem.Roots[i]) + ")")
	}
	for i, objective := range s.Objectives {
		verb := "minimize"
		if objective.Maximize {
			verb = "maximize"
		}
		w.line("\n; " + comments.quote(objective.Span))
		w.line("(" + verb + " " + translator.Translate(problem.Roots[len(s.Assertions)+i]) + ")")
	}
	w.line("\n(check-sat)")
	return w.out.Flush()
}

func countUses(roots []*term.Term) map[*term.Term]int {
	uses := map[*term.Term]int{}
	term.Walk(roots, func(t *term.Term) bool {
		for i, arg := range t.Args {
			if uses[arg]++; t.Op == term.Product && t.Powers[i] > 1 {
				uses[arg]++
			}
		}
		return true
	})
	return uses
}

// A writer is the encode.Target whose expressions are text. It prints a declaration when one is first needed.
type writer struct {
	out    *bufio.Writer // remembers the first error
	uses   map[*term.Term]int
	names  map[string]bool
	shared int
}

func (w *writer) line(text string) { fmt.Fprintln(w.out, text) }

func (w *writer) header(s *system.System, relaxed bool) {
	w.line("; Lengths are in millimetres and angles in degrees. `z3 -model FILE` prints a solution.")
	if relaxed {
		w.line("; This is a relaxation: some angles or constants are only bounded, not pinned down.")
		w.line("; So unsat means that the design has no solution, but sat does not mean that it has one.")
	}
	if len(s.Hints)+len(s.Defaults)+len(s.Proves) > 0 {
		w.line("; Hints, defaults and claims to prove constrain nothing, and are left out.")
	}
}

var sortNames = [...]string{term.Real: "Real", term.Int: "Int", term.Bool: "Bool"}

func (w *writer) Numeral(value rat.Rat, sort term.Sort) string {
	switch {
	case value.Sign() < 0:
		return "(- " + w.Numeral(value.Neg(), sort) + ")"
	case sort == term.Int:
		return value.String()
	case value.IsInt():
		return value.String() + ".0"
	}
	return fmt.Sprintf("(/ %v.0 %v.0)", value.Num(), value.Den())
}

func (w *writer) Unknown(unknown *term.Term) string {
	base := unknown.Unknown.Name
	if base == "" {
		base = "unnamed"
	}
	name := symbol(base)
	for copies := len(w.names); w.names[name]; copies++ {
		name = symbol(fmt.Sprintf("%s~%d", base, copies))
	}
	w.names[name] = true
	w.line("(declare-const " + name + " " + sortNames[unknown.Sort] + ")")
	return name
}

func (w *writer) Apply(operator encode.Operator, args ...string) string {
	if len(args) == 0 {
		return string(operator)
	}
	return "(" + string(operator) + " " + strings.Join(args, " ") + ")"
}

func (w *writer) Share(t *term.Term, expression string) string {
	const tooShortToName = 24
	if len(expression) <= tooShortToName || w.uses[t] <= 1 && len(expression) <= maxInline {
		return expression
	}
	w.shared++
	name := fmt.Sprintf("$%d", w.shared)
	w.line("(define-fun " + name + " () " + sortNames[t.Sort] + " " + expression + ")")
	return name
}
