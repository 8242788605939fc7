package z3backend

import (
	"iter"
	"math"

	"textcad/internal/encode"
)

// A strategy is a chain of Z3's tactics. None uses a timer, so results are repeatable.
type strategy []step

type step struct {
	tactic   string
	settings []setting
}

// strategiesFor lists what to try, the likeliest first.
func strategiesFor(logic encode.Logic) []strategy {
	shuffled := func(seed uint32) strategy {
		return cylindrical(flag("shuffle_vars", true), setting{name: "seed", number: seed})
	}
	// The older arithmetic solver gives up quickly. The newer one finds more, but must be kept
	// from calling the cylindrical procedure, as it then heeds neither effort nor interrupts.
	older, newer := searching(setting{name: "arith.solver", number: 2}), searching(flag("arith.nl.nra", false))
	switch {
	case !logic.Nonlinear:
		return []strategy{searching()}
	case logic.Integers:
		return []strategy{older, cylindrical(), shuffled(1), newer, shuffled(2)}
	}
	return []strategy{cylindrical(), older, shuffled(1)}
}

// searching is Z3's general search, which is complete for linear problems.
func searching(settings ...setting) strategy {
	return strategy{{tactic: "simplify"}, {tactic: "propagate-values"}, {tactic: "solve-eqs"}, {"smt", settings}}
}

// cylindrical is Z3's complete procedure for real polynomials, after what puts a formula in its form.
func cylindrical(settings ...setting) strategy {
	simplify := step{"simplify", []setting{flag("elim_and", true), flag("blast_distinct", true)}}
	return strategy{
		simplify, {tactic: "propagate-values"}, {tactic: "solve-eqs"}, {tactic: "elim-term-ite"},
		simplify, {tactic: "tseitin-cnf-core"}, simplify, {"nlsat", settings},
	}
}

const firstShare = 10_000

// attempts shares the effort among the strategies, in rounds that quadruple, because which of
// them finishes at once and which never does is hard to foresee.
func attempts(strategies []strategy, effort uint64) iter.Seq2[strategy, uint32] {
	return func(yield func(strategy, uint32) bool) {
		if len(strategies) == 1 {
			yield(strategies[0], uint32(min(effort, math.MaxUint32)))
			return
		}
		if effort == 0 {
			effort = math.MaxUint64
		}
		for share := uint64(firstShare); share <= math.MaxUint32; share *= 4 {
			for _, s := range strategies {
				spent := min(share, effort)
				if effort -= spent; spent == 0 || !yield(s, uint32(spent)) {
					return
				}
			}
		}
	}
}
