package solve

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// rankUnknowns orders the unknowns by which the choice is made when hints do not decide:
// y before x before the rest, and those that the user left open before those that follow from them.
func rankUnknowns(unknowns []*term.Term) []*term.Term {
	weight := func(v *term.Term) (weight int) {
		switch v.Unknown.Role {
		case term.Y:
		case term.X:
			weight = 1
		default:
			weight = 2
		}
		if v.Unknown.Derived || v.Unknown.Name == "" {
			weight += 3
		}
		return weight
	}
	ranks := slices.DeleteFunc(slices.Clone(unknowns), func(v *term.Term) bool { return v.Sort == term.Bool })
	slices.SortFunc(ranks, func(x, y *term.Term) int {
		if order := weight(x) - weight(y); order != 0 {
			return order
		}
		return term.ByKey(x, y)
	})
	return ranks
}

// prefer returns a negative number if x is the better of two solutions.
func (w *worker) prefer(hints, ranks []*term.Term, x, y assignment) int {
	if len(hints) > 0 {
		near, far := w.miss(hints, x), w.miss(hints, y)
		if !nearlyEqual(near, far) {
			return cmp.Compare(near, far)
		}
		if order := w.compareExactly(w.squaredMiss(hints), x, y); order != 0 {
			return order
		}
	}
	for _, rank := range ranks {
		if high, low := w.approx(rank, x), w.approx(rank, y); !nearlyEqual(high, low) {
			return cmp.Compare(low, high)
		}
		if order := w.compareExactly(rank, y, x); order != 0 {
			return order
		}
	}
	return 0
}

func nearlyEqual(x, y float64) bool { return math.Abs(x-y) <= 1e-9*max(1, math.Abs(x)) }

// compareExactly takes values that agree to some 60 digits as a tie, which spares a proof of equality.
func (w *worker) compareExactly(t *term.Term, x, y assignment) int {
	sign, _ := w.numbers.QuickSign(w.b.Sub(w.b.Replace(x).Apply(t), w.b.Replace(y).Apply(t)))
	return sign
}

func (w *worker) miss(hints []*term.Term, values assignment) (total float64) {
	for _, hint := range hints {
		miss := w.approx(hint, values)
		total += miss * miss
	}
	return total
}

func (w *worker) squaredMiss(hints []*term.Term) *term.Term {
	squares := make([]*term.Term, len(hints))
	for i, hint := range hints {
		squares[i] = w.b.Pow(hint, 2)
	}
	return w.b.Add(squares...)
}

// best sorts an outcome's answers, drops repeats, and keeps as many as the goal wants.
func (w *worker) best(g goal, o outcome) outcome {
	slices.SortStableFunc(o.answers, func(x, y *answer) int { return w.prefer(g.hints, g.ranks, x.values, y.values) })
	o.answers = slices.CompactFunc(o.answers, func(x, y *answer) bool { return w.sameValues(g, x, y) })
	if len(o.answers) > g.want {
		o.answers, o.exhausted = o.answers[:g.want], false
	}
	return o
}

func (w *worker) sameValues(g goal, x, y *answer) bool {
	return !slices.ContainsFunc(g.unknowns, func(v *term.Term) bool {
		return x.values[v] != y.values[v] && (v.Sort == term.Bool || w.compareExactly(v, x.values, y.values) != 0)
	})
}

// targets returns, for each unknown that has hints about it alone, the value that suits them best.
func (w *worker) targets(hints []*term.Term) assignment {
	sums, weights := assignment{}, map[*term.Term]rat.Rat{}
	for _, hint := range hints {
		if form := w.b.Form(hint); len(form.Atoms) == 1 && form.Atoms[0].Op == term.Var {
			v, weight := form.Atoms[0], form.Coeffs[0].Pow(2)
			share := w.b.Scale(weight, w.b.Isolate(form, 0))
			if sums[v] != nil {
				share = w.b.Add(share, sums[v])
			}
			sums[v], weights[v] = share, weights[v].Add(weight)
		}
	}
	for v, sum := range sums {
		sums[v] = w.b.Scale(weights[v].Inv(), sum)
	}
	return sums
}

// shortest returns the number with the fewest digits within tolerance of x.
func shortest(x, tolerance float64) rat.Rat {
	if !(math.Abs(x)+tolerance < 1e300) {
		return suggested(x)
	}
	tolerance = max(tolerance, 1e-15*math.Abs(x), 1e-300)
	for exponent := int(math.Ceil(math.Log10(tolerance))) + 1; ; exponent-- {
		for _, multiple := range []int64{10, 5} {
			step := float64(multiple) * math.Pow10(exponent-1)
			if count := math.Round(x / step); math.Abs(count*step-x) <= tolerance {
				return suggested(count).Mul(rat.Int(multiple)).Mul(rat.Int(10).Pow(exponent - 1))
			}
		}
	}
}

// suggested returns a float as a rational. One that has overflowed suggests nothing, so gives zero.
func suggested(x float64) rat.Rat {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return rat.Zero
	}
	return rat.FromFloat(x)
}
