package pipeline

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/smtlib"
)

// exportSystem runs before the solve, so that SMT-LIB is there whatever the verdict.
func (b *build) exportSystem() {
	for i := range b.result.Exports {
		if export := &b.result.Exports[i]; export.Format == emit.SMT2 {
			var data bytes.Buffer
			b.store(export, &data, smtlib.Write(&data, b.lowered.System))
		}
	}
}

func (b *build) exportGeometry(ctx context.Context) {
	for i := range b.result.Exports {
		export := &b.result.Exports[i]
		if export.Format == emit.SMT2 || emit.IsReport(export.Format) || export.Solution >= len(b.result.Solutions) {
			continue
		}
		var data bytes.Buffer
		b.store(export, &data, b.write(ctx, &data, export))
	}
	if b.Meshes {
		b.meshShapes(ctx)
	}
}

func (b *build) write(ctx context.Context, data *bytes.Buffer, export *model.Export) error {
	solution, design := b.result.Solutions[export.Solution], b.designs[b.solved.Solutions[export.Solution]]
	switch {
	case !emit.NeedsAssembly(export.Format, solution, len(b.Only) > 0):
		return emit.Write(ctx, data, export.Format, b.result, export.Solution, b.Style)
	case design == nil:
		return emit.Missing("solids that can be built in this solution")
	}
	return emit.WriteAssembly(ctx, data, export.Format, design.Assembly(solution.Objects), b.result, export.Solution, b.Style)
}

func (b *build) store(export *model.Export, data *bytes.Buffer, err error) {
	if b.failedInKernel(err) {
		return
	}
	if missing, ok := errors.AsType[emit.Missing](err); ok {
		export.Missing = string(missing)
	} else if err != nil {
		b.result.Fail(model.Failed, "export", fmt.Sprintf("cannot export %s: %v", export.Format, err))
		return
	}
	if data.Len() > 0 {
		export.Data = data.Bytes()
	}
}

// Report fills in the exports that describe the outcome, which must be final.
func (r *Request) Report(result *model.Result) {
	for i := range result.Exports {
		if export := &result.Exports[i]; emit.IsReport(export.Format) {
			var data bytes.Buffer
			// A report only fails when its writer does, and a buffer never does.
			_ = emit.Write(context.Background(), &data, export.Format, result, export.Solution, r.Style)
			export.Data = data.Bytes()
		}
	}
}
