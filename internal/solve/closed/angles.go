package closed

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// maxMultiple bounds n in sin(n * a), which becomes a polynomial of degree n.
const maxMultiple = 4

// turn multiplies two complex numbers, which adds their directions.
func (s *Solver) turn(p, q point) point {
	b := s.b
	return point{b.Sub(b.Mul(p.x, q.x), b.Mul(p.y, q.y)), b.Add(b.Mul(p.x, q.y), b.Mul(p.y, q.x))}
}

// turnBy turns p by a whole multiple of the direction of q.
func (s *Solver) turnBy(p, q point, multiple rat.Rat) (point, bool) {
	times, whole := multiple.Abs().Int64()
	if !whole || times > maxMultiple {
		return p, false
	}
	if multiple.Sign() < 0 {
		q.y = s.b.Neg(q.y)
	}
	for range times {
		p = s.turn(p, q)
	}
	return p, true
}

// removeDirections rewrites a sum of directions that is zero as a product of vectors that is real.
func (s *Solver) removeDirections(t task) (applied, ok bool) {
	b := s.b
	for i, equation := range t.equations {
		form := b.Form(equation)
		if !slices.ContainsFunc(form.Atoms, func(t *term.Term) bool { return t.Op == term.Atan2 }) {
			continue
		}
		unit := rat.GCD(form.Coeffs...).Inv()
		rest, product := form.Offset, point{b.One, b.Zero}
		for j, atom := range form.Atoms {
			if atom.Op != term.Atan2 {
				rest = b.Add(rest, b.Scale(form.Coeffs[j], atom))
				continue
			}
			vector := point{atom.Args[1], atom.Args[0]}
			t = t.given(b.Or(b.Ne(vector.x, b.Zero), b.Ne(vector.y, b.Zero)))
			if product, ok = s.turnBy(product, vector, form.Coeffs[j].Mul(unit)); !ok {
				return true, false
			}
		}
		rest = b.Scale(unit, rest)
		product = s.turn(product, point{b.Cos(rest), b.Sin(rest)})
		// The product is real when the sum is any multiple of 180 degrees.
		return true, s.solve(t.replacing(i, product.y).given(b.Lt(b.Abs(b.Scale(unit, equation)), b.Int(90))))
	}
	return false, false
}

// Period returns the least shift of an angle that provably changes none of the terms.
// It reports false if the angle is used other than through sines and cosines, or not at all.
func Period(b *term.Builder, angle *term.Term, terms []*term.Term) (rat.Rat, bool) {
	var multiples []rat.Rat
	periodic := true
	term.Walk(terms, func(t *term.Term) bool {
		periodic = periodic && t != angle
		if t.Op != term.Sin && t.Op != term.Cos {
			return periodic && !t.Ground
		}
		form := b.Form(t.Args[0])
		for i, atom := range form.Atoms {
			if atom == angle {
				multiples = append(multiples, form.Coeffs[i])
			} else if slices.Contains(term.Vars(atom), angle) {
				periodic = false
			}
		}
		return false
	})
	if !periodic || len(multiples) == 0 {
		return rat.Zero, false
	}
	return rat.Int(360).Div(rat.GCD(multiples...)), true
}

// removeWaves replaces each unknown angle by a point on the unit circle.
func (s *Solver) removeWaves(t task) (applied, ok bool) {
	var waves, phases []*term.Term
	term.Walk(t.equations, func(t *term.Term) bool {
		if !t.Ground && (t.Op == term.Sin || t.Op == term.Cos) {
			if waves = append(waves, t); !slices.Contains(phases, t.Args[0]) {
				phases = append(phases, t.Args[0])
			}
		}
		return !t.Ground
	})
	if len(waves) == 0 {
		return false, false
	}
	periods := map[*term.Term]rat.Rat{}
	for _, angle := range term.Vars(phases...) {
		if periods[angle], ok = Period(s.b, angle, t.equations); !ok {
			return true, false
		}
		// A condition on the angle itself would be tested in one turn only.
		if _, periodic := Period(s.b, angle, t.conditions); !periodic && slices.Contains(term.Vars(t.conditions...), angle) {
			return true, false
		}
	}
	if slices.ContainsFunc(t.definitions, func(d definition) bool { return !d.value.Ground && t.periods[d.unknown].IsZero() }) {
		return true, false
	}
	if renamed, found := s.renamePhase(t, phases, periods); found {
		return true, s.solve(renamed)
	}
	t, ok = s.onUnitCircles(t, waves, periods)
	return true, ok && s.solve(t)
}

// renamePhase makes a compound phase such as shoulder + elbow an unknown of its own, when one
// of its angles appears in no other phase. That keeps the equations of an arm linear.
func (s *Solver) renamePhase(t task, phases []*term.Term, periods map[*term.Term]rat.Rat) (task, bool) {
	b := s.b
	for i, phase := range phases {
		form, others := b.Form(phase), term.Vars(slices.Delete(slices.Clone(phases), i, i+1)...)
		inStep := len(form.Atoms) == 1 || !slices.ContainsFunc(form.Atoms, func(angle *term.Term) bool {
			return !periods[angle].Equal(rat.Int(360)) || !t.periods[angle].IsZero()
		})
		for j, angle := range form.Atoms {
			if phase.Op == term.Var || !inStep || slices.Contains(others, angle) {
				continue
			}
			whole := b.Var(term.Real, term.Unknown{Key: angle.Unknown.Key + "\x00phase"})
			t.vars = append(slices.Clip(t.vars), whole)
			value := b.Add(b.Isolate(form, j), b.Scale(form.Coeffs[j].Inv(), whole))
			return s.assigned(t.withPeriod(angle, periods[angle]), angle, value), true
		}
	}
	return t, false
}

func (s *Solver) onUnitCircles(t task, waves []*term.Term, periods map[*term.Term]rat.Rat) (task, bool) {
	b := s.b
	circles := map[*term.Term]point{}
	angles := term.Vars(waves...)
	for _, angle := range angles {
		key := angle.Unknown.Key
		circles[angle] = point{b.Var(term.Real, term.Unknown{Key: key + "\x00cos"}), b.Var(term.Real, term.Unknown{Key: key + "\x00sin"})}
	}
	replacements := map[*term.Term]*term.Term{}
	for _, wave := range waves {
		form := b.Form(wave.Args[0])
		product, ok := point{b.Cos(form.Offset), b.Sin(form.Offset)}, true
		for i, angle := range form.Atoms {
			if product, ok = s.turnBy(product, circles[angle], form.Coeffs[i].Mul(periods[angle]).Div(rat.Int(360))); !ok {
				return t, false
			}
		}
		if replacements[wave] = product.x; wave.Op == term.Sin {
			replacements[wave] = product.y
		}
	}
	t = s.rewritten(t, replacements)
	for _, angle := range angles {
		at := circles[angle]
		t.vars = append(slices.Clip(t.vars), at.x, at.y)
		t.equations = append(slices.Clip(t.equations), b.Add(b.Pow(at.x, 2), b.Pow(at.y, 2), b.Int(-1)))
		t = s.assigned(t.withPeriod(angle, periods[angle]), angle, b.Scale(periods[angle].Div(rat.Int(360)), b.Atan2(at.y, at.x)))
	}
	s.method = "trigonometric"
	return t, true
}
