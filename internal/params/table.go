// Package params reads a table of variants, as spreadsheets save it, into settings for a program.
//
// A column is headed by the path of a value, in any case and perhaps with a unit, as in
// "Width (mm)". One headed "name" or "variant" labels the rows. An empty cell leaves the
// program's own value. What could be read in two ways is an error, never a guess.
package params

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"textcad/internal/source"
)

// A Table is the rows of a file, less empty ones and the fences of a pasted code block.
type Table struct {
	name      string
	delimiter rune
	rows      []row
}

type row struct {
	line  int
	cells []string // trimmed, and without the empty ones at the end
}

// Parse reads a table whose cells are separated by commas, semicolons, tabs or bars.
func Parse(name string, data []byte) (*Table, error) {
	file, err := source.Decode(name, data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w; save the table as CSV", name, err)
	}
	text := strings.TrimRight(file.Text, "\x1a")
	t := &Table{name: name}
	first, rest, _ := strings.Cut(text, "\n")
	if declared, ok := strings.CutPrefix(strings.Trim(first, `"`), "sep="); ok && len(declared) == 1 {
		t.delimiter, text = rune(declared[0]), "\n"+rest
	} else {
		t.delimiter = guessDelimiter(text)
	}
	if t.rows, err = split(text, t.delimiter); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if len(t.rows) < 2 {
		return nil, fmt.Errorf("%s needs a row of names, and a row of values for each variant", name)
	}
	return t, nil
}

// guessDelimiter returns the one that splits the most rows, and among equals the least likely to be
// part of a value. A comma that leaves the first row whole, and only stands between digits, is a
// decimal mark in a table of one column.
func guessDelimiter(text string) rune {
	best, most := ';', 0
	for _, candidate := range "\t;|," {
		rows, _ := split(text, candidate)
		count, inHeading := 0, false
		for _, r := range rows {
			if len(r.cells) > 1 {
				count++
				inHeading = inHeading || !slices.ContainsFunc(r.cells, startsWithDigit)
			}
		}
		if !inHeading && candidate == ',' {
			continue
		}
		if count > most {
			best, most = candidate, count
		}
	}
	return best
}

func startsWithDigit(cell string) bool {
	cell = strings.TrimLeft(cell, "+-")
	return cell != "" && isDigit(cell[0])
}

func split(text string, delimiter rune) ([]row, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = delimiter, -1, delimiter != '\t'
	reader.LazyQuotes = true // an inch mark is often typed without quoting
	var rows []row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		for i := range cells {
			cells[i] = strings.TrimFunc(cells[i], isBlank)
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if len(cells) > 0 && !strings.HasPrefix(cells[0], "```") {
			line, _ := reader.FieldPos(0)
			rows = append(rows, row{line, cells})
		}
	}
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func (t *Table) errorAt(r row, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", t.name, r.line, fmt.Sprintf(format, args...))
}
