package packed

import (
	"encoding/binary"
	"math/big"
	"reflect"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/rat"
	"textcad/internal/source"
)

// Nodes are plain data, so they are written field by field through reflection. A string is
// its place in the source where it stands there as it is.

// nodeTypes lists what an interface in a library's tree may hold.
var nodeTypes = [...]ast.Node{
	(*ast.Ident)(nil), (*ast.Dot)(nil), (*ast.Number)(nil), (*ast.WithUnit)(nil), (*ast.Bool)(nil), (*ast.String)(nil),
	(*ast.Paren)(nil), (*ast.Unary)(nil), (*ast.Binary)(nil), (*ast.Range)(nil), (*ast.Field)(nil), (*ast.Index)(nil),
	(*ast.Call)(nil), (*ast.Array)(nil), (*ast.StructLit)(nil), (*ast.Closure)(nil), (*ast.Block)(nil), (*ast.If)(nil),
	(*ast.NamedType)(nil), (*ast.RefType)(nil), (*ast.ArrayType)(nil), (*ast.Bad)(nil),
	(*ast.Let)(nil), (*ast.Assign)(nil), (*ast.ExprStmt)(nil), (*ast.Return)(nil), (*ast.For)(nil), (*ast.With)(nil),
	(*ast.Struct)(nil), (*ast.Func)(nil),
}

type writer struct {
	text string
	data []byte
}

func encode(stmt ast.Stmt) []byte {
	w := writer{text: stmt.Span().File.Text}
	w.value(reflect.ValueOf(&stmt).Elem())
	return w.data
}

func (w *writer) number(n int) { w.data = binary.AppendUvarint(w.data, uint64(n)) }

func (w *writer) flag(set bool) bool {
	if set {
		w.number(1)
	} else {
		w.number(0)
	}
	return set
}

func (w *writer) string(s string) {
	start := strings.Index(w.text, s)
	w.number(len(s))
	if w.number(start + 1); start < 0 {
		w.data = append(w.data, s...)
	}
}

func (w *writer) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Interface:
		if w.flag(!v.IsNil()) {
			w.number(slices.IndexFunc(nodeTypes[:], func(n ast.Node) bool { return reflect.TypeOf(n) == v.Elem().Type() }))
			w.value(v.Elem().Elem())
		}
	case reflect.Pointer:
		if w.flag(!v.IsNil()) {
			w.value(v.Elem())
		}
	case reflect.Slice:
		w.number(v.Len())
		for i := range v.Len() {
			w.value(v.Index(i))
		}
	case reflect.Struct:
		w.structure(v)
	case reflect.String:
		w.string(v.String())
	case reflect.Bool:
		w.flag(v.Bool())
	default:
		w.number(int(v.Uint()))
	}
}

func (w *writer) structure(v reflect.Value) {
	switch known := v.Addr().Interface().(type) {
	case *ast.Loc:
		w.number(int(known.Start))
		w.number(int(known.End - known.Start))
	case *rat.Rat:
		if num, den, small := known.Small(); w.flag(small) {
			w.number(int(num))
			w.number(int(den))
		} else {
			w.string(known.String())
		}
	default:
		for i := range v.NumField() {
			w.value(v.Field(i))
		}
	}
}

type reader struct {
	file *source.File
	data []byte
}

func decode(file *source.File, data []byte) (stmt ast.Stmt) {
	r := reader{file, data}
	r.value(reflect.ValueOf(&stmt).Elem())
	return stmt
}

func (r *reader) number() int {
	n, size := binary.Uvarint(r.data)
	r.data = r.data[size:]
	return int(n)
}

func (r *reader) flag() bool { return r.number() != 0 }

func (r *reader) string() string {
	length, start := r.number(), r.number()-1
	if start >= 0 {
		return r.file.Text[start : start+length]
	}
	s := string(r.data[:length])
	r.data = r.data[length:]
	return s
}

func (r *reader) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Interface:
		if r.flag() {
			r.pointer(v, reflect.TypeOf(nodeTypes[r.number()]))
		}
	case reflect.Pointer:
		if r.flag() {
			r.pointer(v, v.Type())
		}
	case reflect.Slice:
		if n := r.number(); n > 0 {
			v.Grow(n)
			v.SetLen(n)
			for i := range n {
				r.value(v.Index(i))
			}
		}
	case reflect.Struct:
		r.structure(v)
	case reflect.String:
		v.SetString(r.string())
	case reflect.Bool:
		v.SetBool(r.flag())
	default:
		v.SetUint(uint64(r.number()))
	}
}

func (r *reader) pointer(v reflect.Value, t reflect.Type) {
	made := reflect.New(t.Elem())
	r.value(made.Elem())
	v.Set(made)
}

func (r *reader) structure(v reflect.Value) {
	switch known := v.Addr().Interface().(type) {
	case *ast.Loc:
		start := r.number()
		*known = ast.Loc{File: r.file, Start: int32(start), End: int32(start + r.number())}
	case *rat.Rat:
		if r.flag() {
			*known = rat.New(int64(r.number()), int64(r.number()))
		} else if large, ok := new(big.Rat).SetString(r.string()); ok {
			*known = rat.FromBig(large)
		}
	default:
		for i := range v.NumField() {
			r.value(v.Field(i))
		}
	}
}
