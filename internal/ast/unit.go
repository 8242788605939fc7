package ast

import "textcad/internal/rat"

// A Unit is a base unit to the power 1, 2 or 3. The zero Unit is no unit.
type Unit struct {
	Base  BaseUnit
	Power uint8
}

// A BaseUnit is a unit of length or angle, however it was spelt.
type BaseUnit uint8

// The base units.
const (
	NoUnit BaseUnit = iota
	Micrometre
	Millimetre
	Centimetre
	Metre
	Kilometre
	Inch
	Foot
	Degree
	Radian
)

var baseUnits = [...]struct {
	name     string
	num, den int64
}{
	NoUnit:     {"", 1, 1},
	Micrometre: {"um", 1, 1000},
	Millimetre: {"mm", 1, 1},
	Centimetre: {"cm", 10, 1},
	Metre:      {"m", 1000, 1},
	Kilometre:  {"km", 1000000, 1},
	Inch:       {"in", 127, 5},
	Foot:       {"ft", 1524, 5},
	Degree:     {"deg", 1, 1},
	Radian:     {"rad", 180, 1},
}

// String returns the unit's name in ASCII.
func (b BaseUnit) String() string { return baseUnits[b].name }

// IsAngle reports whether b measures angles.
func (b BaseUnit) IsAngle() bool { return b == Degree || b == Radian }

// Scale returns the unit's size in millimetres or degrees, to its power.
// For Radian, the result has yet to be divided by pi to that power.
func (u Unit) Scale() rat.Rat {
	base := baseUnits[u.Base]
	return rat.New(base.num, base.den).Pow(int(u.Power))
}
