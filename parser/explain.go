package parser

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/parser/internal/generated"
)

// A problem is a syntax error in the user's terms.
type problem struct {
	diag.Diagnostic
	repair func() // changes the tokens to what was surely meant, if that is known
}

// A mistake is a failure with its surroundings.
type mistake struct {
	*parser
	failure
	start                int // the first token of the statement
	before, found, after *token
}

func (p *parser) explain(start int, failed failure) *problem {
	m := mistake{parser: p, failure: failed, start: start, before: p.at(failed.index - 1), found: p.at(failed.index), after: p.at(failed.index + 1)}
	if failed.limit != "" {
		return newProblem(p.locOf(m.found), "limit", "%s", failed.limit)
	}
	for _, recognise := range []func() *problem{
		m.misplacedPoint, m.foreignWord, m.malformedName, m.reservedWord, m.afterNumber,
		m.wrongSymbol, m.foreignHabit, m.missingSeparator, m.unclosedBracket,
	} {
		if recognised := recognise(); recognised != nil {
			return recognised
		}
	}
	return newProblem(m.place(), "syntax", "expected %s, found %s", m.expectation(), m.describe(m.found))
}

func newProblem(at ast.Loc, code, format string, args ...any) *problem {
	return &problem{Diagnostic: diag.Diagnostic{Code: code, Message: fmt.Sprintf(format, args...), Span: at.Span()}}
}

// replacing makes the repair a change of one token's kind.
func (p *problem) replacing(t *token, meant kind) *problem {
	p.repair = func() { t.kind = meant }
	return p
}

// inserting makes the repair a token before t.
func (p *problem) inserting(missing kind, t *token) *problem {
	p.repair = func() { t.missing = missing }
	return p
}

// in reports whether the parser stopped directly in a rule of the grammar.
func (m mistake) in(rule int) bool { return m.rule != nil && m.rule.GetRuleIndex() == rule }

// afterFieldName reports whether a struct literal's field has got no further than its name.
func (m mistake) afterFieldName() bool {
	opening := m.at(m.index - 2).kind
	return m.in(generated.TextCADParserRULE_fieldInits) && m.before.kind == name && (opening == openFields || opening == comma)
}

// gap is the place directly after the last good token.
func (m mistake) gap() ast.Loc { return m.loc(m.before.end, m.before.end) }

// place blames the end of an unfinished line, and not the innocent line after it.
func (m mistake) place() ast.Loc {
	k := m.found.kind
	if m.index > m.start && m.found.startsLine && (m.expected != noKind || k == endOfFile || k == closeBrace || k.onlyStartsStatement()) {
		return m.gap()
	}
	return m.locOf(m.found)
}

func (m mistake) missingSeparator() *problem {
	k := m.found.kind
	startsItem := k.startsOperand() || k == containerWord || k == openBracket || k == bar
	if m.expected == semicolon && m.rule == nil && (k.onlyStartsStatement() || k == closeBrace || k == endOfFile || (m.found.startsLine && (startsItem || k == openBrace))) {
		return newProblem(m.gap(), "missing-semicolon", "this statement needs a `;` at its end").inserting(semicolon, m.found)
	}
	if !startsItem || !m.before.kind.endsOperand() && m.before.kind != greater {
		return nil
	}
	inList := m.expected == comma || m.in(generated.TextCADParserRULE_fieldInits) ||
		m.in(generated.TextCADParserRULE_arguments) || (m.expected == closeParen && m.in(generated.TextCADParserRULE_functionDecl)) ||
		(m.expected == closeBracket && m.in(generated.TextCADParserRULE_atom))
	switch {
	case m.afterFieldName() && !m.found.startsLine:
		return newProblem(m.gap(), "syntax", "a field's name needs `:` before its value").inserting(colon, m.found)
	case inList && k != openParen && !m.looksLikeStatement():
		return newProblem(m.gap(), "missing-comma", "expected `,` between %s and %s", m.describe(m.before), m.describe(m.found)).inserting(comma, m.found)
	case m.found.startsLine:
		return nil
	case k == openParen && m.expected != openParen:
		return newProblem(m.locOf(m.found), "syntax", "only a function's name can be called; to multiply, write `*` before `(`")
	case m.expected == semicolon && m.rule == nil:
		return newProblem(m.locOf(m.found), "syntax", "expected an operator or `;` between %s and %s", m.describe(m.before), m.describe(m.found))
	case m.expected == endOfFile || (m.expected == closeParen && m.in(generated.TextCADParserRULE_atom)):
		return newProblem(m.locOf(m.found), "syntax", "expected an operator between %s and %s", m.describe(m.before), m.describe(m.found))
	}
	return nil
}

// looksLikeStatement reports whether the token found starts a line that is whole by itself.
func (m mistake) looksLikeStatement() bool {
	if !m.found.startsLine {
		return false
	}
	open := 0
	for i := m.index; open >= 0 && (i == m.index || !m.at(i).startsLine); i++ {
		switch m.at(i).kind {
		case openParen, openBracket, openBrace, openFields:
			open++
		case closeParen, closeBracket, closeBrace:
			open--
		case semicolon:
			if open == 0 {
				return m.expected != comma
			}
		}
	}
	return false
}

func (m mistake) unclosedBracket() *problem {
	k := m.found.kind
	if (k == closeParen || k == closeBracket) && m.rule == nil {
		return newProblem(m.locOf(m.found), "unmatched-bracket", "this %s closes nothing; delete it", m.describe(m.found))
	}
	opener := map[kind]kind{closeParen: openParen, closeBracket: openBracket}[m.expected]
	if opener == noKind {
		return nil
	}
	at := m.locOf(m.found)
	if m.found.startsLine {
		at = m.gap()
	}
	recognised := newProblem(at, "unmatched-bracket", "expected %s to close the %s, found %s", m.expected.describe(), opener.describe(), m.describe(m.found))
	for i, closed := m.index-1, 0; i >= m.start; i-- {
		if t := m.at(i); t.kind == m.expected {
			closed++
		} else if t.kind == opener {
			if closed--; closed < 0 {
				recognised.Labels = []diag.Label{{Span: m.locOf(t).Span(), Text: "opened here"}}
				break
			}
		}
	}
	return recognised
}

// expectation names what could have stood where the parser stopped.
func (m mistake) expectation() string {
	after := ""
	if m.index > m.start {
		after = " after " + m.describe(m.before)
	}
	switch {
	case m.expected == closeBrace:
		return "`,` or `}`" + after
	case m.expected == endOfFile:
		return "the end of the value"
	case m.expected == stringLiteral:
		return "a path in double quotes, as in `import \"parts/gear.tcad\";`"
	case m.expected == colon:
		return "`:` and a type" + after
	case m.expected == semicolon && m.in(generated.TextCADParserRULE_typeRef):
		return "`;` and the array's size, as in `[Point; 3]`"
	case m.expected != noKind:
		return m.expected.describe() + after
	case m.in(generated.TextCADParserRULE_simple):
		return "a statement"
	case m.in(generated.TextCADParserRULE_typeRef):
		return "a type" + after + ", such as `Length`"
	case m.in(generated.TextCADParserRULE_fieldDecl):
		return "a field, such as `width: Length`, or a method"
	case m.in(generated.TextCADParserRULE_functionDecl):
		return "`-> Type` or the function's body in `{ }`"
	case m.in(generated.TextCADParserRULE_conditional):
		return "`{` or `if`" + after
	}
	return "a value" + after
}

func (k kind) describe() string {
	if k == name {
		return "a name"
	}
	if spellings := generated.TextCADParserStaticData.LiteralNames; k > 0 && int(k) < len(spellings) && spellings[k] != "" {
		return "`" + strings.Trim(spellings[k], "'") + "`"
	}
	return "something else"
}

func (p *parser) describe(t *token) string {
	if t.kind == endOfFile {
		return "the end of the text"
	}
	if t.kind == unitName {
		if amount := p.at(p.indexAt(t.start) - 1); amount.kind == number {
			return "`" + brief(p.file.Text[amount.start:t.end]) + "`"
		}
	}
	return "`" + brief(p.text(t)) + "`"
}

// brief shortens source text to fit in a message.
func brief(text string) string {
	const longest = 40
	end := min(len(text), longest)
	if i := strings.IndexByte(text[:end], '\n'); i >= 0 {
		end = i
	}
	if end == len(text) {
		return text
	}
	for end > 0 && !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end] + "..."
}

func briefNode(n ast.Node) string { return brief(n.Span().Text()) }
