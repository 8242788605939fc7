package params

import (
	"fmt"
	"strings"
	"unicode"
)

// marks says which decimal marks a table uses in numbers that can be read in only one way.
type marks struct {
	point, comma bool
	semicolons   bool // cells are separated as in countries that write decimal commas
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func (t *Table) decimalMarks(columns []column, body []row) marks {
	found := marks{semicolons: t.delimiter == ';'}
	for _, r := range body {
		for i, cell := range r.cells {
			if i < len(columns) && columns[i].path != "" {
				_, digits, _ := leadingNumber(cell)
				mark, certain := decimalMark(digits)
				found.point = found.point || certain && mark == "."
				found.comma = found.comma || certain && mark == ","
			}
		}
	}
	return found
}

// leadingNumber splits a cell around the digits that it starts with, and the marks between them.
// A space or an apostrophe between thousands is dropped.
func leadingNumber(cell string) (sign, digits, rest string) {
	rest = strings.TrimLeft(cell, "+-−")
	sign = strings.TrimPrefix(cell[:len(cell)-len(rest)], "+")
	runes := []rune(rest)
	digitAt := func(i int) bool { return i < len(runes) && '0' <= runes[i] && runes[i] <= '9' }
	end := 0
	for ; end < len(runes); end++ {
		r := runes[end]
		thousands := digitAt(end+1) && digitAt(end+2) && digitAt(end+3) && !digitAt(end+4)
		if digitAt(end) || (r == '.' || r == ',') && digitAt(end+1) {
			digits += string(r)
		} else if end == 0 || !thousands || !unicode.IsSpace(r) && r != '\'' && r != '’' {
			break
		}
	}
	return sign, digits, string(runes[end:])
}

// decimalMark returns the last mark in digits, unless it surely separates thousands.
// It is not certain in 1,250.
func decimalMark(digits string) (mark string, certain bool) {
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 {
		return "", true
	}
	mark = digits[last : last+1]
	if strings.Count(digits, mark) > 1 {
		return "", true
	}
	return mark, len(digits)-last != 4 || last == 0 || last > 3 || digits[0] == '0'
}

// expression turns a cell into TextCAD. A bare number takes the unit of its column.
func expression(cell, unit string, table marks) (string, error) {
	if word := strings.ToLower(cell); word == "true" || word == "false" {
		return word, nil
	}
	if strings.Contains(cell, "\n") {
		return "", fmt.Errorf("%q runs over several lines; is a closing quote missing?", cell)
	}
	sign, digits, rest := leadingNumber(cell)
	if digits == "" {
		return cell, nil
	}
	digits, err := table.plainDecimal(digits)
	if err != nil {
		return "", err
	}
	// A column formatted with decimals shows a count as 3.0.
	if whole, fraction, _ := strings.Cut(digits, "."); unit == "" && rest == "" && strings.Trim(fraction, "0") == "" {
		digits = whole
	}
	number := sign + digits + rest
	whole, fraction, mixed := strings.Cut(digits+rest, " ")
	switch {
	case unit == "" || strings.Trim(rest, "0123456789eE+-/ ") != "":
		return number, nil
	case mixed && strings.Contains(fraction, "/") && !strings.ContainsAny(fraction, " +-"):
		return fmt.Sprintf("%s(%s + %s) %s", sign, whole, fraction, unit), nil
	case rest != "":
		return "(" + number + ") " + unit, nil
	}
	return number + unit, nil
}

// plainDecimal rewrites digits with a decimal point and nothing between thousands.
func (m marks) plainDecimal(digits string) (string, error) {
	mark, certain := decimalMark(digits)
	if !certain {
		expected := m.point && !m.comma || !m.comma && !m.semicolons
		if mark == "," {
			expected = !m.point && (m.comma || m.semicolons)
		}
		if !expected {
			return "", fmt.Errorf("in %s, %q could be a decimal mark or separate thousands; write %s0 or %s",
				digits, mark, digits, strings.ReplaceAll(digits, mark, ""))
		}
	}
	whole, fraction := digits, ""
	if mark != "" {
		last := strings.LastIndex(digits, mark)
		whole, fraction = digits[:last], "."+digits[last+1:]
	}
	groups := strings.FieldsFunc(whole, func(r rune) bool { return r == '.' || r == ',' })
	for i, group := range groups {
		if i > 0 && len(group) != 3 {
			return "", fmt.Errorf("%s is not a number", digits)
		}
	}
	if whole = strings.Join(groups, ""); whole == "" {
		whole = "0"
	}
	return whole + fraction, nil
}
