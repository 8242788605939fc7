package model

import (
	"textcad/internal/source"
	"textcad/internal/space"
)

// A Shape is a curve, face or solid that is a result of the program. It has passed validation.
type Shape struct {
	Path                 string
	Span                 source.Span
	Dimension            int
	Empty                bool // then it has no Center or Bounds
	Length, Area, Volume float64
	Center               space.Vector // of mass
	Bounds               space.Box
}

// Measures returns the measures that the shape's dimension has, each named by its Path.
func (s Shape) Measures() []Value {
	area := Value{Path: "area", Length: 2, Number: s.Area}
	switch s.Dimension {
	case 1:
		return []Value{{Path: "length", Length: 1, Number: s.Length}}
	case 2:
		return []Value{area}
	}
	return []Value{{Path: "volume", Length: 3, Number: s.Volume}, area}
}
