package parser

import (
	"maps"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
)

// baseUnit returns the unit that a word names, or ast.NoUnit.
func baseUnit(word string) ast.BaseUnit {
	switch word {
	case "um", "\u00B5m", "\u03BCm": // the micro sign and the Greek letter
		return ast.Micrometre
	case "mm":
		return ast.Millimetre
	case "cm":
		return ast.Centimetre
	case "m":
		return ast.Metre
	case "km":
		return ast.Kilometre
	case "in":
		return ast.Inch
	case "ft":
		return ast.Foot
	case "deg", "°", "º", "˚":
		return ast.Degree
	case "rad":
		return ast.Radian
	}
	return ast.NoUnit
}

// parseUnit reads the text of a unit token.
func parseUnit(text string) ast.Unit {
	word := text
	if i := strings.IndexAny(text, "^²³"); i >= 0 {
		word = text[:i]
	}
	return ast.Unit{Base: baseUnit(word), Power: powerOf(text)}
}

// powerOf returns the 2 or 3, raised or not, that ends text, or else 1.
func powerOf(text string) uint8 {
	switch {
	case strings.HasSuffix(text, "²") || strings.HasSuffix(text, "2"):
		return 2
	case strings.HasSuffix(text, "³") || strings.HasSuffix(text, "3"):
		return 3
	}
	return 1
}

// nearUnit returns the unit that a word was probably meant as: `MM`, `inches`, `cm2`.
func nearUnit(word string) (string, bool) {
	word = strings.ToLower(word)
	power := ""
	if n := powerOf(word); n > 1 {
		word, power = word[:len(word)-1], "^"+word[len(word)-1:]
	}
	if base := baseUnit(word); base != ast.NoUnit {
		return base.String() + power, true
	}
	spellings := map[string]string{
		"micron": "um", "micrometre": "um", "millimetre": "mm", "mmm": "mm", "mms": "mm", "centimetre": "cm", "cms": "cm",
		"metre": "m", "meter": "m", "kilometre": "km", "inch": "in", "ins": "in", "foot": "ft", "feet": "ft",
		"degree": "deg", "degs": "deg", "radian": "rad", "rads": "rad",
	}
	if spellings[word] == "" {
		word, _ = diag.Suggest(word, slices.Collect(maps.Keys(spellings)))
	}
	return spellings[word] + power, word != ""
}
