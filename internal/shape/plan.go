package shape

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/internal/space"
	"textcad/internal/term"
)

// A Step is one operation for the kernel. Its inputs are the indices of earlier steps.
type Step struct {
	Op      Op
	Inputs  []int
	Numbers []float64
	Text    string
}

// A Plan is the steps that build some shapes, in order.
type Plan struct {
	Steps []Step
	Spans []source.Span // of each step
}

// Add appends a step and returns its index.
func (p *Plan) Add(step Step, span source.Span) int {
	p.Steps, p.Spans = append(p.Steps, step), append(p.Spans, span)
	return len(p.Steps) - 1
}

// Failed stands for the step of a shape that has an error.
const Failed = -1

// A Goal is a shape that a plan must build.
type Goal struct {
	Node ID
	Role string      // what it is wanted as, for messages: "a result", "measured"
	Span source.Span // where it is wanted
}

// A Block is a part of a smart object.
type Block struct {
	Frame space.Frame // rigid, at its lowest corner
	Size  space.Vector
}

// AddBlock appends the steps that build a block, and returns the index of the last.
func (p *Plan) AddBlock(b Block, span source.Span) int {
	box := p.Add(Step{Op: Box, Numbers: append(b.Size[:], -1, -1, -1)}, span)
	return p.Add(Step{Op: Transform, Inputs: []int{box}, Numbers: b.Frame.Numbers()}, span)
}

// Plan works out how to build the goals, and which step gives each of them.
// It calls blocks for the parts of each smart object that they need.
func (g *Graph) Plan(goals []Goal, values Values, blocks func(path string) []Block) (plan Plan, steps []int, errors []diag.Diagnostic) {
	p := planner{values: values, blocks: blocks, operands: make([]operand, len(g.Nodes)), known: map[string]int{}}
	for id, needed := range g.needed(goals, values) {
		if needed {
			p.operands[id] = p.resolve(g.Nodes[id])
		}
	}
	for _, goal := range goals {
		steps = append(steps, p.plain(p.operands[goal.Node], goal.Role, goal.Span))
	}
	plan, steps = gather(p.plan, steps)
	return plan, steps, p.errors
}

// needed marks the nodes that the goals depend on. A branch that is not taken is not built.
func (g *Graph) needed(goals []Goal, values Values) []bool {
	marks := make([]bool, len(g.Nodes))
	for _, goal := range goals {
		marks[goal.Node] = true
	}
	for id, node := range slices.Backward(g.Nodes) {
		switch {
		case !marks[id]:
		case node.Op == Choice:
			marks[chosen(node, values)] = true
		default:
			for _, input := range node.Inputs {
				marks[input] = true
			}
		}
	}
	return marks
}

func chosen(choice Node, values Values) ID {
	if values.Truth(choice.Numbers[0]) {
		return choice.Inputs[0]
	}
	return choice.Inputs[1]
}

// An operand is a value of the algebra: a shape, or the cutter made from one.
type operand struct {
	step   int
	cutter bool
}

type planner struct {
	values   Values
	blocks   func(path string) []Block
	operands []operand // of each node
	plan     Plan
	known    map[string]int // the step with a given content
	errors   []diag.Diagnostic
}

func (p *planner) resolve(node Node) operand {
	switch node.Op {
	case Choice:
		return p.operands[chosen(node, p.values)]
	case Same:
		return p.operands[node.Inputs[0]]
	case Negate:
		x := p.operands[node.Inputs[0]]
		return operand{x.step, !x.cutter && !p.isZero(x)}
	case Sum:
		total := operand{step: p.step(Step{Op: Zero}, node.Span)}
		for _, input := range node.Inputs {
			total = p.add(total, p.operands[input], node.Span)
		}
		return total
	case Object:
		total := operand{step: p.step(Step{Op: Zero}, node.Span)}
		for _, block := range p.blocks(node.Text) {
			total = p.add(total, operand{step: p.plan.AddBlock(block, node.Span)}, node.Span)
		}
		return total
	case Transform, Mirror, Scale:
		return p.move(node)
	}
	step := Step{Op: node.Op, Numbers: p.numbers(node), Text: node.Text}
	role := fmt.Sprintf("given to `%s`", node.Op)
	if node.Op == Intersect {
		role = "used with `&`"
	}
	for _, input := range node.Inputs {
		step.Inputs = append(step.Inputs, p.plain(p.operands[input], role, node.Span))
	}
	return operand{step: p.step(step, node.Span)}
}

func (p *planner) isZero(x operand) bool { return x.step != Failed && p.plan.Steps[x.step].Op == Zero }

func (p *planner) add(a, b operand, span source.Span) operand {
	switch {
	case p.isZero(a):
		return b
	case p.isZero(b):
		return a
	case a.cutter == b.cutter:
		return operand{p.step(Step{Op: Fuse, Inputs: []int{a.step, b.step}}, span), a.cutter}
	case a.cutter:
		a, b = b, a
	}
	return operand{step: p.step(Step{Op: Cut, Inputs: []int{a.step, b.step}}, span)}
}

// move resolves an operation that keeps a cutter a cutter. Successive transforms become one.
func (p *planner) move(node Node) operand {
	x := p.operands[node.Inputs[0]]
	if x.step == Failed || p.isZero(x) {
		return x
	}
	step := Step{Op: node.Op, Inputs: []int{x.step}, Numbers: p.numbers(node)}
	if inner := p.plan.Steps[x.step]; node.Op == Transform && inner.Op == Transform {
		step.Inputs = inner.Inputs
		step.Numbers = space.FrameOf(step.Numbers).After(space.FrameOf(inner.Numbers)).Numbers()
	}
	return operand{p.step(step, node.Span), x.cutter}
}

// plain returns the step of x, which must not be a cutter.
func (p *planner) plain(x operand, role string, span source.Span) int {
	if !x.cutter || x.step == Failed {
		return x.step
	}
	p.errors = append(p.errors, diag.Diagnostic{
		Severity: diag.Error,
		Code:     "cutter",
		Message:  fmt.Sprintf("a cutter (a shape with `-` in front) cannot be %s; add it to the shape that it should cut", role),
		Span:     span,
	})
	return Failed
}

func (p *planner) numbers(node Node) []float64 {
	numbers := make([]float64, len(node.Numbers))
	for i, t := range node.Numbers {
		if t.Sort != term.Bool {
			numbers[i] = p.values.Float(t)
		} else if p.values.Truth(t) {
			numbers[i] = 1
		}
	}
	return numbers
}

// step adds a step unless the plan has its like already.
func (p *planner) step(step Step, span source.Span) int {
	if slices.Contains(step.Inputs, Failed) {
		return Failed
	}
	key := step.key()
	index, found := p.known[key]
	if !found {
		index = p.plan.Add(step, span)
		p.known[key] = index
	}
	return index
}

func (s Step) key() string {
	key := append([]byte(s.Op), 0)
	key = binary.AppendUvarint(key, uint64(len(s.Inputs)))
	key = binary.AppendUvarint(key, uint64(len(s.Numbers)))
	for _, input := range s.Inputs {
		key = binary.AppendUvarint(key, uint64(input))
	}
	for _, number := range s.Numbers {
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(number))
	}
	return string(key) + s.Text
}

// Equal reports whether two steps do the same thing to the same inputs.
func (s Step) Equal(other Step) bool { return s.key() == other.key() }
