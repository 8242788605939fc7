package ir

import (
	"fmt"

	"textcad/internal/ast"
	"textcad/internal/rat"
)

// An Expr is a typed expression.
type Expr interface {
	ast.Node
	Type() *Type
	Info() *Typed
}

// Typed is what every expression has.
type Typed struct {
	ast.Loc
	T *Type
}

// Type returns the expression's type.
func (t *Typed) Type() *Type { return t.T }

// Info returns t, so that sema can amend it.
func (t *Typed) Info() *Typed { return t }

// Bad stands for an expression whose error is already reported.
type Bad struct{ Typed }

// Const is a rational number, in mm and degrees.
type Const struct {
	Typed
	Value     rat.Rat
	Literal   bool    // made of integer literals alone, so it is an i32 or a Real as needed
	Truncated rat.Rat // the value of a Literal as an i32
}

// Pi is the number pi.
type Pi struct{ Typed }

// Truth is true or false.
type Truth struct {
	Typed
	Value bool
}

// String is a string literal.
type String struct {
	Typed
	Value string
}

// Name is the value of a Binding.
type Name struct {
	Typed
	Binding *Binding
}

// Select is a field of a struct.
type Select struct {
	Typed
	X     Expr
	Field int
}

// Index is an element of an array.
type Index struct {
	Typed
	X, Index Expr
}

// Member is a member of Owner's container.
type Member struct {
	Typed
	Owner Expr
	Name  string
}

// Read is a path that is read inside a `with` that has a transform.
type Read struct {
	Typed
	Path    Expr // Select and Index, on a Name or a Member
	Changes int  // the depth, from 1, of the outermost `with` that changes its type; or 0
}

// Unary is Neg or Not.
type Unary struct {
	Typed
	Op ast.Op
	X  Expr
}

// Binary is arithmetic, a comparison, And or Or.
type Binary struct {
	Typed
	Op      ast.Op
	X, Y    Expr
	Lenient bool // a division in a formula, which gives 0 for a divisor of 0
}

// Convert gives X another type: it drops radians, takes a struct's fields by name, and checks
// the length of arrays. Other values stay as they are.
type Convert struct {
	Typed
	X Expr
}

// Copy is a new entity that is constrained to equal X.
type Copy struct {
	Typed
	X Expr
}

// Fresh is a new entity that nothing constrains.
type Fresh struct{ Typed }

// Range is the integers from From up to, but without, To.
type Range struct {
	Typed
	From, To Expr
}

// List is an array literal.
type List struct {
	Typed
	Elems []Expr
}

// Literal is a struct literal.
type Literal struct {
	Typed
	Fields     []Expr // nil where omitted
	Properties []Expr // conditions on Subject
}

// Subject is the struct that the innermost Literal is making.
type Subject struct{ Typed }

// Call is a call of a function or method.
type Call struct {
	Typed
	Function *Function
	Args     []Expr // nil where the default applies
}

// A Closure is the argument of map or reduce.
type Closure struct {
	Scope   *Scope
	Params  []*Binding
	Body    Expr
	Returns bool
}

// Map is X.map(Each).
type Map struct {
	Typed
	X    Expr
	Each *Closure
}

// Reduce is X.reduce(Start, Step).
type Reduce struct {
	Typed
	X, Start Expr
	Step     *Closure
}

// If chooses between two values. Else is nil if the type is Void.
type If struct {
	Typed
	Cond, Then, Else Expr
}

// Sequence is a block with a value. Result is nil if it has none.
type Sequence struct {
	Typed
	Block  *Block
	Result Expr
}

// Enclosing is the object Up levels above the one whose block this is. For the world, Up is -1.
type Enclosing struct {
	Typed
	Up int
}

// Child is a child of Parent: an object, or the array of a repeated one.
type Child struct {
	Typed
	Parent   Expr
	Node     *ObjectNode
	ThisTurn bool // the copy that the present turn of its loop makes
}

// Attr is an attribute of an object.
type Attr struct {
	Typed
	X         Expr
	Attribute Attribute
}

// OutOfRange describes an index that an array does not have.
func OutOfRange(index, size int) string {
	if size == 0 {
		return fmt.Sprintf("index %d is out of range: the array is empty", index)
	}
	return fmt.Sprintf("index %d is out of range: the array has indices 0 to %d", index, size-1)
}
