package modeler

import (
	"math"
	"strconv"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/kernel"
	"textcad/internal/mesh"
	"textcad/internal/space"
)

func (m *Modeler) doJob(request kernel.Request, reply *kernel.Reply) {
	guard := func(part kernel.Part, subject string, work func()) {
		if failure := m.guard(part.Step, subject, work); failure != nil {
			reply.Failures = append(reply.Failures, *failure)
		}
	}
	var shapes []occt.Shape
	for _, part := range request.Parts {
		b := m.bodies[part.Step]
		shapes = append(shapes, b.shape)
		switch request.Job {
		case kernel.Measure:
			var facts kernel.Facts
			if !m.failed[part.Step] {
				guard(part, "measure this shape", func() { facts = measure(b) })
			}
			reply.Facts = append(reply.Facts, facts)
		case kernel.Triangulate:
			guard(part, "mesh this shape", func() { reply.Meshes = append(reply.Meshes, exportMesh(b, part.Name, request.Tolerance)) })
		case kernel.Trace:
			guard(part, "draw this shape", func() { reply.Figures = append(reply.Figures, trace(b, request.Views[0])) })
		}
	}
	switch request.Job {
	case kernel.WriteSTEP:
		guard(request.Parts[0], "write these shapes as STEP", func() { reply.File = finishSTEP(occt.STEP(shapes), request.Parts) })
	case kernel.Project:
		for _, view := range request.Views {
			guard(request.Parts[0], "draw these shapes", func() { reply.Views = append(reply.Views, project(occt.Compound(shapes...), view)) })
		}
	}
}

func measure(b body) kernel.Facts {
	if b.empty() {
		return kernel.Facts{Built: true, Empty: true}
	}
	facts := kernel.Facts{Built: true, Bounds: b.shape.Bounds()}
	mass, center := b.shape.Mass(b.kind)
	switch b.kind {
	case occt.Edge:
		facts.Length = significant(mass)
	case occt.Face:
		facts.Area, b.up = significant(mass), b.pieces()[0].Surface().Normal
	case occt.Solid:
		area, _ := b.shape.Mass(occt.Face)
		facts.Volume, facts.Area = significant(mass), significant(area)
	}
	if b.kind != occt.Solid {
		if plane, flat := findPlane(b.shape.Parts(occt.Edge), b.up); flat {
			facts.Normal = plane.Z
		}
	}
	reach := max(facts.Bounds[0].Length(), facts.Bounds[1].Length())
	facts.Center, facts.Bounds = denoise(center, reach), space.Box{denoise(facts.Bounds[0], reach), denoise(facts.Bounds[1], reach)}
	return facts
}

// keptDigits is how many digits of a measure are reported. The rest are rounding error.
const keptDigits = 12

func significant(x float64) float64 {
	return must(strconv.ParseFloat(strconv.FormatFloat(x, 'g', keptDigits, 64), 64))
}

// denoise rounds coordinates to the digits that a number as large as reach would keep.
func denoise(p space.Vector, reach float64) space.Vector {
	decimals := max(0, keptDigits-1-int(math.Floor(math.Log10(reach))))
	for axis, at := range p {
		p[axis] = must(strconv.ParseFloat(strconv.FormatFloat(at, 'f', decimals, 64), 64)) + 0
	}
	return p
}

func exportMesh(b body, name string, tolerance float64) mesh.Mesh {
	size := b.shape.Bounds().Size().Length()
	angle := 1.0
	if tolerance == 0 {
		tolerance, angle = max(0.01, size/20000), 0.3
	}
	m := triangulate(b, tolerance, angle)
	if b.kind == occt.Solid {
		area, _ := b.shape.Mass(occt.Face)
		insist(math.Abs(m.Volume()-b.mass) <= area*tolerance)
	}
	m.Name = name
	return m
}

func triangulate(b body, deflection, angle float64) (m mesh.Mesh) {
	switch {
	case b.empty():
	case b.kind == occt.Solid:
		for _, solid := range b.pieces() {
			m.Append(watertight(solid, deflection, angle))
		}
	default:
		m = b.shape.Mesh(deflection, angle)
		m.Stitch()
	}
	return m
}

// trace returns the true curves of a curve or a face, in the coordinates of a view.
func trace(b body, view space.Frame) (figure kernel.Figure) {
	b = transform(b, view.Inverse())
	if b.kind == occt.Edge {
		chains, _ := connect(b.pieces())
		for _, c := range chains {
			figure.Paths = append(figure.Paths, kernel.Path{Segments: segments(c), Closed: c.closed()})
		}
		return figure
	}
	for _, face := range b.pieces() {
		var region []kernel.Path
		for _, loop := range face.Boundaries() {
			region = append(region, kernel.Path{Segments: segments(loop), Closed: true})
		}
		figure.Regions = append(figure.Regions, region)
	}
	return figure
}

func segments(edges []occt.Shape) (list []kernel.Segment) {
	for _, edge := range edges {
		list = append(list, edge.Geometry())
	}
	return list
}

func project(all occt.Shape, view space.Frame) kernel.View {
	visible, hidden := all.Project(view)
	return kernel.View{Visible: segments(visible), Hidden: segments(hidden)}
}
