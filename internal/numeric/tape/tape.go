// Package tape flattens terms into straight-line code, and runs it in floats, intervals and balls.
//
// Gradients come from one reverse sweep for each output over only the nodes below it, so a
// Jacobian costs about as much as it has entries.
package tape

import (
	"math"
	"slices"

	"textcad/internal/exact"
	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

type op uint8

const (
	input    op = iota
	constant    // a ground term
	sum
	product // of two
	power   // to n, which may be negative
	root    // of degree n
	abs
	sine // turned by n quarters
	atan2
	choose
	// The rest are piecewise constant.
	quot
	floor
	equal
	less
	atMost
	not
	and
	or
)

type node struct {
	op       op
	from, to int32 // its arguments, in Tape.args
	n        int
	value    float64 // of a constant, or the constant part of a sum
	source   *term.Term
}

// A Tape computes its outputs from its inputs, which are its first nodes.
type Tape struct {
	evaluator *exact.Evaluator
	inputs    int
	nodes     []node
	args      []int32
	coeffs    []float64 // beside args, for sums
	outputs   []int32

	sweeps  [][]int32 // for each output, the nodes that its gradient passes through, last first
	pattern *sparse.Matrix
}

// Compile returns the tape of exprs as functions of vars. Any other unknown is not a number.
func Compile(evaluator *exact.Evaluator, vars, exprs []*term.Term) *Tape {
	c := compiler{&Tape{evaluator: evaluator, inputs: len(vars)}, make(map[*term.Term]int32, len(vars)+4*len(exprs))}
	for _, v := range vars {
		c.index[v] = c.emit(node{op: input})
	}
	for _, expr := range exprs {
		c.outputs = append(c.outputs, c.compile(expr))
	}
	return c.Tape
}

type compiler struct {
	*Tape
	index map[*term.Term]int32
}

func (c compiler) emit(n node, args ...int32) int32 {
	n.from, n.to = int32(len(c.args)), int32(len(c.args)+len(args))
	for k, arg := range args {
		coeff := 1.0
		if n.op == sum {
			coeff = n.source.Coeffs[k].Float()
		}
		c.args, c.coeffs = append(c.args, arg), append(c.coeffs, coeff)
	}
	c.nodes = append(c.nodes, n)
	return int32(len(c.nodes) - 1)
}

func (c compiler) compile(t *term.Term) int32 {
	at, done := c.index[t]
	if !done {
		at = c.compileNew(t)
		c.index[t] = at
	}
	return at
}

var plainOps = [...]op{
	term.Abs: abs, term.Sin: sine, term.Atan2: atan2, term.Quot: quot, term.Floor: floor, term.Ite: choose,
	term.Eq: equal, term.Lt: less, term.Le: atMost, term.Not: not, term.And: and, term.Or: or,
}

func (c compiler) compileNew(t *term.Term) int32 {
	switch {
	case t.Ground || t.Op == term.Var:
		return c.emit(node{op: constant, value: c.approximate(t), source: t})
	case t.Op == term.Restate:
		return c.compile(t.Args[0])
	}
	args := make([]int32, 0, 8)
	for _, arg := range t.Args {
		args = append(args, c.compile(arg))
	}
	switch t.Op {
	case term.Sum:
		return c.emit(node{op: sum, value: t.Value.Float(), source: t}, args...)
	case term.Product:
		return c.emitProduct(args, t.Powers)
	case term.Sqrt:
		return c.emit(node{op: root, n: 2}, args...)
	case term.NthRoot:
		degree, _ := t.Value.Int64()
		return c.emit(node{op: root, n: int(degree)}, args...)
	case term.Cos:
		return c.emit(node{op: sine, n: 1}, args...)
	}
	return c.emit(node{op: plainOps[t.Op]}, args...)
}

func (c compiler) emitProduct(args []int32, powers []int) (result int32) {
	for k, factor := range args {
		if powers[k] != 1 {
			factor = c.emit(node{op: power, n: powers[k]}, factor)
		}
		if k > 0 {
			factor = c.emit(node{op: product}, result, factor)
		}
		result = factor
	}
	return result
}

func (t *Tape) approximate(ground *term.Term) float64 {
	switch {
	case !ground.Ground:
		return math.NaN()
	case ground.Sort == term.Bool:
		holds, _ := t.evaluator.Truth(ground)
		return truth(holds)
	}
	return t.evaluator.Approx(ground)
}

func truth(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// Values returns the outputs at x: 0 or 1 for a condition, and not finite outside a domain.
func (t *Tape) Values(x []float64) []float64 {
	return (&Floats{tape: t, values: make([]float64, len(t.nodes))}).Evaluate(x)
}

// Pattern returns a matrix of zeros with an entry wherever the Jacobian may have one.
func (t *Tape) Pattern() *sparse.Matrix {
	if t.pattern == nil {
		t.planSweeps()
	}
	blank := *t.pattern
	blank.Value = make([]float64, len(blank.Column))
	return &blank
}

func (t *Tape) planSweeps() {
	t.pattern = sparse.New(t.inputs)
	seen := make([]int, len(t.nodes))
	var found []int32
	for i, output := range t.outputs {
		found = append(found[:0], output)
		for k := 0; k < len(found); k++ {
			from, to := t.nodes[found[k]].sloped()
			for _, arg := range t.args[from:to] {
				if seen[arg] != i+1 {
					seen[arg], found = i+1, append(found, arg)
				}
			}
		}
		slices.Sort(found)
		columns, _ := slices.BinarySearch(found, int32(t.inputs))
		t.pattern.Append(found[:columns], nil)
		slices.Reverse(found)
		t.sweeps = append(t.sweeps, slices.Clone(found))
	}
}

// sloped returns the range of the arguments on which n may depend with a slope.
func (n *node) sloped() (from, to int32) {
	switch {
	case n.op == choose:
		return n.from + 1, n.to
	case n.op > choose:
		return n.to, n.to
	}
	return n.from, n.to
}
