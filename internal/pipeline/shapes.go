package pipeline

import (
	"context"
	"errors"
	"fmt"

	"textcad/internal/diag"
	"textcad/internal/kernel"
	"textcad/internal/model"
	"textcad/internal/scene"
	"textcad/internal/shape"
	"textcad/internal/solids"
	"textcad/internal/solve"
	"textcad/internal/term"
)

// prepareShapes checks --only, and lets the kernel load while the solver works.
func (b *build) prepareShapes() []diag.Diagnostic {
	var paths []string
	if len(b.Only) > 0 {
		for _, name := range b.lowered.Shapes.Names {
			paths = append(paths, name.Path)
		}
		for _, object := range b.lowered.Objects {
			paths = append(paths, object.Path)
		}
	}
	if len(b.lowered.Shapes.Names) > 0 && !b.CheckOnly {
		kernel.Warm()
	}
	return solids.CheckOnly(b.Only, paths)
}

// buildShapes builds the shapes of each listed solution. Only in the best is a failure an error:
// another is then listed without its shapes.
func (b *build) buildShapes(ctx context.Context) {
	b.designs = map[*solve.Solution]*solids.Design{}
	for i, solution := range b.listed() {
		e := b.evaluator(ctx, solution)
		objects := func() []scene.Object[float64] {
			placed, _ := e.Objects(b.lowered.Objects)
			return placed
		}
		design, diagnostics := solids.Build(ctx, &b.lowered.Shapes, e, objects, b.Only)
		b.designs[solution] = design
		if i == 0 {
			b.say(diagnostics...)
		} else if design == nil {
			b.say(diag.Diagnostic{Severity: diag.Warning, Code: diagnostics[0].Code, Span: diagnostics[0].Span,
				Message: fmt.Sprintf("in solution %d, %s", i+1, diagnostics[0].Message)})
		}
		if i == 0 && design == nil {
			b.result.Status = model.Failed
			return
		}
	}
}

// measured is a solution in which the measures of shapes have values too.
type measured struct {
	*solve.Solution
	*shape.Readings
}

func (m measured) Value(t *term.Term) *term.Term { return m.Solution.Value(m.Apply(t)) }
func (m measured) Moves(t *term.Term) bool       { return m.Solution.Moves(m.Apply(t)) }

// withMeasures lets an evaluator read the measures of its solution's shapes.
func (b *build) withMeasures(e model.Evaluator, solution *solve.Solution) *model.Evaluator {
	if len(b.lowered.Shapes.Measures) == 0 {
		return &e
	}
	var amounts []float64
	if design := b.designs[solution]; design != nil {
		amounts = design.Amounts
	}
	plain := e
	readings := b.lowered.Shapes.Readings(b.lowered.System.Terms, &plain, amounts)
	e.Assignment, e.Measured = measured{solution, readings}, readings.Reads
	return &e
}

// meshShapes gives each listed solution the meshes of its shapes.
func (b *build) meshShapes(ctx context.Context) {
	for i, solution := range b.result.Solutions {
		design := b.designs[b.solved.Solutions[i]]
		if design == nil {
			continue
		}
		var err error
		if solution.Meshes, err = design.Assembly(nil).Meshes(ctx, b.Style.Tolerance); b.failedInKernel(err) {
			return
		}
	}
}

// failedInKernel reports whether err is the kernel's, and if so makes it the outcome.
func (b *build) failedInKernel(err error) bool {
	failure, failed := errors.AsType[solids.Failure](err)
	if failed {
		b.say(failure...)
		b.result.Status, b.result.Solutions = model.Failed, nil
	}
	return failed
}
