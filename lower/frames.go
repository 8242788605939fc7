package lower

import (
	"fmt"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/term"
)

// A site is all that an expression's meaning depends on besides its own text.
type site struct {
	frame        *frame
	statement    *ir.Head // the user's, which a conflict names
	statementKey uint64   // of that statement among all
	call         ast.Loc  // the innermost call in the user's code
	guard        *guard
	key, made    uint64 // of this run of this statement, and how many keys it has used

	owner   *owner       // the named let that is being initialized
	applied []*placement // the transforms after which this statement holds
	exits   *exits       // of the enclosing function, if it has a return statement
	capture *capture     // takes the side conditions of an assert, prove or near
	subject value        // of the struct literal whose properties these are
}

// A frame is one run of a block, function or closure.
type frame struct {
	parent   *frame
	scope    *ir.Scope
	slots    []slot
	block    *ir.Block
	tasks    []*task // by statement, if any is needed
	key      uint64
	blockKey uint64 // the same in each turn of a loop
	base     site   // in which its statements start

	named      bool   // its lets are the user's named values
	label      string // for their paths
	placement  *placement
	object     *object
	containers map[*ir.Let]*container // of its members
}

type slot struct {
	value      value
	state      progress
	standingIn bool // value holds unknowns for a let that is still being evaluated
	origin     *origin
}

type progress uint8

const (
	waiting progress = iota
	working
	done
	broken
)

// A guard is the conditions of the branches that lead to a place. Nil is no branch.
type guard struct {
	parent         *guard
	condition, all *term.Term
}

func (l *lowerer) under(g *guard, condition *term.Term) *guard {
	if g == nil {
		return &guard{nil, condition, condition}
	}
	return &guard{g, condition, l.terms.And(g.all, condition)}
}

// reached returns the guard of this place, with the returns before it taken into account.
func (l *lowerer) reached() *guard {
	if l.exits == nil || l.exits.live == l.terms.True {
		return l.guard
	}
	return l.under(l.guard, l.exits.live)
}

// term returns the guard as a condition, or nil.
func (g *guard) term() *term.Term {
	if g == nil {
		return nil
	}
	return g.all
}

func (l *lowerer) nextKey() uint64 {
	l.made++
	return ir.Mix(l.key, l.made)
}

// nested returns a frame inside the present one, whose statements continue the present site.
func (l *lowerer) nested(scope *ir.Scope, key uint64) *frame {
	parent := l.frame
	f := &frame{parent: parent, scope: scope, key: key, base: l.site, placement: parent.placement, object: parent.object}
	if scope.Size > 0 {
		f.slots = make([]slot, scope.Size)
	}
	return f
}

// body returns the frame of a statement's block. Its lets are named if the statement's would be.
func (l *lowerer) body(block *ir.Block, part uint64, label func() string) *frame {
	f := l.nested(block.Scope, ir.Mix(l.key, part))
	if parent := l.frame; parent.named {
		f.named, f.label, f.blockKey = true, parent.label, l.statementKey
		f.base = site{guard: l.guard}
		if len(block.Stmts) > 0 {
			f.label += label()
		}
	}
	return f
}

// labelOf returns a label such as "with@14", with a column too if the line has another.
func (l *lowerer) labelOf(word string, head *ir.Head) string {
	label, known := l.labels[head]
	if !known {
		label = fmt.Sprintf("%s@%d", word, head.File.Line(int(head.Start)))
		if head.File != l.files[0].File {
			label = word + "@" + head.File.Name + ":" + label[len(word)+1:]
		}
		if l.taken[label] {
			_, column := head.Span().Position()
			label = fmt.Sprintf("%s:%d", label, column)
		}
		put(&l.taken, label, true)
		put(&l.labels, head, label)
	}
	return label
}

// enter starts a statement of a frame.
func (l *lowerer) enter(f *frame, head *ir.Head) {
	l.site = f.base
	l.frame, l.key, l.made = f, ir.Mix(f.key, head.Key), 0
	if f.named {
		l.statement, l.statementKey, l.at = head, ir.Mix(f.blockKey, head.Key), head.Loc
	}
}

// frameOf returns the frame in which a binding has its slot, or nil.
func (l *lowerer) frameOf(b *ir.Binding) *frame {
	switch b.Scope {
	case l.top.scope:
		return l.top
	case l.library.scope:
		if missing := b.Scope.Size - len(l.library.slots); missing > 0 {
			l.library.slots = append(l.library.slots, make([]slot, missing)...)
		}
		return l.library
	}
	f := l.frame
	for f != nil && f.scope != b.Scope {
		f = f.parent
	}
	return f
}

func (l *lowerer) name(x *ir.Name) value {
	f := l.frameOf(x.Binding)
	if f == nil {
		l.fail(x, "not-constant", "`%s` is not known at this point", x.Binding.Name)
	}
	return l.force(f, x.Binding)
}

func (f *frame) set(b *ir.Binding, v value) { f.slots[b.Slot] = slot{value: v, state: done} }
