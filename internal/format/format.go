// Package format lays out TextCAD source in its one style.
//
// It works on tokens, so that comments and spellings pass through untouched, and asks the syntax
// tree only what part each token plays. It changes nothing but white space and trailing commas.
// Spacing and indentation are fixed. Where there is a real choice of line breaks, such as in a
// long formula or a short block, the author's choice stands.
package format

import (
	"slices"

	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser"
)

// Bytes formats a file as it is saved, and keeps its encoding and line ends. If there are errors, it returns data.
func Bytes(name string, data []byte) ([]byte, []diag.Diagnostic) {
	refuse := func(err error) ([]byte, []diag.Diagnostic) {
		return data, []diag.Diagnostic{{Severity: diag.Error, Code: "cannot-format", Message: name + ": " + err.Error()}}
	}
	file, err := source.Decode(name, data)
	if err != nil {
		return refuse(err)
	}
	text, diagnostics := Source(file)
	if len(diagnostics) > 0 {
		return data, diagnostics
	}
	formatted, err := file.Encode(text)
	if err != nil {
		return refuse(err)
	}
	return formatted, nil
}

// Source returns a file's formatted text. If there are errors, it returns the text as it was.
func Source(file *source.File) (string, []diag.Diagnostic) {
	tree, diagnostics := parser.Parse(file)
	if diag.HasErrors(diagnostics) {
		return file.Text, diagnostics
	}
	words := readWords(file)
	assignRoles(words, tree)
	text := layOut(words)
	if text == file.Text {
		return text, nil
	}
	// A few words take their meaning from the spacing around them, as `not` does.
	if at, differs := firstDifference(words, readWords(&source.File{Text: text})); differs {
		return file.Text, []diag.Diagnostic{{
			Severity: diag.Error, Code: "cannot-format", Span: at,
			Message: "formatting would change the meaning of this; put it in parentheses, or give it another name",
		}}
	}
	return text, nil
}

// firstDifference always finds a missing word, because both lists close with an empty one.
func firstDifference(before, after []word) (source.Span, bool) {
	sameText := func(a, b comment) bool { return a.text == b.text }
	for i, w := range before {
		if other := after[i]; w.text != other.text || w.Class != other.Class || !slices.EqualFunc(w.comments, other.comments, sameText) {
			return w.Span(), true
		}
	}
	return source.Span{}, false
}
