package solve

// prove decides each claim by looking for a solution in which it fails.
func (r *run) prove(whole goal) []Verdict {
	whole.objectives, whole.defaults, whole.want = nil, nil, 1
	verdicts := make([]Verdict, len(r.system.Proves))
	for i, claim := range r.system.Proves {
		if first := r.result.Solutions[0]; first.Proof < Approximate && r.holds(r.b.Not(claim.Condition), first.values) {
			verdicts[i].Counterexample = first
			continue
		}
		contrary := whole.with(r.b.Not(claim.Condition))
		contrary.patience = sidePatience
		result := r.solve(contrary)
		verdicts[i].Holds = result.refuted()
		if result.solved() && result.answers[0].proof < Approximate {
			verdicts[i].Counterexample = r.solution(result.answers[0])
		}
	}
	return verdicts
}
