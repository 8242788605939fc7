package model

import (
	"math"

	"textcad/internal/exact"
	"textcad/internal/scene"
	"textcad/internal/term"
	"textcad/internal/units"
)

// An Assignment gives every unknown a value.
type Assignment interface {
	Value(*term.Term) *term.Term // the ground term that a term equals
	Moves(*term.Term) bool
}

// An Evaluator turns terms into the numbers of one solution.
type Evaluator struct {
	Assignment Assignment
	Numbers    *exact.Evaluator
	Unproved   bool       // the solution is approximate
	Digits     int        // of Value.Decimal; 0 for none
	Units      units.Unit // of Value.Converted

	// Measured, unless nil, says whether a term reads a measure of a shape, and if that is known.
	Measured func(*term.Term) (reads, known bool)
}

// shortForm is the length up to which an exact form is always shown.
const shortForm = 16

// floatDigits are enough to tell any two floats apart.
const floatDigits = 17

// Values evaluates those of named that exist in the solution.
func (e *Evaluator) Values(named []scene.Value) []Value {
	values := make([]Value, 0, len(named))
	for _, n := range named {
		if value, ok := e.Value(n); ok {
			values = append(values, value)
		}
	}
	return values
}

// Value evaluates named, and reports whether it exists: its branch is taken, and it is defined.
func (e *Evaluator) Value(named scene.Value) (Value, bool) {
	measured, known := false, true
	if e.Measured != nil {
		measured, known = e.Measured(named.Term)
	}
	if !known || !e.Truth(named.Guard) {
		return Value{}, false
	}
	value := Value{
		Path: named.Path, Span: named.Span, Length: named.Length, Angle: named.Angle,
		Free: e.Assignment.Moves(named.Term),
	}
	ground := e.Assignment.Value(named.Term)
	if named.Term.Sort == term.Bool {
		value.IsBool = true
		value.Truth, _ = e.Numbers.Truth(ground)
		return value, true
	}
	number := e.Numbers.Float(ground)
	if math.IsNaN(number) {
		return value, false
	}
	if math.IsInf(number, 0) {
		value.Overflow = e.Numbers.Decimal(ground, floatDigits)
	}
	value.Number = finite(number)
	if measured { // in floating point, so with no exact form and no further digits
		return value, true
	}
	// The long form of an arbitrary or unproved value is only an accident of rounding.
	if form, _ := e.Numbers.ClosedForm(ground); len(form) <= shortForm || !value.Free && !e.Unproved {
		value.Exact = form
	}
	if e.Digits > 0 {
		value.Decimal = e.Numbers.Decimal(ground, e.Digits)
		value.Converted = value.Decimal
		if e.Units != units.Millimetres && named.Length != 0 {
			converted := e.Numbers.Builder().Scale(e.Units.Size().Pow(-named.Length), ground)
			value.Converted = e.Numbers.Decimal(converted, e.Digits)
		}
	}
	return value, true
}

// Float returns the nearest float to t, or NaN if t is undefined.
func (e *Evaluator) Float(t *term.Term) float64 { return e.Numbers.Float(e.Assignment.Value(t)) }

// Truth returns the value of a condition. A nil one, as for no branch, is true.
func (e *Evaluator) Truth(condition *term.Term) bool {
	if condition == nil {
		return true
	}
	holds, _ := e.Numbers.Truth(e.Assignment.Value(condition))
	return holds
}

// finite returns the nearest finite number, with one zero for both and for NaN.
func finite(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return 0
	}
	return max(-math.MaxFloat64, min(x, math.MaxFloat64))
}
