package format

import (
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

// A word is a token with the comments before it.
type word struct {
	ast.Token
	text     string
	comments []comment
	gap      string // the source between the word and the token or comment before it
	role     role
	partner  int // of a bracket: the index of the other one
	owner    extent
}

type comment struct {
	text, gap string
}

// An extent is the first and last word of the construct that a pair of braces belongs to.
type extent struct{ first, last int }

// A role is a set of facts about a word that its text does not show.
type role uint16

const (
	startsItem   role = 1 << iota // a statement or a struct's member
	isFormula                     // starts an attribute's formula in an object
	startsMethod                  // keeps its struct from staying on one line
	hugsNext                      // a prefix operator, a leading dot, or an opening `|` or `<`
	hugsPrevious                  // a suffix, or a closing `|` or `>`
	opensList                     // the items inside may have a trailing comma
	opensFields                   // the brace of a struct or of its literal
	joinsHeader                   // a brace that goes on the line of its `if`, `fn` and so on
	isInfix
)

func (w *word) has(r role) bool { return w.role&r != 0 }

// is compares a symbol or keyword.
func (w *word) is(texts ...string) bool { return slices.Contains(texts, w.text) }

func (w *word) opens() bool  { return w.is("(", "[", "{") }
func (w *word) closes() bool { return w.is(")", "]", "}") }

// followsBreak reports whether the source has a line break between w and the word before it.
func (w *word) followsBreak() bool {
	return breaks(w.gap) > 0 || slices.ContainsFunc(w.comments, func(c comment) bool { return breaks(c.gap)+breaks(c.text) > 0 })
}

func breaks(text string) int { return strings.Count(text, "\n") }

// readWords returns a file's words without trailing commas, and then an empty word for its end.
func readWords(file *source.File) []word {
	end := int32(len(file.Text))
	tokens := append(parser.Tokens(file), ast.Token{Loc: ast.Loc{File: file, Start: end, End: end}})
	words := make([]word, 0, len(tokens))
	var comments []comment
	var open []int
	var position int32
	for i, token := range tokens {
		text := token.Span().Text()
		if text == "," && closesNext(tokens[i+1:]) {
			continue
		}
		gap := file.Text[position:token.Start]
		position = token.End
		if token.Class == ast.CommentToken {
			comments = append(comments, comment{text: strings.TrimRight(text, " \t"), gap: gap})
			continue
		}
		w := word{Token: token, text: text, comments: comments, gap: gap}
		if w.opens() {
			open = append(open, len(words))
		} else if w.closes() && len(open) > 0 {
			w.partner, open = open[len(open)-1], open[:len(open)-1]
			words[w.partner].partner = len(words)
		}
		words, comments = append(words, w), nil
	}
	return words
}

func closesNext(tokens []ast.Token) bool {
	next := tokens[slices.IndexFunc(tokens, func(t ast.Token) bool { return t.Class != ast.CommentToken })]
	return (&word{text: next.Span().Text()}).closes()
}
