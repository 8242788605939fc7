package solve

import (
	"math"
	"slices"

	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// A bound limits one unknown from one side.
type bound struct {
	value  *term.Term
	strict bool
	why    *reduce.Why
}

// bounds returns the tightest limits that facts of the form v <= c put on v. Either may be nil.
func (w *worker) bounds(v *term.Term, facts []reduce.Fact) (low, high *bound) {
	for _, fact := range facts {
		t := fact.Condition
		if t.Op != term.Lt && t.Op != term.Le {
			continue
		}
		form := w.b.Form(t.Args[0])
		if len(form.Atoms) != 1 || form.Atoms[0] != v {
			continue
		}
		next, side, tighter := &bound{w.b.Isolate(form, 0), t.Op == term.Lt, fact.Why}, &high, -1
		if form.Coeffs[0].Sign() < 0 {
			side, tighter = &low, 1
		}
		if *side == nil {
			*side = next
		} else if sign, _ := w.numbers.Sign(w.b.Sub(next.value, (*side).value)); sign == tighter || sign == 0 && next.strict {
			*side = next
		}
	}
	return low, high
}

func (w *worker) limit(b *bound, otherwise float64) float64 {
	if b == nil {
		return otherwise
	}
	return w.numbers.Approx(b.value)
}

// solveLone settles the many goals that are one unknown between bounds, without any search.
func (w *worker) solveLone(g goal) (result outcome, ok bool) {
	if len(g.unknowns) != 1 {
		return result, false
	}
	v := g.unknowns[0]
	if v.Sort != term.Real {
		return w.tryEachValue(g, v)
	}
	targets := w.targets(g.hints)
	if len(g.hints) > 0 && targets[v] == nil || slices.ContainsFunc(g.facts, reduce.Fact.IsEquation) {
		return result, false
	}
	low, high := w.bounds(v, g.facts)
	if low != nil && high != nil {
		switch room, certain := w.numbers.Sign(w.b.Sub(high.value, low.value)); {
		case !certain:
			return result, false
		case room < 0 || room == 0 && (low.strict || high.strict):
			return refutation(low.why.And(high.why)), true
		case room == 0:
			g.facts = append(slices.Clip(g.facts), reduce.Fact{Condition: w.b.Eq(v, low.value), Why: low.why.And(high.why)})
			return w.solve(g), true
		}
	}
	value := w.valueBetween(v, targets[v], low, high)
	values := w.b.Replace(assignment{v: value})
	for _, fact := range g.facts {
		// Any other inequality might hold at this point only.
		t := fact.Condition
		if t.Op != term.Not && !(t.IsComparison() && w.b.Form(t.Args[0]).Atoms[0] == v && len(w.b.Form(t.Args[0]).Atoms) == 1) || !w.holds(t, values) {
			return result, false
		}
	}
	at := w.numbers.Approx(value)
	return only(&answer{
		values: assignment{v: value}, freedom: 1, motion: map[*term.Term][2]float64{v: {at, at + nudge(v)*max(1, math.Abs(at))}},
		blocks: []Block{{Method: "free", Unknowns: g.unknowns}},
	}), true
}

// valueBetween returns the target if it is allowed and else the nearest to it, or without one, a short value.
func (w *worker) valueBetween(v, target *term.Term, low, high *bound) *term.Term {
	from, to := w.limit(low, math.Inf(-1)), w.limit(high, math.Inf(1))
	if target != nil {
		for side, b := range []*bound{low, high} {
			if b == nil {
				continue
			}
			inward := 1 - 2*side
			if sign, _ := w.numbers.Sign(w.b.Sub(target, b.value)); sign == inward {
				continue
			}
			if !b.strict {
				return b.value
			}
			edge := w.numbers.Approx(b.value)
			step := min(0.01*max(1, math.Abs(edge)), (to-from)/4)
			return w.b.Const(shortest(edge+float64(inward)*step, step*0.9))
		}
		return target
	}
	resting := w.restingPlace(v)
	switch {
	case from < resting && resting < to:
		return w.b.Const(suggested(resting))
	case low != nil && high != nil:
		return w.b.Const(shortest((from+to)/2, (to-from)/4))
	case low != nil:
		step := max(math.Abs(resting), math.Abs(from)/4, 1)
		return w.b.Const(shortest(from+step, step/2))
	}
	step := max(math.Abs(resting), math.Abs(to)/4, 1)
	if to > 0 {
		step = to / 2 // a size that only has an upper limit should still be positive
	}
	return w.b.Const(shortest(to-step, step/2))
}

func (w *worker) restingPlace(v *term.Term) float64 {
	if w.layout != nil {
		if place, ok := w.layout.resting()[v]; ok {
			return place
		}
	}
	return float64(5 + v.Hash%40)
}

// unbounded is the size from which an integer's limit is taken for that of its type.
const unbounded = 1 << 30

// wholeValues lists up to count values of an integer or a truth value, likeliest first,
// and says whether the facts allow no others.
func (w *worker) wholeValues(g goal, v *term.Term, count int) (values []*term.Term, all bool) {
	if v.Sort == term.Bool {
		return []*term.Term{w.b.False, w.b.True}, true
	}
	low, high := w.bounds(v, g.facts)
	// Rounding outward keeps every allowed value; the facts reject any that is one too far.
	from, to := math.Ceil(w.limit(low, -math.MaxUint32)-1e-6), math.Floor(w.limit(high, math.MaxUint32)+1e-6)
	first := 1.0
	if target := w.targets(g.hints)[v]; target != nil {
		first = math.Round(w.numbers.Approx(target))
	} else if to < unbounded {
		first = to
	}
	first = max(from, min(to, first))
	for distance := 0.0; len(values) < count && (first+distance <= to || first-distance >= from); distance++ {
		for _, n := range slices.Compact([]float64{first + distance, first - distance}) {
			if from <= n && n <= to {
				values = append(values, w.b.Const(suggested(n)))
			}
		}
	}
	return values, float64(len(values)) > to-from && low != nil && high != nil
}

func (w *worker) tryEachValue(g goal, v *term.Term) (result outcome, ok bool) {
	count := 64
	if len(g.hints) > 0 || g.want > count {
		count = max(1024, g.want)
	}
	values, all := w.wholeValues(g, v, count)
	result = outcome{exhausted: all, why: reduce.WhyAll(g.facts)}
	inOrder := len(g.hints) == 0 || w.targets(g.hints)[v] != nil
	whole := w.b.And(g.conditions()...)
	for _, value := range values {
		holds, certain := w.numbers.Truth(w.b.Replace(assignment{v: value}).Apply(whole))
		if inOrder && len(result.answers) == g.want || !certain {
			result.exhausted = false
		} else if holds {
			result.answers = append(result.answers, &answer{values: assignment{v: value}, blocks: []Block{{Method: "trial", Unknowns: g.unknowns}}})
		}
		if inOrder && len(result.answers) == g.want && !result.exhausted {
			break
		}
	}
	if !inOrder {
		return w.best(g, result), result.exhausted
	}
	return result, result.exhausted || len(result.answers) == g.want
}
