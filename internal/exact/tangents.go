package exact

// A wave below the line is a name, which multiplication does not relate to the waves above it.
// Putting a sum over one denominator does, and so finds identities such as 1 + tan^2 = 1/cos^2
// at any angle.

// overWave writes p as above * g^power, for a g that names one wave and a negative power.
// It abandons the attempt if p has no such denominator.
func (e *Evaluator) overWave(p polynomial) (above polynomial, g *generator, power int) {
	g = p.top()
	coeffs, power := e.split(p, g)
	abandonUnless(power < 0)
	return e.tidyWaves(e.evaluate(coeffs, g.relation)), g, power
}

func (p polynomial) isToppedByWave() bool {
	g := p.top()
	return g != nil && g.kind == name && len(g.relation) == 1 && g.relation.hasWaves()
}

// tidyTangents puts p over one denominator if that is shorter.
func (e *Evaluator) tidyTangents(p polynomial) polynomial {
	if len(p) > 1 && len(p) <= shortLimits().monomials && p.isToppedByWave() {
		e.attempt(shortLimits().steps, func() {
			if above, g, power := e.overWave(p); len(above) < len(p) {
				p = e.mul(above, g.to(power))
			}
		})
	}
	return p
}

// rootOverWave finds the positive root of a p with an even power of a wave below the line.
func (e *Evaluator) rootOverWave(p polynomial) (root polynomial, found bool) {
	if !p.isToppedByWave() {
		return nil, false
	}
	_, found = e.attempt(shortLimits().steps, func() {
		above, g, power := e.overWave(p)
		abandonUnless(power%2 == 0)
		top, ok := e.denest(above)
		if value, isRational := above.rational(); isRational && value.Sign() > 0 {
			top, ok = e.rationalRoot(value, 2), true
		}
		abandonUnless(ok)
		root = e.mul(top, g.to(power/2))
	})
	return root, found
}
