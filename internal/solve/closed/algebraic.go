package closed

import (
	"maps"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/solve/poly"
	"textcad/internal/term"
)

// maxDegree bounds the polynomial that eliminating an unknown may leave.
const maxDegree = 8

// solveAlgebraic solves equations made of sums, products, quotients and square roots.
func (s *Solver) solveAlgebraic(t task) bool {
	ring := poly.NewRing(s.b, t.vars...)
	rows := make([]poly.Poly, len(t.equations))
	for i, equation := range t.equations {
		if rows[i] = ring.Expand(equation); ring.Overflow {
			return false
		}
		for g := len(ring.Generators) - 1; g >= 0; g-- {
			switch least, greatest := rows[i].Exponents(g); {
			case least < 0:
				return s.solve(s.clearDenominator(t, i, ring, rows[i], g, -least))
			case greatest > 0 && ring.Generators[g].Op == term.Sqrt:
				return s.solve(s.squareAway(t, i, ring, rows[i], g))
			case greatest > 0 && g >= len(t.vars):
				return false
			}
		}
	}
	rows, ok := s.rowReduce(ring, rows)
	if !ok || ring.Overflow {
		return false
	}
	t.equations = make([]*term.Term, len(rows))
	for i, row := range rows {
		t.equations[i] = ring.Term(row)
	}
	return s.eliminate(t, ring, rows)
}

func (s *Solver) clearDenominator(t task, i int, ring *poly.Ring, row poly.Poly, g, power int) task {
	var multiplier poly.Monomial
	multiplier[g] = int8(power)
	cleared := ring.Term(ring.Mul(row, poly.Poly{multiplier: s.b.One}))
	return t.replacing(i, cleared).given(s.b.Ne(ring.Generators[g], s.b.Zero))
}

// squareAway turns p + q*sqrt(a) = 0 into p^2 = q^2 a, where p and q do not have the same sign.
func (s *Solver) squareAway(t task, i int, ring *poly.Ring, row poly.Poly, g int) task {
	b, radicand := s.b, ring.Generators[g].Args[0]
	parts := [2]*term.Term{b.Zero, b.Zero}
	_, greatest := row.Exponents(g)
	for power := range greatest + 1 {
		parts[power%2] = b.Add(parts[power%2], b.Mul(ring.Term(row.Coefficient(g, power)), b.Pow(radicand, power/2)))
	}
	p, q := parts[0], parts[1]
	t = t.given(b.Le(b.Zero, radicand))
	if q.IsZero() {
		return t.replacing(i, p)
	}
	return t.replacing(i, b.Sub(b.Pow(p, 2), b.Mul(b.Pow(q, 2), radicand))).given(b.Le(b.Mul(p, q), b.Zero))
}

// rowReduce cancels the highest monomials between rows, which is what turns two circles into a line.
// Each row that it returns leads with the coefficient 1, and the lowest comes first.
func (s *Solver) rowReduce(ring *poly.Ring, rows []poly.Poly) (reduced []poly.Poly, ok bool) {
	for {
		pivot := -1
		var lead poly.Monomial
		for i := range rows {
			rows[i] = s.tidy(rows[i])
			if len(rows[i]) == 0 {
				continue
			}
			highest := rows[i].Monomials()[0]
			order := poly.Compare(highest, lead)
			if pivot < 0 || order < 0 || order == 0 && s.betterPivot(rows[i][lead], rows[pivot][lead]) {
				pivot, lead = i, highest
			}
		}
		if pivot < 0 {
			slices.Reverse(reduced)
			return reduced, true
		}
		if sign, _ := s.numbers.Sign(rows[pivot][lead]); sign == 0 {
			return nil, false
		}
		tail := maps.Clone(rows[pivot])
		delete(tail, lead)
		tail = ring.Scale(tail, s.b.Pow(rows[pivot][lead], -1))
		rows = slices.Delete(rows, pivot, pivot+1)
		for i, row := range rows {
			if coeff := row[lead]; coeff != nil {
				delete(row, lead)
				rows[i] = ring.Add(row, ring.Scale(tail, s.b.Neg(coeff)))
			}
		}
		tail = s.tidy(tail)
		tail[lead] = s.b.One
		reduced = append(reduced, tail)
	}
}

func (s *Solver) betterPivot(candidate, current *term.Term) bool {
	if current.IsConst() || candidate.IsConst() {
		return !current.IsConst()
	}
	_, clear := s.numbers.QuickSign(current)
	return !clear
}

// tidy returns a copy of p with short coefficients, less those that are provably zero.
func (s *Solver) tidy(p poly.Poly) poly.Poly {
	result := make(poly.Poly, len(p))
	for _, m := range p.Monomials() {
		coeff := s.numbers.Simplify(p[m])
		if sign, certain := s.numbers.Sign(coeff); sign != 0 || !certain {
			result[m] = coeff
		}
	}
	return result
}

// eliminate gets rid of one unknown by the cheapest means that the rows allow.
func (s *Solver) eliminate(t task, ring *poly.Ring, rows []poly.Poly) bool {
	if len(rows) == 0 {
		return false
	}
	switch rows[0].Degree() {
	case 0:
		return true // 1 = 0
	case 1:
		lead := rows[0].Monomials()[0]
		g := slices.Index(lead[:], 1)
		if s.method == "linear" && rows[len(rows)-1].Degree() == 2 && len(t.vars) == 2 {
			s.method = "line-conic"
		}
		return s.solve(s.assigned(t.replacing(0), t.vars[g], s.b.Neg(ring.Term(rows[0].Coefficient(g, 0)))))
	}
	for i, row := range rows {
		if vars := term.Vars(t.equations[i]); len(vars) == 1 {
			values, ok := s.univariateRoots(row, slices.Index(t.vars, vars[0]))
			for _, value := range values {
				ok = ok && s.solve(s.assigned(t.replacing(i), vars[0], value))
			}
			return ok
		}
	}
	most := 4
	for _, row := range rows {
		for _, coeff := range row {
			if !coeff.IsConst() {
				most = 2 // radicals swell as they are multiplied out, and rarely leave a polynomial that can be solved
			}
		}
	}
	return len(rows) >= len(t.vars) && len(t.vars) <= most && s.substituteQuotient(t, ring, rows)
}

// substituteQuotient solves a row a*v + c = 0 for v. Either a is not zero, or both a and c are.
func (s *Solver) substituteQuotient(t task, ring *poly.Ring, rows []poly.Poly) bool {
	row, g, cost := -1, 0, 0
	for i := range rows {
		for j := range t.vars {
			if _, degree := rows[i].Exponents(j); degree == 1 {
				if price := 2*rows[i].Coefficient(j, 1).Degree() + rows[i].Degree(); row < 0 || price < cost {
					row, g, cost = i, j, price
				}
			}
		}
	}
	if row < 0 {
		return false
	}
	a, c := rows[row].Coefficient(g, 1), ring.Scale(rows[row].Coefficient(g, 0), s.b.Int(-1))
	regular := t.given(s.b.Ne(ring.Term(a), s.b.Zero))
	regular.equations = nil
	for _, other := range slices.Delete(slices.Clone(rows), row, row+1) {
		_, degree := other.Exponents(g)
		var parts []poly.Poly
		for power := range degree + 1 {
			parts = append(parts, ring.Mul(other.Coefficient(g, power), ring.Mul(ring.Pow(c, power), ring.Pow(a, degree-power))))
		}
		sum := ring.Add(parts...)
		if ring.Overflow || sum.Degree() > maxDegree {
			return false
		}
		regular.equations = append(regular.equations, ring.Term(sum))
	}
	s.method = "elimination"
	// The divisor's condition must not be folded through the quotient, so it is added before it.
	return s.solve(s.assigned(regular, t.vars[g], s.b.Div(ring.Term(c), ring.Term(a)))) &&
		s.solve(t.replacing(row, ring.Term(a), ring.Term(c)))
}

// univariateRoots solves a row, which leads with 1, in its only generator.
func (s *Solver) univariateRoots(row poly.Poly, g int) (roots []*term.Term, ok bool) {
	_, degree := row.Exponents(g)
	coeffs := slices.Repeat([]*term.Term{s.b.Zero}, degree+1)
	for m, coeff := range row {
		coeffs[m[g]] = coeff
	}
	if s.method == "linear" {
		s.method = "polynomial"
	}
	return s.monicRoots(coeffs)
}

func (s *Solver) monicRoots(coeffs []*term.Term) (roots []*term.Term, ok bool) {
	b, degree := s.b, len(coeffs)-1
	var evens []*term.Term
	even, binomial := degree%2 == 0, true
	for power, coeff := range coeffs {
		if power%2 == 0 {
			evens = append(evens, coeff)
		}
		even = even && (power%2 == 0 || coeff.IsZero())
		binomial = binomial && (power == 0 || power == degree || coeff.IsZero())
	}
	switch {
	case binomial && degree%2 == 1:
		return []*term.Term{s.numbers.Simplify(b.NthRoot(b.Neg(coeffs[0]), degree))}, true
	case degree == 2:
		middle := b.Scale(rat.New(-1, 2), coeffs[1])
		roots, ok = s.squareRoots(s.numbers.Simplify(b.Sub(b.Pow(middle, 2), coeffs[0])))
		for i, offset := range roots {
			roots[i] = s.numbers.Simplify(b.Add(middle, offset))
		}
		return roots, ok
	case even && (degree == 4 || binomial):
		squares, ok := s.monicRoots(evens)
		for _, square := range squares {
			pair, decided := s.squareRoots(square)
			roots, ok = append(roots, pair...), ok && decided
		}
		return roots, ok
	case slices.ContainsFunc(coeffs, func(t *term.Term) bool { return !t.IsConst() }):
		return nil, false
	}
	return s.numbers.Roots(coeffs)
}
