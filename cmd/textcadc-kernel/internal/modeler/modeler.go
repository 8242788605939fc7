// Package modeler gives each shape operation its meaning, in terms of package occt.
//
// Open CASCADE can report success and return nonsense, so no result is taken on trust: see
// validate.go. A step that cannot be done calls fail, which panics up to the step's guard.
package modeler

import (
	"fmt"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/kernel"
	"textcad/internal/shape"
	"textcad/internal/space"
)

// A body is a built shape. The zero body is empty.
type body struct {
	shape   occt.Shape
	kind    occt.Kind    // Edge, Face or Solid
	mass    float64      // its length, area or volume
	up      space.Vector // for a curve: the side from which it was drawn, which a face made from it faces
	helical bool         // for a curve: a profile swept along it must turn with it
}

func (b body) empty() bool { return b.mass == 0 }

// pieces returns the edges of a curve, the faces of a face, or the separate solids of a solid.
func (b body) pieces() []occt.Shape { return b.shape.Parts(b.kind) }

// newBody gathers the pieces of one kind from a shape.
func newBody(s occt.Shape, kind occt.Kind) body {
	s = occt.Compound(s.Parts(kind)...)
	mass, _ := s.Mass(kind)
	return body{shape: s, kind: kind, mass: mass, up: space.Vector{0, 0, 1}}
}

// A Modeler answers requests, and keeps the shapes of the latest.
type Modeler struct {
	Started func(step int) // called before work on a step

	steps    []shape.Step
	bodies   []body
	failed   []bool
	failures []kernel.Failure
}

// Answer builds the steps of a request and does its job.
func (m *Modeler) Answer(request kernel.Request) *kernel.Reply {
	if !slices.EqualFunc(m.steps, request.Steps, shape.Step.Equal) {
		m.build(request.Steps)
	}
	reply := &kernel.Reply{Failures: slices.Clone(m.failures)}
	if request.Job == kernel.Measure || len(reply.Failures) == 0 {
		m.doJob(request, reply)
	}
	return reply
}

func (m *Modeler) build(steps []shape.Step) {
	occt.Reset()
	m.steps, m.bodies, m.failed, m.failures = steps, make([]body, len(steps)), make([]bool, len(steps)), nil
	for index, step := range steps {
		m.failed[index] = slices.ContainsFunc(step.Inputs, func(input int) bool { return m.failed[input] })
		if m.failed[index] {
			continue
		}
		subject := fmt.Sprintf("build this %s", step.Op)
		if failure := m.guard(index, subject, func() { m.bodies[index] = m.run(step) }); failure != nil {
			m.failed[index], m.failures = true, append(m.failures, *failure)
		}
	}
}

// guard runs work on behalf of a step, and returns how it failed, if it did.
func (m *Modeler) guard(step int, subject string, work func()) *kernel.Failure {
	m.Started(step)
	failure := attempt(work)
	if failure == nil {
		return nil
	}
	if failure.Message == "" {
		failure.Message, failure.Help = "Open CASCADE could not "+subject, kernel.Nudge
	}
	failure.Step = step
	return failure
}

// attempt runs work and returns how it failed. A failure in Open CASCADE has no message, since
// its own words would mean nothing to a user.
func attempt(work func()) (failure *kernel.Failure) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case occt.Failure:
			failure = &kernel.Failure{}
		case kernel.Failure:
			failure = &problem
		default:
			panic(problem)
		}
	}()
	work()
	return nil
}

func fail(format string, args ...any) { failWithHelp("", format, args...) }

func failWithHelp(help, format string, args ...any) {
	panic(kernel.Failure{Message: fmt.Sprintf(format, args...), Help: help})
}

func (m *Modeler) run(step shape.Step) body {
	args := newArguments(step)
	if len(step.Inputs) == 0 {
		return primitive(args)
	}
	inputs := make([]body, len(step.Inputs))
	for i, input := range step.Inputs {
		inputs[i] = m.bodies[input]
	}
	switch step.Op {
	case shape.Fuse:
		return fuse(inputs...)
	case shape.Cut:
		return cut(inputs[0], inputs[1:]...)
	case shape.Intersect:
		return intersect(inputs[0], inputs[1])
	case shape.Loft:
		return loft(inputs, args.number() != 0)
	}
	if inputs[0].empty() {
		return body{}
	}
	return m.modify(inputs[0], inputs[1:], args)
}

// modify runs an operation on a shape that is not empty.
func (m *Modeler) modify(b body, others []body, args *arguments) body {
	switch args.Op {
	case shape.Transform:
		return transform(b, args.frame())
	case shape.Mirror:
		return mirror(b, args.frame())
	case shape.Scale:
		return scale(b, args.number())
	case shape.Fill:
		return fillCurve(b)
	case shape.Outline:
		return outline(b)
	case shape.SlotArc:
		return widen(b, args.size("height")/2)
	case shape.Extrude:
		return extrude(b, args.nonZero("amount"))
	case shape.Revolve:
		return revolve(b, args.vector(), args.direction(), args.sweep("angle"))
	case shape.Sweep:
		return sweep(b, others[0])
	case shape.Offset:
		return offset(b, args.number())
	case shape.Section:
		return section(b, args.frame())
	case shape.Split:
		return split(b, args.frame())
	case shape.Shell:
		return shell(b, args.size("thickness"), m.openings(args))
	case shape.Fillet:
		return blend(b, blending{size: args.size("radius")}, m.narrowing(args))
	case shape.Chamfer:
		return blend(b, blending{size: args.size("length"), chamfer: true}, m.narrowing(args))
	}
	panic("unknown operation " + args.Op)
}

func primitive(args *arguments) body {
	if solid, found := primitiveSolid(args); found {
		return solid
	}
	if face, found := primitiveFace(args); found {
		return face
	}
	if edges := primitiveCurve(args); edges != nil {
		curve := newBody(occt.Compound(edges...), occt.Edge)
		curve.helical = args.Op == shape.Helix
		return curve
	}
	return body{} // zero(), or a selector, which the step that uses it reads
}
