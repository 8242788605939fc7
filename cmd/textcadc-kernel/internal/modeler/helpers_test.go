package modeler

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"textcad/internal/kernel"
	"textcad/internal/shape"
	"textcad/internal/space"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// An expr is a tree of operations.
type expr struct {
	step   shape.Step
	inputs []expr
}

func op(name shape.Op, numbers ...float64) expr {
	return expr{step: shape.Step{Op: name, Numbers: numbers}}
}

func (e expr) of(inputs ...expr) expr { return expr{e.step, inputs} }

func (e expr) then(name shape.Op, numbers ...float64) expr { return op(name, numbers...).of(e) }
func (e expr) plus(others ...expr) expr                    { return op(shape.Fuse).of(append([]expr{e}, others...)...) }
func (e expr) minus(others ...expr) expr                   { return op(shape.Cut).of(append([]expr{e}, others...)...) }
func (e expr) and(other expr) expr                         { return op(shape.Intersect).of(e, other) }
func (e expr) in(frame space.Frame) expr                   { return e.then(shape.Transform, frame.Numbers()...) }
func (e expr) at(x, y, z float64) expr                     { return e.in(space.Translation(space.Vector{x, y, z})) }

func (e expr) fillet(radius float64, where expr) expr {
	return op(shape.Fillet, slices.Concat([]float64{radius}, make([]float64, 18))...).of(e, where)
}

func (e expr) chamfer(length float64, where expr) expr {
	e = e.fillet(length, where)
	e.step.Op = shape.Chamfer
	return e
}

func (e expr) shell(thickness float64, open expr) expr {
	return op(shape.Shell, slices.Concat([]float64{thickness}, make([]float64, 12))...).of(e, open)
}

func box(w, d, h float64) expr    { return op(shape.Box, w, d, h, 0, 0, 0) }
func cylinder(r, h float64) expr  { return op(shape.Cylinder, r, h, 0, 0, 0) }
func ball(r float64) expr         { return op(shape.Sphere, r, 0, 0, 0) }
func rectangle(w, h float64) expr { return op(shape.Rectangle, w, h, 0, 0) }
func disc(r float64) expr         { return op(shape.Circle, r, 0, 0) }
func words(s string, size float64) expr {
	return expr{step: shape.Step{Op: shape.Text, Numbers: []float64{size, 0, 0}, Text: s}}
}

var (
	xy     = space.Facing(space.Vector{0, 0, 1})
	xz     = space.Facing(space.Vector{0, -1, 0})
	yz     = space.Facing(space.Vector{1, 0, 0})
	zAxis  = []float64{0, 0, 0, 0, 0, 1}
	all    = op(shape.Everything)
	top    = op(shape.AtMax, zAxis...)
	alongZ = op(shape.Along, zAxis...)
)

func (e expr) appendTo(steps []shape.Step) []shape.Step {
	step := e.step
	for _, input := range e.inputs {
		steps = input.appendTo(steps)
		step.Inputs = append(step.Inputs, len(steps)-1)
	}
	return append(steps, step)
}

func ask(e expr, request kernel.Request) *kernel.Reply {
	request.Steps = e.appendTo(nil)
	request.Parts = []kernel.Part{{Name: "part", Step: len(request.Steps) - 1}}
	return (&Modeler{Started: func(int) {}}).Answer(request)
}

func factsOf(t require.TestingT, e expr) kernel.Facts {
	reply := ask(e, kernel.Request{Job: kernel.Measure})
	require.Empty(t, reply.Failures)
	return reply.Facts[0]
}

// massOf returns the volume of a solid, the area of a face or the length of a curve.
func massOf(t require.TestingT, e expr) float64 {
	facts := factsOf(t, e)
	if facts.Volume > 0 {
		return facts.Volume
	}
	return facts.Area + facts.Length
}
