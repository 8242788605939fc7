package term

import (
	"slices"

	"textcad/internal/rat"
)

// A Form is a term read as Offset + the sum of Coeffs[i] * Atoms[i], where Offset is ground
// and each atom has unknowns in it and is not a sum.
type Form struct {
	Atoms  []*Term
	Coeffs []rat.Rat
	Offset *Term
}

// Form returns t as a sum of atoms.
func (b *Builder) Form(t *Term) Form {
	t = b.Flatten(t)
	switch {
	case t.Ground:
		return Form{Offset: t}
	case t.Op != Sum:
		return Form{[]*Term{t}, []rat.Rat{rat.One}, b.Zero}
	}
	n := 0
	for n < len(t.Args) && !t.Args[n].Ground {
		n++
	}
	return Form{t.Args[:n:n], t.Coeffs[:n:n], b.Linear(t.Value, t.Coeffs[n:], t.Args[n:])}
}

// Isolate returns what Atoms[i] equals when the form is zero.
func (b *Builder) Isolate(f Form, i int) *Term {
	factor := f.Coeffs[i].Inv().Neg()
	terms, coeffs := []*Term{f.Offset}, []rat.Rat{factor}
	for j, atom := range f.Atoms {
		if j != i {
			terms, coeffs = append(terms, atom), append(coeffs, f.Coeffs[j].Mul(factor))
		}
	}
	return b.Linear(rat.Zero, coeffs, terms)
}

// Flatten merges the long sums with unknowns that a sum keeps nested.
func (b *Builder) Flatten(t *Term) *Term {
	open := func(t *Term) bool { return t.Op == Sum && !t.Ground }
	if !open(t) || !slices.ContainsFunc(t.Args, open) {
		return t
	}
	// Nested sums may be shared, so weights are pushed down once through each, parents first.
	weights := map[*Term]rat.Rat{}
	var order []*Term
	var visit func(*Term)
	visit = func(t *Term) {
		if _, seen := weights[t]; open(t) && !seen {
			weights[t] = rat.Zero
			for _, arg := range t.Args {
				visit(arg)
			}
			order = append(order, t)
		}
	}
	visit(t)
	weights[t] = rat.One
	var terms []*Term
	var coeffs []rat.Rat
	constant := rat.Zero
	for _, sum := range slices.Backward(order) {
		constant = constant.Add(weights[sum].Mul(sum.Value))
		for i, arg := range sum.Args {
			if weight := weights[sum].Mul(sum.Coeffs[i]); open(arg) {
				weights[arg] = weights[arg].Add(weight)
			} else {
				terms, coeffs = append(terms, arg), append(coeffs, weight)
			}
		}
	}
	return b.Linear(constant, coeffs, terms)
}

// Find returns the first term with unknowns under the roots that satisfies match, or nil.
func Find(roots []*Term, match func(*Term) bool) *Term {
	fuel := 64
	if found := findInSmallTree(roots, match, &fuel); fuel >= 0 {
		return found
	}
	var found *Term
	Walk(roots, func(t *Term) bool {
		if found == nil && !t.Ground && match(t) {
			found = t
		}
		return found == nil && !t.Ground
	})
	return found
}

func findInSmallTree(terms []*Term, match func(*Term) bool, fuel *int) *Term {
	for _, t := range terms {
		if *fuel--; *fuel < 0 {
			break
		}
		if t.Ground {
			continue
		}
		if match(t) {
			return t
		}
		if found := findInSmallTree(t.Args, match, fuel); found != nil {
			return found
		}
	}
	return nil
}

// Replace returns a Substitution that puts the map's values for its keys.
func (b *Builder) Replace(replacements map[*Term]*Term) *Substitution {
	return b.Substitution(func(t *Term) *Term { return replacements[t] })
}

// ApplyAll applies the substitution to each term.
func (s *Substitution) ApplyAll(terms []*Term) []*Term {
	results := make([]*Term, len(terms))
	for i, t := range terms {
		results[i] = s.Apply(t)
	}
	return results
}

// Bends reports whether t, apart from its arguments, is anything but linear in real unknowns.
// Its coefficients may be irrational.
func Bends(t *Term) bool {
	switch t.Op {
	case Var:
		return t.Sort != Real
	case Product:
		return !t.Args[1%len(t.Args)].Ground || t.Powers[0] != 1
	}
	return t.Op != Sum && !t.IsComparison()
}
