package ast

import "textcad/internal/rat"

// An Expr is an expression.
type Expr interface {
	Node
	isExpr()
}

// Ident is a name. `self` is one too.
type Ident struct {
	Loc
	Name string
}

// Dot is `.name`: a member of the innermost container, or of the parent object.
type Dot struct {
	Loc
	Name *Ident
}

// Number is a literal, with its unit if it has one: `3`, `2.5 mm`, `5' 3 1/2"`.
// Value counts Units and is never negative. Mixed feet and inches are in inches.
type Number struct {
	Loc
	Value   rat.Rat
	Integer bool // digits only, and no unit
	Unit    Unit
}

// WithUnit is a unit after anything but a literal: `PI rad`, `(3/4) in`.
type WithUnit struct {
	Loc
	X    Expr
	Unit Unit
}

// Bool is `true` or `false`.
type Bool struct {
	Loc
	Value bool
}

// String is a string literal, with its escapes resolved.
type String struct {
	Loc
	Value string
}

// Paren is `(X)`.
type Paren struct {
	Loc
	X Expr
}

// Unary is Neg, Not, Ref or Deref before X.
type Unary struct {
	Loc
	Op Op
	X  Expr
}

// Binary is `X Op Y`.
type Binary struct {
	Loc
	Op   Op
	X, Y Expr
}

// Range is `From..To` or `[From..To]`. To is excluded.
type Range struct {
	Loc
	From, To Expr
}

// Field is `X.Name`.
type Field struct {
	Loc
	X    Expr
	Name *Ident
}

// Index is `X[Index]`.
type Index struct {
	Loc
	X, Index Expr
}

// Call is `Name(Args)`, or the method call `Receiver.Name(Args)`.
type Call struct {
	Loc
	Receiver Expr // optional
	Name     *Ident
	Args     []Arg
}

// Arg is one argument of a call.
type Arg struct {
	Name  *Ident // optional
	Value Expr
}

// Array is `[a, b, c]` or `[]`.
type Array struct {
	Loc
	Elems []Expr
}

// StructLit is `Name { field: value, method() = value }`.
type StructLit struct {
	Loc
	Name  *Ident
	Inits []*Init
}

// Init is `Name: Value`, or the computed property `Name(Args) = Value`.
// The shorthand `Name` alone has a second Ident in the same place as its Value.
type Init struct {
	Loc
	Name     *Ident
	Computed bool
	Args     []Arg
	Value    Expr
}

// Closure is `|a, b| Body`.
type Closure struct {
	Loc
	Params []*Param
	Body   Expr
}

// Block is `{ Stmts Result }`. A last expression without a semicolon is the Result,
// also when it is an *If or *Block, which may then turn out to have no value.
// The bodies of For, With and Object have no Result.
type Block struct {
	Loc
	Stmts  []Stmt
	Result Expr // optional
}

// If is `if Cond { ... } else ...`.
type If struct {
	Loc
	Cond Expr
	Then *Block
	Else Expr // optional: a *Block or an *If
}

func (*Ident) isExpr()     {}
func (*Dot) isExpr()       {}
func (*Number) isExpr()    {}
func (*WithUnit) isExpr()  {}
func (*Bool) isExpr()      {}
func (*String) isExpr()    {}
func (*Paren) isExpr()     {}
func (*Unary) isExpr()     {}
func (*Binary) isExpr()    {}
func (*Range) isExpr()     {}
func (*Field) isExpr()     {}
func (*Index) isExpr()     {}
func (*Call) isExpr()      {}
func (*Array) isExpr()     {}
func (*StructLit) isExpr() {}
func (*Closure) isExpr()   {}
func (*Block) isExpr()     {}
func (*If) isExpr()        {}
func (*Bad) isExpr()       {}
