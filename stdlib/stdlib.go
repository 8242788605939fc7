// Package stdlib is the standard library, written in TextCAD.
//
// A function without a body is built in: package lower has its meaning. A name that starts
// with an underscore is for the library's own use, except for operators such as __add__.
//
// Parsing the library would take longer than building a small design, so `go generate` keeps
// a parsed form of each file, from which a declaration is decoded when it is first named.
package stdlib

//go:generate go run ./internal/generate

import (
	"slices"
	"sync"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/stdlib/internal/packed"
)

// A Kind is a sort of top-level declaration.
type Kind = packed.Kind

// The kinds.
const (
	Constants = packed.Constant
	Functions = packed.Function
	Structs   = packed.Struct
)

var library = sync.OnceValue(func() []*packed.File {
	var files []*packed.File
	for _, file := range embedded() {
		files = append(files, packed.Open(&source.File{Name: "stdlib/" + file.name, Text: file.text, Library: true}, file.parsed))
	}
	return files
})

type embeddedFile struct {
	name, text string
	parsed     []byte
}

// Lookup returns the declarations of a name. They are shared, and must not be changed.
func Lookup(name string) []ast.Stmt {
	var found []ast.Stmt
	for _, file := range library() {
		found = file.Append(found, name)
	}
	return found
}

// Names returns the names of one kind of declaration, sorted.
func Names(kind Kind) []string {
	var names []string
	for _, file := range library() {
		names = append(names, file.Names(kind)...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Files returns the library's source, in order of name.
func Files() []*source.File {
	var files []*source.File
	for _, file := range library() {
		files = append(files, file.Source)
	}
	return files
}
