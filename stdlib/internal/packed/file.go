// Package packed stores the syntax tree of a library file so that one declaration can be
// read without the rest.
package packed

import (
	"encoding/binary"
	"sync"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

// A Kind is a sort of top-level declaration.
type Kind uint8

// The kinds.
const (
	Constant Kind = iota
	Function
	Struct
)

// A File is a library file. It is safe for concurrent use.
type File struct {
	Source  *source.File
	entries []entry
	mutex   sync.Mutex
}

type entry struct {
	name string
	kind Kind
	data []byte
	stmt ast.Stmt // once it is decoded
}

// checksum tells whether packed data is of this text. It reads eight bytes at a time, as it
// runs over the whole library at every start.
func checksum(text string) uint64 {
	sum := uint64(len(text))
	for ; len(text) >= 8; text = text[8:] {
		sum = (sum ^ binary.LittleEndian.Uint64([]byte(text[:8]))) * 0x9e3779b97f4a7c15
		sum ^= sum >> 29
	}
	for i := range len(text) {
		sum = sum*31 + uint64(text[i])
	}
	return sum
}

// Pack returns the packed form of a file.
func Pack(tree *ast.File) []byte {
	data := binary.AppendUvarint(nil, checksum(tree.File.Text))
	for _, stmt := range tree.Stmts {
		name, kind := declared(stmt)
		body := encode(stmt)
		data = append(data, byte(kind))
		for _, n := range []int{int(name.Start), len(name.Name), len(body)} {
			data = binary.AppendUvarint(data, uint64(n))
		}
		data = append(data, body...)
	}
	return data
}

func declared(stmt ast.Stmt) (*ast.Ident, Kind) {
	switch node := stmt.(type) {
	case *ast.Func:
		return node.Name, Function
	case *ast.Struct:
		return node.Name, Struct
	case *ast.Let:
		return node.Name, Constant
	}
	panic("the library may only declare: " + stmt.Span().Text())
}

// Open reads the index of packed data. If that is not of the file's text, as while the
// library is being edited, it parses the text instead.
func Open(file *source.File, data []byte) *File {
	if sum, _ := binary.Uvarint(data); sum != checksum(file.Text) {
		tree, _ := parser.Parse(file)
		data = Pack(tree)
	}
	f, r := &File{Source: file}, reader{data: data}
	f.entries = make([]entry, 0, len(data)/256)
	for r.number(); len(r.data) > 0; {
		kind := Kind(r.number())
		start, length, size := r.number(), r.number(), r.number()
		f.entries = append(f.entries, entry{name: file.Text[start : start+length], kind: kind, data: r.data[:size]})
		r.data = r.data[size:]
	}
	return f
}

// Append appends the declarations of a name.
func (f *File) Append(found []ast.Stmt, name string) []ast.Stmt {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for i := range f.entries {
		if e := &f.entries[i]; e.name == name {
			if e.stmt == nil {
				e.stmt = decode(f.Source, e.data)
			}
			found = append(found, e.stmt)
		}
	}
	return found
}

// Names returns the names of one kind of declaration.
func (f *File) Names(kind Kind) []string {
	var names []string
	for i := range f.entries {
		if e := &f.entries[i]; e.kind == kind {
			names = append(names, e.name)
		}
	}
	return names
}
