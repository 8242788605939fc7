package drawing

import (
	"bytes"
	"strconv"
)

// AppendDecimal appends a number to at most so many places, with no exponent and no "-0",
// which is the form that every reader of drawings accepts.
func AppendDecimal(text []byte, value float64, places int) []byte {
	start := len(text)
	text = strconv.AppendFloat(text, value, 'f', max(places, 1), 64)
	text = bytes.TrimSuffix(bytes.TrimRight(text, "0"), []byte("."))
	if string(text[start:]) == "-0" {
		return append(text[:start], '0')
	}
	return text
}
