// Package pipeline runs a build from source text to result and exports, within its limits.
//
// The stages run on a goroutine of their own, and leave a checkpoint before each. If one does not
// stop when time or memory runs out, as a call into C may not, Build walks away from it and reports
// from the last checkpoint. A panic in a stage becomes an error in the result.
package pipeline

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/memory"
	"textcad/internal/model"
)

// A Request says what to build. Only Path is required.
type Request struct {
	Path    string
	Text    []byte            // the program; if nil it is read from Path, unless Empty is set
	Empty   bool              // the program has no text, which a nil Text cannot say
	Unsaved map[string][]byte // text to use instead of the file at each absolute path
	Variant string            // names the build among others of the same program

	CheckOnly bool     // stop before solving
	Set       []string // each NAME=VALUE
	Via       []string // the values that Set may change to get its way
	Only      []string // the shapes that count as results
	Require   Gates
	Solutions int // how many to list; 0 for the best alone
	Digits    int
	OnlyZ3    bool
	Stats     bool

	Exports []model.Export // filled in, in order, in the result
	Meshes  bool           // fill in each solution's Meshes
	Style   emit.Style

	Timeout   time.Duration // 0 for none
	MaxMemory memory.Bytes  // of the whole process; 0 for no cap

	Progress func(string) // told of the work in hand, from any goroutine; not sent to a worker
}

// Gates are what a solution must be for the build to pass.
type Gates struct {
	Proved      bool // not approximate
	Constrained bool // no freedom
	Unique      bool // no other solution
}

// Grace is how long after its deadline a build may take to wind up by itself.
const Grace = 500 * time.Millisecond

// Build compiles and solves a program. Its error is that the program's file cannot be read,
// or that ctx was cancelled; everything else is in the result.
func Build(ctx context.Context, request Request) (*model.Result, error) {
	text, err := request.source()
	if err != nil {
		return nil, err
	}
	limited, cancel := context.WithCancel(ctx)
	defer cancel()
	if request.Timeout > 0 {
		limited, cancel = context.WithTimeout(limited, request.Timeout)
		defer cancel()
	}
	b := &build{Request: request, text: text, result: request.EmptyResult()}
	result := b.supervise(limited, stages())
	if ctx.Err() == context.Canceled {
		return nil, ctx.Err()
	}
	diag.Sort(result.Diagnostics)
	request.Report(result)
	return result, nil
}

// EmptyResult returns the result of a build that has not begun.
func (r *Request) EmptyResult() *model.Result {
	return &model.Result{Path: r.Path, Variant: r.Variant, Listed: r.Solutions > 0, Exports: slices.Clone(r.Exports)}
}

// A checkpoint is the result as it stood when a stage began.
type checkpoint struct {
	stage  stage
	result model.Result
}

func (b *build) supervise(ctx context.Context, stages []stage) *model.Result {
	var latest atomic.Pointer[checkpoint]
	latest.Store(b.checkpoint(stages[0]))
	done := make(chan struct{})
	go func() {
		defer close(done)
		for _, next := range stages {
			latest.Store(b.checkpoint(next))
			if !b.run(ctx, next) {
				break
			}
		}
	}()
	watching, stopWatching := context.WithCancel(context.Background())
	defer stopWatching()
	exhausted, ended := memory.Exceeded(watching, b.MaxMemory), ctx.Done()
	var overdue <-chan time.Time
	for {
		select {
		case <-done:
			return b.result
		case <-ended:
			ended, overdue = nil, time.After(Grace)
		case <-overdue:
			last := latest.Load()
			last.result.Fail(model.Unknown, "timeout", b.timeoutMessage(last.stage))
			return &last.result
		case <-exhausted:
			last := latest.Load()
			last.result.Fail(model.Failed, "memory-limit", fmt.Sprintf(
				"the memory limit of %v was passed while %s; raise it with --max-memory", b.MaxMemory, last.stage.activity))
			return &last.result
		}
	}
}

func (b *build) checkpoint(next stage) *checkpoint {
	saved := &checkpoint{next, *b.result}
	saved.result.Abandoned = true
	saved.result.Diagnostics = slices.Clone(b.result.Diagnostics)
	saved.result.Exports = slices.Clone(b.result.Exports)
	return saved
}

// run runs one stage, and reports whether the build goes on.
func (b *build) run(ctx context.Context, next stage) (goOn bool) {
	started := time.Now()
	defer func() {
		if fault := recover(); fault != nil {
			b.result.Fail(model.Failed, "internal", panicMessage(next, fault))
		}
		b.result.Stats.Stages = append(b.result.Stats.Stages, model.Stage{Name: next.name, Time: time.Since(started), Parts: b.parts})
		b.parts = nil
		goOn = b.result.Status == "" || b.result.Status == model.Solved
	}()
	b.stage = next
	if b.Progress != nil {
		b.Progress(next.activity)
	}
	next.run(b, ctx)
	return
}

// outOfTime reports whether ctx has ended, and if so records that as the outcome.
func (b *build) outOfTime(ctx context.Context) bool {
	if ctx.Err() == nil {
		return false
	}
	b.result.Fail(model.Unknown, "timeout", b.timeoutMessage(b.stage))
	return true
}

func (r *Request) timeoutMessage(during stage) string {
	return fmt.Sprintf("%s ran out while %s; allow more with --timeout", r.timeLimit(), during.activity)
}

func (r *Request) timeLimit() string {
	if r.Timeout == 0 {
		return "the time limit"
	}
	return fmt.Sprintf("the time limit of %gs", r.Timeout.Seconds())
}
