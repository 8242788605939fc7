// Package ast is the syntax tree of a TextCAD file.
//
// Nodes are plain data that the parser fills in and nothing changes afterwards.
// A tree with syntax errors is still complete: what could not be read is a Bad
// node, and only fields documented as optional are ever nil.
package ast

import "textcad/internal/source"

// A Node is any piece of syntax.
type Node interface {
	Span() source.Span
}

// Loc is a source.Span in less memory. Every node embeds one.
type Loc struct {
	File       *source.File
	Start, End int32
}

// Span returns where the node stands. A statement's span includes its semicolon.
func (l Loc) Span() source.Span {
	return source.Span{File: l.File, Start: int(l.Start), End: int(l.End)}
}

// A File is a parsed program.
type File struct {
	Loc
	Doc      string // the leading //! lines, without their markers
	Stmts    []Stmt
	Comments []Loc // every comment, in order
}

// Bad stands for an expression, type or statement whose syntax error is already reported.
type Bad struct{ Loc }

// A Type is a written type: *NamedType, *RefType, *ArrayType or *Bad.
type Type interface {
	Node
	isType()
}

// NamedType is `Point` or `Vector3D<Length>`.
type NamedType struct {
	Loc
	Name *Ident
	Args []Type
}

// RefType is `&Elem`.
type RefType struct {
	Loc
	Elem Type
}

// ArrayType is `[Elem; Size]`.
type ArrayType struct {
	Loc
	Elem Type
	Size Expr
}

func (*NamedType) isType() {}
func (*RefType) isType()   {}
func (*ArrayType) isType() {}
func (*Bad) isType()       {}
