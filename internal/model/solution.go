package model

import (
	"math/big"
	"strconv"
	"strings"

	"textcad/internal/cutlist"
	"textcad/internal/mesh"
	"textcad/internal/rat"
	"textcad/internal/scene"
	"textcad/internal/source"
)

// A Solution is the program's values and geometry, in mm and degrees. Every float is finite.
type Solution struct {
	Proof   string // "exact", "certified" or "approximate"
	Freedom int
	Values  []Value
	Sketch  scene.Sketch[float64]
	Objects []scene.Object[float64]
	Sizes   [][3]*big.Rat // each object's lengths; nil where one is irrational
	Shapes  []Shape
	Meshes  []mesh.Mesh // of the Shapes that are not empty, if asked for
}

// A Value is a solved number or truth value.
type Value struct {
	Path          string
	Span          source.Span
	Length, Angle int  // the powers of mm and of degrees in its unit
	Free          bool // it can still move

	IsBool, Truth bool

	Number   float64 // correctly rounded, unless Overflow is set
	Overflow string  // the number in decimal, if no float is large enough
	Exact    string  // a short closed form, if there is one

	// With a number of digits asked for: the number in Unit, and in the reader's unit of length.
	Decimal, Converted string
}

// Unit returns the value's unit, such as "mm^2", or nothing for a plain number.
func (v *Value) Unit() string { return v.UnitIn("mm") }

// UnitIn returns the value's unit with another unit of length in place of mm.
func (v *Value) UnitIn(length string) string {
	if v.Length != 0 && v.Angle != 0 {
		return power(length, v.Length) + "*" + power("deg", v.Angle)
	}
	return power(length, v.Length) + power("deg", v.Angle)
}

func power(unit string, n int) string {
	switch n {
	case 0:
		return ""
	case 1:
		return unit
	}
	return unit + "^" + strconv.Itoa(n)
}

// Rational returns the value if its exact form is an integer or a fraction.
func (v *Value) Rational() (rat.Rat, bool) {
	if strings.Trim(v.Exact, "-/0123456789") != "" {
		return rat.Zero, false
	}
	number, ok := new(big.Rat).SetString(v.Exact)
	if !ok {
		return rat.Zero, false
	}
	return rat.FromBig(number), true
}

// Free returns the values that can still move.
func (s *Solution) Free() []*Value {
	var free []*Value
	for i := range s.Values {
		if s.Values[i].Free {
			free = append(free, &s.Values[i])
		}
	}
	return free
}

// CutList groups the parts among the objects by size.
func (s *Solution) CutList() cutlist.List {
	return cutlist.New(s.Objects, func(object, axis int) (rat.Rat, bool) {
		if size := s.Sizes[object][axis]; size != nil {
			return rat.FromBig(size), true
		}
		return rat.Zero, false
	})
}
