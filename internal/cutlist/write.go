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

	"textcad/internal/boxes"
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

// summary fits names on a line. Three or more repeats become stud[…] ×9, and a long list ends in a count.
func summary(names []string) string {
	const room = 80
	repeats := map[string]int{}
	for _, name := range names {
		repeats[boxes.ReplaceIndices(name, "[…]")]++
	}
	var items []string
	listed, length := 0, 0
	for _, name := range names {
		pattern, count := boxes.ReplaceIndices(name, "[…]"), 1
		switch {
		case repeats[pattern] == 0:
			continue
		case length > room:
			return fmt.Sprintf("%s and %d more", strings.Join(items, ", "), len(names)-listed)
		case repeats[pattern] >= 3:
			count, repeats[pattern] = repeats[pattern], 0
			name = fmt.Sprintf("%s ×%d", pattern, count)
		}
		items, listed, length = append(items, name), listed+count, length+len(name)+2
	}
	return strings.Join(items, ", ")
}
