package exact

import (
	"maps"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// A wave is cos(phase + offset), in degrees. Products of waves become sums of waves, which
// builds in the addition formulas and sin^2 + cos^2 = 1. The zero value is cos(0), or 1.
type wave struct {
	phase  *term.Term // a sum of irrational angles, or nil
	offset rat.Rat    // in [0, 180) with a phase, and otherwise in [0, 90) and not 60
}

func (w wave) isOne() bool { return w.phase == nil && w.offset.IsZero() }

func (p polynomial) hasWaves() bool {
	return slices.ContainsFunc(p, func(m monomial) bool { return !m.wave.isOne() })
}

func compareWaves(a, b wave) int {
	switch {
	case a == b:
		return 0
	case a.phase == b.phase:
		return a.offset.Cmp(b.offset)
	case a.phase == nil:
		return -1
	case b.phase == nil:
		return 1
	}
	return term.Compare(a.phase, b.phase)
}

func (e *Evaluator) termOfWave(w wave) *term.Term {
	angle := e.builder.Const(w.offset)
	if w.phase != nil {
		angle = e.builder.Add(w.phase, angle)
	}
	return e.builder.Cos(angle)
}

// appendWave appends m with w in place of its own wave, after reducing w to its range.
func (e *Evaluator) appendWave(out []monomial, m monomial, w wave) []monomial {
	if w.phase != nil && w.phase.IsZero() {
		w.phase = nil
	}
	if w.phase != nil && w.phase.Op == term.Sum && w.phase.Coeffs[0].Sign() < 0 {
		w = wave{e.builder.Neg(w.phase), w.offset.Neg()}
	}
	half := rat.Int(180)
	if w.offset = w.offset.Mod(rat.Int(360)); w.offset.Cmp(half) >= 0 {
		w.offset, m.coeff = w.offset.Sub(half), m.coeff.Neg()
	}
	if w.phase == nil {
		switch w.offset.Cmp(rat.Int(90)) {
		case 0:
			return out
		case 1:
			w.offset, m.coeff = half.Sub(w.offset), m.coeff.Neg()
		}
		if w.offset.Equal(rat.Int(60)) {
			w.offset, m.coeff = rat.Zero, m.coeff.Mul(rat.Half)
		}
	}
	m.wave = w
	return append(out, m)
}

func (e *Evaluator) cosine(w wave) polynomial { return e.appendWave(nil, monomial{coeff: rat.One}, w) }

// appendTimesWave appends m * w, using cos a cos b = (cos(a + b) + cos(a - b)) / 2.
func (e *Evaluator) appendTimesWave(out []monomial, m monomial, w wave) []monomial {
	v := m.wave
	switch {
	case w.isOne():
		return append(out, m)
	case v.isOne():
		m.wave = w
		return append(out, m)
	case v.phase == nil:
		v, w = w, v
	}
	e.spend(3 * productSteps(v.offset, w.offset))
	sum, difference := wave{v.phase, v.offset.Add(w.offset)}, wave{v.phase, v.offset.Sub(w.offset)}
	if w.phase != nil {
		e.spend(8)
		sum.phase, difference.phase = e.builder.Add(v.phase, w.phase), e.builder.Sub(v.phase, w.phase)
	}
	m.coeff = m.coeff.Mul(rat.Half)
	return e.appendWave(e.appendWave(out, m, sum), m, difference)
}

// halfAngleRoot proposes the square root of c + c*cos(a) or c - c*cos(a), as the length of a chord needs.
func (e *Evaluator) halfAngleRoot(p polynomial) (polynomial, bool) {
	if len(p) != 2 {
		return nil, false
	}
	c, ok := p[:1].rational()
	if !ok || c.Sign() <= 0 || len(p[1].factors) != 0 || !p[1].coeff.Abs().Equal(c) {
		return nil, false
	}
	half := wave{offset: p[1].wave.offset.Mul(rat.Half)}
	if p[1].wave.phase != nil {
		half.phase = e.builder.Scale(rat.Half, p[1].wave.phase)
	}
	if p[1].coeff.Sign() < 0 {
		half.offset = half.offset.Add(rat.Int(90))
	}
	return e.mul(e.rationalRoot(c.Add(c), 2), e.cosine(half)), true
}

// A spectrum is a sum of waves that share a phase, as weights on the corners of a regular
// polygon: corner k stands for cos(phase + 360 * k / corners). Equal weights on the corners
// of an inscribed polygon add up to zero, and every relation among roots of unity comes from those.
type spectrum struct {
	corners int64
	weights map[int64]rat.Rat // none is zero
}

// waveRuns cuts p into runs of monomials that differ only in their offsets.
func (p polynomial) waveRuns() []polynomial {
	var runs []polynomial
	for start, i := 0, 1; i <= len(p); i++ {
		if i == len(p) || p[i].wave.phase != p[start].wave.phase || compareFactors(p[i].factors, p[start].factors) != 0 {
			runs, start = append(runs, p[start:i]), i
		}
	}
	return runs
}

// spectrumOf spreads each wave evenly over all the corners that stand for it or its negative.
func spectrumOf(run polynomial) (spectrum, bool) {
	corners := rat.Int(2)
	for _, m := range run {
		if corners = lcm(corners, m.wave.offset.Div(rat.Int(360)).Den()); corners.Bits() > 60 {
			return spectrum{}, false
		}
	}
	s := spectrum{weights: map[int64]rat.Rat{}}
	s.corners, _ = corners.Int64()
	for _, m := range run {
		corner, _ := m.wave.offset.Div(rat.Int(360)).Mul(corners).Int64()
		places, share := []int64{corner}, m.coeff.Mul(rat.Half)
		if m.wave.phase == nil {
			places, share = append(places, s.corners-corner), share.Mul(rat.Half)
		}
		for _, place := range places {
			s.add(place, share)
			s.add(place+s.corners/2, share.Neg())
		}
	}
	return s, true
}

func (s spectrum) add(corner int64, weight rat.Rat) {
	corner %= s.corners
	if sum := s.weights[corner].Add(weight); sum.IsZero() {
		delete(s.weights, corner)
	} else {
		s.weights[corner] = sum
	}
}

func (s spectrum) occupied() []int64 { return slices.Sorted(maps.Keys(s.weights)) }

// oddPrimes returns the sizes of the inscribed polygons that s has enough weights to fill.
func (s spectrum) oddPrimes() []int64 {
	var primes []int64
	for n, prime := s.corners, int64(3); prime <= int64(len(s.weights)); prime += 2 {
		if n%prime == 0 {
			primes = append(primes, prime)
		}
		for n%prime == 0 {
			n /= prime
		}
	}
	return primes
}

// lower takes weight off each corner of the polygon with that many sides through corner.
func (e *Evaluator) lower(s spectrum, corner, sides int64, weight rat.Rat) {
	e.spend(int(sides))
	for i := range sides {
		s.add(corner+i*(s.corners/sides), weight.Neg())
	}
}

// wavesVanish rewrites a run over a basis of the cyclotomic field, which leaves out one
// corner of each inscribed polygon, and reports whether nothing remains.
func (e *Evaluator) wavesVanish(run polynomial) bool {
	s, ok := spectrumOf(run)
	if !ok {
		return false
	}
	for _, prime := range s.oddPrimes() {
		power := prime
		for s.corners/power%prime == 0 {
			power *= prime
		}
		for _, corner := range s.occupied() {
			if corner%power >= power-power/prime {
				e.lower(s, corner, prime, s.weights[corner])
			}
		}
	}
	return len(s.weights) == 0
}

// thin takes the median weight off each inscribed polygon, which tends to leave the fewest waves.
func (e *Evaluator) thin(out []monomial, run polynomial) []monomial {
	if len(run) == 1 {
		return append(out, run...)
	}
	s, ok := spectrumOf(run)
	if !ok {
		return append(out, run...)
	}
	for _, prime := range s.oddPrimes() {
		weights := make([]rat.Rat, prime)
		for _, corner := range s.occupied() {
			e.spend(int(prime) / 3)
			for i := range prime {
				weights[i] = s.weights[(corner+i*(s.corners/prime))%s.corners]
			}
			slices.SortFunc(weights, rat.Rat.Cmp)
			if median := weights[prime/2]; !median.IsZero() {
				e.lower(s, corner, prime, median)
			}
		}
	}
	for _, corner := range s.occupied() {
		m := monomial{coeff: s.weights[corner], factors: run[0].factors}
		out = e.appendWave(out, m, wave{run[0].wave.phase, rat.New(corner, s.corners).Mul(rat.Int(360))})
	}
	return out
}

// A surdWave says that sqrt(radicand) = 2 * cos(degrees).
type surdWave struct{ radicand, degrees int64 }

var surdWaves = [...]surdWave{{2, 45}, {3, 30}}

// tidyWaves returns the same number with fewer waves, if it finds a way.
func (e *Evaluator) tidyWaves(p polynomial) polynomial {
	if !p.hasWaves() {
		return p
	}
	if len(p) > 1 {
		var thinned []monomial
		for _, run := range e.surdsToWaves(p).waveRuns() {
			thinned = e.thin(thinned, run)
		}
		if shorter := collect(thinned); len(shorter) < len(p) {
			p = shorter
		}
	}
	return e.wavesToSurds(p)
}

func (e *Evaluator) surdsToWaves(p polynomial) polynomial {
	for _, surd := range surdWaves {
		if parts, _ := e.split(p, e.radicalOf(constant(rat.Int(surd.radicand)), 2)); len(parts) == 2 {
			p = parts[0].add(e.mul(parts[1], e.cosine(wave{offset: rat.Int(surd.degrees)})).scale(rat.Int(2)))
		}
	}
	return p
}

func (e *Evaluator) wavesToSurds(p polynomial) polynomial {
	out := make([]monomial, 0, len(p))
	for _, m := range p {
		same := polynomial{m}
		for _, surd := range surdWaves {
			if m.wave == (wave{offset: rat.Int(surd.degrees)}) {
				same = e.mul(polynomial{{coeff: m.coeff.Mul(rat.Half), factors: m.factors}}, e.rationalRoot(rat.Int(surd.radicand), 2))
			}
		}
		out = append(out, same...)
	}
	return collect(out)
}
