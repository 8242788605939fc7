package lsp

import (
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

// placeholder stands for the name that has yet to be typed.
const placeholder = "_typing"

// A cursor is a place in text that is being typed, and so is rarely a whole program.
type cursor struct {
	file    *source.File
	word    source.Span // the name at the cursor, which may be empty
	before  []ast.Token // up to the word, without comments
	inProse bool        // in a comment or a string
}

func cursorAt(file *source.File, at position) cursor {
	offset := offsetOf(file, at)
	c := cursor{file: file, word: source.Span{File: file, Start: offset, End: offset}}
	for _, token := range parser.Tokens(file) {
		span := token.Span()
		if span.Start >= offset {
			break
		}
		switch token.Class {
		case ast.CommentToken, ast.StringToken:
			c.inProse = offset < span.End || (offset == span.End && strings.HasPrefix(span.Text(), "//"))
		case ast.NameToken, ast.KeywordToken, ast.UnitToken:
			if offset <= span.End {
				c.word = span
				continue
			}
		}
		if token.Class != ast.CommentToken {
			c.before = append(c.before, token)
		}
	}
	return c
}

// back returns the nth token before the word, or an empty one.
func (c cursor) back(n int) ast.Token {
	if n > len(c.before) {
		return ast.Token{}
	}
	return c.before[len(c.before)-n]
}

// openBrackets returns the indices of the brackets that the statement has open at the cursor, innermost first.
func (c cursor) openBrackets() (open []int) {
	closed := 0
	for i, token := range slices.Backward(c.before) {
		switch text := token.Span().Text(); {
		case text == ")" || text == "]" || text == "}":
			closed++
		case text == ";" && closed == 0:
			return open
		case text != "(" && text != "[" && text != "{":
		case closed > 0:
			closed--
		default:
			open = append(open, i)
		}
	}
	return open
}

// mended returns the file with a placeholder for the word, and the ending that best completes its statement.
// Offsets before the word stay as they were.
func (c cursor) mended() *source.File {
	const mostBrackets = 4
	endings, closers := []string{"", ";", " {}"}, ""
	open := c.openBrackets()
	for _, i := range open[:min(len(open), mostBrackets)] {
		closers += strings.NewReplacer("(", ")", "[", "]", "{", "}").Replace(c.before[i].Span().Text())
		endings = append(endings, closers, closers+";", closers+" {}")
	}
	var best *source.File
	fewest := 0
	for _, ending := range endings {
		candidate := &source.File{Name: c.file.Name, Text: c.file.Text[:c.word.Start] + placeholder + ending + c.file.Text[c.word.End:]}
		tree, problems := parser.Parse(candidate)
		faults := len(problems)
		if _, isLost := parentOf(nodesAround(tree, c.placeholderSpan())).(*ast.Bad); isLost {
			faults += len(endings)
		}
		if best == nil || faults < fewest {
			best, fewest = candidate, faults
		}
		if fewest == 0 {
			break
		}
	}
	return best
}

func (c cursor) placeholderSpan() source.Span {
	return source.Span{Start: c.word.Start, End: c.word.Start + len(placeholder)}
}
