package pipeline

import (
	"context"

	"textcad/internal/boxes"
	"textcad/internal/diag"
	"textcad/internal/explain"
	"textcad/internal/solve"
	"textcad/internal/source"
)

// judge holds the best solution against the program's checks and the request's gates.
func (b *build) judge(ctx context.Context) {
	b.checkAsserts(ctx)
	for i, verdict := range b.solved.Proves {
		claim := b.lowered.System.Proves[i]
		if verdict.Counterexample != nil {
			b.say(b.explainer.Disproved(claim, b.evaluator(ctx, verdict.Counterexample)))
		} else if !verdict.Holds {
			b.say(explain.Unproved(claim))
		}
	}
	b.checkGates(ctx)
	b.say(boxes.Overlaps(b.result.Solutions[0].Objects, b.Style.Units)...)
}

func (b *build) checkAsserts(ctx context.Context) {
	e := b.evaluator(ctx, b.solved.Solutions[0])
	// All turns of a loop share a place, and the first failure speaks for them.
	said := map[source.Span]bool{}
	for _, assert := range b.lowered.Asserts {
		if said[assert.Span] {
			continue
		}
		if holds, certain := e.Numbers.Truth(e.Assignment.Value(assert.Condition)); !holds || !certain {
			said[assert.Span] = true
			b.say(b.explainer.FailedAssert(assert.Span, e.Values(assert.Operands), certain))
		}
	}
	clear(said)
	for _, warning := range b.lowered.Warnings {
		if span := warning.Diagnostic.Span; !said[span] && e.Truth(warning.Condition) {
			said[span] = true
			b.say(warning.Diagnostic)
		}
	}
}

// checkGates warns of a weak solution, and makes the warning an error where a gate forbids it.
func (b *build) checkGates(ctx context.Context) {
	best := b.solved.Solutions[0]
	if best.Proof == solve.Approximate {
		b.say(gated(b.explainer.Approximate(best.Approximate), "proved", b.Require.Proved))
	}
	if best.Freedom > 0 {
		warning := explain.UnderConstrained(b.result.Solutions[0])
		b.say(gated(warning, "constrained", b.Require.Constrained))
		if b.Require.Unique && !b.Require.Constrained {
			b.say(explain.Gate("unique", warning))
		}
		return
	}
	if !b.Require.Unique {
		return
	}
	if len(b.solved.Solutions) > 1 {
		other := b.evaluator(ctx, b.solved.Solutions[1]).Values(b.lowered.Values)
		b.say(explain.Gate("unique", b.explainer.Ambiguous(b.result.Solutions[0].Values, other)))
	} else if !b.solved.Complete {
		b.say(explain.Gate("unique", explain.MaybeAmbiguous()))
	}
}

func gated(warning diag.Diagnostic, gate string, required bool) diag.Diagnostic {
	if required {
		return explain.Gate(gate, warning)
	}
	return warning
}
