package tape

import (
	"math"

	"textcad/internal/numeric/interval"
	"textcad/internal/numeric/sparse"
)

// Floats runs a tape in floating point.
type Floats struct {
	// NegativeRoot is the factor on the root of -x that stands for the square root of a negative x.
	// With -1, an iteration that strays outside the domain is led back.
	NegativeRoot float64

	tape                      *Tape
	lenient                   bool
	values, slopes, gradients []float64
}

// Floats returns memory for running the tape.
func (t *Tape) Floats() *Floats {
	t.Pattern()
	return &Floats{-1, t, true, make([]float64, len(t.nodes)), make([]float64, len(t.args)), make([]float64, len(t.nodes))}
}

// Evaluate returns the outputs at x.
func (f *Floats) Evaluate(x []float64) []float64 {
	t := f.tape
	copy(f.values[:t.inputs], x)
	for i := t.inputs; i < len(t.nodes); i++ {
		f.values[i] = f.compute(&t.nodes[i])
	}
	outputs := make([]float64, len(t.outputs))
	for i, at := range t.outputs {
		outputs[i] = f.values[at]
	}
	return outputs
}

func (f *Floats) compute(n *node) float64 {
	args := f.tape.args[n.from:n.to]
	switch n.op {
	case constant, sum:
		total := n.value
		for k, coeff := range f.tape.coeffs[n.from:n.to] {
			total += coeff * f.values[args[k]]
		}
		return total
	case and, or:
		decisive := truth(n.op == or)
		for _, arg := range args {
			if f.values[arg] == decisive {
				return decisive
			}
		}
		return 1 - decisive
	}
	a, b := f.values[args[0]], f.values[args[len(args)-1]]
	switch n.op {
	case product:
		return a * b
	case power:
		return raise(a, n.n)
	case root:
		return f.root(a, n.n)
	case abs:
		return math.Abs(a)
	case sine:
		return interval.Sine(a, n.n)
	case atan2:
		return math.Atan2(a+0, b+0) * (180 / math.Pi) // adding 0 clears the sign of a zero
	case choose:
		if a != 0 {
			return f.values[args[1]]
		}
		return b
	case quot:
		return math.Trunc(a / b)
	case floor:
		return math.Floor(a)
	case less:
		return truth(a < 0)
	case atMost:
		return truth(a <= 0)
	default:
		return truth(a == 0)
	}
}

func raise(a float64, n int) float64 {
	switch n {
	case 1:
		return a
	case 2:
		return a * a
	case -1:
		return 1 / a
	}
	return math.Pow(a, float64(n))
}

func (f *Floats) root(a float64, degree int) float64 {
	switch {
	case degree != 2:
		return math.Copysign(math.Pow(math.Abs(a), 1/float64(degree)), a)
	case a < 0 && f.lenient:
		return f.NegativeRoot * math.Sqrt(-a)
	}
	return math.Sqrt(a)
}

// Jacobian differentiates at the last point evaluated. With each output comes its bulk: rounding
// errs by about 2^-53 of that, because it sums the sizes of what the output is made from.
func (f *Floats) Jacobian() (jacobian *sparse.Matrix, bulk []float64) {
	t := f.tape
	for i := t.inputs; i < len(t.nodes); i++ {
		f.differentiate(&t.nodes[i], f.values[i])
	}
	jacobian, bulk = t.Pattern(), make([]float64, len(t.outputs))
	for i, sweep := range t.sweeps {
		_, row := jacobian.Row(i)
		f.gradients[sweep[0]] = 1
		for k, at := range sweep {
			gradient := f.gradients[at]
			if f.gradients[at] = 0; gradient == 0 {
				continue
			}
			bulk[i] += math.Abs(gradient * f.values[at])
			if int(at) < t.inputs {
				row[len(sweep)-1-k] = gradient
			}
			for edge, to := t.nodes[at].sloped(); edge < to; edge++ {
				f.gradients[t.args[edge]] += gradient * f.slopes[edge]
			}
		}
	}
	return jacobian, bulk
}

// differentiate sets the slope of n in each argument. Where that is infinite it gives zero.
func (f *Floats) differentiate(n *node, value float64) {
	if n.op == constant || n.op > choose {
		return
	}
	args, slopes := f.tape.args[n.from:n.to], f.slopes[n.from:n.to]
	a, b := f.values[args[0]], f.values[args[len(args)-1]]
	switch n.op {
	case sum:
		copy(slopes, f.tape.coeffs[n.from:n.to])
	case product:
		slopes[0], slopes[1] = b, a
	case power:
		slopes[0] = float64(n.n) * raise(a, n.n-1)
	case root:
		slopes[0] = ratio(value, float64(n.n)*a)
	case abs:
		slopes[0] = math.Copysign(1, a+0)
	case sine:
		slopes[0] = interval.Sine(a, n.n+1) * (math.Pi / 180)
	case atan2:
		turn := ratio(180/math.Pi, a*a+b*b)
		slopes[0], slopes[1] = b*turn, -a*turn
	case choose:
		slopes[1], slopes[2] = a, 1-a
	}
}

func ratio(a, b float64) float64 {
	if b == 0 {
		return 0
	}
	return a / b
}
