package solve

import (
	"context"
	"slices"
	"time"

	"textcad/internal/exact"
	"textcad/internal/solve/closed"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
	"textcad/z3backend"
)

// A worker holds the caches and budgets of one goroutine.
type worker struct {
	ctx     context.Context
	options Options
	b       *term.Builder
	numbers *exact.Evaluator
	closed  *closed.Solver
	z3      *z3backend.Session
	layout  *layout
	partner *worker // takes every second part of a goal

	effort int // each step up allows several times the work
	fuel   int // how many more goals may be posed at this effort
	serial int // numbers the unknowns that the solver makes itself
}

func newWorker(ctx context.Context, b *term.Builder, options Options) *worker {
	numbers := exact.NewEvaluator(ctx, b)
	return &worker{
		ctx: ctx, options: options, b: b, numbers: numbers,
		closed: closed.NewSolver(b, numbers), z3: z3backend.NewSession(b, numbers),
	}
}

func (w *worker) close() {
	w.z3.Close()
	if w.partner != nil {
		w.partner.close()
	}
}

func (w *worker) report(activity string) {
	if w.options.Progress != nil {
		w.options.Progress(activity)
	}
}

// budget returns how much of something the present effort allows.
func (w *worker) budget(atFirst int) int { return atFirst << (2 * w.effort) }

func (w *worker) spent() bool { return w.fuel < 0 || w.ctx.Err() != nil }

func (w *worker) reducer() *reduce.Reducer { return reduce.New(w.ctx, w.b, w.numbers) }

// Z3's resource limits at the lowest effort.
const (
	z3Steps           = 400_000
	z3PolynomialSteps = 30_000
	// Z3 hardly counts arithmetic on huge algebraic numbers, so only time can stop it there.
	z3PolynomialTime = 500 * time.Millisecond
)

// ask has Z3 decide the facts and the further conditions.
func (w *worker) ask(facts []reduce.Fact, further ...*term.Term) z3backend.Answer {
	query := w.query(facts, further...)
	all := slices.Concat(query.Tracked, further)
	if isLinear(all...) {
		return w.z3.Check(w.ctx, query)
	}
	if term.Find(all, isStep) == nil {
		query.Effort = uint64(w.budget(z3PolynomialSteps))
	}
	slice, cancel := context.WithTimeout(w.ctx, z3PolynomialTime<<w.effort)
	defer cancel()
	return w.z3.Check(slice, query)
}

func (w *worker) query(facts []reduce.Fact, further ...*term.Term) z3backend.Query {
	query := z3backend.Query{Assertions: slices.Clip(further), Effort: uint64(w.budget(z3Steps + 500*len(facts)))}
	for _, fact := range facts {
		if query.Tracked = append(query.Tracked, reduce.Squared(w.b, fact.Condition)); boundsInteger(fact.Condition) {
			query.Assertions = append(query.Assertions, fact.Condition) // lets the backend multiply digit by digit
		}
	}
	return query
}

func boundsInteger(condition *term.Term) bool {
	if condition.Op != term.Lt && condition.Op != term.Le {
		return false
	}
	t := condition.Args[0]
	if t.Op == term.Sum && len(t.Args) == 1 {
		t = t.Args[0]
	}
	return t.Op == term.Var && t.Sort == term.Int
}

// coreOf returns the statements behind Z3's proof that the facts cannot hold.
func coreOf(facts []reduce.Fact, proof z3backend.Answer) (why *reduce.Why) {
	for _, i := range proof.Core {
		why = why.And(facts[i].Why)
	}
	for _, fact := range facts {
		if boundsInteger(fact.Condition) {
			why = why.And(fact.Why)
		}
	}
	return why
}

// holds reports whether a condition is provably true of the values.
func (w *worker) holds(condition *term.Term, values *term.Substitution) bool {
	ground := values.Apply(condition)
	if !ground.Ground {
		return false
	}
	value, certain := w.numbers.Truth(ground)
	return value && certain
}

// approx returns about what t comes to, without building a term where t is linear.
func (w *worker) approx(t *term.Term, values assignment) float64 {
	switch {
	case t.Ground:
		return w.numbers.Approx(t)
	case t.Op == term.Var:
		return w.numbers.Approx(values[t])
	case t.Op == term.Sum:
		sum := t.Value.Float()
		for i, arg := range t.Args {
			sum += t.Coeffs[i].Float() * w.approx(arg, values)
		}
		return sum
	}
	return w.numbers.Approx(w.b.Replace(values).Apply(t))
}
