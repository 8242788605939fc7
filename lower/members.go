package lower

import (
	"fmt"

	"textcad/internal/ir"
)

// A container holds the members that are declared for one struct value.
type container struct {
	name    string // of the field
	path    string // empty until a let names the struct
	guard   *guard // under which the struct was made
	members map[string]member
}

type member struct {
	frame *frame
	let   *ir.Let
}

func (l *lowerer) declareMember(f *frame, let *ir.Let) {
	name := let.Binding.Name
	at := spanned(let.Binding.Span)
	f.slots[let.Binding.Slot].state = broken
	c := l.eval(let.Owner).(*record).container
	if first, again := c.members[name]; again {
		l.duplicate(at, spanned(first.let.Binding.Span), "duplicate-name",
			fmt.Sprintf("the member `%s` is declared twice in one container; rename one, or make it an array that a loop constrains", name))
		return
	}
	put(&c.members, name, member{f, let})
	put(&f.containers, let, c)
	if l.reached() != nil && l.reached() != c.guard {
		l.fail(at, "not-constant", "the member `%s` is declared under a condition that the solver decides; declare it outside, and constrain it here", name)
	}
	f.slots[let.Binding.Slot].state = waiting
}

// findMember expands the statements that may declare a member until one has.
func (l *lowerer) findMember(x *ir.Member) (member, bool) {
	c := l.eval(x.Owner).(*record).container
	declared := func() bool {
		_, ok := c.members[x.Name]
		return ok
	}
	key := pendingKey{Declaration: ir.Declaration{Kind: ir.OfMember, Name: x.Name}}
	found := l.expandUntil(key, declared)
	if !found && l.program.CallsDeclare[x.Name] {
		found = l.expandUntil(pendingKey{}, declared)
	}
	return c.members[x.Name], found
}

func (l *lowerer) member(x *ir.Member) member {
	m, found := l.findMember(x)
	if !found && l.failed {
		panic(abandon{})
	} else if !found {
		l.fail(x, "unknown-member", "this container has no member `%s`: none of its declarations is for this value, or is reached", x.Name)
	}
	return m
}
