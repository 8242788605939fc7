package pipeline

import (
	"context"
	"time"

	"textcad/internal/diag"
	"textcad/internal/explain"
	"textcad/internal/model"
	"textcad/internal/solve"
	"textcad/internal/system"
)

// adviceTime is how long a conflict may wait for a better explanation.
const adviceTime = 500 * time.Millisecond

// withReserve ends early enough to leave time for reading off the values and exporting them.
func withReserve(ctx context.Context) (context.Context, context.CancelFunc) {
	deadline, limited := ctx.Deadline()
	if !limited {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, deadline.Add(-min(time.Until(deadline)/10, 3*time.Second)))
}

// solveUntil takes a panic after ctx has ended for an undecided solve: from then on every number
// is undecided, and whatever trips over one has only run out of time.
func solveUntil(ctx context.Context, s *system.System, options solve.Options) (result *solve.Result) {
	defer func() {
		if ctx.Err() != nil && recover() != nil {
			result = &solve.Result{Status: solve.Unknown}
		}
	}()
	return solve.Solve(ctx, s, options)
}

func (b *build) solve(ctx context.Context) {
	options := solve.Options{OnlyZ3: b.OnlyZ3, Solutions: max(b.Solutions, 1), Progress: b.Progress}
	if b.Require.Unique || b.Solutions == 1 {
		options.Solutions = max(b.Solutions, 2)
	}
	ctx, cancel := withReserve(ctx)
	defer cancel()
	b.solved = solveUntil(ctx, b.lowered.System, options)
	if b.Stats {
		b.parts, b.result.Stats.Methods = summarize(b.solved.Stats)
	}
	b.result.Status = model.Status(b.solved.Status)
	b.explainer = &explain.Explainer{Main: b.result.Files[0], System: b.lowered.System, Values: b.lowered.Values, Units: b.Style.Units}
	switch b.solved.Status {
	case solve.Solved:
		b.result.Optimum = b.solved.Optimum
	case solve.Unsat:
		b.result.Conflict, b.result.Minimal = b.explainer.Spans(b.solved.Conflict), b.solved.Minimal
		advising, cancel := context.WithTimeout(ctx, adviceTime)
		defer cancel()
		b.say(b.explainer.Conflict(advising, b.solved.Conflict, b.solved.Minimal))
	case solve.Unknown:
		limit := ""
		if ctx.Err() != nil {
			limit = b.timeLimit()
		}
		b.say(b.explainer.Undecided(b.solved.Undecided, limit))
	case solve.Failed:
		fault := b.solved.Fault
		b.say(diag.Diagnostic{Severity: diag.Error, Code: fault.Code, Message: fault.Message, Span: fault.Span})
	}
}

func (b *build) evaluator(ctx context.Context, solution *solve.Solution) *model.Evaluator {
	solution.Numbers.SetContext(ctx)
	return b.withMeasures(model.Evaluator{Assignment: solution, Numbers: solution.Numbers, Unproved: solution.Proof == solve.Approximate, Digits: b.Digits, Units: b.Style.Units}, solution)
}

// listed returns the solutions that were asked for.
func (b *build) listed() []*solve.Solution {
	return b.solved.Solutions[:min(len(b.solved.Solutions), max(b.Solutions, 1))]
}

// evaluate reads the values and the geometry off each solution that was asked for.
func (b *build) evaluate(ctx context.Context) {
	listed := b.listed()
	b.result.Complete = b.solved.Complete && len(listed) == len(b.solved.Solutions)
	for _, found := range listed {
		e := b.evaluator(ctx, found)
		solution := &model.Solution{
			Proof: found.Proof.String(), Freedom: found.Freedom,
			Values: e.Values(b.lowered.Values), Sketch: e.Sketch(b.lowered.Sketch),
		}
		solution.Objects, solution.Sizes = e.Objects(b.lowered.Objects)
		if design := b.designs[found]; design != nil {
			solution.Shapes = design.Shapes
		}
		b.result.Solutions = append(b.result.Solutions, solution)
	}
	b.outOfTime(ctx)
}

// namesShown bounds the unknowns named for one block.
const namesShown = 6

func summarize(stats solve.Stats) (stages []model.Stage, methods []model.Method) {
	for _, stage := range stats.Stages {
		stages = append(stages, model.Stage{Name: stage.Name, Time: stage.Time})
	}
	positions := map[string]int{}
	for _, block := range stats.Blocks {
		if _, seen := positions[block.Method]; !seen {
			positions[block.Method] = len(methods)
			methods = append(methods, model.Method{Name: block.Method})
		}
		summary := model.Block{Size: len(block.Unknowns), Time: block.Time}
		for _, unknown := range block.Unknowns {
			if unknown.Unknown.Name != "" && len(summary.Names) < namesShown {
				summary.Names = append(summary.Names, unknown.Unknown.Name)
			}
		}
		method := &methods[positions[block.Method]]
		method.Time += block.Time
		method.Blocks = append(method.Blocks, summary)
	}
	return stages, methods
}
