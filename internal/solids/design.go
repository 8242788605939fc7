// Package solids builds the shapes of one solution through the kernel, and exports them.
// The parts of smart objects join them there, as named boxes.
package solids

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"textcad/internal/boxes"
	"textcad/internal/diag"
	"textcad/internal/kernel"
	"textcad/internal/model"
	"textcad/internal/scene"
	"textcad/internal/shape"
	"textcad/internal/source"
	"textcad/internal/space"
)

// A Design is the built shapes of one solution.
type Design struct {
	Shapes  []model.Shape // the results
	Amounts []float64     // of each of the graph's Measures

	plan    shape.Plan
	results []result // those that are not empty
	only    []string // the names that were asked for, if any
	used    []string // the objects that the results are made from
}

type result struct {
	kernel.Part
	dimension int
	facts     kernel.Facts
}

// Build builds the results, which are the named shapes that no other uses unless only names
// others, and whatever the program measures. It starts the kernel only if there is any such
// shape. The design is nil if there is an error among the diagnostics.
func Build(ctx context.Context, graph *shape.Graph, values shape.Values, objects func() []scene.Object[float64], only []string) (*Design, []diag.Diagnostic) {
	declared := graph.Declared(values)
	names := graph.Unused(declared)
	d := &Design{only: only, used: graph.UsedObjects(declared), Amounts: make([]float64, len(graph.Measures))}
	if len(only) > 0 {
		names, d.used = slices.DeleteFunc(declared, func(name shape.Name) bool { return !d.wants(name.Path) }), nil
	}

	var goals []shape.Goal
	for _, name := range names {
		goals = append(goals, shape.Goal{Node: name.Node, Role: "a result", Span: name.Span})
	}
	var taken []int
	for i, measure := range graph.Measures {
		if measure.Guard == nil || values.Truth(measure.Guard) {
			goals, taken = append(goals, shape.Goal{Node: measure.Node, Role: "measured", Span: measure.Span}), append(taken, i)
		}
	}
	plan, steps, problems := graph.Plan(goals, values, partsFinder(objects))
	d.plan = plan
	facts, failures := d.measure(ctx, steps)
	if problems = append(problems, failures...); len(problems) > 0 {
		return nil, onePerPlace(problems)
	}

	for i, name := range names {
		problems = append(problems, d.addResult(name, steps[i], facts[steps[i]])...)
	}
	for i, index := range taken {
		f := facts[steps[len(names)+i]]
		d.Amounts[index] = [...]float64{1: f.Length, 2: f.Area, 3: f.Volume}[graph.Measures[index].Power]
	}
	return d, onePerPlace(problems)
}

func (d *Design) wants(path string) bool {
	return len(d.only) == 0 || picked(d.only, path)
}

func picked(names []string, path string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return shape.Picks(name, path) })
}

// measure returns the facts of each of the steps.
func (d *Design) measure(ctx context.Context, steps []int) (map[int]kernel.Facts, []diag.Diagnostic) {
	var parts []kernel.Part
	for _, step := range slices.Compact(slices.Sorted(slices.Values(steps))) {
		if step != shape.Failed {
			parts = append(parts, kernel.Part{Step: step})
		}
	}
	if len(parts) == 0 {
		return nil, nil
	}
	reply, failures := kernel.Run(ctx, d.plan, kernel.Request{Job: kernel.Measure, Parts: parts})
	if len(failures) > 0 {
		return nil, failures
	}
	facts := map[int]kernel.Facts{}
	for i, part := range parts {
		facts[part.Step] = reply.Facts[i]
	}
	return facts, nil
}

func (d *Design) addResult(name shape.Name, step int, facts kernel.Facts) []diag.Diagnostic {
	d.Shapes = append(d.Shapes, model.Shape{
		Path: name.Path, Span: name.Span, Dimension: name.Dimension, Empty: facts.Empty,
		Length: facts.Length, Area: facts.Area, Volume: facts.Volume, Center: facts.Center, Bounds: facts.Bounds,
	})
	if facts.Empty {
		message := fmt.Sprintf("`%s` is empty, so it is left out of every export", name.Path)
		return []diag.Diagnostic{{Severity: diag.Warning, Code: "empty-shape", Message: message, Span: name.Span}}
	}
	d.results = append(d.results, result{kernel.Part{Name: name.Path, Step: step}, name.Dimension, facts})
	return nil
}

// onePerPlace lets the first turn of a loop speak for the others.
func onePerPlace(problems []diag.Diagnostic) []diag.Diagnostic {
	seen := map[source.Span]bool{}
	return slices.DeleteFunc(problems, func(problem diag.Diagnostic) bool {
		repeated := seen[problem.Span]
		seen[problem.Span] = true
		return repeated
	})
}

// A block is a part of a smart object.
type block struct {
	shape.Block
	scene.Entity
}

// blocksOf returns the parts among the objects that have any bulk.
func blocksOf(objects []scene.Object[float64]) (blocks []block) {
	const thinnest = 1e-4
	for i, box := range boxes.Place(objects) {
		if objects[i].Part && slices.Min(box.Size[:]) >= thinnest {
			frame := space.Frame{Origin: box.Origin, X: box.Axes[0], Y: box.Axes[1], Z: box.Axes[2]}
			blocks = append(blocks, block{shape.Block{Frame: frame, Size: box.Size}, objects[i].Entity})
		}
	}
	return blocks
}

// partsFinder returns a function that finds the blocks of an object. It looks at the objects only if it is called.
func partsFinder(objects func() []scene.Object[float64]) func(path string) []shape.Block {
	all := sync.OnceValue(func() []block { return blocksOf(objects()) })
	return func(path string) (parts []shape.Block) {
		for _, b := range all() {
			if b.Path == path || !b.Construction && shape.Picks(path, b.Path) {
				parts = append(parts, b.Block)
			}
		}
		return parts
	}
}

// CheckOnly returns an error for each name that picks no shape and no object.
func CheckOnly(only, paths []string) (problems []diag.Diagnostic) {
	for _, name := range only {
		if slices.ContainsFunc(paths, func(path string) bool { return shape.Picks(name, path) }) {
			continue
		}
		message := fmt.Sprintf("--only names `%s`, but the program has no shape or object of that name", name)
		if similar, found := diag.Suggest(name, paths); found {
			message += fmt.Sprintf("; did you mean `%s`?", similar)
		}
		problems = append(problems, diag.Diagnostic{Severity: diag.Error, Code: "unknown-shape", Message: message})
	}
	return problems
}
