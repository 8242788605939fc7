// Package kernel is the client of textcadc-kernel, the executable that builds shapes with
// Open CASCADE.
//
// The kernel is a process of its own because it is slow to load and can crash or hang. It is
// started on first use, serves one request at a time, and is kept for a while for the next.
// It announces each step before starting on it, so that a crash or a hang has a source line.
package kernel

import (
	"context"
	"errors"
	"fmt"

	"textcad/internal/diag"
	"textcad/internal/shape"
	"textcad/internal/source"
)

// Nudge is the advice for a failure whose cause is not known.
const Nudge = "Faces that just touch, and sizes that leave no room, are the usual causes. Try changing a size slightly."

// Run has the kernel build a plan and do a job on it. It returns promptly when ctx ends.
// Whatever goes wrong comes back as diagnostics, and the reply is then nil or partial.
func Run(ctx context.Context, plan shape.Plan, request Request) (*Reply, []diag.Diagnostic) {
	request.Steps = plan.Steps
	current := -1
	started := func(step int) { current = step }
	reply, err := exchange(ctx, request, started)
	if err != nil && current < 0 && ctx.Err() == nil { // it may have been killed while it was idle
		reply, err = exchange(ctx, request, started)
	}
	if err != nil {
		return nil, []diag.Diagnostic{explain(ctx, err, plan, current, request.Job)}
	}
	var failures []diag.Diagnostic
	for _, f := range reply.Failures {
		failures = append(failures, problem("shape-failed", f.Message, f.Help, plan.Spans[f.Step]))
	}
	return reply, failures
}

func exchange(ctx context.Context, request Request, started func(step int)) (*Reply, error) {
	p, err := acquire()
	if err != nil {
		return nil, err
	}
	spare := context.AfterFunc(ctx, p.kill)
	reply, err := p.ask(request, started)
	if alive := spare(); alive && err == nil {
		release(p)
	} else if ending := p.stop(); err != nil {
		return nil, ending
	}
	return reply, nil
}

// explain describes the loss of the kernel during a step, or before any if step is negative.
func explain(ctx context.Context, err error, plan shape.Plan, step int, job Job) diag.Diagnostic {
	var span source.Span
	if len(plan.Spans) > 0 {
		span = plan.Spans[max(step, 0)]
	}
	activity, help := "exporting", "Leave this shape out with --only, or try another format."
	switch job {
	case Measure:
		activity, help = "building", Nudge
	case Triangulate:
		activity, help = "meshing", "A larger --tolerance needs less time and memory."
	}
	var lost *ending
	switch {
	case errors.Is(ctx.Err(), context.Canceled):
		return problem("interrupted", activity+" this shape was interrupted", "", span)
	case ctx.Err() != nil:
		return problem("shape-timeout", "the time limit passed while "+activity+" this shape; allow more with --timeout", help, span)
	case errors.As(err, &lost) && lost.code == ExitMemory:
		message := fmt.Sprintf("%s this shape needs more than the limit of %d GB of memory", activity, MemoryLimit>>30)
		return problem("limit", message, help, span)
	case step >= 0:
		return problem("kernel-crash", "Open CASCADE crashed while "+activity+" this shape", help, span)
	}
	help = fmt.Sprintf("Shapes need %s beside textcadc, or its path in %s. `make build` builds both.", executable, PathVariable)
	return problem("no-kernel", fmt.Sprintf("cannot run %s, which builds shapes: %v", executable, err), help, span)
}

func problem(code, message, help string, span source.Span) diag.Diagnostic {
	return diag.Diagnostic{Severity: diag.Error, Code: code, Message: message, Help: help, Span: span}
}
