// Package units writes lengths in the unit that the reader asked for: decimals for metric units,
// and a tape measure's fractions for inches. A figure that had to be rounded says so.
package units

import (
	"fmt"
	"math"
	"strings"

	"textcad/internal/rat"
)

// A Unit is a way to write lengths. The zero Unit is Millimetres.
type Unit int

// The units, in the order of Names.
const (
	Millimetres Unit = iota
	Centimetres
	Metres
	Inches
	FeetAndInches
)

// RoundedMark stands before a rounded figure, and RoundedNote explains it.
const (
	RoundedMark = "~"
	RoundedNote = RoundedMark + " marks a rounded figure"
)

// Names returns the spellings that Parse accepts.
func Names() []string { return []string{"mm", "cm", "m", "in", "ft-in"} }

// Parse returns the unit of that name.
func Parse(name string) (Unit, error) {
	for i, known := range Names() {
		if name == known {
			return Unit(i), nil
		}
	}
	return 0, fmt.Errorf("unknown unit %q; use one of %s", name, strings.Join(Names(), ", "))
}

// String returns the name that Parse accepts.
func (u Unit) String() string { return Names()[u] }

// Imperial reports whether lengths are written in fractions of an inch.
func (u Unit) Imperial() bool { return u >= Inches }

// Symbol names the unit of Convert's results, which is the inch for feet and inches.
func (u Unit) Symbol() string { return min(u, Inches).String() }

// Size returns the millimetres in one of the units that Symbol names.
func (u Unit) Size() rat.Rat {
	switch u {
	case Millimetres:
		return rat.One
	case Centimetres:
		return rat.Int(10)
	case Metres:
		return rat.Int(1000)
	}
	return rat.New(254, 10)
}

// Convert turns a value in mm to the given power into the same power of the unit.
func (u Unit) Convert(value float64, power int) float64 {
	return value / math.Pow(u.Size().Float(), float64(power))
}

// A Length is a distance, known exactly or as a float.
type Length struct {
	mm    rat.Rat
	exact bool
}

// Exact returns a length of exactly mm.
func Exact(mm rat.Rat) Length { return Length{mm, true} }

// Approx returns a length known as a float. A figure that agrees with it to twelve digits does
// not count as rounded. What overflowed a float becomes the largest one.
func Approx(mm float64) Length {
	if math.IsNaN(mm) {
		mm = 0
	}
	return Length{mm: rat.FromFloat(max(-math.MaxFloat64, min(mm, math.MaxFloat64)))}
}

// Millimetres returns the nearest float.
func (l Length) Millimetres() float64 { return l.mm.Float() }

// round returns the whole number of steps nearest to the length's size, and whether it differs.
func (l Length) round(step rat.Rat) (steps rat.Rat, rounded bool) {
	size := l.mm.Abs()
	steps = size.Div(step).Add(rat.Half).Floor()
	miss := steps.Mul(step).Sub(size).Abs()
	if l.exact {
		return steps, !miss.IsZero()
	}
	return steps, miss.Float() > 1e-12*max(size.Float(), 100)
}
