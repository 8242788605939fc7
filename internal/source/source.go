// Package source holds program text and places in it.
package source

import "sync"

// A File is one decoded program text.
type File struct {
	Name    string // as shown to the user
	Text    string // UTF-8, without a byte-order mark, with \n for every line end
	Library bool   // part of the standard library, so never blamed in a message

	saved      storage
	indexLines sync.Once
	lineStarts []int32
}

// A Span is the bytes [Start, End) of a file's Text. The zero Span is no place.
type Span struct {
	File       *File
	Start, End int
}

// Text returns the spanned source.
func (s Span) Text() string {
	if s.File == nil {
		return ""
	}
	return s.File.Text[s.Start:s.End]
}
