package ast

// A Stmt is a statement or a declaration. The grammar allows each in any block.
type Stmt interface {
	Node
	isStmt()
}

// Let is `let name: Type = Value;`, `let .name ...` or `let sketch.entities.name ...`.
// At least one of Type and Value is present.
type Let struct {
	Loc
	Doc   string // the /// lines above, without their markers
	Dot   bool   // the name, or the path of Owner, starts with a dot
	Owner Expr   // optional: the path before the last name, such as `sketch.entities`
	Name  *Ident
	Type  Type // optional
	Value Expr // optional
}

// Assign is the constraint or formula `Left = Right;`.
type Assign struct {
	Loc
	Left, Right Expr
}

// ExprStmt is `X;`, or an *If or *Block that stands as a statement.
type ExprStmt struct {
	Loc
	X Expr
}

// Return is `return Value;`.
type Return struct {
	Loc
	Value Expr // optional
}

// For is `for Var in Over { ... }`.
type For struct {
	Loc
	Var  *Ident
	Over Expr
	Body *Block
}

// With is `with Context { ... }`.
type With struct {
	Loc
	Context Expr
	Body    *Block
}

// Import is `import "path";`.
type Import struct {
	Loc
	Path *String
}

// Object is `object name { ... }`.
type Object struct {
	Loc
	Doc  string
	Name *Ident
	Body *Block
}

// Offset is `offset x = Value;`.
type Offset struct {
	Loc
	Attribute Expr // an *Ident, or a *Field such as `x.s`
	Value     Expr
}

// Invariant is `invariant w;`.
type Invariant struct {
	Loc
	Attribute Expr // an *Ident, or a *Field such as `x.l`
}

// Struct is `struct Name<T> { fields and methods }`.
type Struct struct {
	Loc
	Doc        string
	Name       *Ident
	TypeParams []*Ident
	Fields     []*FieldDecl
	Methods    []*Func
	Incomplete bool // a member was lost to a syntax error, so a missing one is no news
}

// FieldDecl is `name: Type` or `container name` in a struct.
type FieldDecl struct {
	Loc
	Doc       string
	Container bool
	Name      *Ident
	Type      Type // nil for a container
}

// Func is `fn name<T>(params) -> Result { ... }`.
type Func struct {
	Loc
	Doc        string
	Name       *Ident
	TypeParams []*Ident
	Params     []*Param
	Result     Type   // optional
	Body       *Block // nil only in library files, where `fn name(...);` declares a built-in
	Incomplete bool   // the signature has a syntax error, so calls cannot be checked
}

// Param is `name: Type = Default` in a function, or `name: Type` in a closure.
type Param struct {
	Loc
	Name    *Ident
	Type    Type // optional in a closure
	Default Expr // optional
}

func (*Let) isStmt()       {}
func (*Assign) isStmt()    {}
func (*ExprStmt) isStmt()  {}
func (*Return) isStmt()    {}
func (*For) isStmt()       {}
func (*With) isStmt()      {}
func (*Import) isStmt()    {}
func (*Object) isStmt()    {}
func (*Offset) isStmt()    {}
func (*Invariant) isStmt() {}
func (*Struct) isStmt()    {}
func (*Func) isStmt()      {}
func (*Bad) isStmt()       {}
