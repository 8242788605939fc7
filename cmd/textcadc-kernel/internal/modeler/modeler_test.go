package modeler

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/kernel"
	"textcad/internal/mesh"
	"textcad/internal/shape"
	"textcad/internal/space"
)

const pi = math.Pi

func TestMassesMatchTheirFormulas(t *testing.T) {
	ell := op(shape.Polygon, 0, 0, 0, 0, 10, 0, 4, 10, 0, 4, 4, 0, 10, 4, 0, 10, 0, 0) // clockwise
	elbow := op(shape.Polyline, 0, 0, 0, 0, 10, 0, 10, 10, 0)
	washer := disc(2).minus(disc(1))
	dumbbell := rectangle(10, 10).at(-10, 0, 0).plus(rectangle(10, 10).at(10, 0, 0), rectangle(12, 2))
	spring := op(shape.Helix, 4, 10, 5)
	cases := map[string]struct {
		expr
		want float64
	}{
		"cone":           {op(shape.Cone, 5, 2, 9, 0, 0, 0), 117 * pi},
		"pointed cone":   {op(shape.Cone, 3, 0, 9, 0, 0, 0), 27 * pi},
		"sphere":         {ball(3), 36 * pi},
		"torus":          {op(shape.Torus, 10, 2, 0, 0, 0), 80 * pi * pi},
		"pyramid":        {op(shape.Wedge, 6, 5, 6, 3, 3, 3, 3, 0, 0, 0), 60},
		"counter bore":   {op(shape.CounterBore, 3, 3, 4, 2), 41 * pi},
		"counter sink":   {op(shape.CounterSink, 1, 5, 3, 90), 9*pi + 3*pi - pi/3},
		"tall ellipse":   {op(shape.Ellipse, 2, 30, 0, 0), 60 * pi},
		"triangle":       {op(shape.Trapezoid, 4, 2, 45, 45, 0, 0), 4},
		"round slot":     {op(shape.SlotOverall, 2, 2, 0, 0), pi},
		"arc slot":       {op(shape.CenterArc, 0, 0, 0, 10, 0, 90).then(shape.SlotArc, 2), 11 * pi},
		"ring slot":      {op(shape.CenterArc, 0, 0, 0, 10, 0, 360).then(shape.SlotArc, 2), 40 * pi},
		"bent slot":      {elbow.then(shape.SlotArc, 2), 39 + 1.25*pi},
		"parabola":       {op(shape.Bezier, 0, 0, 0, 1, 2, 0, 2, 0, 0), math.Sqrt(5) + math.Asinh(2)/2},
		"helix":          {spring, 2.5 * math.Hypot(10*pi, 4)},
		"semicircle":     {op(shape.RadiusArc, 0, 0, 0, 0.3, 0.4, 0, 0.25), pi / 4},
		"major arc":      {op(shape.TangentArc, 0, 0, 0, -5, 5, 0, 0), 7.5 * pi},
		"overlap":        {op(shape.Polyline, 0, 0, 0, 6, 0, 0).plus(op(shape.Polyline, 4, 0, 0, 9, 0, 0)), 9},
		"crossed pipes":  {cylinder(3, 20).and(cylinder(3, 20).in(xz)), 144},
		"napkin ring":    {ball(5).minus(cylinder(4, 20)), 36 * pi},
		"back to back":   {rectangle(4, 2).plus(rectangle(2, 4).in(space.Facing(space.Vector{0, 0, -1}))).then(shape.Extrude, 1), 12},
		"nested loops":   {washer.plus(disc(0.5)).then(shape.Outline).then(shape.Fill), 3.25 * pi},
		"oval bar":       {op(shape.Ellipse, 3, 2, 0, 0).then(shape.Extrude, -5), 30 * pi},
		"quarter ring":   {washer.at(10, 0, 0).in(xz).then(shape.Revolve, 0, 0, 0, 0, 0, 1, -90), 15 * pi * pi},
		"mitred bar":     {rectangle(2, 2).in(xz).then(shape.Sweep).with(elbow), 80},
		"bent tube":      {washer.in(xz).then(shape.Sweep).with(elbow.fillet(4, all)), 3 * pi * (12 + 2*pi)},
		"frustum":        {op(shape.Loft, 0).of(rectangle(4, 4), rectangle(2, 2).at(0, 0, 3)), 28},
		"section":        {ball(5).then(shape.Section, space.Translation(space.Vector{0, 0, 3}).Numbers()...), 16 * pi},
		"split":          {ball(3).then(shape.Split, yz.Numbers()...), 18 * pi},
		"mirror":         {ell.then(shape.Extrude, 2).then(shape.Mirror, yz.Numbers()...), 128},
		"scale":          {ball(1).then(shape.Scale, 3), 36 * pi},
		"grown face":     {ell.then(shape.Offset, 1), 64 + 40 - 1 + 1.25*pi},
		"shrunk face":    {ell.then(shape.Offset, -1), 28 + 1 - pi/4},
		"closed hole":    {washer.then(shape.Offset, 1.5), 12.25 * pi},
		"pinched off":    {dumbbell.then(shape.Offset, -2), 2 * (36 + 4 - math.Sqrt(3) - 2*pi/3)},
		"grown ellipse":  {op(shape.Ellipse, 2, 1, 0, 0).then(shape.Offset, 1), 3*pi + 9.688448220547675},
		"grown solid":    {box(2, 2, 2).then(shape.Offset, 1), 8 + 24 + 6*pi + 4*pi/3},
		"shrunk solid":   {box(4, 4, 4).then(shape.Offset, -1), 8},
		"open box":       {box(10, 10, 10).shell(1, top), 1000 - 64*9},
		"closed box":     {box(10, 10, 10).shell(1, op(shape.Zero)), 1000 - 512},
		"cup":            {cylinder(5, 10).shell(1, top), 250*pi - 144*pi},
		"rounded tub":    {box(20, 20, 10).fillet(3, alongZ).shell(1, top), 10*(364+9*pi) - 9*(308+4*pi)},
		"tight tub":      {box(20, 20, 10).fillet(1, alongZ).shell(1, top), 10*(396+pi) - 9*324},
		"pipe":           {cylinder(5, 10).shell(1, op(shape.Straight)), 90 * pi},
		"open side":      {box(10, 10, 10).shell(1, top.plus(op(shape.Facing, 0, 0, 0, 1, 0, 0))), 1000 - 81*8},
		"bowl":           {ball(5).then(shape.Split, xy.Numbers()...).shell(1, op(shape.Straight)), 122 * pi / 3},
		"open die":       {box(6, 6, 6).fillet(2, all).shell(1, top), 24 + 18*pi + 28*pi/3 - 4},
		"split core":     {dumbbell.then(shape.Extrude, 5).then(shape.Offset, -2), 2 * (40 - math.Sqrt(3) - 2*pi/3)},
		"die":            {box(4, 4, 4).fillet(1, all), 8 + 24 + 6*pi + 4*pi/3},
		"hollow die":     {box(4, 4, 4).minus(box(1, 1, 1)).fillet(1, op(shape.Convex)), 7 + 24 + 6*pi + 4*pi/3},
		"grown cavity":   {box(8, 8, 8).minus(ball(1)).then(shape.Offset, -1), 216 - 32*pi/3},
		"round ends":     {box(20, 10, 5).fillet(5, alongZ), 500 + 125*pi},
		"inside corner":  {ell.then(shape.Extrude, 2).fillet(1, op(shape.Concave)), 2 * (65 - pi/4)},
		"chamfered rim":  {cylinder(5, 10).chamfer(1, top), 250*pi - pi*(5-1.0/3)},
		"rounded frame":  {rectangle(10, 10).minus(rectangle(4, 4)).fillet(2, op(shape.Concave)), 100 - 4*pi},
		"cut corners":    {ell.chamfer(1, op(shape.Convex)), 61.5},
		"one corner":     {ell.chamfer(1, op(shape.Nearest, -1, -1, 0)), 63.5},
		"all but a side": {box(4, 4, 4).chamfer(1, alongZ.minus(op(shape.Facing, 0, 0, 0, 1, 0, 0))), 60},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) { assert.InEpsilon(t, c.want, massOf(t, c.expr), 1e-9) })
	}
}

func (e expr) with(input expr) expr { return e.of(append(e.inputs, input)...) }

// These shapes have spline surfaces that only approximate the ideal ones.
func TestFreeformMasses(t *testing.T) {
	wire := disc(1).at(5, 0, 0).in(xz).then(shape.Sweep).with(op(shape.Helix, 4, 10, 5))
	assert.InEpsilon(t, 25*pi*pi, massOf(t, wire), 1e-6)

	tooth := op(shape.Polygon, 4, -0.25, 0, 4, 0.25, 0, 5.5, 0.25, 0, 5.5, -0.25, 0).in(xz)
	groove := tooth.then(shape.Sweep).with(op(shape.Helix, 2, 4, 5)).at(0, 0, -2)
	assert.InEpsilon(t, 250*pi-9*pi, massOf(t, cylinder(5, 10).minus(groove)), 1e-5)

	funnel := op(shape.Loft, 0).of(disc(4).minus(disc(3)), disc(2).minus(disc(1)).at(0, 0, 3))
	assert.InEpsilon(t, 15*pi, massOf(t, funnel), 1e-6)
}

func TestPerforatedPlate(t *testing.T) {
	tools := []expr{cylinder(1, 2).at(50, 6, 2.5), box(2, 2, 5).at(100, 0, 0)} // a blind hole and a notch
	for i := range 2 * manyTools {
		tools = append(tools, cylinder(1, 9).at(float64(3*i-50), 0, 1))
	}
	plate := box(200, 20, 5).minus(tools...)
	want := 20000 - pi - 10 - 2*manyTools*5*pi
	assert.InEpsilon(t, want, massOf(t, plate), 1e-9)
	assert.InEpsilon(t, want, massOf(t, box(200, 20, 5).minus(tools[2:]...).minus(tools[:2]...)), 1e-9)
	assert.InEpsilon(t, want, ask(plate, kernel.Request{Job: kernel.Triangulate}).Meshes[0].Volume(), 1e-3)
}

func TestBoundsAreTight(t *testing.T) {
	tilted := space.Facing(space.Vector{1, 0, 1}.Unit())
	half := math.Sqrt(0.5)
	cases := map[string]struct {
		expr
		want space.Box
	}{
		"torus":         {op(shape.Torus, 10, 2, -1, 0, 1), space.Box{{0, -12, -4}, {24, 12, 0}}},
		"tilted torus":  {op(shape.Torus, 10, 2, 0, 0, 0).in(tilted), space.Box{{-2 - 10*half, -12, -2 - 10*half}, {2 + 10*half, 12, 2 + 10*half}}},
		"slanted half":  {ball(1).then(shape.Split, tilted.Numbers()...), space.Box{{-half, -1, -half}, {1, 1, 1}}},
		"parabola":      {op(shape.Bezier, 0, 0, 0, 1, 2, 0, 2, 0, 0), space.Box{{}, {2, 1, 0}}},
		"clockwise":     {op(shape.Polygon, 0, 0, 0, 0, 1, 0, 1, 0, 0).then(shape.Extrude, 2), space.Box{{}, {1, 1, 2}}},
		"mirrored face": {disc(1).at(3, 0, 0).then(shape.Mirror, yz.Numbers()...).then(shape.Extrude, 2), space.Box{{-4, -1, 0}, {-2, 1, 2}}},
		"placed curve":  {disc(1).then(shape.Outline).in(xz).then(shape.Fill).then(shape.Extrude, 2), space.Box{{-1, -2, -1}, {1, 0, 1}}},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			got := factsOf(t, c.expr).Bounds
			assert.True(t, got.Holds(c.want, 1e-9) && c.want.Holds(got, 1e-9), "%v", got)
		})
	}
}

func TestNonsenseIsRefused(t *testing.T) {
	cases := map[string]expr{
		"the width of this box is -3mm":            box(-3, 1, 1),
		"past the limit of 100km":                  box(1e12, 1, 1),
		"less than its major radius":               op(shape.Torus, 1, 2, 0, 0, 0),
		"crosses itself":                           op(shape.Polygon, 0, 0, 0, 4, 4, 0, 4, 0, 0, 0, 2, 0),
		"does not lie in one plane":                op(shape.Polygon, 0, 0, 0, 4, 0, 0, 4, 4, 1, 0, 4, 0),
		"loose ends at (0mm, 0mm, 0mm)":            op(shape.Polyline, 0, 0, 0, 4, 0, 0, 4, 4, 0).then(shape.Fill),
		"half the distance between its ends, 5mm":  op(shape.RadiusArc, 0, 0, 0, 10, 0, 0, 4),
		"on one line":                              op(shape.ThreePointArc, 0, 0, 0, 1, 1, 0, 2, 2, 0),
		"has no '漢'":                               words("漢", 5),
		"both sides of the axis":                   disc(2).at(1, 0, 0).in(xz).then(shape.Revolve, 0, 0, 0, 0, 0, 1, 360),
		"square to the axis":                       disc(2).at(5, 0, 0).then(shape.Revolve, 0, 0, 0, 0, 0, 1, 360),
		"20mm does not fit on these 12 edges; 4mm": box(10, 10, 10).fillet(20, all),
		"1.99mm does":                              cylinder(10, 4).fillet(2, all),
		"a chamfer of 6mm does not fit":            box(10, 10, 10).chamfer(6, all),
		"a fillet of 4mm does not fit on":          box(10, 10, 10).minus(box(9, 9, 9)).fillet(4, op(shape.Convex)),
		"a fillet of 3mm does not fit on":          box(20, 20, 4).minus(cylinder(1, 9).at(8.5, 8.5, 0)).fillet(3, op(shape.Nearest, 10, 10, 9).and(op(shape.Straight))),
		"more than the 4mm of the side":            rectangle(10, 4).fillet(3, all),
		"none of the 0 sharp edges":                ball(3).fillet(1, all),
		"walls of 6mm":                             box(10, 10, 10).shell(6, top),
		"walls of 5mm":                             cylinder(4, 10).shell(5, top),
		"cannot be offset by -2.5mm":               box(3, 30, 30).plus(box(30, 3, 20)).then(shape.Offset, -2.5),
		"too tightly":                              op(shape.Ellipse, 10, 3, 0, 0).then(shape.Offset, -2),
		"the path starts at (5mm":                  disc(1).at(5, 0, 0).in(xz).then(shape.Sweep).with(op(shape.Helix, 1.5, 4, 5)),
		"the path starts at (1mm":                  disc(3).at(1, 0, 0).in(xz).then(shape.Sweep).with(op(shape.CenterArc, 0, 0, 0, 1, 0, 90)),
		"the path starts at (0mm":                  disc(1).then(shape.Sweep).with(op(shape.Polyline, 0, 0, 0, 9, 0, 0)),
		"this loft encloses nothing":               op(shape.Loft, 0).of(disc(2), disc(1)),
		"faces must be apart, and in order":        op(shape.Loft, 1).of(disc(2), disc(2).at(1, 0, 5), disc(2).at(2, 0, 1)),
	}
	for message, e := range cases {
		t.Run(message, func(t *testing.T) {
			reply := ask(e, kernel.Request{Job: kernel.Measure})
			require.Len(t, reply.Failures, 1, "%+v", reply.Facts)
			assert.Contains(t, reply.Failures[0].Message, message)
			assert.False(t, reply.Facts[0].Built)
		})
	}
}

func TestTextKeepsItsHoles(t *testing.T) {
	figure := ask(words("B8 i®", 10), kernel.Request{Job: kernel.Trace, Views: []space.Frame{xy}}).Figures[0]
	loops := map[int]int{}
	for _, region := range figure.Regions {
		loops[len(region)]++
	}
	assert.Equal(t, map[int]int{1: 2, 2: 2, 3: 2}, loops)
}

func TestMeshesKeepWithinTheTolerance(t *testing.T) {
	for _, tolerance := range []float64{0.5, 0.05, 0.005} {
		m := ask(ball(10), kernel.Request{Job: kernel.Triangulate, Tolerance: tolerance}).Meshes[0]
		sag := 0.0
		for _, triangle := range m.Triangles {
			corners := m.Corners(triangle)
			sag = max(sag, 10-corners.Normal().Dot(corners[0]))
		}
		assert.LessOrEqual(t, sag, tolerance)
		assert.Greater(t, sag, tolerance/10)
		assert.True(t, mesh.NewIndex(m).Holds(space.Vector{}))
	}
}

func TestSTEPNamesAreEscaped(t *testing.T) {
	assert.Equal(t, `'it''s \X2\00E9\X0\\\'`, stepString(`it's é\`))
	file := string(ask(cylinder(1, 2).at(1, 2, 3), kernel.Request{Job: kernel.WriteSTEP}).File)
	assert.Contains(t, file, "PRODUCT('part','part'")
	assert.Contains(t, file, "CYLINDRICAL_SURFACE")
}
