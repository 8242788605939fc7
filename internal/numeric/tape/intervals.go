package tape

import (
	"math"

	"textcad/internal/numeric/interval"
	"textcad/internal/rat"
	"textcad/internal/term"
)

type span = interval.Interval

// Intervals runs a tape over boxes. A condition is [1, 1] where it holds throughout,
// [0, 0] where it holds nowhere, and otherwise [0, 1].
type Intervals struct {
	tape      *Tape
	constants []span // for each node, as node.value
	coeffs    []span
	values    []span
	gradients []span
	needs     []need
}

// Intervals returns memory for running the tape.
func (t *Tape) Intervals() *Intervals {
	t.Pattern()
	count := len(t.nodes)
	v := &Intervals{t, make([]span, count), make([]span, len(t.args)), make([]span, count), make([]span, count), make([]need, count)}
	for i, n := range t.nodes {
		switch n.op {
		case constant:
			v.constants[i] = t.enclose(n.source)
		case sum:
			v.constants[i] = encloseRational(n.source.Value)
			for k, coeff := range n.source.Coeffs {
				v.coeffs[int(n.from)+k] = encloseRational(coeff)
			}
		}
	}
	return v
}

func encloseRational(r rat.Rat) span {
	num, den, small := r.Small()
	if small && den&(den-1) == 0 && max(num, -num) <= 1<<53 {
		return interval.Point(float64(num) / float64(den))
	}
	return interval.Around(r.Float())
}

func (t *Tape) enclose(ground *term.Term) span {
	switch {
	case ground.IsConst():
		return encloseRational(ground.Value)
	case ground.Sort == term.Bool:
		if ground.Ground {
			if holds, certain := t.evaluator.Truth(ground); certain {
				return interval.Point(truth(holds))
			}
		}
		return span{Hi: 1}
	case !ground.Ground:
		return interval.Entire()
	}
	low, high := t.evaluator.Enclose(ground, 100).Bounds()
	return span{Lo: min(low, math.MaxFloat64), Hi: max(high, -math.MaxFloat64)}
}

// Evaluate encloses every output over the box.
func (v *Intervals) Evaluate(box []interval.Interval) {
	copy(v.values[:v.tape.inputs], box)
	for i := v.tape.inputs; i < len(v.values); i++ {
		v.values[i] = v.compute(i)
	}
}

// Output returns the enclosure of output i.
func (v *Intervals) Output(i int) interval.Interval { return v.values[v.tape.outputs[i]] }

func (v *Intervals) compute(i int) span {
	n := &v.tape.nodes[i]
	args := v.tape.args[n.from:n.to]
	switch n.op {
	case constant, sum:
		total := v.constants[i]
		for k, coeff := range v.coeffs[n.from:n.to] {
			total = total.Add(v.values[args[k]].Mul(coeff))
		}
		return total
	case and, or:
		return v.connect(n.op, args)
	}
	a, b := v.values[args[0]], v.values[args[len(args)-1]]
	switch n.op {
	case product:
		return a.Mul(b)
	case power:
		return raiseInterval(a, n.n)
	case root:
		return a.Root(n.n)
	case abs:
		return a.Abs()
	case sine:
		return a.Sine(n.n)
	case atan2:
		return interval.Atan2(a, b)
	case choose:
		switch {
		case a.Lo == 1:
			return v.values[args[1]]
		case a.Hi == 0:
			return b
		}
		return b.Hull(v.values[args[1]])
	case quot:
		return a.Div(b).Trunc()
	case floor:
		return a.Floor()
	case less:
		return span{Lo: truth(a.Hi < 0), Hi: truth(a.Lo < 0)}
	case atMost:
		return span{Lo: truth(a.Hi <= 0), Hi: truth(a.Lo <= 0)}
	default:
		return span{Lo: truth(a.IsZero()), Hi: truth(a.Contains(0))}
	}
}

func (v *Intervals) connect(connective op, args []int32) span {
	result := v.values[args[0]]
	for _, arg := range args[1:] {
		if a := v.values[arg]; connective == and {
			result = span{Lo: min(result.Lo, a.Lo), Hi: min(result.Hi, a.Hi)}
		} else {
			result = span{Lo: max(result.Lo, a.Lo), Hi: max(result.Hi, a.Hi)}
		}
	}
	return result
}

func raiseInterval(a span, n int) span {
	if n < 0 {
		return a.Pow(-n).Inv()
	}
	return a.Pow(n)
}

// Gradient encloses the gradient of output i over the last box evaluated, in the order of that
// row of the Pattern. It means something only if the output is smooth throughout the box.
func (v *Intervals) Gradient(i int, row []interval.Interval) (gradient []interval.Interval, smooth bool) {
	t := v.tape
	sweep, columns := t.sweeps[i], t.pattern.Start[i+1]-t.pattern.Start[i]
	v.gradients[sweep[0]], smooth = interval.Point(1), true
	for _, at := range sweep[:len(sweep)-columns] {
		if through := v.gradients[at]; !through.IsZero() {
			v.gradients[at] = span{}
			smooth = v.passBack(at, through) && smooth
		}
	}
	gradient = row[:0]
	for k := range columns {
		at := sweep[len(sweep)-1-k]
		smooth = smooth && v.gradients[at].IsBounded()
		gradient, v.gradients[at] = append(gradient, v.gradients[at]), span{}
	}
	return gradient, smooth
}

// passBack adds to the gradients of a node's arguments, and reports whether the node is smooth.
func (v *Intervals) passBack(at int32, through span) bool {
	n, value := &v.tape.nodes[at], v.values[at]
	if n.op == constant {
		return value.IsBounded()
	}
	args := v.tape.args[n.from:n.to]
	pass := func(k int, slope span) { v.gradients[args[k]] = v.gradients[args[k]].Add(through.Mul(slope)) }
	a, b := v.values[args[0]], v.values[args[len(args)-1]]
	switch n.op {
	case sum:
		for k, coeff := range v.coeffs[n.from:n.to] {
			pass(k, coeff)
		}
	case product:
		pass(0, b)
		pass(1, a)
	case power:
		pass(0, raiseInterval(a, n.n-1).Scale(float64(n.n)))
		return n.n > 0 || !a.Contains(0)
	case root:
		pass(0, value.Pow(n.n-1).Scale(float64(n.n)).Inv())
		return !value.Contains(0)
	case abs:
		pass(0, span{Lo: 2*truth(a.Lo > 0) - 1, Hi: 1 - 2*truth(a.Hi < 0)})
		return !a.Contains(0)
	case sine:
		pass(0, a.Sine(n.n+1).Mul(interval.Degree()))
	case atan2:
		turn := a.Pow(2).Add(b.Pow(2)).Mul(interval.Degree()).Inv()
		pass(0, b.Mul(turn))
		pass(1, a.Mul(turn).Neg())
		return !interval.CrossesCut(a, b)
	case choose:
		pass(1, a)
		pass(2, interval.Point(1).Sub(a))
		return a.IsPoint()
	default:
		return value.IsPoint()
	}
	return true
}
