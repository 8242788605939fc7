package diag

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"textcad/internal/source"
)

// Terminal styles, as parameters of the "select graphic rendition" sequence.
const (
	bold   = "1"
	red    = "1;31"
	yellow = "1;33"
	blue   = "1;34"
	cyan   = "1;36"
)

// maxSpanLines is how many lines of one span are shown.
const maxSpanLines = 4

// Render prints diagnostics for a person, with their source lines underlined and an empty line between them.
func Render(w io.Writer, list []Diagnostic, colour bool) error {
	for i, d := range list {
		r := renderer{colour: colour, accent: accent(d.Severity)}
		if i > 0 {
			r.out.WriteByte('\n')
		}
		r.diagnostic(d)
		if _, err := io.WriteString(w, r.out.String()); err != nil {
			return err
		}
	}
	return nil
}

func accent(severity Severity) string {
	switch severity {
	case Error:
		return red
	case Warning:
		return yellow
	}
	return cyan
}

type renderer struct {
	out    strings.Builder
	colour bool
	accent string
	gutter int    // the width of the line numbers
	last   string // the source line printed last, which further underlines share
}

func (r *renderer) paint(style, text string) string {
	if !r.colour {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

func (r *renderer) diagnostic(d Diagnostic) {
	fmt.Fprintf(&r.out, "%s%s\n", r.paint(r.accent, string(d.Severity)), r.paint(bold, ": "+Printable(d.Message)))
	labels, unplaced := arrange(d)
	r.gutter = 1
	for _, label := range labels {
		r.gutter = max(r.gutter, len(strconv.Itoa(label.Span.File.Line(label.Span.End))))
	}
	var file *source.File
	for _, label := range labels {
		if label.Span.File != file {
			if file = label.Span.File; file == d.Span.File {
				r.heading(d.Span)
			} else {
				r.heading(label.Span)
			}
		}
		r.label(label)
	}
	for _, text := range unplaced {
		r.footnote("note", text)
	}
	r.footnote("help", d.Help)
}

// arrange returns what to underline, the diagnostic's own file first, and the captions that have no place.
func arrange(d Diagnostic) (labels []Label, unplaced []string) {
	captioned := d.Span.File == nil
	for _, label := range d.Labels {
		if label.Span.File == nil {
			unplaced = append(unplaced, label.Text)
			continue
		}
		labels = append(labels, label)
		captioned = captioned || (label.Span.File == d.Span.File && d.Span.Start <= label.Span.Start && label.Span.End <= d.Span.End)
	}
	if !captioned {
		labels = append(labels, Label{Span: d.Span})
	}
	rank := func(l Label) int {
		if l.Span.File == d.Span.File {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(labels, func(a, b Label) int {
		return cmp.Or(rank(a)-rank(b), compareSpans(a.Span, b.Span))
	})
	return labels, unplaced
}

func (r *renderer) heading(span source.Span) {
	line, column := span.Position()
	fmt.Fprintf(&r.out, "%*s%s %s:%d:%d\n", r.gutter, "", r.paint(blue, "-->"),
		strings.ReplaceAll(Printable(span.File.Name), "\n", "␊"), line, column)
	r.last = ""
}

// label underlines a span line by line. Of a long one it shows the start and the last line.
func (r *renderer) label(label Label) {
	span := label.Span
	first := span.File.Line(span.Start)
	last := max(first, span.File.Line(span.End-1))
	for line := first; line < last; line++ {
		if last-first >= maxSpanLines && line-first == maxSpanLines-2 {
			r.row("", ellipsis)
			break
		}
		r.underline(span, line, "")
	}
	r.underline(span, last, label.Text)
}

func (r *renderer) underline(span source.Span, line int, caption string) {
	whole := span.File.LineSpan(line)
	text := whole.Text()
	start := min(span.Start-whole.Start, len(text))
	if start < 0 {
		start = len(text) - len(strings.TrimLeft(text, " \t"))
	}
	e := newExcerpt(text, start, max(start, min(span.End-whole.Start, len(text))))
	number := strconv.Itoa(line)
	if key := number + " " + e.text; key != r.last {
		r.row(number, e.text)
		r.last = key
	}
	marks := strings.TrimSpace(strings.Repeat("^", e.width) + " " + Printable(caption))
	r.row("", strings.Repeat(" ", e.indent)+r.paint(r.accent, marks))
}

func (r *renderer) row(number, text string) {
	r.out.WriteString(strings.TrimRight(r.paint(blue, fmt.Sprintf("%*s |", r.gutter, number))+" "+text, " "))
	r.out.WriteByte('\n')
}

func (r *renderer) footnote(kind, text string) {
	if text == "" {
		return
	}
	hanging := "\n" + strings.Repeat(" ", r.gutter+len(" = : ")+len(kind))
	fmt.Fprintf(&r.out, "%*s %s %s %s\n", r.gutter, "", r.paint(blue, "="), r.paint(bold, kind+":"),
		strings.ReplaceAll(Printable(text), "\n", hanging))
}
