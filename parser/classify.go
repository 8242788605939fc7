package parser

import (
	"unicode"
	"unicode/utf8"
)

// classify gives their own kinds to the tokens whose meaning depends on their neighbours.
// That is what lets the grammar decide everything on one token.
func (p *parser) classify() {
	c := classifier{parser: p, levels: []level{{opener: openBrace}}}
	for i := range p.tokens {
		c.classify(i)
	}
	if c.absorbed {
		p.dropAbsorbed()
	}
}

type classifier struct {
	*parser
	levels   []level // the open brackets, inside one for the file
	previous kind
	absorbed bool
}

type level struct {
	opener  kind
	headers int // statements such as `if` that still wait for their `{`
}

func (c *classifier) classify(i int) {
	t, top := &c.tokens[i], &c.levels[len(c.levels)-1]
	switch t.kind {
	case noKind:
		return
	case name, inWord, degree:
		if t.kind = c.wordKind(i); t.kind == unitName {
			c.absorbPower(i)
		} else if t.kind == objectWord {
			top.headers++
		}
	case ifWord, forWord, withWord, fnWord, structWord:
		top.headers++
	case semicolon:
		top.headers = 0
	case comma:
		if next := c.at(i + 1).kind; next == closeParen || next == closeBracket || next == closeBrace {
			t.kind = lastComma
		}
	case openBrace:
		if c.previous == name && c.opensFields(i, top.headers > 0) {
			t.kind = openFields
		} else if top.headers > 0 && (c.previous.endsOperand() || c.previous == greater) {
			top.headers--
		}
		c.levels = append(c.levels, level{opener: openBrace})
	case openParen, openBracket:
		c.levels = append(c.levels, level{opener: t.kind})
	case closeParen, closeBracket:
		if top.opener != openBrace {
			c.levels = c.levels[:len(c.levels)-1]
		}
	case closeBrace:
		for c.levels[len(c.levels)-1].opener != openBrace {
			c.levels = c.levels[:len(c.levels)-1]
		}
		c.levels = c.levels[:len(c.levels)-1]
	}
	c.previous = t.kind
}

// opensFields reports whether the brace at i, which follows a name, starts a struct literal.
// Past the grammar's rule, it looks inside, so that a mistake is reported as what it is.
func (c *classifier) opensFields(i int, inHeader bool) bool {
	first, second := c.at(i+1).kind, c.at(i+2).kind
	if inHeader {
		keyword := c.at(i - 2).kind
		closing := int(c.at(i).partner)
		if first != name || second != colon || c.at(closing+1).kind != openBrace || keyword == structWord {
			return false
		}
		c.errorf(c.loc(c.at(i-1).start, c.at(closing).end), "syntax",
			"a struct literal in an `if`, `for` or `with` header needs parentheses: write `(%s { ... })`", brief(c.text(c.at(i-1))))
		return true
	}
	if first == closeBrace || (first == name && (second == colon || second == comma || second == closeBrace || second == openParen)) {
		return true
	}
	initial, _ := utf8.DecodeRuneInString(c.text(c.at(i - 1)))
	return unicode.IsUpper(initial) && c.at(i-2).kind != arrow
}

func (c *classifier) wordKind(i int) kind {
	t := &c.tokens[i]
	word := c.text(t)
	if c.previous.takesUnit() && baseUnit(word) != 0 && c.at(i-2).kind != forWord && (!t.startsLine || c.endsItem(i+1)) {
		return unitName
	}
	switch {
	case word == "not" && c.isNegation(i):
		return notWord
	case word == "object" && c.startsStatement(i):
		return objectWord
	case word == "offset" && c.startsStatement(i):
		return offsetWord
	case word == "invariant" && c.startsStatement(i):
		return invariantWord
	case word == "import" && (c.at(i+1).kind == stringLiteral || c.startsStatement(i)):
		return importWord
	}
	return t.kind
}

func (c *classifier) endsItem(i int) bool {
	k := c.at(i).kind
	return k == semicolon || k == comma || k == closeParen || k == closeBracket
}

// startsStatement reports whether the word at i is followed by a name, where a statement may start.
func (c *classifier) startsStatement(i int) bool {
	next := c.at(i + 1)
	if next.kind != name || (baseUnit(c.text(next)) != 0 && c.at(i+2).kind != openBrace) {
		return false
	}
	return c.at(i).startsLine || c.previous == semicolon || c.previous == openBrace || c.previous == closeBrace
}

func (c *classifier) isNegation(i int) bool {
	if c.previous == dot || c.previous == fnWord {
		return false
	}
	next := c.at(i + 1)
	switch next.kind {
	case dot, minus, times, ampersand, openBracket:
		// These also continue an expression. The spacing tells `not -x` from `not - x` and `not-x`.
		return !touches(c.at(i), next) && touches(next, c.at(i+2))
	}
	return next.kind.startsOperand()
}

// absorbPower makes an unspaced `²`, `³`, `^2` or `^3` part of the unit at i.
func (c *classifier) absorbPower(i int) {
	unit, next, exponent := c.at(i), c.at(i+1), c.at(i+2)
	switch {
	case !touches(unit, next):
		return
	case next.kind == superscript:
		unit.end, next.kind = next.end, noKind
	case next.kind == caret && touches(next, exponent) && (c.text(exponent) == "2" || c.text(exponent) == "3"):
		unit.end, next.kind, exponent.kind = exponent.end, noKind, noKind
	default:
		return
	}
	c.absorbed = true
}

// dropAbsorbed removes the tokens that became part of a unit, and keeps the braces paired.
func (p *parser) dropAbsorbed() {
	kept := 0
	for _, t := range p.tokens {
		if t.kind == noKind {
			continue
		}
		if t.kind.opensBrace() || t.kind == closeBrace {
			p.tokens[t.partner].partner = int32(kept)
		}
		p.tokens[kept] = t
		kept++
	}
	p.tokens = p.tokens[:kept]
}

// touches reports whether b follows a with nothing between them.
func touches(a, b *token) bool { return a.end == b.start }
