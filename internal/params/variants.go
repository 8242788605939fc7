package params

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"textcad/internal/ast"
)

// A Variant is one row of a table.
type Variant struct {
	Name     string   // its label, or its number among the rows
	Settings []string // each NAME=VALUE
}

// FileName returns the name in a form that is safe as part of a file's name.
func (v Variant) FileName() string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || strings.ContainsRune("-_.", r) {
			return r
		}
		return '_'
	}, v.Name)
}

// Variants reads the table against the names that a program's files declare.
func (t *Table) Variants(program []*ast.File) ([]Variant, error) {
	names := declaredIn(program)
	// Rows above the header, such as a title, have no cell that names anything.
	start := max(slices.IndexFunc(t.rows, func(r row) bool { return slices.ContainsFunc(r.cells, names.heads) }), 0)
	header, body := t.rows[start], t.rows[start+1:]
	columns, err := t.columns(header, names)
	if err != nil {
		return nil, err
	}
	if len(body) == 0 {
		return nil, t.errorAt(header, "there are no rows of values under these names")
	}
	marks := t.decimalMarks(columns, body)
	var variants []Variant
	lines := map[string]int{}
	for _, r := range body {
		if slices.Equal(r.cells, header.cells) {
			continue
		}
		variant, err := t.variant(r, columns, marks)
		if err != nil {
			return nil, err
		}
		if variant.Name == "" {
			variant.Name = strconv.Itoa(len(variants) + 1)
		}
		key := strings.ToLower(variant.FileName())
		if earlier := lines[key]; earlier != 0 {
			return nil, t.errorAt(r, "the variant %q has the same file name as the one on line %d", variant.Name, earlier)
		}
		lines[key] = r.line
		variants = append(variants, variant)
	}
	return variants, nil
}

func (t *Table) columns(header row, names *declared) ([]column, error) {
	columns := make([]column, len(header.cells))
	for i, heading := range header.cells {
		if heading == "" {
			continue
		}
		var err error
		if columns[i], err = names.column(heading); err != nil {
			return nil, t.errorAt(header, "%v", err)
		}
		same := func(c column) bool { return c.path == columns[i].path && c.label == columns[i].label }
		if !columns[i].comment && slices.ContainsFunc(columns[:i], same) {
			return nil, t.errorAt(header, "there are two columns for %q", heading)
		}
	}
	return columns, nil
}

func (t *Table) variant(r row, columns []column, marks marks) (Variant, error) {
	var variant Variant
	for i, cell := range r.cells {
		switch {
		case cell == "":
		case i >= len(columns) || columns[i] == column{}:
			return variant, t.errorAt(r, "%q is in a column without a name; a value with %q in it needs quotes", cell, t.delimiter)
		case columns[i].label:
			variant.Name = strings.Join(strings.Fields(cell), " ")
		case !columns[i].comment:
			value, err := expression(cell, columns[i].unit, marks)
			if err != nil {
				return variant, t.errorAt(r, "%s: %v", columns[i].path, err)
			}
			variant.Settings = append(variant.Settings, columns[i].path+"="+value)
		}
	}
	return variant, nil
}
