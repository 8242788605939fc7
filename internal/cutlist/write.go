package cutlist

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"
	"unicode/utf8"

	"textcad/internal/units"
)

// WriteCSV writes the list for a spreadsheet. Metric sizes are bare numbers, to calculate with;
// the last column says which sizes are rounded.
func (l List) WriteCSV(w io.Writer, unit units.Unit) error {
	sides := [3]string{"length", "width", "thickness"}
	header := []string{"quantity", "names"}
	for _, side := range sides {
		header = append(header, fmt.Sprintf("%s (%s)", side, unit))
	}
	records := [][]string{append(header, "rounded")}
	for _, row := range l {
		record := []string{strconv.Itoa(len(row.Names)), inert(strings.Join(row.Names, " "))}
		var roundedSides []string
		for i, size := range row.Size {
			text, rounded := unit.Number(size)
			if rounded {
				roundedSides = append(roundedSides, sides[i])
			}
			if unit.Imperial() {
				text = unit.Format(size)
			}
			record = append(record, text)
		}
		records = append(records, append(record, strings.Join(roundedSides, " ")))
	}
	return csv.NewWriter(w).WriteAll(records)
}

// inert keeps a spreadsheet from reading text as a formula.
func inert(text string) string {
	if first, _ := utf8.DecodeRuneInString(text); unicode.IsLetter(first) || first == '_' {
		return text
	}
	return "'" + text
}

// WriteText writes the list as a table, indented by two spaces. An empty list writes nothing.
func (l List) WriteText(w io.Writer, unit units.Unit) error {
	if len(l) == 0 {
		return nil
	}
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprint(table, "qty\tlength\twidth\tthickness\t  parts\n")
	anyRounded := false
	for _, row := range l {
		fmt.Fprintf(table, "%d\t", len(row.Names))
		for _, size := range row.Size {
			figure := unit.Format(size)
			anyRounded = anyRounded || strings.HasPrefix(figure, units.RoundedMark)
			fmt.Fprintf(table, "%s\t", figure)
		}
		fmt.Fprintf(table, "  %s\n", summary(row.Names))
	}
	if anyRounded {
		fmt.Fprintf(table, "  %s\n", units.RoundedNote)
	}
	if err := table.Flush(); err != nil {
		return err
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// summary fits names on a line. Numbered runs become stud[0] … stud[9], and a long list ends in a count.
func summary(names []string) string {
	const room = 100
	var text strings.Builder
	for i := 0; i < len(names); {
		if text.Len() > room {
			fmt.Fprintf(&text, " and %d more", len(names)-i)
			break
		}
		if i > 0 {
			text.WriteString(", ")
		}
		text.WriteString(names[i])
		last := i
		for last+1 < len(names) && names[last+1] == successor(names[last]) {
			last++
		}
		if last < i+2 {
			i++
			continue
		}
		text.WriteString(" … " + names[last][strings.LastIndexByte(names[last][:strings.LastIndexByte(names[last], '[')], '.')+1:])
		i = last + 1
	}
	return text.String()
}

// successor returns the name with its last index raised by one, or nothing if it has no index.
func successor(name string) string {
	open := strings.LastIndexByte(name, '[') + 1
	digits, rest, _ := strings.Cut(name[open:], "]")
	index, err := strconv.Atoi(digits)
	if open == 0 || err != nil {
		return ""
	}
	return name[:open] + strconv.Itoa(index+1) + "]" + rest
}
