package solids

import (
	"context"
	"slices"

	"textcad/internal/diag"
	"textcad/internal/kernel"
	"textcad/internal/mesh"
	"textcad/internal/scene"
	"textcad/internal/shape"
	"textcad/internal/space"
)

// A Failure is what the kernel could not export, with the places in the program.
type Failure []diag.Diagnostic

func (f Failure) Error() string { return f[0].Message }

// An Assembly is all that a solution has to export: its results, and its objects' parts.
type Assembly struct {
	plan    shape.Plan
	results []result
	blocks  []block
}

// Assembly adds a solution's objects to its design, but for those that a result is made from.
func (d *Design) Assembly(objects []scene.Object[float64]) *Assembly {
	blocks := slices.DeleteFunc(blocksOf(objects), func(b block) bool { return b.Construction || picked(d.used, b.Path) || !d.wants(b.Path) })
	return &Assembly{d.plan, d.results, blocks}
}

// Solids returns the assembly without its curves and faces.
func (a *Assembly) Solids() *Assembly {
	return &Assembly{a.plan, slices.DeleteFunc(slices.Clone(a.results), func(r result) bool { return r.dimension < 3 }), a.blocks}
}

// Flats returns the assembly's curves and faces alone.
func (a *Assembly) Flats() *Assembly {
	return &Assembly{plan: a.plan, results: slices.DeleteFunc(slices.Clone(a.results), func(r result) bool { return r.dimension == 3 })}
}

// Empty reports whether there is nothing to export.
func (a *Assembly) Empty() bool { return len(a.results)+len(a.blocks) == 0 }

// run does a job on the results and the given blocks.
func (a *Assembly) run(ctx context.Context, request kernel.Request, blocks []block) (*kernel.Reply, error) {
	plan := shape.Plan{Steps: slices.Clip(a.plan.Steps), Spans: slices.Clip(a.plan.Spans)}
	for _, r := range a.results {
		request.Parts = append(request.Parts, r.Part)
	}
	for _, b := range blocks {
		request.Parts = append(request.Parts, kernel.Part{Name: b.Path, Step: plan.AddBlock(b.Block, b.Span)})
	}
	reply, failures := kernel.Run(ctx, plan, request)
	if len(failures) > 0 {
		return nil, Failure(failures)
	}
	return reply, nil
}

// STEP returns a STEP file with a named product for each part.
func (a *Assembly) STEP(ctx context.Context) ([]byte, error) {
	reply, err := a.run(ctx, kernel.Request{Job: kernel.WriteSTEP}, a.blocks)
	if err != nil {
		return nil, err
	}
	return reply.File, nil
}

// Meshes returns a mesh of each part, within a tolerance in mm, or a default one for 0.
// Objects need no kernel for this.
func (a *Assembly) Meshes(ctx context.Context, tolerance float64) (meshes []mesh.Mesh, err error) {
	if len(a.results) > 0 {
		reply, err := a.run(ctx, kernel.Request{Job: kernel.Triangulate, Tolerance: tolerance}, nil)
		if err != nil {
			return nil, err
		}
		meshes = reply.Meshes
	}
	for _, b := range a.blocks {
		m := mesh.Box(b.cube())
		m.Name = b.Path
		meshes = append(meshes, m)
	}
	return meshes, nil
}

// cube returns the frame that maps the unit cube onto the block.
func (b block) cube() space.Frame {
	return b.Frame.After(space.Frame{X: space.Vector{b.Size[0], 0, 0}, Y: space.Vector{0, b.Size[1], 0}, Z: space.Vector{0, 0, b.Size[2]}})
}

func (a *Assembly) bounds() space.Box {
	box := space.NoBox()
	for _, r := range a.results {
		box = box.With(r.facts.Bounds[:]...)
	}
	for _, b := range a.blocks {
		box = box.With(mesh.Box(b.cube()).Vertices...)
	}
	return box
}
