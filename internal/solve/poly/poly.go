// Package poly multiplies terms out into polynomials whose coefficients are exact numbers.
package poly

import (
	"cmp"
	"maps"
	"slices"

	"textcad/internal/term"
)

// Limits past which multiplying out is not worth its cost.
const (
	maxGenerators = 24
	maxMonomials  = 400
	maxExponent   = 60
)

// A Monomial holds an exponent, which may be negative, for each generator of a Ring.
type Monomial [maxGenerators]int8

// Degree returns the sum of the exponents.
func (m Monomial) Degree() (degree int) {
	for _, exponent := range m {
		degree += int(exponent)
	}
	return degree
}

// A Poly maps monomials to ground coefficients, none of which is the constant 0.
type Poly map[Monomial]*term.Term

// Compare puts monomials of higher degree first.
func Compare(a, b Monomial) int {
	return cmp.Or(b.Degree()-a.Degree(), slices.Compare(b[:], a[:]))
}

// Monomials lists p's monomials, highest first.
func (p Poly) Monomials() []Monomial { return slices.SortedFunc(maps.Keys(p), Compare) }

// Degree returns the highest total degree.
func (p Poly) Degree() (degree int) {
	for m := range p {
		degree = max(degree, m.Degree())
	}
	return degree
}

// Exponents returns the least and greatest exponent of a generator, each counting 0 as one.
func (p Poly) Exponents(generator int) (least, greatest int) {
	for m := range p {
		least, greatest = min(least, int(m[generator])), max(greatest, int(m[generator]))
	}
	return least, greatest
}

// Coefficient returns the polynomial that multiplies a power of a generator.
func (p Poly) Coefficient(generator, exponent int) Poly {
	result := Poly{}
	for m, coeff := range p {
		if int(m[generator]) == exponent {
			m[generator] = 0
			result[m] = coeff
		}
	}
	return result
}

// A Ring numbers the generators of its polynomials: the unknowns, and whatever else is not
// a sum or a product.
type Ring struct {
	Generators []*term.Term
	Overflow   bool // a limit was passed, and every result since is meaningless

	b        *term.Builder
	expanded map[*term.Term]Poly
}

// NewRing returns a ring that starts with the given generators.
func NewRing(b *term.Builder, generators ...*term.Term) *Ring {
	return &Ring{Generators: slices.Clone(generators), Overflow: len(generators) > maxGenerators, b: b, expanded: map[*term.Term]Poly{}}
}

// Expand multiplies t out.
func (r *Ring) Expand(t *term.Term) Poly {
	if r.Overflow || t.IsZero() {
		return Poly{}
	}
	if t.Ground {
		return Poly{{}: t}
	}
	if known, ok := r.expanded[t]; ok {
		return known
	}
	var result Poly
	switch t.Op {
	case term.Sum:
		parts := []Poly{r.Expand(r.b.Const(t.Value))}
		for i, arg := range t.Args {
			parts = append(parts, r.Scale(r.Expand(arg), r.b.Const(t.Coeffs[i])))
		}
		result = r.Add(parts...)
	case term.Product:
		result = Poly{{}: r.b.One}
		for i, arg := range t.Args {
			result = r.Mul(result, r.expandPower(arg, t.Powers[i]))
		}
	default:
		result = r.generator(t, 1)
	}
	r.expanded[t] = result
	return result
}

func (r *Ring) expandPower(base *term.Term, exponent int) Poly {
	switch {
	case base.Ground:
		return r.Expand(r.b.Pow(base, exponent))
	case exponent > maxExponent || exponent < -maxExponent:
		r.Overflow = true
		return Poly{}
	case exponent < 0:
		return r.generator(base, exponent)
	}
	return r.Pow(r.Expand(base), exponent)
}

func (r *Ring) generator(t *term.Term, exponent int) Poly {
	i := slices.Index(r.Generators, t)
	if i < 0 {
		if i = len(r.Generators); i == maxGenerators {
			r.Overflow = true
			return Poly{}
		}
		r.Generators = append(r.Generators, t)
	}
	var m Monomial
	m[i] = int8(exponent)
	return Poly{m: r.b.One}
}

// Add returns the sum of the polynomials.
func (r *Ring) Add(parts ...Poly) Poly {
	addends := map[Monomial][]*term.Term{}
	for _, p := range parts {
		for m, coeff := range p {
			addends[m] = append(addends[m], coeff)
		}
	}
	return r.collect(addends)
}

func (r *Ring) collect(addends map[Monomial][]*term.Term) Poly {
	result := make(Poly, len(addends))
	for m, coeffs := range addends {
		if sum := r.b.Add(coeffs...); !sum.IsZero() {
			result[m] = sum
		}
	}
	r.Overflow = r.Overflow || len(result) > maxMonomials
	return result
}

// Scale returns p times a ground factor.
func (r *Ring) Scale(p Poly, factor *term.Term) Poly {
	if factor == r.b.One {
		return p
	}
	result := make(Poly, len(p))
	for m, coeff := range p {
		if product := r.b.Mul(coeff, factor); !product.IsZero() {
			result[m] = product
		}
	}
	return result
}

// Mul returns p * q.
func (r *Ring) Mul(p, q Poly) Poly {
	if r.Overflow = r.Overflow || len(p)*len(q) > 16*maxMonomials; r.Overflow {
		return Poly{}
	}
	addends := map[Monomial][]*term.Term{}
	for m, left := range p {
		for product, right := range q {
			for i := range r.Generators {
				product[i] += m[i]
				r.Overflow = r.Overflow || product[i] > maxExponent || product[i] < -maxExponent
			}
			addends[product] = append(addends[product], r.b.Mul(left, right))
		}
	}
	return r.collect(addends)
}

// Pow returns p to a power that is not negative.
func (r *Ring) Pow(p Poly, exponent int) Poly {
	if exponent == 0 {
		return Poly{{}: r.b.One}
	}
	result := p
	for range exponent - 1 {
		result = r.Mul(result, p)
	}
	return result
}

// WithoutSquaredSines rewrites each square of a sine through its cosine, so that
// polynomials which agree for every angle look the same.
func (r *Ring) WithoutSquaredSines(p Poly) Poly {
	for g, sine := range r.Generators {
		least, greatest := p.Exponents(g)
		if sine.Op != term.Sin || least < 0 || greatest < 2 {
			continue
		}
		square := r.Expand(r.b.Sub(r.b.One, r.b.Pow(r.b.Cos(sine.Args[0]), 2)))
		var parts []Poly
		for power := range greatest + 1 {
			parts = append(parts, r.Mul(p.Coefficient(g, power), r.Mul(r.Pow(square, power/2), r.generator(sine, power%2))))
		}
		p = r.Add(parts...)
	}
	return p
}

// Term returns p as a term.
func (r *Ring) Term(p Poly) *term.Term {
	var addends []*term.Term
	for m, coeff := range p {
		powers := []int{1}
		for i := range r.Generators {
			powers = append(powers, int(m[i]))
		}
		addends = append(addends, r.b.Monomial(append([]*term.Term{coeff}, r.Generators...), powers))
	}
	return r.b.Add(addends...)
}
