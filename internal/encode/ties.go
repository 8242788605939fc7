package encode

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

const (
	maxBounds = 8  // of one angle, beyond which the rest are not tied to its circle point
	tieBits   = 24 // the precision of the sines in such a tie, kept low because it costs the solver time
)

// tieAngles relates each angle's value as a number to its circle point, wherever both matter.
// Rewriting one angle's subject can reveal a use of another, so it repeats until none is new.
func (p *Problem) tieAngles() {
	tied := map[*angle]bool{}
	for progress := true; progress; {
		progress = false
		for _, a := range slices.Clone(p.order) {
			if !tied[a] && p.needsTie(a) {
				tied[a], progress, p.Relaxed = true, true, true
				p.tieSums(a)
				if a.point.x != nil {
					p.tieSectors(a)
				}
			}
		}
	}
}

func (p *Problem) needsTie(a *angle) bool {
	if _, used := p.done[a.subject]; used {
		return a.point.x != nil || a.subject.Op == term.Atan2
	}
	pointSuffices := a.subject.Op == term.Var && a.subject.Sort == term.Real || a.subject.Op == term.Atan2 && a.unit.IsOne()
	return a.point.x != nil && (!pointSuffices || p.wholes[a.subject] == a)
}

// tieSums says that where angles add up to zero, so do their directions.
func (p *Problem) tieSums(a *angle) {
	for _, equation := range a.sums {
		var escapes []*term.Term
		total, ok := p.addUp(equation.Args[0], func(part *angle) vector {
			if part.subject.Op != term.Atan2 || !part.unit.IsOne() {
				return p.unitPoint(part)
			}
			v := p.vectorOf(part.subject)
			escapes = append(escapes, p.isNull(v))
			return v
		})
		if ok {
			p.alsoHolds(p.Terms.Or(append(escapes, p.Terms.Not(p.encode(equation)), p.pointsEast(total))...))
		}
	}
}

// tieSectors cuts the turns around an angle's bounds into sectors, each within a quadrant,
// and says that while the angle is in a sector, its circle point is too.
func (p *Problem) tieSectors(a *angle) {
	b := p.Terms
	degrees := b.Scale(a.unit, p.encode(a.subject))
	cuts := a.cuts()
	var facts []*term.Term
	for i, cut := range cuts {
		at := p.source.Const(cut)
		facts = append(facts, b.Implies(b.Eq(degrees, b.Const(cut)), b.And(
			p.between(term.Le, a.point.x, p.source.Cos(at), p.source.Cos(at)),
			p.between(term.Le, a.point.y, p.source.Sin(at), p.source.Sin(at)))))
		if i == 0 || cut.Cmp(quadrantStart(cuts[i-1]).Add(rat.Int(90))) > 0 {
			continue
		}
		from := p.source.Const(cuts[i-1])
		facts = append(facts, b.Implies(b.And(b.Lt(b.Const(cuts[i-1]), degrees), b.Lt(degrees, b.Const(cut))), b.And(
			p.between(term.Lt, a.point.x, p.source.Cos(from), p.source.Cos(at)),
			p.between(term.Lt, a.point.y, p.source.Sin(from), p.source.Sin(at)))))
	}
	p.alsoHolds(facts...)
}

// cuts returns the bounds, and the right angles within a turn of them or of zero, in order.
func (a *angle) cuts() []rat.Rat {
	var cuts []rat.Rat
	centres := a.bounds[:min(len(a.bounds), maxBounds)]
	if len(centres) == 0 {
		centres = []rat.Rat{rat.Zero}
	}
	for _, bound := range centres {
		centre := bound.Mul(a.unit)
		cuts = append(cuts, centre)
		for quarter := int64(-4); quarter <= 4; quarter++ {
			cuts = append(cuts, quadrantStart(centre).Add(rat.Int(90*quarter)))
		}
	}
	slices.SortFunc(cuts, rat.Rat.Cmp)
	return slices.CompactFunc(cuts, rat.Rat.Equal)
}

func quadrantStart(degrees rat.Rat) rat.Rat { return degrees.Sub(degrees.Mod(rat.Int(90))) }

// between says that x lies between two constants, which it widens to rationals.
func (p *Problem) between(op term.Op, x, first, second *term.Term) *term.Term {
	low, high, ok := p.bounds(first, tieBits)
	otherLow, otherHigh, otherOK := p.bounds(second, tieBits)
	if !ok || !otherOK {
		return p.Terms.True
	}
	if otherLow.Cmp(low) < 0 {
		low = otherLow
	}
	if otherHigh.Cmp(high) > 0 {
		high = otherHigh
	}
	return p.Terms.And(p.compare(op, p.Terms.Const(low), x), p.compare(op, x, p.Terms.Const(high)))
}
