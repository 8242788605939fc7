package format

import (
	"strings"
	"unicode/utf8"
)

const (
	indentation = "    "

	// Comments are not lined up beside code that is wider than this.
	alignedWidth = 60
)

// A page collects lines, and lines up the comments at the ends of neighbouring ones.
type page struct {
	lines  []line
	code   strings.Builder // the unfinished line, without its indentation
	remark string          // the // comment that ends it
	indent int
	column int

	mustBreak         bool // nothing more may go on this line
	startsWithComment bool // this line has comments and no code yet
}

type line struct {
	indent       int
	code, remark string
}

func (l line) width() int { return l.indent*len(indentation) + utf8.RuneCountInString(l.code) }

func (p *page) isEmpty() bool { return len(p.lines) == 0 && p.code.Len() == 0 }

func (p *page) write(text string) {
	p.code.WriteString(text)
	p.column += utf8.RuneCountInString(text)
	p.startsWithComment = false
}

func (p *page) comment(text string, afterBracket bool) {
	startsLine := p.code.Len() == 0
	p.mustBreak = strings.HasPrefix(text, "//")
	if p.mustBreak && !startsLine {
		p.remark = text
		return
	}
	alone := startsLine || p.startsWithComment
	if !startsLine && (!afterBracket || strings.HasSuffix(p.code.String(), "{")) {
		p.write(" ")
	}
	p.write(text)
	p.startsWithComment = alone
}

func (p *page) newLine(indent int, blank bool) {
	if p.code.Len() > 0 {
		p.lines = append(p.lines, line{indent: p.indent, code: p.code.String(), remark: p.remark})
		if blank {
			p.lines = append(p.lines, line{})
		}
	}
	indent = max(indent, 0)
	*p = page{lines: p.lines, indent: indent, column: indent * len(indentation)}
}

// String returns the finished lines.
func (p *page) String() string {
	var out strings.Builder
	for rest := p.lines; len(rest) > 0; {
		count, width := alignedRun(rest)
		for _, l := range rest[:count] {
			out.WriteString(strings.Repeat(indentation, l.indent) + l.code)
			if l.remark != "" {
				out.WriteString(strings.Repeat(" ", width-l.width()+2) + l.remark)
			}
			out.WriteByte('\n')
		}
		rest = rest[count:]
	}
	return out.String()
}

// alignedRun returns how many of the first lines have their comments in one column, and their widest code.
func alignedRun(lines []line) (count, width int) {
	for _, l := range lines {
		if l.remark == "" || l.indent != lines[0].indent || l.width() > alignedWidth {
			break
		}
		count, width = count+1, max(width, l.width())
	}
	if count == 0 {
		return 1, lines[0].width()
	}
	return count, width
}
