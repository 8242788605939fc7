package tape

import "textcad/internal/numeric/interval"

// A need says what the conditions demand of a node.
type need uint8

const (
	unneeded need = iota
	defined       // it is evaluated at every solution in the box, so it lies in its domain
	narrowed      // and its range is less than its arguments allow
)

// Narrow shrinks the box without losing a point at which all the given outputs are true,
// and reports whether anything is left. It is one pass of HC4: ranges flow up the tape, and then
// each node confines its arguments to what can give its range.
func (v *Intervals) Narrow(box []interval.Interval, conditions []int) bool {
	v.Evaluate(box)
	clear(v.needs)
	for _, i := range conditions {
		if !v.confine(v.tape.outputs[i], interval.Point(1)) {
			return false
		}
	}
	for i := len(v.values) - 1; i >= v.tape.inputs; i-- {
		if v.needs[i] != unneeded && !v.confineArguments(i) {
			return false
		}
	}
	copy(box, v.values[:v.tape.inputs])
	return true
}

// Demanded reports whether the last Narrow found that a condition must hold at every solution,
// although it does not hold throughout the box.
func (v *Intervals) Demanded(output int) bool {
	at := v.tape.outputs[output]
	return v.needs[at] == narrowed && v.values[at].Lo == 1
}

func (v *Intervals) confine(at int32, to span) bool {
	met := v.values[at].Meet(to)
	if met != v.values[at] {
		v.values[at], v.needs[at] = met, narrowed
	} else if v.needs[at] == unneeded {
		v.needs[at] = defined
	}
	return !met.IsEmpty()
}

func (v *Intervals) confineArguments(i int) bool {
	n, value := &v.tape.nodes[i], v.values[i]
	args := v.tape.args[n.from:n.to]
	switch {
	case n.op == constant:
		return true
	case n.op == and || n.op == or:
		return v.confineConnective(n.op, args, value)
	case n.op == choose:
		return v.confineChoice(args, value)
	case n.op == root:
		return v.confine(args[0], value.Pow(n.n))
	case v.needs[i] == defined || n.op == quot:
		for _, arg := range args {
			v.needs[arg] = max(v.needs[arg], defined)
		}
		return true
	case n.op == sum:
		return v.confineAddends(i)
	}
	first, last := args[0], args[len(args)-1]
	a, b := v.values[first], v.values[last]
	switch n.op {
	case product:
		return v.confine(first, a.WhereProduct(b, value)) && v.confine(last, b.WhereProduct(v.values[first], value))
	case atan2:
		length := a.Pow(2).Add(b.Pow(2)).Root(2)
		return v.confine(first, length.Mul(value.Sine(0))) && v.confine(last, length.Mul(value.Sine(1)))
	}
	return v.confine(first, preimage(n, a, value))
}

// preimage narrows a to the arguments that give a node of one argument that value.
func preimage(n *node, a, value span) span {
	switch n.op {
	case power:
		return preimageOfPower(a, n.n, value)
	case abs:
		return a.WhereAbs(value)
	case sine:
		return a.WhereSine(n.n, value)
	case floor:
		return value.Add(span{Hi: 1})
	case not:
		return interval.Point(1).Sub(value)
	case equal:
		if value.Lo == 1 {
			return span{}
		}
	case less, atMost:
		if value.Lo == 1 {
			return interval.NonNegative().Neg()
		}
		return interval.NonNegative()
	}
	return a
}

func preimageOfPower(a span, n int, value span) span {
	if n < 0 {
		n, value = -n, a.Pow(-n).WhereProduct(value, interval.Point(1))
	}
	switch {
	case n == 1 || value.IsEmpty():
		return value
	case n%2 == 0:
		return a.WhereAbs(value.Root(n))
	}
	return value.Root(n)
}

func (v *Intervals) confineAddends(i int) bool {
	n := &v.tape.nodes[i]
	args, coeffs := v.tape.args[n.from:n.to], v.coeffs[n.from:n.to]
	var buffer [12]span
	after := append(buffer[:0], v.constants[i]) // the sums of the last 0, 1, 2... addends
	for k := len(args) - 1; k > 0; k-- {
		after = append(after, after[len(after)-1].Add(v.values[args[k]].Mul(coeffs[k])))
	}
	rest := v.values[i]
	for k, arg := range args {
		if !v.confine(arg, rest.Sub(after[len(args)-1-k]).Div(coeffs[k])) {
			return false
		}
		rest = rest.Sub(v.values[arg].Mul(coeffs[k]))
	}
	return true
}

func (v *Intervals) confineConnective(connective op, args []int32, value span) bool {
	if !value.IsPoint() {
		return true
	}
	if every := value.Lo == truth(connective == and); every {
		for _, arg := range args {
			if !v.confine(arg, value) {
				return false
			}
		}
		return true
	}
	only := int32(-1)
	for _, arg := range args {
		if v.values[arg].Contains(value.Lo) {
			if only >= 0 {
				return true
			}
			only = arg
		}
	}
	return only >= 0 && v.confine(only, value)
}

func (v *Intervals) confineChoice(args []int32, value span) bool {
	possible := span{
		Lo: truth(v.values[args[2]].Meet(value).IsEmpty()),
		Hi: truth(!v.values[args[1]].Meet(value).IsEmpty()),
	}
	if !v.confine(args[0], possible) {
		return false
	}
	condition := v.values[args[0]]
	return !condition.IsPoint() || v.confine(args[2-int(condition.Lo)], value)
}
