package diag

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

const (
	tabWidth     = 4
	excerptBytes = 140 // a longer line is clipped around the underline
	leadBytes    = 50  // how much of a clipped line is shown before the underline
	ellipsis     = "..."
)

// Printable replaces what could steer a terminal or reorder text, so that a user's text stays text.
// Line feeds and tabs are kept.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t':
			return r
		case r < ' ':
			return '␀' + r
		case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			return utf8.RuneError
		}
		return r
	}, text)
}

// An excerpt is a source line as it is shown, with the terminal columns to underline.
type excerpt struct {
	text          string
	indent, width int
}

// newExcerpt prepares a line whose bytes [start, end) are to be underlined.
func newExcerpt(line string, start, end int) excerpt {
	from, to := 0, len(line)
	if len(line) > excerptBytes {
		if end > excerptBytes && start > leadBytes {
			from = runeStart(line, start-leadBytes)
		}
		to = runeStart(line, min(from+excerptBytes, len(line)))
	}
	end = min(end, to)
	before, marked, after := shown(line[from:start]), shown(line[start:end]), shown(line[end:to])
	if from > 0 {
		before = ellipsis + before
	}
	if to < len(line) {
		after += ellipsis
	}
	return excerpt{text: before + marked + after, indent: columns(before), width: max(columns(marked), 1)}
}

func runeStart(text string, offset int) int {
	for offset > 0 && offset < len(text) && !utf8.RuneStart(text[offset]) {
		offset--
	}
	return offset
}

func shown(text string) string {
	return strings.ReplaceAll(Printable(text), "\t", strings.Repeat(" ", tabWidth))
}

// columns returns how wide a terminal draws text.
func columns(text string) int {
	total := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			total += 2
		default:
			total++
		}
	}
	return total
}
