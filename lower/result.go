package lower

import (
	"textcad/internal/diag"
	"textcad/internal/scene"
	"textcad/internal/shape"
	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/internal/term"
)

// A Result is a program as assertions, and a scene that names their unknowns.
type Result struct {
	System   *system.System
	Values   []scene.Value // in source order
	Sketch   scene.Sketch[*term.Term]
	Objects  []scene.Object[*term.Term]
	Shapes   shape.Graph
	Asserts  []Assert
	Warnings []Warning
}

// An Assert is checked on the solved values, without influencing them.
type Assert struct {
	Condition *term.Term // its domain conditions included; true where its branch is not taken
	Span      source.Span
	Operands  []scene.Value // the sides of its comparisons, with their source text as Path
}

// A Warning is given if its condition holds in the solution.
type Warning struct {
	Condition  *term.Term
	Diagnostic diag.Diagnostic
}
