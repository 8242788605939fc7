package exact

import "textcad/internal/term"

// maxDepth is how far the walks over a term recurse. A loop in a design can make a graph
// millions of terms deep, which would overflow the stack.
const maxDepth = 512

// descend is called on entering a recursive, remembering walk at t, and ascend on leaving it.
// Once the recursion is deep, descend visits everything below t that is not done yet,
// arguments first and without recursing, so that the walk finds its answers remembered.
func (e *Evaluator) descend(t *term.Term, done func(*term.Term) bool, visit func(*term.Term)) {
	if e.depth++; e.depth%maxDepth != 0 {
		return
	}
	type frame struct {
		term *term.Term
		next int // argument
	}
	seen := map[*term.Term]struct{}{} // only conditions, which walks over numbers do not remember
	for stack := []frame{{term: t}}; !e.cancelled(); {
		top := &stack[len(stack)-1]
		if args := operands(top.term); top.next < len(args) {
			arg := args[top.next]
			top.next++
			if _, again := seen[arg]; !again && !arg.IsConst() && (arg.Sort == term.Bool || !done(arg)) {
				stack = append(stack, frame{term: arg})
			}
			continue
		}
		if stack = stack[:len(stack)-1]; len(stack) == 0 {
			return
		}
		if top.term.Sort == term.Bool {
			seen[top.term] = struct{}{}
		} else {
			visit(top.term)
		}
	}
}

func (e *Evaluator) ascend() { e.depth-- }
