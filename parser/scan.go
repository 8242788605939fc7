package parser

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"textcad/parser/internal/generated"
)

// scan fills in the tokens and comments. It drives the lexer's automaton directly,
// because the lexer's own loop would allocate a large token for each.
func (p *parser) scan() {
	text := p.file.Text
	input := &charStream{text: text}
	automaton := generated.NewTextCADLexer(input).Interpreter
	p.tokens = make([]token, 0, len(text)*2/5+2)
	startsLine := true
	for input.offset < len(text) && !p.hasTooManyErrors() {
		t := token{start: int32(input.offset), startsLine: startsLine}
		if t.kind = input.skipComment(); t.kind == noKind {
			t.kind = kind(automaton.Match(input, antlr.LexerDefaultMode))
		}
		if t.kind == foreignOperator && isRangeToMember(text[t.start:]) {
			t.kind, input.offset = dotDot, int(t.start)+len("..")
		}
		t.end = int32(input.offset)
		switch t.kind {
		case space:
			startsLine = startsLine || strings.ContainsAny(p.text(&t), "\n\r")
		case lineComment, blockComment, openComment, foreignComment:
			p.addComment(&t)
			startsLine = startsLine || strings.Contains(p.text(&t), "\n")
		default:
			p.checkToken(&t)
			p.tokens = append(p.tokens, t)
			startsLine = false
		}
	}
	end := int32(input.offset)
	p.tokens = append(p.tokens, token{kind: endOfFile, start: end, end: end, startsLine: true})
}

// isRangeToMember reports whether text starts like the end of `0...count`, a range up to `.count`.
func isRangeToMember(text string) bool {
	rest, ok := strings.CutPrefix(text, "...")
	first, _ := utf8.DecodeRuneInString(rest)
	return ok && unicode.IsLetter(first)
}

// skipComment is a short cut past a whole comment. The automaton would give the same token,
// but slowly, as it works out each letter anew unless it is ASCII and has been seen before.
func (s *charStream) skipComment() kind {
	rest := s.text[s.offset:]
	if strings.HasPrefix(rest, "//") {
		length := strings.IndexAny(rest, "\r\n")
		if length < 0 {
			length = len(rest)
		}
		s.offset += length
		return lineComment
	}
	if inside, ok := strings.CutPrefix(rest, "/*"); ok {
		if length := strings.Index(inside, "*/"); length >= 0 {
			s.offset += len("/*") + length + len("*/")
			return blockComment
		}
	}
	return noKind
}

func (p *parser) addComment(t *token) {
	p.comments = append(p.comments, p.locOf(t))
	switch t.kind {
	case openComment:
		p.endsInOpenComment = true
		p.errorf(p.loc(t.start, t.start+2), "unclosed-comment", "this comment is never closed; end it with `*/`")
	case foreignComment:
		p.errorf(p.loc(t.start, t.start+1), "syntax", "a comment starts with `//`, not `#`")
	}
}

// checkToken reports a token that no rule accepts. If its meaning is plain, it takes the kind that was meant.
func (p *parser) checkToken(t *token) {
	switch t.kind {
	case name:
		p.checkLetters(t)
	case openString:
		p.errorf(p.locOf(t), "unclosed-string", "%s", p.openStringMessage(t))
	case foreignOperator:
		var advice string
		t.kind, advice = nativeOperator(p.text(t))
		p.errorf(p.locOf(t), "unknown-operator", "there is no `%s` operator; %s", p.text(t), advice)
	case stray:
		p.reportCharacter(t.start)
	}
}

func (p *parser) openStringMessage(t *token) string {
	if last := p.at(len(p.tokens) - 1); last.kind == number && !t.startsLine {
		return "an inch mark goes directly after its number; delete the space"
	}
	return "this string is not closed on its line; end it with `\"`"
}

func (p *parser) checkLetters(t *token) {
	for i, r := range p.text(t) {
		if r >= utf8.RuneSelf && !unicode.In(r, unicode.L, unicode.M, unicode.Nd, unicode.Nl) && (r < '₀' || r > '₉') {
			p.reportCharacter(t.start + int32(i))
			t.kind = stray
			return
		}
	}
}

// reportCharacter reports the first stray character of a line. The others are mostly the same mistake.
func (p *parser) reportCharacter(offset int32) {
	line := p.file.Line(int(offset))
	if line == p.strayLine {
		return
	}
	p.strayLine = line
	r, size := utf8.DecodeRuneInString(p.file.Text[offset:])
	at := p.loc(offset, offset+int32(size))
	if !unicode.IsGraphic(r) {
		p.errorf(at, "unexpected-character", "unexpected invisible character %U; delete it", r)
		return
	}
	p.errorf(at, "unexpected-character", "unexpected character `%c`; %s", r, characterAdvice(r))
}

func characterAdvice(r rune) string {
	switch {
	case strings.ContainsRune("'‘’′″`", r):
		return "a foot or inch mark goes directly after its number, and a string goes in double quotes"
	case strings.ContainsRune("⁰¹⁴⁵⁶⁷⁸⁹⁻", r):
		return "write a power with `^`, as in `x^4`"
	case r == '?':
		return "write a choice as `if condition { a } else { b }`"
	case r == '√':
		return "write `sqrt(x)`"
	case r == '—':
		return "write `-` for minus"
	case r == '…':
		return "write `..` for a range"
	case r == '→':
		return "write `->`"
	case r == '±':
		return "write a tolerance as two bounds, with `>=` and `<=`"
	case r == '\\':
		return "a statement may go on over several lines without it"
	case r == '\u037E' || r == '；':
		return "it only looks like `;`, so type that instead"
	case '！' <= r && r <= '～':
		return "write the ordinary `" + string(r-'！'+'!') + "`"
	case r == utf8.RuneError:
		return "it stands for a character that was lost when the file changed its encoding, so type that again"
	}
	return "delete it, or put it in a comment"
}

// nativeOperator says what to write for an operator of another language.
func nativeOperator(foreign string) (kind, string) {
	switch foreign {
	case "&&":
		return andWord, "write `and`"
	case "||":
		return orWord, "write `or`"
	case "**":
		return caret, "write `^` for a power"
	case "===":
		return equal, "write `==`"
	case "!==", "<>":
		return notEqual, "write `!=`"
	case "=<":
		return lessEqual, "write `<=`"
	case "=>":
		return stray, "write `>=` to compare, `->` before a result type, or `|x| ...` for a closure"
	case ":=":
		return assign, "write `=`"
	case "::":
		return stray, "call functions by their names alone, and reach fields with `.`"
	case "..=":
		return dotDot, "a range leaves out its end, so write `a..b + 1`"
	case "...":
		return stray, "write `a..b` for a range, or `[]` for an array of unknowns"
	}
	return stray, "a value never changes, so give the result a new name, or use `sum` or `reduce`"
}
