package emit

import (
	"math"
	"strconv"
	"strings"

	"textcad/internal/model"
	"textcad/internal/units"
)

// textDigits are the significant digits shown unless others are asked for.
const textDigits = 8

// figures writes values in the reader's unit.
type figures struct {
	unit   units.Unit
	marked bool // some figure carries units.RoundedMark
}

// Quantity writes one value with its unit, for a message.
func Quantity(value *model.Value, unit units.Unit) string {
	shown, _ := QuantityAndForm(value, unit)
	return shown
}

// QuantityAndForm is Quantity, and "= " before the exact form if that says more.
func QuantityAndForm(value *model.Value, unit units.Unit) (shown, exact string) {
	return (&figures{unit: unit}).group([]*model.Value{value})
}

// group writes one value, or several of one unit as a tuple. It also returns their exact forms,
// if those say more than the figures do.
func (f *figures) group(values []*model.Value) (shown, exact string) {
	numbers, forms := make([]string, len(values)), make([]string, len(values))
	saysMore := false
	for i, value := range values {
		var rounded bool
		numbers[i], rounded = f.number(value)
		saysMore = saysMore || rounded && value.Exact != ""
		if forms[i] = value.Exact; forms[i] == "" {
			forms[i] = "..."
		}
	}
	first := values[0]
	shown = tuple(numbers)
	if !f.asTape(first) {
		shown = withUnit(shown, first.UnitIn(f.unit.Symbol()))
	}
	if saysMore {
		exact = "= " + withUnit(tuple(forms), first.Unit())
	}
	return shown, exact
}

// cell writes a length in a table whose heading has the unitNote.
func (f *figures) cell(value *model.Value) string {
	if value == nil {
		return ""
	}
	text, _ := f.number(value)
	if value.Converted != "" && f.unit.Imperial() {
		text += `"`
	}
	return text
}

func (f *figures) unitNote() string {
	if f.unit.Imperial() {
		return ""
	}
	return " (" + f.unit.Symbol() + ")"
}

// asTape reports whether value is written as on a tape measure, with its own unit marks.
func (f *figures) asTape(value *model.Value) bool {
	return f.unit.Imperial() && value.Length == 1 && value.Angle == 0 && value.Converted == "" && value.Overflow == ""
}

func (f *figures) number(value *model.Value) (text string, rounded bool) {
	switch {
	case value.IsBool:
		return strconv.FormatBool(value.Truth), false
	case value.Converted != "":
		padded := value.Exact != "" && strings.TrimSuffix(strings.TrimRight(value.Converted, "0"), ".") == value.Exact
		return value.Converted, value.Converted != value.Exact && !(padded && strings.Contains(value.Converted, "."))
	case value.Overflow != "":
		return shiftedOverflow(value, f.unit), true
	case f.asTape(value):
		length := units.Approx(value.Number)
		if number, ok := value.Rational(); ok {
			length = units.Exact(number)
		}
		text = f.unit.Format(length)
		rounded = strings.Contains(text, units.RoundedMark)
		f.marked = f.marked || rounded
		return text, rounded
	}
	text, rounded = decimal(f.unit.Convert(value.Number, value.Length))
	return text, rounded || value.Number == 0 && value.Exact != "0"
}

// shiftedOverflow converts a number that no float holds by way of its mantissa.
func shiftedOverflow(value *model.Value, unit units.Unit) string {
	mantissa, exponent, _ := strings.Cut(value.Overflow, "e")
	number, _ := strconv.ParseFloat(mantissa, 64)
	return strconv.FormatFloat(unit.Convert(number, value.Length), 'f', -1, 64) + "e" + exponent
}

// decimal writes x to textDigits, keeping every digit before the point, and says if that rounds it.
func decimal(x float64) (text string, rounded bool) {
	size := math.Abs(x)
	switch {
	case size < 1e15 && x == math.Trunc(x):
		return strconv.FormatInt(int64(x), 10), false
	case size < 1e-6 || size >= 1e15:
		text = strconv.FormatFloat(x, 'g', textDigits, 64)
	default:
		places := max(textDigits-1-int(math.Floor(math.Log10(size))), 1)
		text = strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', places, 64), "0"), ".")
	}
	back, _ := strconv.ParseFloat(text, 64)
	return text, math.Abs(back-x) > 4e-16*size
}

func tuple(parts []string) string {
	if len(parts) == 1 {
		return parts[0]
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

func withUnit(number, unit string) string {
	if unit == "" {
		return number
	}
	return number + " " + unit
}
