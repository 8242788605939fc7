package exact

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// What counts as short.
const (
	maxFormLength   = 64
	maxFormNodes    = 24
	maxFractionBits = 1024
)

// ClosedForm returns a short expression for t, such as "100/3", "50 + 15*sqrt(3)" or
// "10*cos(360deg/7)", or false if none is known. An atan2, asin or acos in it is an angle.
func (e *Evaluator) ClosedForm(t *term.Term) (string, bool) {
	simple := t
	if !t.IsConst() {
		simple = e.simplest(t)
	}
	if simple.IsConst() {
		if !simple.Value.IsInt() && simple.Value.Bits() > maxFractionBits {
			return "", false
		}
		return rationalText(simple.Value), true
	}
	if _, short := e.shortForm(simple); !short {
		return "", false
	}
	text, ok := e.write(simple)
	if simple != t {
		// Expanding can lengthen a number, so the way in which it was built may read better.
		if original, fits := e.write(t); fits && (!ok || 3*len(original) < 2*len(text)) {
			return original, true
		}
	}
	return text, ok
}

func rationalText(value rat.Rat) string {
	num, den, small := value.Small()
	switch {
	case !small:
		return value.String()
	case den == 1:
		return strconv.FormatInt(num, 10)
	}
	return strconv.FormatInt(num, 10) + "/" + strconv.FormatInt(den, 10)
}

// A writer spells a term, and gives up on one that is long or has no spelling.
type writer struct {
	*Evaluator
	room int // how many more nodes it may visit; negative once it has given up
}

func (e *Evaluator) write(t *term.Term) (string, bool) {
	w := writer{e, maxFormNodes}
	text := w.number(t)
	if w.room < 0 || len(text) > maxFormLength {
		return "", false
	}
	return text, true
}

// number spells t, over one denominator if all its parts have one and that is no longer.
func (w *writer) number(t *term.Term) string {
	room := w.room
	text := w.sum(t, "")
	coeffs := t.Coeffs
	if !t.Value.IsZero() {
		coeffs = append([]rat.Rat{t.Value}, coeffs...)
	}
	if t.Op != term.Sum || w.room < 0 || len(coeffs) < 2 || slices.ContainsFunc(coeffs, rat.Rat.IsInt) {
		return text
	}
	den, sign := rat.One, rat.MinusOne
	for _, coeff := range coeffs {
		if den = lcm(den, coeff.Den()); coeff.Sign() > 0 {
			sign = rat.One
		}
	}
	again := writer{w.Evaluator, room}
	fraction := "(" + again.sum(w.builder.Scale(den.Mul(sign), t), "") + ")/" + rationalText(den)
	if sign.Sign() < 0 {
		fraction = "-" + fraction
	}
	if again.room < 0 || len(fraction) > len(text) {
		return text
	}
	return fraction
}

// sum spells t with positive parts first. A unit goes on each part that is not an angle already.
func (w *writer) sum(t *term.Term, unit string) string {
	type part struct {
		text           string
		negative, late int
	}
	var parts []part
	add := func(coeff rat.Rat, arg *term.Term, late int) {
		parts = append(parts, part{w.product(coeff.Abs(), arg, unit), -coeff.Sign(), late})
	}
	switch {
	case t.Op != term.Sum && t.Op != term.Const:
		return w.product(rat.One, t, unit)
	case !t.Value.IsZero() || t.IsConst():
		add(t.Value, w.builder.One, 0)
	}
	for i, arg := range t.Args {
		if w.room >= 0 {
			add(t.Coeffs[i], arg, 1)
		}
	}
	slices.SortFunc(parts, func(a, b part) int {
		return cmp.Or(a.negative-b.negative, a.late-b.late, len(a.text)-len(b.text), strings.Compare(a.text, b.text))
	})
	var text strings.Builder
	for i, p := range parts {
		switch {
		case i > 0 && p.negative > 0:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		case p.negative > 0:
			text.WriteString("-")
		}
		text.WriteString(p.text)
	}
	return text.String()
}

// product spells coeff * t, for a coeff that is not negative, with one division at most.
func (w *writer) product(coeff rat.Rat, t *term.Term, unit string) string {
	if coeff.Bits() > 4*maxFormLength {
		w.room = -1
		return ""
	}
	inRadians := t.Op == term.Product && hasFactor(t, term.Pi) && hasFactor(t, term.Atan2)
	if inRadians { // as in the length of an arc
		coeff, t = coeff.Mul(rat.Int(180)), w.builder.Div(t, w.builder.Pi)
	}
	above, below := w.factors(t)
	if inRadians {
		below = append(below, "1rad")
	}
	if t.Op == term.Atan2 && !inRadians {
		unit = ""
	}
	if !coeff.Num().IsOne() || len(above) == 0 || unit != "" {
		above = slices.Insert(above, 0, rationalText(coeff.Num())+unit)
	}
	if !coeff.IsInt() {
		below = slices.Insert(below, 0, rationalText(coeff.Den()))
	}
	switch len(below) {
	case 0:
		return strings.Join(above, "*")
	case 1:
		return strings.Join(above, "*") + "/" + below[0]
	}
	return strings.Join(above, "*") + "/(" + strings.Join(below, "*") + ")"
}

func hasFactor(product *term.Term, op term.Op) bool {
	i := slices.IndexFunc(product.Args, func(arg *term.Term) bool { return arg.Op == op })
	return i >= 0 && product.Powers[i] == 1
}

// factors spells the numerator and denominator of t, writing a sine over its cosine as a tangent.
func (w *writer) factors(t *term.Term) (above, below []string) {
	switch {
	case t == w.builder.One:
		return nil, nil
	case t.Op != term.Product:
		return []string{w.atom(t)}, nil
	}
	powers := slices.Clone(t.Powers)
	for i, arg := range t.Args {
		if arg.Op == term.Cos && tangentPartner(t, i) >= 0 {
			continue
		}
		var text string
		if partner := tangentPartner(t, i); partner < 0 {
			text = w.atom(arg)
		} else if powers[i] < 0 && arg.Args[0].IsConst() {
			text, powers[i] = "tan("+w.angle(w.builder.Sub(w.builder.Int(90), arg.Args[0]))+")", -powers[i]
		} else {
			text = "tan(" + w.angle(arg.Args[0]) + ")"
		}
		if size := max(powers[i], -powers[i]); size > 1 && arg.Op == term.NthRoot {
			text = "(" + text + ")^" + strconv.Itoa(size)
		} else if size > 1 {
			text += "^" + strconv.Itoa(size)
		}
		if powers[i] > 0 {
			above = append(above, text)
		} else {
			below = append(below, text)
		}
	}
	byLength := func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) }
	slices.SortFunc(above, byLength)
	slices.SortFunc(below, byLength)
	return above, below
}

// tangentPartner finds the cosine that divides the sine at i, or the other way round, or returns -1.
func tangentPartner(product *term.Term, i int) int {
	own := product.Args[i]
	if own.Op != term.Sin && own.Op != term.Cos {
		return -1
	}
	for j, other := range product.Args {
		if other.Op == term.Sin+term.Cos-own.Op && other.Args[0] == own.Args[0] && product.Powers[j] == -product.Powers[i] {
			return j
		}
	}
	return -1
}

// atom spells t so that it can be a factor.
func (w *writer) atom(t *term.Term) string {
	if w.room--; w.room < 0 {
		return ""
	}
	switch t.Op {
	case term.Pi:
		return "pi"
	case term.Const:
		if t.Value.IsInt() && t.Value.Sign() > 0 {
			return w.sum(t, "")
		}
		return "(" + w.sum(t, "") + ")"
	case term.Sum, term.Product:
		return "(" + w.sum(t, "") + ")"
	case term.Sqrt:
		return "sqrt(" + w.sum(t.Args[0], "") + ")"
	case term.NthRoot:
		if w.isPositive(t.Args[0]) && t.Args[0].Op != term.NthRoot {
			return w.atom(t.Args[0]) + "^(1/" + rationalText(t.Value) + ")"
		}
	case term.Sin, term.Cos:
		return w.wave(t)
	case term.Atan2:
		return w.bearing(t)
	}
	w.room = -1
	return ""
}

// wave prefers the complementary angle where that is a simpler part of a turn, as 360/7 is beside 270/7.
func (w *writer) wave(t *term.Term) string {
	angle, isSine := t.Args[0], t.Op == term.Sin
	if angle.IsConst() && !angle.Value.Mul(rat.Int(1_000_000)).IsInt() {
		complement := rat.Int(90).Sub(angle.Value)
		if complement.Div(rat.Int(180)).Den().Cmp(angle.Value.Div(rat.Int(180)).Den()) < 0 {
			angle, isSine = w.builder.Const(complement), !isSine
		}
	}
	if isSine {
		return "sin(" + w.angle(angle) + ")"
	}
	return "cos(" + w.angle(angle) + ")"
}

// angle spells an angle, as a decimal if that is exact and short.
func (w *writer) angle(t *term.Term) string {
	if t.IsConst() && t.Value.Mul(rat.Int(1_000_000)).IsInt() {
		return strings.TrimSuffix(strings.TrimRight(t.Value.Big().FloatString(6), "0"), ".") + "deg"
	}
	return w.sum(t, "deg")
}

// bearing writes the angle of a triangle with rational sides as an acos.
func (w *writer) bearing(t *term.Term) string {
	y, x := t.Args[0], t.Args[1]
	if w.isPositive(y) && !(x.IsConst() && y.IsConst()) {
		if cos := w.Simplify(w.builder.Cos(t)); cos.IsConst() {
			return "acos(" + w.sum(cos, "") + ")"
		}
		if sin := w.Simplify(w.builder.Sin(t)); sin.IsConst() && w.isPositive(x) {
			return "asin(" + w.sum(sin, "") + ")"
		}
	}
	return "atan2(" + w.sum(y, "") + ", " + w.sum(x, "") + ")"
}
