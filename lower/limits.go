package lower

import (
	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
)

const (
	maxCount        = 5_000_000 // of loop turns, of array elements, of calls and of terms
	maxCallDepth    = 1000
	maxDepth        = 100_000 // of expressions, calls and definitions that wait for each other
	maxTermDepth    = 1_000_000
	maxDiagnostics  = 1000
	maxSalvageSteps = 200_000 // so that the errors already known are not kept waiting
)

// A budget counts what the limits bound.
type budget struct {
	depths
	turns, elements, calls, steps int
	leaves                        map[*ir.Struct]int
	at                            ast.Loc // the arithmetic that is being done
}

type depths struct{ depth, callDepth, letDepth, termDepth int }

func (l *lowerer) exceed(at ast.Node, message string) {
	l.report(diag.Error, l.place(at), "limit", message)
	panic(stop{})
}

// descend counts a level of recursion, which the caller undoes with l.depth--.
func (l *lowerer) descend(at ast.Node) {
	if l.depth++; l.depth > maxDepth {
		l.exceed(at, "expressions, calls and definitions are nested more deeply than the limit of 100,000")
	}
	l.step(at)
}

func (l *lowerer) step(at ast.Node) {
	if l.steps++; l.steps%1024 != 0 {
		return
	}
	if l.ctx.Err() != nil || l.salvaging && l.steps > maxSalvageSteps {
		l.failed = true
		panic(stop{})
	}
	if l.terms.Len() > maxCount {
		l.exceed(at, "the program is over the limit of 5 million terms")
	}
}

// takeTurns counts a loop's turns before it starts. Each of them is sure to take inner more.
func (l *lowerer) takeTurns(at ast.Node, turns, inner int) {
	if l.turns += turns; l.turns+turns*inner > maxCount {
		l.exceed(at, "the program is over the limit of 5 million loop turns")
	}
}

func (l *lowerer) takeElements(at ast.Node, count int) {
	l.checkElements(at, count)
	l.elements += count
}

func (l *lowerer) checkElements(at ast.Node, count int) {
	if l.elements+count > maxCount {
		l.exceed(at, "the program is over the limit of 5 million array elements")
	}
}

// size returns at least how many numbers a value of a type has, or something over the limit.
func (l *lowerer) size(t *ir.Type) int {
	switch t.Kind {
	case ir.Array:
		return min(max(t.Size, 0)*l.size(t.Elem), maxCount+1)
	case ir.Record:
		total, known := l.leaves[t.Struct]
		if !known {
			for _, field := range t.Struct.Fields {
				total = min(total+l.size(field.Type), maxCount+1)
			}
			total = max(total, 1)
			put(&l.leaves, t.Struct, total)
		}
		return total
	}
	return 1
}
