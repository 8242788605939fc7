package exact

import (
	"slices"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A generator is a number that polynomials treat as a variable.
type generator struct {
	kind  kind
	id    int
	rank  int        // above that of every generator in the relation; 0 if it cannot be eliminated
	value *term.Term // the number itself

	// The generator to the power degree equals relation. A name has no degree and equals
	// its relation, which is nil until it is first unfolded.
	degree   int
	relation polynomial
}

type kind uint8

const (
	opaque   kind = iota // nothing is known of it: pi, or a root that Newton's method found
	bearing              // an Atan2
	name                 // stands for a denominator, or for a term too large to expand
	radical              // a root of its relation, and positive
	polyRoot             // a root of a polynomial: its relation holds its own lower powers
)

// largeRank puts the names of large terms above all that short forms are made of.
const largeRank = 1 << 20

type generatorKey struct {
	kind  kind
	value *term.Term
}

// generatorFor returns the one generator of that kind and value, and whether it is new.
func (e *Evaluator) generatorFor(k kind, value *term.Term) (g *generator, fresh bool) {
	key := generatorKey{k, value}
	if g = e.generators[key]; g != nil {
		return g, false
	}
	g = &generator{kind: k, id: len(e.generators), value: value}
	e.generators[key] = g
	return g, true
}

func (g *generator) isSqrt() bool { return g.kind == radical && g.degree == 2 }

// integerRadicand returns n if g is a root of the integer n.
func (g *generator) integerRadicand() (n rat.Rat, ok bool) {
	if g.kind != radical {
		return n, false
	}
	return g.relation.rational()
}

// height returns the length of the longest path from t down to a leaf, counting both ends.
func (e *Evaluator) height(t *term.Term) int {
	if t.IsConst() {
		return 1
	}
	known := e.factsOf(t)
	if known.height == 0 && !e.cancelled() {
		e.descend(t, func(t *term.Term) bool { return e.factsOf(t).height != 0 }, func(t *term.Term) { e.height(t) })
		defer e.ascend()
		tallest := 0
		for _, arg := range operands(t) {
			tallest = max(tallest, e.height(arg))
		}
		if !e.cancelled() {
			known.height = int32(tallest + 1)
		}
	}
	return int(known.height)
}

// operands returns the terms on which the value of t depends.
func operands(t *term.Term) []*term.Term {
	if r, ok := t.Definition.(*root); ok {
		return r.coeffs
	}
	return t.Args
}

// termOf turns p back into a term.
func (e *Evaluator) termOf(p polynomial) *term.Term {
	coeffs, terms := make([]rat.Rat, len(p)), make([]*term.Term, len(p))
	for i, m := range p {
		coeffs[i], terms[i] = m.coeff, e.termOfShape(m)
	}
	return e.builder.Linear(rat.Zero, coeffs, terms)
}

// termOfShape leaves out the coefficient. It gathers roots of integers under one sign, and
// writes sqrt(x)/x as 1/sqrt(x).
func (e *Evaluator) termOfShape(m monomial) *term.Term {
	var terms []*term.Term
	var powers []int
	radicand, degree := rat.One, 1
	for _, f := range m.factors {
		if n, ok := f.integerRadicand(); ok && (degree == 1 || degree == f.degree) {
			radicand, degree = radicand.Mul(n.Pow(f.power)), f.degree
			continue
		}
		if f.value.Op == term.Sqrt {
			if i := slices.Index(terms, f.value.Args[0]); i >= 0 && powers[i] < 0 {
				powers[i], f.power = powers[i]+1, f.power-2
			}
		}
		terms, powers = append(terms, f.value), append(powers, f.power)
	}
	if degree != 1 {
		terms, powers = append(terms, e.builder.NthRoot(e.builder.Const(radicand), degree)), append(powers, 1)
	}
	if !m.wave.isOne() {
		terms, powers = append(terms, e.termOfWave(m.wave)), append(powers, 1)
	}
	switch {
	case len(terms) == 0:
		return e.builder.One
	case len(terms) == 1 && powers[0] == 1:
		return terms[0]
	}
	return e.builder.Monomial(terms, powers)
}

// encloseForm evaluates p from generators that are accurate to that many bits.
func (e *Evaluator) encloseForm(p polynomial, bits int) ball.Ball {
	accurate := func(t *term.Term) ball.Ball {
		return e.refine(t, func(b ball.Ball) bool { return b.Accuracy() >= bits || b.Sign() == 0 && b.Within(bits) })
	}
	var sum ball.Ball
	for _, m := range p {
		e.spend((1 + len(m.factors)) * (1 + bits/2048))
		product := ball.FromRat(m.coeff, bits)
		for _, f := range m.factors {
			product = product.Mul(accurate(f.value).Pow(f.power, bits), bits)
		}
		if !m.wave.isOne() {
			product = product.Mul(accurate(e.termOfWave(m.wave)), bits)
		}
		sum = sum.Add(product, bits)
	}
	return sum
}

// apparentSign returns the certain sign of p, or 0 if p looks like zero, which proves nothing.
func (e *Evaluator) apparentSign(p polynomial) int {
	if value, ok := p.rational(); ok {
		return value.Sign()
	}
	const usualBits = 192
	sign := e.encloseForm(p, usualBits).Sign()
	if bits := 2*p.bits() + 64; sign == 0 && bits > usualBits {
		return e.encloseForm(p, bits).Sign()
	}
	return sign
}
