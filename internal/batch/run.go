package batch

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/pipeline"
)

// A Builder is pipeline.Build, or the same in a worker.
type Builder func(context.Context, pipeline.Request) (*model.Result, error)

// Run builds a job and saves its outputs.
func (j *Job) Run(ctx context.Context, build Builder) *Outcome {
	started := time.Now()
	outcome := &Outcome{Job: j}
	outcome.Result, outcome.Err = build(ctx, j.Request)
	if outcome.Time = time.Since(started); outcome.Result != nil {
		outcome.Time -= outcome.Result.Queued
	}
	if outcome.Err == nil {
		outcome.Save()
	}
	return outcome
}

// A Runner builds many jobs at once.
type Runner struct {
	Build    Builder
	Parallel int
	Finished func(done int) // told of each job as it ends, from any goroutine
	Report   func(*Outcome) // given the outcomes in the order of the jobs, however long each takes
}

// Run builds every job, and returns the tally.
func (r *Runner) Run(ctx context.Context, jobs []*Job) Tally {
	outcomes := make([]chan *Outcome, len(jobs))
	for i := range outcomes {
		outcomes[i] = make(chan *Outcome, 1)
	}
	var taken, done atomic.Int64
	for range r.Parallel {
		go func() {
			for i := taken.Add(1) - 1; i < int64(len(jobs)); i = taken.Add(1) - 1 {
				outcome := jobs[i].Run(ctx, r.Build)
				r.Finished(int(done.Add(1)))
				outcomes[i] <- outcome
			}
		}()
	}
	var tally Tally
	for _, next := range outcomes {
		outcome := <-next
		tally[outcome.ExitCode()]++
		r.Report(outcome)
	}
	return tally
}

// A Tally counts the jobs that ended with each exit code.
type Tally [model.ExitUnmet + 1]int

// ExitCode returns the lowest code among the jobs that failed, or 0.
func (t Tally) ExitCode() int {
	for code, count := range t {
		if code != model.ExitOK && count > 0 {
			return code
		}
	}
	return model.ExitOK
}

// String returns a summary such as "8 passed, 2 failed (1 conflict, 1 undecided)".
func (t Tally) String() string {
	kinds := [len(t)]string{
		model.ExitProgram: "error", model.ExitUsage: "file error", model.ExitConflict: "conflict", model.ExitUnmet: "unmet check",
	}
	failed := 0
	var causes []string
	for code, count := range t {
		switch {
		case code == model.ExitOK || count == 0:
			continue
		case code == model.ExitUnknown:
			causes = append(causes, fmt.Sprintf("%d undecided", count))
		default:
			causes = append(causes, emit.Count(count, kinds[code]))
		}
		failed += count
	}
	summary := fmt.Sprintf("%d passed, %d failed", t[model.ExitOK], failed)
	if failed > 0 {
		summary += " (" + strings.Join(causes, ", ") + ")"
	}
	return summary
}
