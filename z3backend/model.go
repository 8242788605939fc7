package z3backend

import (
	"textcad/internal/encode"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A value is a truth value, the rational low, or the root of a polynomial just above low.
type value struct {
	truth      bool
	low        rat.Rat
	polynomial []rat.Rat // constant first
}

// answer puts a finding in the terms of the query, whose unknowns lie under roots.
func (s *Session) answer(problem *encode.Problem, roots []*term.Term, found finding) Answer {
	answer := Answer{Status: found.status, Core: found.core, Relaxed: problem.Relaxed}
	if found.status != Sat {
		return answer
	}
	answer.Model = map[*term.Term]*term.Term{}
	for _, unknown := range term.Vars(roots...) {
		answer.Model[unknown] = problem.Value(unknown, func(encoded *term.Term) *term.Term {
			number, exactly := s.ground(encoded.Sort, found.values[encoded])
			answer.Relaxed = answer.Relaxed || !exactly
			return number
		})
	}
	return answer
}

// ground returns v as a term, or a rational very near it if the root cannot be told from its neighbours.
func (s *Session) ground(sort term.Sort, v value) (number *term.Term, exactly bool) {
	b := s.terms
	if sort == term.Bool {
		return b.Bool(v.truth), true
	}
	low := b.Const(v.low)
	if v.polynomial == nil {
		return low, true
	}
	coeffs := make([]*term.Term, len(v.polynomial))
	for i, coeff := range v.polynomial {
		coeffs[i] = b.Const(coeff)
	}
	roots, _ := s.numbers.Roots(coeffs)
	for _, root := range roots {
		// Z3's interval isolates its root, so that is the first one above the lower end.
		sign, certain := s.numbers.Sign(b.Sub(root, low))
		if !certain {
			break
		}
		if sign > 0 {
			return root, true
		}
	}
	return low, false
}
