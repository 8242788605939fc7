package ir

import "textcad/internal/ast"

// A Stmt is a checked statement.
type Stmt interface{ Header() *Head }

// A Head is what every statement has.
type Head struct {
	ast.Loc          // without the body, for a statement that has one
	Focus    ast.Loc // the part that a conflict underlines, if not all
	ID       int
	Key      uint64        // unique in its block, whatever the order of statements
	Reads    []*Read       // the paths in it that a `with` may transform
	Declares []Declaration // what must be expanded from it before it can be looked up
}

// Header returns h.
func (h *Head) Header() *Head { return h }

// A Declaration is something that is found by name during lowering.
type Declaration struct {
	Kind DeclarationKind
	Name string
}

// A DeclarationKind says where a Declaration is found.
type DeclarationKind uint8

// The kinds of declaration.
const (
	OfMember  DeclarationKind = iota // in a container
	OfObject                         // among the children of the enclosing object
	OfFormula                        // among the attributes of the enclosing object
)

// A Block is the statements of one scope.
type Block struct {
	Scope *Scope
	Stmts []Stmt
	Lets  []*Let // in an order in which few initializers look ahead; nil if a statement may return
}

// Let declares a name, or a member of Owner's container.
type Let struct {
	Head
	Binding *Binding
	Owner   Expr
	Value   Expr // a *Fresh if there is no initializer
}

// Constraint is an expression that stands as a statement. If it is a bool, it must hold.
type Constraint struct {
	Head
	X Expr
}

// Return leaves a function or closure. Value may be nil.
type Return struct {
	Head
	Value Expr
}

// Nested is a block that stands as a statement.
type Nested struct {
	Head
	Body *Block
}

// Branch is an `if` that stands as a statement. Else may be nil.
type Branch struct {
	Head
	Cond       Expr
	Then, Else *Block
}

// For is a loop. Var is in Body's scope.
type For struct {
	Head
	Var   *Binding
	Over  Expr
	Body  *Block
	Inner int // the turns that loops inside are sure to take, in each turn of this one
}

// With is a `with` block. Var, in Body's scope, holds the context.
type With struct {
	Head
	Var        *Binding
	Context    Expr
	Transforms bool
	Body       *Block
}

// ObjectDecl declares an object.
type ObjectDecl struct {
	Head
	Name ast.Loc
	Node *ObjectNode
	Body *Block
}

// Formula gives an attribute of the enclosing object.
type Formula struct {
	Head
	Attribute Attribute
	Value     Expr
	Offset    bool // Value is added to the parent's same attribute
	Relative  bool // its value reads an attribute
}

// Invariant names the derived attribute of an axis.
type Invariant struct {
	Head
	Attribute Attribute
}
