package shape

import (
	"math"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// Closeness is the relative difference below which a measure counts as equal to what it is
// compared with. Measures are floating point, so exact equality would never hold.
const Closeness = 1e-9

// Readings put the measures of one solution's shapes into terms.
type Readings struct {
	terms    *term.Builder
	values   Values
	measures map[*term.Term]*term.Term // from each Var to its amount, or to nil if that is not known
	plain    *term.Substitution
	tolerant *term.Substitution
}

// Readings takes an amount for each of the graph's Measures, or none if the shapes were not built.
func (g *Graph) Readings(terms *term.Builder, values Values, amounts []float64) *Readings {
	r := &Readings{terms: terms, values: values, measures: map[*term.Term]*term.Term{}}
	for i, measure := range g.Measures {
		r.measures[measure.Term] = nil
		if amounts != nil {
			r.measures[measure.Term] = terms.Const(rat.FromFloat(amounts[i]))
		}
	}
	r.plain = terms.Substitution(func(t *term.Term) *term.Term { return r.measures[t] })
	r.tolerant = terms.Substitution(r.replace)
	return r
}

// Reads reports whether t depends on a measure, and whether its value is known all the same.
func (r *Readings) Reads(t *term.Term) (reads, known bool) {
	known = true
	for _, unknown := range term.Vars(t) {
		if amount, isMeasure := r.measures[unknown]; isMeasure {
			reads, known = true, known && amount != nil
		}
	}
	return reads, known
}

// Apply replaces the measures in t.
func (r *Readings) Apply(t *term.Term) *term.Term { return r.tolerant.Apply(t) }

func (r *Readings) replace(t *term.Term) *term.Term {
	if !t.IsComparison() || t.Args[0].Op != term.Sum {
		return r.measures[t]
	}
	if reads, known := r.Reads(t); !reads || !known {
		return nil
	}
	sum := t.Args[0]
	difference := sum.Value.Float()
	scale := math.Abs(difference)
	for i, arg := range sum.Args {
		part := sum.Coeffs[i].Float() * r.values.Float(r.plain.Apply(arg))
		difference, scale = difference+part, max(scale, math.Abs(part))
	}
	if math.Abs(difference) <= Closeness*scale {
		return r.terms.Bool(t.Op != term.Lt)
	}
	return nil
}
