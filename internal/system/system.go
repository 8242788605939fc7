// Package system is what lowering hands to the solver: exact assertions, each tied to a statement.
package system

import (
	"textcad/internal/source"
	"textcad/internal/term"
)

// A System is a whole program as assertions over unknowns.
type System struct {
	Terms      *term.Builder
	Unknowns   []*term.Term // every Var, mentioned in an assertion or not
	Statements []Statement
	Assertions []Assertion
	Hints      []Hint
	Objectives []Objective // highest priority first
	Defaults   []Default   // in the order in which they are tried
	Proves     []Claim
}

// A Statement is a piece of the user's source that a conflict can name. All turns of a loop
// share one, and so does everything done inside the calls that it makes.
type Statement struct {
	Span  source.Span
	Focus source.Span // the part to underline, such as an initializer; zero for all of Span
	Key   string      // orders statements without regard to their position
}

// Always stands for the statement of a rule that no conflict names or drops, such as
// the range of an i32 or an object's end = start + length.
const Always = -1

// An Assertion must hold in every solution. One made in a branch is an implication.
type Assertion struct {
	Condition *term.Term
	Statement int    // an index into Statements, or Always
	Reason    string // for one that the user did not write out, such as "a divisor is not zero"
}

// A Hint asks for a solution in which Subject is near Target. It never causes a conflict.
type Hint struct {
	Subject, Target *term.Term
	Guard           *term.Term // the condition of the branch that it is in; nil outside any
}

// An Objective asks for the least or greatest value of Subject.
type Objective struct {
	Subject  *term.Term
	Maximize bool
	Span     source.Span
}

// A Default is a soft equation, kept only if Subject is still free and a solution remains.
type Default struct {
	Subject, Value *term.Term
}

// A Claim is a condition that must follow from the assertions.
type Claim struct {
	Condition *term.Term // its domain conditions included
	Span      source.Span
}
