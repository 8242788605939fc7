package format

import (
	"strings"
	"unicode/utf8"

	"textcad/internal/ast"
)

// lineWidth is the column past which braces no longer stay on one line.
const lineWidth = 100

// A layout decides the line breaks and indentation of words.
type layout struct {
	page
	words  []word
	groups []group

	// Running totals over the words, which measure any stretch of them at once.
	widths, forcedBreaks []int

	lineIndents []int        // of the line that each word was written on
	spread      map[int]bool // whether the branches of an if are spread over lines, by its last word
}

// A group is an open pair of brackets, or the file.
type group struct {
	opener      *word
	spread      bool // the brackets end and start lines, with the contents indented between them
	indent      int  // of the closing bracket
	lineIndent  int  // of the latest line that began directly in the group
	lastFormula bool // the latest item is an attribute's formula
}

func layOut(words []word) string {
	l := layout{
		words: words, groups: []group{{opener: &word{text: "{"}, spread: true, indent: -1}},
		lineIndents: make([]int, len(words)), spread: map[int]bool{},
	}
	l.measure()
	for i := range words {
		l.place(i)
	}
	return l.String()
}

func (l *layout) measure() {
	l.widths, l.forcedBreaks = make([]int, len(l.words)), make([]int, len(l.words))
	width, forced := 0, 0
	for i := range l.words {
		w := &l.words[i]
		width += utf8.RuneCountInString(w.text) + len(l.spaceBefore(i))
		for _, c := range w.comments {
			width += utf8.RuneCountInString(c.text) + 1
		}
		if w.followsBreak() || w.has(startsMethod) {
			forced++
		}
		l.widths[i], l.forcedBreaks[i] = width, forced
	}
}

func (l *layout) place(i int) {
	w, g := &l.words[i], &l.groups[len(l.groups)-1]
	closing := w.closes() || i == len(l.words)-1
	if closing && g.spread && l.takesTrailingComma(g, i) {
		l.write(",")
	}
	indent := l.indentFor(i, g, closing)
	l.placeComments(i, g, indent, closing)
	if closing {
		indent = g.indent
	}
	switch {
	case l.mustBreak || (l.breaksBefore(i, g, closing) && !(l.startsWithComment && breaks(w.gap) == 0 && !closing)):
		l.newLine(indent, breaks(w.gap) > 1 && !closing && l.allowsBlank(i, g) && (len(w.comments) > 0 || !l.opensGroup(i-1)))
		g.lineIndent = indent
	case len(w.comments) > 0 && !w.is(",", ";", ")", "]"):
		l.write(" ")
	case len(w.comments) == 0:
		l.write(l.spaceBefore(i))
	}
	l.write(w.text)
	l.lineIndents[i] = g.lineIndent
	if w.has(startsItem) {
		g.lastFormula = w.has(isFormula)
	}
	if w.opens() {
		l.open(i, g.lineIndent)
	} else if closing {
		l.groups = l.groups[:len(l.groups)-1]
	}
}

func (l *layout) opensGroup(i int) bool { return i < 0 || l.words[i].opens() }

// placeComments keeps each comment beside the code before it, or on a line of its own, as it was.
func (l *layout) placeComments(i int, g *group, indent int, closing bool) {
	for n, c := range l.words[i].comments {
		isFirst := n == 0 && l.opensGroup(i-1)
		if breaks(c.gap) > 0 || l.isEmpty() {
			l.newLine(indent, breaks(c.gap) > 1 && !isFirst && (closing || l.allowsBlank(i, g)))
			g.lineIndent = indent
		}
		l.comment(c.text, isFirst)
	}
	if w := &l.words[i]; len(w.comments) > 0 && l.startsWithComment && breaks(w.gap) > 0 {
		l.mustBreak = true
	}
}

func (l *layout) takesTrailingComma(g *group, closer int) bool {
	last := &l.words[max(closer-1, 0)]
	if last == g.opener {
		return false
	}
	isStruct := g.opener.has(opensFields) && l.words[g.opener.owner.first].is("struct")
	return g.opener.has(opensList|opensFields) && !(isStruct && last.is("}", ";"))
}

// startsElement reports whether word i starts a statement, member or list element of g.
func (l *layout) startsElement(i int, g *group) bool {
	if g.opener.is("{") {
		return l.words[i].has(startsItem)
	}
	return l.opensGroup(i-1) || l.words[i-1].is(",")
}

func (l *layout) allowsBlank(i int, g *group) bool { return g.spread && l.startsElement(i, g) }

// indentFor returns the indentation of a line that starts at word i, or at a comment before it.
func (l *layout) indentFor(i int, g *group, closing bool) int {
	switch w := &l.words[i]; {
	case w.has(joinsHeader):
		return l.lineIndents[w.owner.first]
	case w.is("else"):
		return l.indent
	case g.spread && !closing && !l.startsElement(i, g):
		return g.indent + 2
	}
	return g.indent + 1
}

func (l *layout) breaksBefore(i int, g *group, closing bool) bool {
	w := &l.words[i]
	switch {
	case closing || i == 0:
		return g.spread
	case g.spread && l.opensGroup(i-1):
		return true
	case w.has(startsItem):
		sharesLine := w.has(isFormula) && g.lastFormula && !w.followsBreak() && l.fits(i, l.statementEnd(i))
		return g.spread && !sharesLine
	case !w.followsBreak() || w.has(joinsHeader):
		return false
	}
	before := &l.words[i-1]
	return before.is(",", "=") || before.has(isInfix) || (before.is("|") && before.has(hugsPrevious)) ||
		w.is("=", "->") || w.has(isInfix) || (w.is(".") && w.has(hugsPrevious))
}

// statementEnd returns the last word that the statement at i has on its line.
func (l *layout) statementEnd(i int) int {
	for !l.words[i].is(";", "{") && !l.words[i+1].is("}") && !l.words[i+1].followsBreak() {
		i++
	}
	return i
}

// fits reports whether words first to last would fit on the rest of the line.
func (l *layout) fits(first, last int) bool {
	return l.column+l.widths[last]-l.widths[first-1] <= lineWidth
}

func (l *layout) open(i, lineIndent int) {
	w, next := &l.words[i], &l.words[i+1]
	g := group{opener: w, indent: lineIndent, spread: next.followsBreak()}
	if w.is("{") {
		spread, decided := l.spread[w.owner.last]
		if !decided {
			spread = l.forcedBreaks[w.owner.last] > l.forcedBreaks[i] || !l.fits(i+1, w.owner.last)
		}
		if l.words[w.owner.first].is("if") && w.partner != w.owner.last {
			l.spread[w.owner.last] = spread
		}
		g.spread, g.indent = spread, l.lineIndents[w.owner.first]
	}
	if w.partner == i+1 && len(next.comments) == 0 {
		g.spread = false
	}
	g.lineIndent = g.indent
	l.groups = append(l.groups, g)
}

// spaceBefore returns what separates word i from the one before, on one line.
func (l *layout) spaceBefore(i int) string {
	if i == 0 {
		return ""
	}
	before, w := &l.words[i-1], &l.words[i]
	switch {
	case w.Class == ast.UnitToken && w.gap == "" && (before.Class == ast.NumberToken || w.is("°")):
		return ""
	case w.Class == ast.UnitToken && before.Class == ast.NumberToken && utf8.RuneCountInString(w.gap) == 1 && !strings.ContainsAny(w.gap, "\t\n"):
		return w.gap // part of the literal's spelling
	case before.is("&", "*") && w.text == before.text, before.is("..") && w.is("."):
		return " " // or the two would be read as one symbol
	case before.has(hugsNext), w.has(hugsPrevious), before.is("(", "["), w.is(")", "]", ",", ";", ":"), before.is("{") && w.is("}"):
		return ""
	}
	return " "
}
