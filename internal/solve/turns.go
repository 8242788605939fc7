package solve

import (
	"maps"
	"math"

	"textcad/internal/rat"
	"textcad/internal/solve/closed"
	"textcad/internal/term"
)

// allTurns returns the copies of a root whose angles differ by whole periods.
func (c *construction) allTurns(s *step, root candidate, periods map[*term.Term]rat.Rat, known *term.Substitution) []candidate {
	const most = 64
	copies := []candidate{root}
	for _, v := range s.unknowns {
		period, periodic := periods[v]
		if !periodic {
			continue
		}
		span := c.spanOf(s, v, known)
		value, size := c.numbers.Approx(root.values[v]), period.Float()
		first, last := math.Ceil((span.from-value)/size), math.Floor((span.to-value)/size)
		span.whole = span.whole && !math.IsNaN(first+last)
		if allowed := float64(max(2, most/max(1, len(copies)))); last-first >= allowed {
			first = max(first, min(last-allowed+1, math.Round((span.middle-value)/size-allowed/2)))
			last, span.whole = first+allowed-1, false
		}
		c.result.exhausted = c.result.exhausted && span.whole
		var turned []candidate
		for _, each := range copies {
			if math.Abs(first) > 1e15 {
				c.result.exhausted = false // too far out to count turns in floating point
				break
			}
			for turns := first; turns <= last; turns++ {
				next := each
				next.values = maps.Clone(each.values)
				next.values[v] = c.b.Add(each.values[v], c.b.Const(period.Mul(suggested(turns))))
				next.remote = each.remote || !span.whole && math.Abs(value+turns*size-span.middle-angleSlack) > 180
				turned = append(turned, next)
			}
		}
		copies = turned
	}
	return copies
}

// angleSlack keeps rounding from moving an angle across the end of a span.
const angleSlack = 1e-9

// A span is the range in which an angle is looked for.
type span struct {
	from, middle, to float64
	whole            bool // it holds every solution that counts as different
}

func (c *construction) spanOf(s *step, angle *term.Term, known *term.Substitution) span {
	middle := 0.0
	if target := c.targets[angle]; target != nil {
		middle = c.numbers.Approx(target)
	}
	if period, ok := c.periodOf(angle, c.goal.conditions()); ok {
		return span{middle - period/2 + angleSlack, middle, middle + period/2 + angleSlack, true}
	}
	low, high := c.bounds(angle, substituted(s.checks, known))
	from, to := c.limit(low, math.Inf(-1))-angleSlack, c.limit(high, math.Inf(1))+angleSlack
	if low != nil && high != nil {
		return span{from, max(from, min(to, middle)), to, true}
	}
	middle = max(from+180, min(to-180, middle))
	reach := float64(180 + c.budget(360))
	return span{max(from, middle-reach), middle, min(to, middle+reach), false}
}

// periodOf returns the least whole number of turns, in degrees, that changes none of the conditions.
func (w *worker) periodOf(angle *term.Term, conditions []*term.Term) (float64, bool) {
	period, ok := closed.Period(w.b, angle, conditions)
	return 360 * period.Div(rat.Int(360)).Num().Float(), ok
}
