package parser

import (
	"strings"

	"textcad/internal/diag"
)

// pairBraces sets the partner of every brace. Braces that do not pair up are reported and mended first.
func (p *parser) pairBraces() {
	if surplus, paired := p.linkBraces(); !paired {
		mender := braceMender{parser: p, surplus: surplus}
		p.tokens = mender.mend()
		p.linkBraces()
	}
}

// linkBraces returns how many more braces open than close, and whether all pair up.
func (p *parser) linkBraces() (surplus int, paired bool) {
	var open []int32
	unopened := 0
	for i := range p.tokens {
		switch t := &p.tokens[i]; {
		case t.kind == openBrace:
			open = append(open, int32(i))
		case t.kind == closeBrace && len(open) == 0:
			unopened++
		case t.kind == closeBrace:
			t.partner, open = open[len(open)-1], open[:len(open)-1]
			p.tokens[t.partner].partner = int32(i)
		}
	}
	return len(open) - unopened, len(open) == 0 && unopened == 0
}

// A braceMender adds and drops closing braces where the indentation shows that they belong.
type braceMender struct {
	*parser
	surplus int
	mended  []token
	open    []pendingBrace
}

type pendingBrace struct {
	index    int
	indent   int  // of its line
	indented bool // its contents are set off from that line, so their end can be seen
}

func (m *braceMender) mend() []token {
	indent := 0
	for i, t := range m.tokens {
		if t.startsLine {
			indent = int(t.start) - strings.LastIndexByte(m.file.Text[:t.start], '\n') - 1
		}
		for len(m.open) > 0 && m.endsBefore(&t, indent) {
			m.closeLast()
		}
		switch {
		case t.kind == openBrace:
			m.open = append(m.open, pendingBrace{index: i, indent: indent, indented: !m.at(i + 1).startsLine})
		case t.kind == closeBrace && m.isUnopened(&t, indent):
			m.errorf(m.locOf(&t), "unmatched-bracket", "this `}` closes nothing; delete it, or add the missing `{`")
			m.surplus++
			continue
		case t.kind == closeBrace:
			m.open = m.open[:len(m.open)-1]
		}
		m.mended = append(m.mended, t)
	}
	return m.mended
}

// endsBefore reports whether the innermost open brace should have been closed before t.
func (m *braceMender) endsBefore(t *token, indent int) bool {
	last := &m.open[len(m.open)-1]
	switch {
	case t.kind == endOfFile:
		return true
	case m.surplus <= 0:
		return false
	case t.kind == semicolon:
		return m.at(last.index-2).kind == assign && m.at(last.index+2).kind == colon
	case !t.startsLine:
		return false
	case indent > last.indent:
		last.indented = true
		return false
	case t.kind == closeBrace:
		return indent < last.indent
	}
	return last.indented
}

func (m *braceMender) isUnopened(t *token, indent int) bool {
	return len(m.open) == 0 || (m.surplus < 0 && t.startsLine && indent > m.open[len(m.open)-1].indent)
}

func (m *braceMender) closeLast() {
	opening := m.locOf(m.at(m.open[len(m.open)-1].index)).Span()
	end := m.mended[len(m.mended)-1].end
	m.open, m.surplus = m.open[:len(m.open)-1], m.surplus-1
	m.mended = append(m.mended, token{kind: closeBrace, start: end, end: end})
	m.report(diag.Diagnostic{
		Code: "unmatched-bracket", Message: "this `{` is never closed; add a `}`", Span: opening,
		Labels: []diag.Label{{Span: m.loc(end, end).Span(), Text: "the `}` probably belongs here"}},
	})
}
