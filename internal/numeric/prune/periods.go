package prune

import (
	"textcad/internal/rat"
	"textcad/internal/term"
)

// mostTurns is the longest period that is searched as one.
const mostTurns = 64

// periods returns, for each unknown that appears only as a rational multiple within sines and
// cosines, a period in degrees of all the conditions; and 0 for the others.
func periods(vars, conditions []*term.Term) []float64 {
	u := usage{map[*term.Term]bool{}, map[*term.Term]rat.Rat{}}
	for _, condition := range conditions {
		u.visit(condition)
	}
	periods := make([]float64, len(vars))
	for j, v := range vars {
		if turns := u.turns[v].Float(); !u.bare[v] && turns <= mostTurns {
			periods[j] = 360 * turns
		}
	}
	return periods
}

type usage struct {
	bare  map[*term.Term]bool    // terms that appear other than as an angle
	turns map[*term.Term]rat.Rat // after which all the angles that hold an unknown repeat
}

func (u usage) visit(t *term.Term) {
	if t.Ground || u.bare[t] {
		return
	}
	u.bare[t] = true
	for _, arg := range t.Args {
		if t.Op == term.Sin || t.Op == term.Cos {
			u.visitAngle(arg, rat.One, 4)
		} else {
			u.visit(arg)
		}
	}
}

// visitAngle looks through depth levels of sums; long ones stay nested, and may be shared.
func (u usage) visitAngle(angle *term.Term, factor rat.Rat, depth int) {
	switch {
	case angle.Op == term.Sum && depth > 0:
		for k, addend := range angle.Args {
			u.visitAngle(addend, factor.Mul(angle.Coeffs[k]), depth-1)
		}
	case angle.Op == term.Var:
		turns, seen := u.turns[angle]
		if !seen {
			turns = rat.One
		}
		u.turns[angle] = turns.Mul(turns.Mul(factor).Den())
	default:
		u.visit(angle)
	}
}
