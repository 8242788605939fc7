package modeler

import (
	"math"
	"strconv"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/shape"
	"textcad/internal/space"
)

// The range of sizes, in mm, in which double precision leaves room for Open CASCADE's tolerance.
const (
	smallest = 10 * occt.Gap
	largest  = 1e8
)

// arguments reads the numbers of a step in order, and checks each against its meaning.
type arguments struct{ shape.Step }

func newArguments(step shape.Step) *arguments {
	for _, number := range step.Numbers {
		if math.IsNaN(number) {
			fail("an argument of this %s is undefined in the solution", step.Op)
		}
		if math.Abs(number) > largest {
			fail("%s is past the limit of 100km on the sizes and positions of shapes", mm(number))
		}
	}
	return &arguments{step}
}

func (a *arguments) number() float64 {
	number := a.Numbers[0]
	a.Numbers = a.Numbers[1:]
	return number
}

func (a *arguments) reject(name, value, rule string) {
	fail("the %s of this %s is %s, but must be %s", name, a.Op, value, rule)
}

func (a *arguments) size(name string) float64 {
	if a.Numbers[0] <= 0 {
		a.reject(name, mm(a.Numbers[0]), "positive")
	}
	return a.nonZero(name)
}

func (a *arguments) sizeOrZero(name string) float64 {
	if a.Numbers[0] < 0 {
		a.reject(name, mm(a.Numbers[0]), "zero or more")
	}
	if a.Numbers[0] == 0 {
		return a.number()
	}
	return a.nonZero(name)
}

func (a *arguments) nonZero(name string) float64 {
	if a.Numbers[0] == 0 {
		fail("the %s of this %s must not be zero", name, a.Op)
	}
	if math.Abs(a.Numbers[0]) < smallest {
		a.reject(name, mm(a.Numbers[0]), "at least "+mm(smallest)+" in size")
	}
	return a.number()
}

// corner reads an angle strictly between 0 and 180 degrees.
func (a *arguments) corner(name string) float64 {
	if a.Numbers[0] <= 0 || a.Numbers[0] >= 180 {
		a.reject(name, deg(a.Numbers[0]), "between 0deg and 180deg")
	}
	return a.number()
}

// sweep reads an angle of up to one turn either way.
func (a *arguments) sweep(name string) float64 {
	if size := math.Abs(a.Numbers[0]); size < 1e-6 || size > 360 {
		a.reject(name, deg(a.Numbers[0]), "from -360deg to 360deg, and not zero")
	}
	return a.number()
}

func (a *arguments) vector() space.Vector { return space.Vector{a.number(), a.number(), a.number()} }

func (a *arguments) direction() space.Vector {
	direction := a.vector().Unit()
	if direction == (space.Vector{}) {
		fail("the axis of this %s has no direction", a.Op)
	}
	return direction
}

// heading reads an axis and returns its direction, which is zero if it was left out.
func (a *arguments) heading() space.Vector {
	a.vector()
	return a.vector().Unit()
}

func (a *arguments) frame() space.Frame {
	return space.Frame{Origin: a.vector(), X: a.vector(), Y: a.vector(), Z: a.vector()}
}

// points reads all the remaining numbers.
func (a *arguments) points() (points []space.Vector) {
	for len(a.Numbers) > 0 {
		points = append(points, a.vector())
	}
	return points
}

// distinct drops each point that repeats the one before it, and checks that enough remain.
func (a *arguments) distinct(points []space.Vector, least int) (kept []space.Vector) {
	for _, p := range points {
		if len(kept) == 0 || !coincide(p, kept[len(kept)-1]) {
			kept = append(kept, p)
		}
	}
	if len(kept) < least {
		fail("this %s needs at least %d different points, but has %d", a.Op, least, len(kept))
	}
	return kept
}

// align moves a primitive with the given bounds as the remaining numbers say.
func (a *arguments) align(b body, bounds space.Box) body {
	var shift space.Vector
	for axis, side := range a.Numbers {
		shift[axis] = -(bounds[0][axis]*(1-side) + bounds[1][axis]*(1+side)) / 2
	}
	return transform(b, space.Translation(shift))
}

func coincide(a, b space.Vector) bool { return a.Distance(b) <= occt.Gap }

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

func figure(x float64) string {
	if size := math.Abs(x); size >= 1e6 && size < 1e15 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x+0, 'g', 6, 64)
}

func mm(x float64) string  { return figure(x) + "mm" }
func deg(x float64) string { return figure(x) + "deg" }

func position(p space.Vector) string {
	for axis, at := range p {
		p[axis] = math.Round(at*1e6) / 1e6
	}
	return "(" + mm(p[0]) + ", " + mm(p[1]) + ", " + mm(p[2]) + ")"
}
