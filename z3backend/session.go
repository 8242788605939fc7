// Package z3backend puts questions about terms to the Z3 library.
//
// Z3 works on a goroutine of its own. When a query's context ends, that goroutine and its Z3
// context are abandoned, because Z3 can ignore an interrupt for a long time.
package z3backend

import (
	"context"
	"slices"
	"time"

	"textcad/internal/encode"
	"textcad/internal/exact"
	"textcad/internal/term"
)

// exactBits bounds the degree, as a power of two, of the irrational constants that Z3 sees exactly.
const exactBits = 8

// A Status is Z3's verdict.
type Status int

// The verdicts.
const (
	Unknown Status = iota
	Sat
	Unsat
)

func (s Status) String() string { return [...]string{"unknown", "sat", "unsat"}[s] }

// A Query asks whether conditions can hold together.
type Query struct {
	Assertions []*term.Term
	Tracked    []*term.Term // further assertions, which a core may name

	// Effort is a limit in Z3's resource units, which unlike time is repeatable. Zero is no limit.
	// On Z3 4.8.12, 100,000 units took 10 to 160 ms on nonlinear integer problems. On real polynomials
	// it bounds time only loosely, because arithmetic on huge numbers is hardly counted: two circles
	// in a row were solved within 10,000 units and 4 ms, while three spent 10,000 units in 30 ms but
	// not 30,000 in a second. So a query with more than that needs a deadline as well.
	Effort uint64
}

// An Answer is the outcome of a Query.
type Answer struct {
	Status  Status
	Model   map[*term.Term]*term.Term // Sat: a ground term for every unknown in the query
	Core    []int                     // Unsat: indices into Tracked that suffice; not always minimal
	Relaxed bool                      // Z3 saw a relaxation: Unsat can be trusted, but Model is only a candidate

	// Optimize sets one of these, with Sat and some Model, if the objective has no least value.
	Unbounded, Unattained bool
}

// A Session answers queries, for one goroutine at a time. The same sequence of queries gets the same answers.
type Session struct {
	terms   *term.Builder
	numbers *exact.Evaluator
	engine  *engine // made by the first query that needs it
}

// NewSession returns a Session for terms of the given builder.
func NewSession(terms *term.Builder, numbers *exact.Evaluator) *Session {
	return &Session{terms: terms, numbers: numbers}
}

// Close frees Z3's memory, without waiting for that.
func (s *Session) Close() {
	if s.engine != nil {
		go s.engine.close()
		s.engine = nil
	}
}

// Check decides a query. It answers Unknown when the effort is spent, ctx ends or Z3 fails.
func (s *Session) Check(ctx context.Context, query Query) Answer {
	roots := slices.Concat(query.Assertions, query.Tracked)
	problem, err := encode.New(ctx, s.numbers, roots, exactBits)
	if err != nil {
		return Answer{}
	}
	fixed := len(query.Assertions)
	found := s.decide(ctx, problem.Terms, slices.Concat(problem.Roots[:fixed], problem.Definitions()), problem.Roots[fixed:], query.Effort)
	return s.answer(problem, roots, found)
}

// A finding is an Answer in the terms of an encoded problem.
type finding struct {
	status Status
	values map[*term.Term]value
	core   []int
}

func (s *Session) decide(ctx context.Context, b *term.Builder, assertions, tracked []*term.Term, effort uint64) finding {
	is := func(op term.Op) func(*term.Term) bool { return func(t *term.Term) bool { return t.Op == op } }
	all := slices.Concat(assertions, tracked)
	switch i := slices.IndexFunc(all, is(term.False)); {
	case i >= len(assertions):
		return finding{status: Unsat, core: []int{i - len(assertions)}}
	case i >= 0:
		return finding{status: Unsat}
	case len(slices.DeleteFunc(slices.Clone(all), is(term.True))) == 0:
		return finding{status: Sat}
	}
	if logic := encode.LogicOf(all); logic.Nonlinear && logic.Integers {
		if expanded, digits := expandProducts(b, all, len(assertions)); !encode.LogicOf(expanded).Nonlinear {
			assertions, tracked = slices.Concat(expanded[:len(assertions)], digits), expanded[len(assertions):]
			all = expanded
		}
	}
	strategies := strategiesFor(encode.LogicOf(all))
	for strategy, share := range attempts(strategies, effort) {
		found, finished := call(ctx, s, func(e *engine) finding { return e.decide(strategy, assertions, tracked, share) })
		if !finished || found.status != Unknown {
			return found
		}
	}
	return finding{}
}

func (e *engine) decide(steps strategy, assertions, tracked []*term.Term, effort uint32) finding {
	translator := encode.NewTranslator(e)
	asserted, assumed := translateAll(translator, assertions), translateAll(translator, tracked)
	solver := e.solver(steps)
	found := finding{status: e.check(solver, asserted, assumed, effort)}
	switch {
	case found.status == Sat:
		found.values = e.model(solver)
	case found.status == Unsat && len(tracked) > 0:
		found.core = coreIndices(assumed, e.core(solver))
	}
	return found
}

func translateAll(translator *encode.Translator[expression], terms []*term.Term) []expression {
	expressions := make([]expression, len(terms))
	for i, t := range terms {
		expressions[i] = translator.Translate(t)
	}
	return expressions
}

// coreIndices names all the assumptions if the core is empty, which is also what a tactic that keeps none returns.
func coreIndices(assumed, core []expression) []int {
	wanted := map[expression]bool{}
	for _, member := range core {
		wanted[member] = true
	}
	var indices, all []int
	for i, assumption := range assumed {
		if all = append(all, i); wanted[assumption] {
			indices = append(indices, i)
			delete(wanted, assumption)
		}
	}
	if len(core) == 0 || len(wanted) > 0 {
		return all
	}
	return indices
}

// call runs work on the session's engine, and reports whether it finished before ctx ended or Z3 failed.
func call[T any](ctx context.Context, s *Session, work func(*engine) T) (result T, finished bool) {
	if ctx.Err() != nil {
		return result, false
	}
	if s.engine == nil {
		if s.engine = newEngine(); s.engine == nil {
			return result, false
		}
	}
	e, results := s.engine, make(chan T, 1)
	go func() {
		defer close(results)
		defer func() {
			if problem := recover(); problem != nil && problem != (failure{}) {
				panic(problem)
			}
		}()
		outcome := work(e)
		e.release()
		results <- outcome
	}()
	select {
	case result, finished = <-results:
	case <-ctx.Done():
	}
	if !finished {
		s.engine = nil
		go abandon(e, results)
	}
	return result, finished
}

// abandon interrupts an engine until it stops, as an interrupt between two calls is lost, and then frees it.
func abandon[T any](e *engine, results <-chan T) {
	for {
		e.interrupt()
		select {
		case <-results:
			e.close()
			return
		case <-time.After(20 * time.Millisecond):
		}
	}
}
