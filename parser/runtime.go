package parser

// This file fits ANTLR's runtime to compact tokens, byte offsets and our own error handling.

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"textcad/parser/internal/generated"
)

// A token is an antlr.Token in 16 bytes, so that a file's tokens are one allocation.
// One that stands in for a missing token is empty.
type token struct {
	kind       kind
	missing    kind // what a repair has put before this token
	startsLine bool
	start, end int32
	partner    int32 // of a brace: the index of the other one
}

func (t *token) GetTokenType() int { return int(t.kind) }
func (t *token) GetStart() int     { return int(t.start) }
func (t *token) GetStop() int      { return int(t.end) - 1 }

// The rest of antlr.Token serves ANTLR's own messages and recovery, which are never used.
func (*token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (*token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (*token) GetLine() int                                { return 0 }
func (*token) GetColumn() int                              { return 0 }
func (*token) GetText() string                             { return "" }
func (*token) SetText(string)                              {}
func (*token) GetTokenIndex() int                          { return 0 }
func (*token) SetTokenIndex(int)                           {}
func (*token) GetTokenSource() antlr.TokenSource           { return nil }
func (*token) GetInputStream() antlr.CharStream            { return nil }
func (*token) String() string                              { return "" }

// charStream feeds the lexer from UTF-8 text. Its indices are byte offsets.
type charStream struct {
	antlr.CharStream // nil: the lexer's automaton calls only the methods below
	text             string
	offset           int
}

func (s *charStream) Index() int      { return s.offset }
func (s *charStream) Seek(offset int) { s.offset = offset }
func (s *charStream) Mark() int       { return -1 }
func (s *charStream) Release(int)     {}

func (s *charStream) LA(int) int {
	if s.offset == len(s.text) {
		return antlr.TokenEOF
	}
	r, _ := utf8.DecodeRuneInString(s.text[s.offset:])
	return int(r)
}

func (s *charStream) Consume() {
	_, size := utf8.DecodeRuneInString(s.text[s.offset:])
	s.offset += size
}

// tokenStream feeds the parser one token at a time, and passes over the contents of blocks.
type tokenStream struct {
	antlr.TokenStream // nil: a parser that never predicts calls only the methods below
	tokens            []token
	index             int
	current, previous *token
	consumed          int // tokens since Seek
	reader            antlr.Parser
}

func (s *tokenStream) Index() int { return s.index }
func (s *tokenStream) LA(int) int { return int(s.current.kind) }

func (s *tokenStream) LT(k int) antlr.Token {
	if k < 0 {
		return s.previous
	}
	return s.current
}

func (s *tokenStream) Seek(index int) {
	s.index, s.consumed = index, 0
	s.current, s.previous = &s.tokens[index], &s.tokens[index]
}

func (s *tokenStream) Consume() {
	if s.consumed++; s.consumed%maxNesting == 0 {
		s.checkLimits()
	}
	s.previous = s.current
	if written := &s.tokens[s.index]; s.current != written {
		s.current = written
		return
	}
	if s.current.kind == openBrace {
		s.index = int(s.current.partner)
	} else {
		s.index++
	}
	s.current = &s.tokens[s.index]
	if s.current.missing != noKind {
		s.current = &token{kind: s.current.missing, start: s.previous.end, end: s.previous.end}
	}
}

// operationList is a rule that has a flat list of operations.
type operationList interface {
	GetRest() []generated.IOperationContext
}

// checkLimits stops the parser before it exhausts memory or its stack. Now and then is often enough.
func (s *tokenStream) checkLimits() {
	if s.consumed > maxStatementTokens {
		panic(failure{index: s.index, limit: tooLongMessage})
	}
	depth := 0
	for rule := antlr.Tree(s.reader.GetParserRuleContext()); rule != nil; rule = rule.GetParent() {
		depth++
		if chain, ok := rule.(operationList); ok && len(chain.GetRest()) > maxChain {
			panic(failure{index: s.index, limit: longChainMessage})
		}
	}
	if depth > maxRuleDepth {
		panic(failure{index: s.index, limit: tooDeepMessage})
	}
}

// A failure is where and why the generated parser stopped. It is thrown as a panic, and caught by try.
type failure struct {
	index    int
	expected kind                    // noKind if there was a choice
	rule     antlr.ParserRuleContext // nil between rules
	limit    string                  // the message, if a limit was passed
}

// bailOut stops the parser at its first error.
type bailOut struct {
	*antlr.DefaultErrorStrategy
	stream *tokenStream
}

func (*bailOut) Sync(antlr.Parser) {}

func (b *bailOut) RecoverInline(rules antlr.Parser) antlr.Token {
	expected := kind(rules.GetExpectedTokens().GetIntervals()[0].Start)
	panic(failure{index: b.stream.index, expected: expected, rule: rules.GetParserRuleContext()})
}

func (b *bailOut) ReportError(rules antlr.Parser, _ antlr.RecognitionException) {
	panic(failure{index: b.stream.index, rule: rules.GetParserRuleContext()})
}

func newRules(stream *tokenStream) *generated.TextCADParser {
	rules := generated.NewTextCADParser(stream)
	rules.BuildParseTrees = false
	rules.SetErrorHandler(&bailOut{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(), stream: stream})
	stream.reader = rules
	return rules
}

// try runs a rule of the generated parser from token start.
func (p *parser) try(start int, rule func()) (failed *failure) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case failure:
			failed = &thrown
			p.rules.SetError(nil)
			p.rules.SetParserRuleContext(nil)
			p.rules.SetState(-1)
		default:
			panic(thrown)
		}
	}()
	p.stream.Seek(start)
	rule()
	return nil
}
