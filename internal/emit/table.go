package emit

import (
	"bufio"
	"unicode/utf8"
)

// A table is rows of cells, printed in columns. A column with nothing in it takes no room.
type table [][]string

// widestColumn keeps one long cell from pushing every row's next cell off the screen.
const widestColumn = 48

func (t table) write(out *bufio.Writer, indent string) {
	widths := t.widths()
	for _, row := range t {
		out.WriteString(indent)
		owed := 0
		for i, cell := range row {
			if cell != "" {
				for range owed {
					out.WriteByte(' ')
				}
				out.WriteString(cell)
				owed = 0
			}
			if widths[i] > 0 {
				owed += max(widths[i]-utf8.RuneCountInString(cell), 0) + 2
			}
		}
		out.WriteByte('\n')
	}
}

func (t table) widths() []int {
	var widths []int
	for _, row := range t {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], min(utf8.RuneCountInString(cell), widestColumn))
		}
	}
	return widths
}
