package exact

import (
	"slices"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A sturmSequence encloses the coefficients of the Sturm sequence of a polynomial without
// repeated roots, at a precision. It returns false if a leading one is not clear of zero.
type sturmSequence func(prec int) ([][]ball.Ball, bool)

const firstSturmPrec = 256

func (e *Evaluator) exactSturm(sequence []univariate) sturmSequence {
	return func(prec int) ([][]ball.Ball, bool) {
		balls := make([][]ball.Ball, len(sequence))
		for i, u := range sequence {
			for _, coeff := range u {
				balls[i] = append(balls[i], e.encloseForm(coeff, prec))
			}
			if balls[i][len(u)-1].Sign() == 0 {
				return nil, false
			}
		}
		return balls, true
	}
}

// enclosedSturm divides in ball arithmetic. That works if each remainder is one degree
// below the last, as it almost always is.
func (e *Evaluator) enclosedSturm(coeffs []*term.Term) (sturmSequence, bool) {
	sequence := func(prec int) ([][]ball.Ball, bool) {
		a := make([]ball.Ball, len(coeffs))
		for i, coeff := range coeffs {
			a[i] = e.Enclose(coeff, prec)
		}
		members := [][]ball.Ball{a}
		for b := slopes(a, prec); len(b) > 0; a, b = b, negatedRemainder(a, b, prec) {
			if e.spend(4 * len(b) * (1 + prec/512)); b[len(b)-1].Sign() == 0 {
				return nil, false
			}
			members = append(members, b)
		}
		return members, true
	}
	_, ok := sequence(firstSturmPrec)
	if !ok {
		_, ok = sequence(4 * firstSturmPrec)
	}
	return sequence, ok
}

func negatedRemainder(a, b []ball.Ball, prec int) []ball.Ball {
	rest := make([]ball.Ball, len(a))
	for i, coeff := range a {
		rest[i] = coeff.Neg()
	}
	for ; len(rest) >= len(b); rest = rest[:len(rest)-1] {
		ratio, shift := rest[len(rest)-1].Div(b[len(b)-1], prec), len(rest)-len(b)
		for i, coeff := range b[:len(b)-1] {
			rest[shift+i] = rest[shift+i].Sub(ratio.Mul(coeff, prec), prec)
		}
	}
	return rest
}

// An isolator bisects the real line, counting roots by the sign changes in a Sturm sequence.
type isolator struct {
	*Evaluator
	sturm sturmSequence
	balls [][]ball.Ball // what it gave at prec
	prec  int
	roots []*root
}

// A probe is a point at which no member of the sequence is zero.
type probe struct {
	at      rat.Rat
	sign    int // of the polynomial itself
	changes int
}

// isolate returns the real roots of a polynomial, ascending, as Implicit terms.
func (e *Evaluator) isolate(coeffs []*term.Term, sturm sturmSequence) []*term.Term {
	s := isolator{Evaluator: e, sturm: sturm}
	s.setPrecision(firstSturmPrec)
	// By Cauchy's bound no root lies this far out, so the signs at infinity give the same count.
	reach, own := 0, s.balls[0]
	for _, coeff := range own {
		reach = max(reach, coeff.Div(own[len(own)-1], 64).Log2()+1)
	}
	abandonUnless(reach < maxIntegerBits)
	below, above := make([]int, len(s.balls)), make([]int, len(s.balls))
	for i, member := range s.balls {
		above[i] = member[len(member)-1].Sign()
		below[i] = above[i] * (2*(len(member)%2) - 1)
	}
	bound := rat.Int(2).Pow(reach)
	s.search(newProbe(bound.Neg(), below), newProbe(bound, above))
	terms := make([]*term.Term, len(s.roots))
	for i, r := range s.roots {
		r.builder, r.coeffs, r.key = e.builder, coeffs, rootKey(coeffs, i)
		terms[i] = e.builder.Implicit(r)
	}
	return terms
}

func newProbe(at rat.Rat, signs []int) probe {
	return probe{at: at, sign: signs[0], changes: len(slices.Compact(signs)) - 1}
}

// setPrecision takes the first precision from prec up at which the sequence is usable.
func (s *isolator) setPrecision(prec int) {
	for usable := false; !usable; prec *= 2 {
		abandonUnless(prec <= lastPrec)
		s.prec = prec
		s.balls, usable = s.sturm(prec)
	}
}

func (s *isolator) search(low, high probe) {
	switch low.changes - high.changes {
	case 0:
	case 1:
		s.roots = append(s.roots, s.tighten(low, high))
	default:
		middle := s.between(low, high, len(s.balls))
		s.search(low, middle)
		s.search(middle, high)
	}
}

// between probes the first members of the sequence near the middle of an interval.
func (s *isolator) between(low, high probe, members int) probe {
	for ; ; s.setPrecision(2 * s.prec) {
		// Each round tries new points, as the members may have roots at all of the last round's.
		for _, offset := range []rat.Rat{rat.Zero, rat.New(1, 16), rat.New(-1, 16), rat.New(1, int64(s.prec))} {
			at := low.at.Add(high.at.Sub(low.at).Mul(rat.Half.Add(offset)))
			x := ball.FromRat(at, s.prec)
			signs := make([]int, members)
			for i := range signs {
				s.spend(len(s.balls[i])*(1+s.prec/512) + productSteps(at, at))
				signs[i] = horner(s.balls[i], x, s.prec).Sign()
			}
			if !slices.Contains(signs, 0) {
				return newProbe(at, signs)
			}
		}
	}
}

// tighten bisects an interval that holds one root until Newton's method takes over.
func (s *isolator) tighten(low, high probe) *root {
	const bisections, gainBits = 6, 24
	for {
		for range bisections {
			if middle := s.between(low, high, 1); middle.sign == low.sign {
				low = middle
			} else {
				high = middle
			}
		}
		interval := ball.FromRat(low.at, s.prec).Union(ball.FromRat(high.at, s.prec), s.prec)
		if start := newton(s.balls[0], interval, s.prec); start.RadiusLog2() < interval.RadiusLog2()-gainBits {
			return &root{low: low.at, high: high.at, start: start}
		}
	}
}
