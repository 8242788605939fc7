// Package reduce simplifies a set of facts exactly, without changing its solutions.
//
// An equation that can be solved for an unknown binds it, and every fact that mentions that
// unknown is looked at again. Bindings are applied lazily, with path compression, so a chain of
// any length costs near-linear time in whatever order it arrives. When nothing more can be bound,
// the facts that are left are played against each other: known literals cut down disjunctions,
// and distances and sines are treated as atoms, so that redundant sums of them vanish.
package reduce

import (
	"context"
	"slices"

	"textcad/internal/exact"
	"textcad/internal/term"
)

// A Reducer takes facts and leaves bindings and fewer, simpler facts.
type Reducer struct {
	// Hinted marks unknowns that must not be replaced by a nonlinear expression, as they could
	// then no longer take their hints exactly. It may be nil.
	Hinted map[*term.Term]bool

	Refuted  bool // the facts cannot all hold
	Conflict *Why // the statements that show it
	Doubtful *Why // facts taken as true although a zero in them could not be proved
	Unsure   bool // a fact looks false, but that rests on a zero that could not be proved

	ctx      context.Context
	b        *term.Builder
	numbers  *exact.Evaluator
	bound    []*term.Term
	rewrites map[*term.Term]*rewrite
	watchers map[*term.Term][]*entry
	entries  []*entry
	queue    []*entry
	bearings []bearing

	constantsOnly bool
}

// An entry is a fact that could not be used up yet.
type entry struct {
	Fact
	queued, gone bool
}

// New returns a Reducer with no facts.
func New(ctx context.Context, b *term.Builder, numbers *exact.Evaluator) *Reducer {
	return &Reducer{ctx: ctx, b: b, numbers: numbers, rewrites: map[*term.Term]*rewrite{}, watchers: map[*term.Term][]*entry{}}
}

// Add takes in facts and binds what unknowns it can. Their order makes no difference.
func (r *Reducer) Add(facts ...Fact) {
	if len(r.rewrites) == 0 {
		r.rewrites, r.watchers = make(map[*term.Term]*rewrite, len(facts)), make(map[*term.Term][]*entry, len(facts)/2)
	}
	facts = slices.Clone(facts)
	slices.SortStableFunc(facts, func(x, y Fact) int { return term.Compare(x.Condition, y.Condition) })
	// Constants spread first. Where they reach, no unknown is ever expressed through another.
	first := len(r.entries)
	r.constantsOnly = true
	for _, fact := range facts {
		if fixesUnknown(fact.Condition) {
			r.absorb(fact)
		}
	}
	for _, fact := range facts {
		if !fixesUnknown(fact.Condition) {
			r.noteBearing(fact)
			r.absorb(fact)
		}
	}
	r.drain()
	r.constantsOnly = false
	for _, e := range r.entries[first:] {
		if !e.gone && !e.queued && e.IsEquation() && !r.stopped() {
			e.gone = true
			e.gone = r.bindFrom(e.Fact)
		}
	}
	r.drain()
}

func fixesUnknown(condition *term.Term) bool {
	if condition.Op != term.Eq {
		return false
	}
	t := condition.Args[0]
	return t.Op == term.Var || t.Op == term.Sum && t.Args[0].Op == term.Var && (len(t.Args) == 1 || t.Args[1].Ground)
}

// Finish plays the remaining facts against each other and returns them, in the normal order.
func (r *Reducer) Finish() []Fact {
	if !r.stopped() {
		r.checkBearings()
	}
	for !r.stopped() && (r.propagateLiterals() || r.spreadSigns() || r.eliminateAtoms() || r.eliminateMonomials() || r.bindLoners() || r.dropRestatements()) {
		r.drain()
	}
	return r.Facts()
}

// Facts returns the facts that are not used up, in the normal order.
func (r *Reducer) Facts() []Fact {
	live := r.live()
	facts := make([]Fact, len(live))
	for i, e := range live {
		facts[i] = e.Fact
	}
	return facts
}

// Bound returns the unknowns that were eliminated. Resolve gives what they equal.
func (r *Reducer) Bound() []*term.Term { return r.bound }

func (r *Reducer) stopped() bool {
	r.Unsure = r.Unsure || r.ctx.Err() != nil
	return r.Refuted || r.ctx.Err() != nil
}

// live returns the distinct entries that remain, in the normal order.
func (r *Reducer) live() []*entry {
	r.entries = slices.DeleteFunc(r.entries, func(e *entry) bool { return e.gone })
	slices.SortStableFunc(r.entries, func(x, y *entry) int { return term.Compare(x.Condition, y.Condition) })
	var distinct []*entry
	for i, e := range r.entries {
		if e.gone = i > 0 && e.Condition == r.entries[i-1].Condition; !e.gone {
			distinct = append(distinct, e)
		}
	}
	return distinct
}

func (r *Reducer) drain() {
	for len(r.queue) > 0 && !r.stopped() {
		e := r.queue[0]
		r.queue = r.queue[1:]
		if !e.gone {
			r.replace(e, e.Fact)
		}
	}
}

func (r *Reducer) replace(e *entry, fact Fact) {
	e.gone = true
	r.absorb(fact)
}

// absorb uses a fact up if it can, and otherwise keeps it until one of its unknowns is bound.
func (r *Reducer) absorb(fact Fact) {
	if r.stopped() {
		return
	}
	fact = r.ResolveFact(fact)
	condition := fact.Condition
	if condition.Ground {
		r.decide(fact)
		return
	}
	if condition.Op == term.And {
		for _, part := range condition.Args {
			r.absorb(Fact{part, fact.Why})
		}
		return
	}
	if simpler := r.simplify(condition); simpler != condition {
		r.absorb(Fact{simpler, fact.Why})
		return
	}
	if r.bindFrom(fact) {
		return
	}
	e := &entry{Fact: fact}
	r.entries = append(r.entries, e)
	for _, v := range term.Vars(condition) {
		r.watchers[v] = append(r.watchers[v], e)
	}
}

func (r *Reducer) decide(fact Fact) {
	if fact.Condition == r.b.True {
		return
	}
	switch holds, certain := r.numbers.Plausible(fact.Condition); {
	case certain && !holds:
		r.Refuted, r.Conflict = true, fact.Why
	case !certain && holds:
		r.Doubtful = r.Doubtful.And(fact.Why.Origin())
	case !certain:
		r.Unsure = true
	}
}
