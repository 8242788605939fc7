package units

import (
	"math"
	"strings"

	"textcad/internal/rat"
)

// finestFraction is the denominator that inches are rounded to.
const finestFraction = 64

// Format writes a length with its unit: 12.5 mm, 1' 11 1/2", ~3 15/16".
func (u Unit) Format(l Length) string {
	text := marked(u.Number(l))
	if u.Imperial() {
		return text
	}
	return text + " " + u.Symbol()
}

// Figure writes a length as a drawing does, where the sheet names a metric unit once.
// A machinist's 0.1" stays a decimal, since no fraction says it.
func (u Unit) Figure(l Length) string {
	text, rounded := u.Number(l)
	if rounded && u == Inches {
		if thousandths, inexact := decimal(l, u.Size(), 3); !inexact {
			return thousandths + `"`
		}
	}
	return marked(text, rounded)
}

// Number writes a length to a micrometre or 1/64", with no metric unit and no mark, and reports
// whether it was rounded.
func (u Unit) Number(l Length) (text string, rounded bool) {
	if u.Imperial() {
		return u.fraction(l)
	}
	return decimal(l, u.Size(), [...]int{Millimetres: 3, Centimetres: 4, Metres: 6}[u])
}

// Degrees writes an angle to a hundredth of a degree.
func Degrees(angle float64) string {
	return marked(decimal(Approx(angle), rat.One, 2)) + "°"
}

func marked(text string, rounded bool) string {
	if rounded {
		return RoundedMark + text
	}
	return text
}

// decimal writes l in units of size. It takes more places where fewer would leave under two digits.
func decimal(l Length, size rat.Rat, places int) (string, bool) {
	const mostPlaces = 12
	if value := math.Abs(l.mm.Div(size).Float()); value > math.Pow10(-mostPlaces) {
		places = max(places, min(mostPlaces, 1-int(math.Floor(math.Log10(value)))))
	}
	scale := rat.Int(10).Pow(places)
	steps, rounded := l.round(size.Div(scale))
	text := strings.TrimSuffix(strings.TrimRight(steps.Div(scale).Big().FloatString(places), "0"), ".")
	return sign(l, steps) + text, rounded
}

func (u Unit) fraction(l Length) (string, bool) {
	steps, rounded := l.round(u.Size().Div(rat.Int(finestFraction)))
	if rounded && steps.Cmp(rat.Int(4)) < 0 { // the nearest fraction would be far off, or nothing
		text, rounded := decimal(l, u.Size(), 4)
		return text + `"`, rounded
	}
	inches := steps.Div(rat.Int(finestFraction))
	var words []string
	if feet := inches.Div(rat.Int(12)).Floor(); u == FeetAndInches && !feet.IsZero() {
		words = append(words, feet.String()+"'")
		inches = inches.Mod(rat.Int(12))
	}
	if len(words) == 0 || !inches.IsZero() {
		words = append(words, mixedNumber(inches)+`"`)
	}
	return sign(l, steps) + strings.Join(words, " "), rounded
}

func mixedNumber(n rat.Rat) string {
	whole := n.Floor()
	if n.IsInt() || whole.IsZero() {
		return n.String()
	}
	return whole.String() + " " + n.Sub(whole).String()
}

func sign(l Length, steps rat.Rat) string {
	if l.mm.Sign() < 0 && !steps.IsZero() {
		return "-"
	}
	return ""
}
