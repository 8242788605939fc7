package pipeline

import (
	"textcad/internal/source"
	"textcad/parser"
	"textcad/stdlib"
)

// Warm does the work that the first build of a process would wait for: ANTLR unpacks its tables
// and learns the common tokens, and the library is opened. It is meant for an idle core.
func Warm() {
	parser.Parse(&source.File{Text: "let p: Point = point(0mm, 1.5mm); // c\nf(&p) = p.x;"})
	stdlib.Lookup("Point")
}
