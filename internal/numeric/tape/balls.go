package tape

import (
	"math"

	"textcad/internal/ball"
	"textcad/internal/exact"
	"textcad/internal/term"
)

// Branches fixes the value of each condition and each rounding to an integer, by node.
// It picks one smooth piece of the outputs.
type Branches []float64

// Branches returns those that hold throughout the last box evaluated, where any does.
func (v *Intervals) Branches() Branches {
	branches := make(Branches, len(v.values))
	for i, value := range v.values {
		if branches[i] = value.Lo; !value.IsPoint() || !v.tape.nodes[i].isBranch() {
			branches[i] = math.NaN()
		}
	}
	return branches
}

func (n *node) isBranch() bool {
	return n.op > choose || n.op == constant && n.source.Sort == term.Bool
}

// Branches returns those at the last point evaluated.
func (f *Floats) Branches() Branches { return append(Branches(nil), f.values...) }

// Balls runs one smooth piece of a tape at a high precision.
type Balls struct {
	tape      *Tape
	branches  Branches
	prec      int
	constants []ball.Ball
	values    []ball.Ball
}

// Balls returns memory for running the tape with prec bits. Ground terms are evaluated at that
// same working precision, so asking for a number never asks more of those on which it depends.
func (t *Tape) Balls(evaluator *exact.Evaluator, branches Branches, prec int) *Balls {
	b := &Balls{t, branches, prec, make([]ball.Ball, len(t.nodes)), make([]ball.Ball, len(t.nodes))}
	for i, n := range t.nodes {
		switch {
		case n.op == sum:
			b.constants[i] = ball.FromRat(n.source.Value, prec)
		case n.op == constant && n.source.Ground && n.source.Sort != term.Bool:
			b.constants[i] = evaluator.Working(n.source, prec)
		case n.op == constant:
			b.constants[i] = ball.Indeterminate()
		case n.op > choose:
			b.constants[i] = ball.FromFloat(branches[i])
		}
	}
	return b
}

// Evaluate encloses the outputs at x.
func (b *Balls) Evaluate(x []ball.Ball) []ball.Ball {
	t := b.tape
	copy(b.values[:t.inputs], x)
	for i := t.inputs; i < len(t.nodes); i++ {
		b.values[i] = b.compute(i)
	}
	outputs := make([]ball.Ball, len(t.outputs))
	for i, at := range t.outputs {
		outputs[i] = b.values[at]
	}
	return outputs
}

func (b *Balls) compute(i int) ball.Ball {
	n := &b.tape.nodes[i]
	if n.op == constant || n.op > choose {
		return b.constants[i]
	}
	args := b.tape.args[n.from:n.to]
	first, last := b.values[args[0]], b.values[args[len(args)-1]]
	switch n.op {
	case sum:
		total := b.constants[i]
		for k, arg := range args {
			total = total.Add(b.values[arg].Scale(n.source.Coeffs[k], b.prec), b.prec)
		}
		return total
	case product:
		return first.Mul(last, b.prec)
	case power:
		return first.Pow(n.n, b.prec)
	case root:
		return first.Root(n.n, b.prec)
	case abs:
		return first.Abs()
	case sine:
		return b.sine(first, n.n)
	case atan2:
		return ball.Atan2(first, last, b.prec)
	}
	switch b.branches[args[0]] {
	case 1:
		return b.values[args[1]]
	case 0:
		return last
	}
	return ball.Indeterminate()
}

func (b *Balls) sine(x ball.Ball, quarters int) ball.Ball {
	switch quarters {
	case 0:
		return x.Sin(b.prec)
	case 1:
		return x.Cos(b.prec)
	}
	return x.Sin(b.prec).Neg()
}

// Gradient approximates the gradient of output i at the last point evaluated, in the order of
// that row of the Pattern. Infinite slopes count as zero.
func (b *Balls) Gradient(i int) []ball.Ball {
	t := b.tape
	gradients := map[int32]ball.Ball{t.outputs[i]: ball.FromInt(1)}
	for _, at := range t.sweeps[i] {
		n := &t.nodes[at]
		for edge, to := n.sloped(); edge < to; edge++ {
			if change := gradients[at].Mul(b.slope(at, int(edge-n.from)), b.prec); change.IsFinite() {
				gradients[t.args[edge]] = gradients[t.args[edge]].Add(change, b.prec)
			}
		}
	}
	columns := t.pattern.Column[t.pattern.Start[i]:t.pattern.Start[i+1]]
	row := make([]ball.Ball, len(columns))
	for k, j := range columns {
		row[k] = gradients[j].Mid()
	}
	return row
}

func (b *Balls) slope(at int32, k int) ball.Ball {
	n, prec := &b.tape.nodes[at], b.prec
	args := b.tape.args[n.from:n.to]
	first, last, degree := b.values[args[0]], b.values[args[len(args)-1]], ball.FromInt(int64(n.n))
	switch n.op {
	case sum:
		return ball.FromRat(n.source.Coeffs[k], prec)
	case product:
		return b.values[args[1-k]]
	case power:
		return first.Pow(n.n-1, prec).Mul(degree, prec)
	case root:
		return b.values[at].Div(first.Mul(degree, prec), prec)
	case abs:
		return ball.FromInt(int64(first.Sign() | 1))
	case sine:
		return b.sine(first, n.n+1).Mul(b.degree(), prec)
	case atan2:
		square := first.Pow(2, prec).Add(last.Pow(2, prec), prec)
		return [2]ball.Ball{last, first.Neg()}[k].Div(square.Mul(b.degree(), prec), prec)
	}
	return ball.FromFloat(truth(b.branches[args[0]] == float64(2-k)))
}

func (b *Balls) degree() ball.Ball { return ball.Pi(b.prec).Div(ball.FromInt(180), b.prec) }

// Agree reports whether other takes every branch that b fixes.
func (b Branches) Agree(other Branches) bool {
	for i, value := range b {
		if value != other[i] && !math.IsNaN(value) {
			return false
		}
	}
	return true
}
