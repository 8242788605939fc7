// Package shape describes curves, faces and solids without building them.
//
// Lowering records each operation in a Graph, whose numbers are terms. Once the terms have
// values, Graph.Plan turns it into a Plan of floating-point steps for the kernel: branches are
// chosen, cutters and zero() are worked out of the algebra, sizes are checked, equal shapes
// are shared, and chains of booleans are gathered into one step.
package shape

import (
	"textcad/internal/source"
	"textcad/internal/term"
)

// An ID is the index of a node in its Graph. A node's inputs always come before it.
type ID int

// A Node is one operation, as the program wrote it.
type Node struct {
	Op      Op
	Inputs  []ID
	Numbers []*term.Term // in mm and degrees, laid out as the Op says
	Text    string
	Span    source.Span // in the user's file
}

// A Name is a path by which the user's file reaches a shape.
type Name struct {
	Path      string // as in JSON
	Node      ID
	Source    ID         // the shape as declared, before any `with` placed it
	Dimension int        // 1 for a curve, 2 for a face, 3 for a solid
	Guard     *term.Term // the condition of the branch that it is declared in; nil outside any
	Span      source.Span
}

// A Measure is a volume, area or length that the program reads.
type Measure struct {
	Node  ID
	Power int        // of mm in its unit
	Term  *term.Term // a Var that stands for it, and that the solver never sees
	Guard *term.Term // the condition of the branch that reads it; nil outside any
	Span  source.Span
}

// A Graph holds every shape operation of a program. The zero Graph is empty.
type Graph struct {
	Nodes    []Node
	Names    []Name
	Measures []Measure
}

// Add appends a node.
func (g *Graph) Add(node Node) ID {
	g.Nodes = append(g.Nodes, node)
	return ID(len(g.Nodes) - 1)
}

// Values give the numbers of one solution.
type Values interface {
	Float(*term.Term) float64
	Truth(*term.Term) bool
}
