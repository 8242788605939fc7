package source

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// lines returns the offset at which each line starts. Most builds never ask.
func (f *File) lines() []int32 {
	f.indexLines.Do(func() {
		f.lineStarts = make([]int32, 1, strings.Count(f.Text, "\n")+1)
		for start := 0; ; {
			length := strings.IndexByte(f.Text[start:], '\n')
			if length < 0 {
				return
			}
			start += length + 1
			f.lineStarts = append(f.lineStarts, int32(start))
		}
	})
	return f.lineStarts
}

// LineCount returns the number of lines. A final line end starts an empty last line.
func (f *File) LineCount() int { return len(f.lines()) }

// Line returns the line that holds a byte offset, counting from 1.
func (f *File) Line(offset int) int {
	index, atStart := slices.BinarySearch(f.lines(), int32(max(offset, 0)))
	if atStart {
		return index + 1
	}
	return index
}

// LineSpan returns a line without its line end. The line must exist.
func (f *File) LineSpan(line int) Span {
	starts := f.lines()
	span := Span{File: f, Start: int(starts[line-1]), End: len(f.Text)}
	if line < len(starts) {
		span.End = int(starts[line]) - 1
	}
	return span
}

// Position returns the line and the column, in characters, of a byte offset. Both count from 1.
func (f *File) Position(offset int) (line, column int) {
	offset = min(max(offset, 0), len(f.Text))
	line = f.Line(offset)
	return line, utf8.RuneCountInString(f.Text[f.lines()[line-1]:offset]) + 1
}

// Position returns the line and column at which s starts, or zeros if it is no place.
func (s Span) Position() (line, column int) {
	if s.File == nil {
		return 0, 0
	}
	return s.File.Position(s.Start)
}
