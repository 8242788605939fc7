package ast

// An Op is a unary or binary operator.
type Op uint8

// The operators. Not is both `!` and `not`.
const (
	Add Op = iota + 1
	Sub
	Mul
	Div
	Rem
	Pow
	Intersect
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	And
	Or
	Neg
	Not
	Ref
	Deref
)

var opSpellings = [...]string{
	Add: "+", Sub: "-", Mul: "*", Div: "/", Rem: "%", Pow: "^", Intersect: "&",
	Equal: "==", NotEqual: "!=", Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=",
	And: "and", Or: "or", Neg: "-", Not: "!", Ref: "&", Deref: "*",
}

// String returns the operator as it is written.
func (op Op) String() string { return opSpellings[op] }

// IsComparison reports whether op is one of == != < <= > >=.
func (op Op) IsComparison() bool { return Equal <= op && op <= GreaterEqual }
