package emit

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"unicode/utf8"
)

// A jsonWriter streams JSON without reflection. Unlike encoding/json it keeps keys in the
// program's order and can put one value on each line, which suits diff and grep.
type jsonWriter struct {
	out     *bufio.Writer
	depth   int
	oneLine bool // the innermost object or array stays on one line
	empty   bool // it has no member yet
}

func newJSONWriter(w io.Writer) *jsonWriter { return &jsonWriter{out: bufio.NewWriterSize(w, 16<<10)} }

func (j *jsonWriter) finish() error {
	j.raw("\n")
	return j.out.Flush()
}

// block writes an object or array, by its opening bracket, with a line for each member.
func (j *jsonWriter) block(open byte, members func()) { j.container(open, false, members) }

// line writes an object or array on one line.
func (j *jsonWriter) line(open byte, members func()) { j.container(open, true, members) }

func (j *jsonWriter) container(open byte, oneLine bool, members func()) {
	outer := j.oneLine
	j.out.WriteByte(open)
	j.depth, j.oneLine, j.empty = j.depth+1, oneLine, true
	members()
	j.depth--
	if !oneLine && !j.empty {
		j.newline()
	}
	if open == '{' {
		j.out.WriteByte('}')
	} else {
		j.out.WriteByte(']')
	}
	j.oneLine, j.empty = outer, false
}

func (j *jsonWriter) newline() {
	j.out.WriteByte('\n')
	for range j.depth {
		j.raw("  ")
	}
}

// item begins a member of an array.
func (j *jsonWriter) item() *jsonWriter {
	if !j.empty {
		j.out.WriteByte(',')
	}
	if !j.oneLine {
		j.newline()
	} else if !j.empty {
		j.out.WriteByte(' ')
	}
	j.empty = false
	return j
}

// key begins a member of an object.
func (j *jsonWriter) key(name string) *jsonWriter {
	j.item().text(name)
	j.raw(": ")
	return j
}

// optional writes a member whose value is text, unless that is empty.
func (j *jsonWriter) optional(name, text string) {
	if text != "" {
		j.key(name).text(text)
	}
}

func (j *jsonWriter) raw(text string) { j.out.WriteString(text) }

func (j *jsonWriter) truth(value bool) { j.raw(strconv.FormatBool(value)) }

func (j *jsonWriter) integer(n int) {
	j.out.Write(strconv.AppendInt(j.out.AvailableBuffer(), int64(n), 10))
}

// number writes the shortest text that reads back as x. JSON has no NaN or infinity.
func (j *jsonWriter) number(x float64) {
	size, style := math.Abs(x), byte('f')
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		j.raw("null")
		return
	case size < 1e15 && x == math.Trunc(x):
		j.integer(int(x))
		return
	case size < 1e-6 || size >= 1e21:
		style = 'e'
	}
	j.out.Write(strconv.AppendFloat(j.out.AvailableBuffer(), x, style, -1, 64))
}

func (j *jsonWriter) text(s string) {
	j.out.WriteByte('"')
	plain := 0
	for plain < len(s) && s[plain] >= ' ' && s[plain] < utf8.RuneSelf && s[plain] != '"' && s[plain] != '\\' {
		plain++
	}
	j.raw(s[:plain])
	for _, r := range s[plain:] {
		switch {
		case r == '"' || r == '\\':
			j.out.WriteByte('\\')
			j.out.WriteRune(r)
		case r == '\n':
			j.raw(`\n`)
		case r < ' ':
			fmt.Fprintf(j.out, `\u%04x`, r)
		default:
			j.out.WriteRune(r)
		}
	}
	j.out.WriteByte('"')
}
