package lower

import (
	"fmt"

	"textcad/internal/ir"
	"textcad/internal/term"
)

// A task is a statement that a lookup may have to expand before its turn.
type task struct {
	frame    *frame
	stmt     ir.Stmt
	state    progress
	children []*frame
}

// A pendingKey finds the tasks that may declare something. The zero key finds the statements
// whose calls may declare a member.
type pendingKey struct {
	object *object
	ir.Declaration
}

// open declares what a block declares without evaluating anything, and lists the rest.
func (l *lowerer) open(f *frame, block *ir.Block) {
	f.block = block
	callsDeclare := f.named && len(l.program.CallsDeclare) > 0
	for i, stmt := range block.Stmts {
		declares := stmt.Header().Declares
		if len(declares) == 0 && !callsDeclare {
			continue
		}
		if f.tasks == nil {
			f.tasks = make([]*task, len(block.Stmts))
		}
		t := &task{frame: f, stmt: stmt}
		f.tasks[i] = t
		switch stmt.(type) {
		case *ir.ObjectDecl, *ir.Formula, *ir.Invariant:
			l.expand(t)
			continue
		}
		if callsDeclare {
			put(&l.pending, pendingKey{}, append(l.pending[pendingKey{}], t))
		}
		for _, declaration := range declares {
			key := pendingKey{f.object, declaration}
			if declaration.Kind == ir.OfMember {
				key.object = nil
			}
			put(&l.pending, key, append(l.pending[key], t))
		}
	}
}

// expandUntil expands the tasks under a key until found reports true, and returns that.
func (l *lowerer) expandUntil(key pendingKey, found func() bool) bool {
	for !found() {
		tasks := l.pending[key]
		if len(tasks) == 0 {
			return false
		}
		l.pending[key] = tasks[1:]
		l.expand(tasks[0])
	}
	return true
}

func never() bool { return false }

// expand does a task's statement, but only opens the blocks in it.
func (l *lowerer) expand(t *task) {
	if t.state != waiting {
		return
	}
	t.state = working
	l.within(t.frame, t.stmt, func(child *frame) {
		t.children = append(t.children, child)
		for _, inner := range child.tasks {
			if inner != nil && declaresObject(inner.stmt) { // so that repeated objects are numbered in order
				l.expand(inner)
			}
		}
	})
	t.state = done
}

func declaresObject(stmt ir.Stmt) bool {
	for _, declaration := range stmt.Header().Declares {
		if declaration.Kind == ir.OfObject {
			return true
		}
	}
	return false
}

// execute runs an opened block.
func (l *lowerer) execute(f *frame) {
	for _, let := range f.block.Lets {
		l.within(f, let, nil)
	}
	for i, stmt := range f.block.Stmts {
		if f.tasks == nil || f.tasks[i] == nil || f.tasks[i].state == waiting && f.base.exits != nil {
			if f.tasks != nil && f.tasks[i] != nil {
				f.tasks[i].state = done
			}
			l.within(f, stmt, l.execute)
		} else {
			l.expand(f.tasks[i])
			for _, child := range f.tasks[i].children {
				l.execute(child)
			}
		}
		l.complete(f, stmt)
	}
}

// complete evaluates what a statement has only declared so far.
func (l *lowerer) complete(f *frame, stmt ir.Stmt) {
	if let, ok := stmt.(*ir.Let); ok && let.Owner != nil && f.slots[let.Binding.Slot].state == waiting {
		if f.named {
			l.attempt(func() { l.force(f, let.Binding) })
		} else {
			l.force(f, let.Binding)
		}
	}
}

// within does one statement of a frame. It hands each block that it opens to visit.
func (l *lowerer) within(f *frame, stmt ir.Stmt, visit func(*frame)) {
	if let, ok := stmt.(*ir.Let); ok && let.Owner == nil && f.slots[let.Binding.Slot].state == done {
		return
	}
	if f.named {
		l.attempt(func() { l.do(f, stmt, visit) })
		return
	}
	saved := l.site
	l.do(f, stmt, visit)
	l.site = saved
}

func (l *lowerer) do(f *frame, stmt ir.Stmt, visit func(*frame)) {
	head := stmt.Header()
	l.enter(f, head)
	l.descend(head)
	start := func(child *frame, block *ir.Block) {
		l.open(child, block)
		visit(child)
	}
	switch stmt := stmt.(type) {
	case *ir.Let:
		if stmt.Owner != nil {
			l.declareMember(f, stmt)
		} else {
			l.force(f, stmt.Binding)
		}
	case *ir.Constraint:
		l.chooseFrame(head, nil)
		l.constrain(stmt.X)
	case *ir.Return:
		l.leave(stmt)
	case *ir.Nested:
		start(l.body(stmt.Body, 0, func() string { return l.labelOf("block", head) + "/" }), stmt.Body)
	case *ir.Branch:
		l.branchStmt(stmt, start)
	case *ir.For:
		l.loop(stmt, start)
	case *ir.With:
		start(l.withFrame(stmt), stmt.Body)
	case *ir.ObjectDecl:
		start(l.objectFrame(stmt), stmt.Body)
	case *ir.Formula:
		l.declareFormula(stmt)
	case *ir.Invariant:
		l.declareInvariant(stmt)
	}
	l.depth--
}

func (l *lowerer) branchStmt(stmt *ir.Branch, start func(*frame, *ir.Block)) {
	applied := l.applied
	l.chooseFrame(&stmt.Head, nil)
	condition := l.scalar(stmt.Cond)
	l.applied = applied
	side := func(block *ir.Block, part uint64, word string) func() value {
		return func() value {
			if block != nil {
				f := l.body(block, part, func() string { return word + l.labelOf("if", &stmt.Head)[len("if"):] + "/" })
				f.blockKey += part
				start(f, block)
			}
			return nil
		}
	}
	l.branch(stmt, condition, side(stmt.Then, 1, "if"), side(stmt.Else, 2, "else"))
}

func (l *lowerer) loop(stmt *ir.For, start func(*frame, *ir.Block)) {
	applied := l.applied
	l.chooseFrame(&stmt.Head, stmt.Over.Type())
	count, element := l.sequenceOf(stmt.Over)
	l.takeTurns(stmt.Over, count, stmt.Inner)
	evaluated, origin := l.applied, l.originOf(stmt.Over)
	list, _ := stmt.Over.(*ir.List)
	for i := range count {
		if l.applied = evaluated; list != nil {
			origin = l.originOf(list.Elems[i])
		}
		l.applied = applied
		l.step(stmt)
		f := l.body(stmt.Body, uint64(i), func() string {
			if stmt.Body.Scope.Size == 1 && !hasBlocks(stmt.Body) {
				return ""
			}
			return fmt.Sprintf("%s[%d]/", l.labelOf("for", &stmt.Head), i)
		})
		f.slots[stmt.Var.Slot] = slot{value: element(i), state: done, origin: origin}
		start(f, stmt.Body)
	}
}

func hasBlocks(block *ir.Block) bool {
	for _, stmt := range block.Stmts {
		if _, simple := stmt.(*ir.Constraint); !simple {
			return true
		}
	}
	return false
}

// sequenceOf returns the elements of an array, without making those of a range.
func (l *lowerer) sequenceOf(x ir.Expr) (int, func(int) value) {
	if span, ok := x.(*ir.Range); ok {
		from, to := l.integer(span.From, "a range's start"), l.integer(span.To, "a range's end")
		return max(to-from, 0), func(i int) value { return scalar{l.terms.Int(int64(from + i))} }
	}
	elems := l.eval(x).(*array).elems
	return len(elems), func(i int) value { return elems[i] }
}

func (l *lowerer) scalar(x ir.Expr) *term.Term { return termOf(l.eval(x)) }
