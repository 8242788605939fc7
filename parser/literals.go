package parser

import (
	"errors"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"textcad/internal/ast"
	"textcad/internal/rat"
)

const (
	footMarks     = "'′’‘"
	imperialMarks = footMarks + "\"″”“"
	decimalDigits = "0123456789"
)

var (
	errTooManyDigits = errors.New("this number is over the limit of 100,000 digits")
	errZeroDivisor   = errors.New("this fraction divides by zero")
)

func (p *parser) number(t *token) ast.Expr {
	text := p.text(t)
	literal := &ast.Number{Loc: p.locOf(t)}
	var err error
	if t.kind == imperial {
		literal.Value, literal.Unit, err = imperialValue(text)
	} else {
		literal.Value, err = amountValue(text)
		literal.Integer = isDigits(text)
	}
	switch err {
	case nil:
		return literal
	case errTooManyDigits:
		p.errorf(literal.Loc, "limit", "%s", err)
	default:
		p.errorf(literal.Loc, "division-by-zero", "%s", err)
	}
	return &ast.Bad{Loc: literal.Loc}
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return true
}

// splitImperial returns the two amounts of an imperial literal, without their marks. One may be empty.
func splitImperial(text string) (feet, inches string) {
	amounts := strings.TrimRight(text, imperialMarks)
	if mark := text[len(amounts):]; utf8.RuneCountInString(mark) == 1 && strings.Contains(footMarks, mark) {
		return amounts, ""
	}
	if i := strings.IndexAny(amounts, footMarks); i >= 0 {
		return amounts[:i], strings.TrimLeftFunc(amounts[i:], func(r rune) bool { return !unicode.IsNumber(r) })
	}
	return "", amounts
}

func imperialValue(text string) (rat.Rat, ast.Unit, error) {
	feet, inches := splitImperial(text)
	feetValue, err := amountValue(feet)
	if inches == "" || err != nil {
		return feetValue, ast.Unit{Base: ast.Foot, Power: 1}, err
	}
	inchValue, err := amountValue(inches)
	return feetValue.Mul(rat.Int(12)).Add(inchValue), ast.Unit{Base: ast.Inch, Power: 1}, err
}

// isFraction reports whether an amount is a fraction with no whole part.
func isFraction(amount string) bool {
	whole, fraction := splitMixed(amount)
	return whole == "" && fraction != ""
}

// splitMixed splits `1 1/2` or `1½` into its whole part and "1/2". Either may be empty.
func splitMixed(amount string) (whole, fraction string) {
	if final, _ := utf8.DecodeLastRuneInString(amount); unicode.Is(unicode.No, final) {
		digits := len(amount) - len(strings.TrimLeft(amount, decimalDigits))
		return amount[:digits], strings.Replace(norm.NFKD.String(string(final)), "⁄", "/", 1)
	}
	amount = strings.Replace(amount, "⁄", "/", 1)
	slash := strings.IndexByte(amount, '/')
	if slash < 0 {
		return amount, ""
	}
	start := len(strings.TrimRight(amount[:slash], decimalDigits))
	return strings.TrimRightFunc(amount[:start], func(r rune) bool { return !unicode.IsDigit(r) }), amount[start:]
}

// amountValue reads a decimal, a fraction or a mixed number. The empty amount is zero.
func amountValue(amount string) (rat.Rat, error) {
	whole, fraction := splitMixed(amount)
	value, err := decimalValue(whole)
	if fraction == "" || err != nil {
		return value, err
	}
	above, below, _ := strings.Cut(fraction, "/")
	numerator, err := decimalValue(above)
	if err != nil {
		return value, err
	}
	denominator, err := decimalValue(below)
	if err != nil {
		return value, err
	}
	if denominator.IsZero() {
		return value, errZeroDivisor
	}
	return value.Add(numerator.Div(denominator)), nil
}

func decimalValue(text string) (rat.Rat, error) {
	exponent := 0
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		written, err := strconv.ParseInt(strings.Replace(text[i+1:], "−", "-", 1), 10, 32)
		if err != nil {
			return rat.Zero, errTooManyDigits
		}
		text, exponent = text[:i], int(written)
	}
	whole, decimals, _ := strings.Cut(text, ".")
	digits, exponent := whole+decimals, exponent-len(decimals)
	if max(len(digits), len(digits)+exponent, -exponent) > maxDigits {
		return rat.Zero, errTooManyDigits
	}
	value := integerValue(digits)
	if exponent != 0 {
		value = value.Mul(rat.Int(10).Pow(exponent))
	}
	return value, nil
}

func integerValue(digits string) rat.Rat {
	const safeDigits = 18 // any number this long fits an int64
	if len(digits) > safeDigits {
		n, _ := new(big.Int).SetString(digits, 10)
		return rat.FromBigInt(n)
	}
	var n int64
	for i := range len(digits) {
		n = 10*n + int64(digits[i]-'0')
	}
	return rat.Int(n)
}

func (p *parser) stringLiteral(t *token) ast.Expr {
	text := p.text(t)
	_, opening := utf8.DecodeRuneInString(text)
	_, closing := utf8.DecodeLastRuneInString(text)
	var value strings.Builder
	escaped := false
	for i, r := range text[opening : len(text)-closing] {
		switch {
		case !escaped && r == '\\':
			escaped = true
			continue
		case escaped && r == 'n':
			r = '\n'
		case escaped && r == 't':
			r = '\t'
		case escaped && !strings.ContainsRune(`\"“”`, r):
			start := t.start + int32(opening+i)
			p.errorf(p.loc(start-1, start+int32(utf8.RuneLen(r))), "unknown-escape",
				"`\\%c` means nothing in a string; write `/` in a path, or `\\\\` for a backslash", r)
			return &ast.Bad{Loc: p.locOf(t)}
		}
		value.WriteRune(r)
		escaped = false
	}
	return &ast.String{Loc: p.locOf(t), Value: value.String()}
}

// canonicalName makes `ö` the same name whether it was saved as one character or as two.
func canonicalName(word string) string {
	for i := range len(word) {
		if word[i] >= utf8.RuneSelf {
			return norm.NFC.String(word)
		}
	}
	return word
}
