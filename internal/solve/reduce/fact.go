package reduce

import (
	"slices"

	"textcad/internal/term"
)

// A Fact is a condition that must hold, with the statements from which it follows.
type Fact struct {
	Condition *term.Term
	Why       *Why
}

// IsEquation reports whether the fact has the form t = 0.
func (f Fact) IsEquation() bool { return f.Condition.Op == term.Eq }

// Conditions returns the condition of each fact.
func Conditions(facts []Fact) []*term.Term {
	conditions := make([]*term.Term, len(facts))
	for i, fact := range facts {
		conditions[i] = fact.Condition
	}
	return conditions
}

// A Why is a set of statements, kept as a graph so that a union takes constant time.
// The nil Why is the empty set.
type Why struct {
	statement   int
	left, right *Why
}

// Because returns the set of one statement.
func Because(statement int) *Why { return &Why{statement: statement} }

// Statement returns the only statement of a set that Because made.
func (w *Why) Statement() int { return w.statement }

// And returns the union of two sets.
func (w *Why) And(other *Why) *Why {
	switch {
	case w == nil:
		return other
	case other == nil || other == w || other == w.left || other == w.right:
		return w
	}
	return &Why{left: w, right: other}
}

// Origin returns the statement that a fact started as, before others were substituted into it.
func (w *Why) Origin() *Why {
	for w != nil && w.left != nil {
		w = w.left
	}
	return w
}

// WhyAll returns the statements behind all the facts.
func WhyAll(facts []Fact) *Why {
	var all *Why
	for _, fact := range facts {
		all = all.And(fact.Why)
	}
	return all
}

// Statements lists the set in ascending order.
func (w *Why) Statements() []int {
	var statements []int
	seen := map[*Why]bool{nil: true}
	for stack := []*Why{w}; len(stack) > 0; {
		node := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if seen[node] {
			continue
		}
		seen[node] = true
		if node.left == nil {
			statements = append(statements, node.statement)
		}
		stack = append(stack, node.left, node.right)
	}
	slices.Sort(statements)
	return slices.Compact(statements)
}
