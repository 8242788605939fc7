package solve

import (
	"time"

	"textcad/internal/exact"
	"textcad/internal/source"
	"textcad/internal/term"
)

// Options adjust a solve. The context's deadline is its time limit.
type Options struct {
	OnlyZ3    bool         // give Z3 the whole system instead of planning
	Solutions int          // how many distinct solutions to look for; above 1, Result.Complete is worked out
	Progress  func(string) // told what the solver is working on; may be nil, and called from any goroutine
}

// Status is the verdict, spelt as in JSON.
type Status string

// The verdicts.
const (
	Solved  Status = "solved"
	Unsat   Status = "unsat"
	Unknown Status = "unknown"
	Failed  Status = "error" // see Result.Fault
)

// Proof grades a solution, strongest first.
type Proof int

// The grades.
const (
	Exact Proof = iota
	Certified
	Approximate
)

func (p Proof) String() string { return [...]string{"exact", "certified", "approximate"}[p] }

// A Result is the outcome of a solve. Statements are indices into the system's Statements.
type Result struct {
	Status    Status
	Solutions []*Solution // best first
	Complete  bool        // Solutions are proved to be all that there are
	Optimum   string      // "proved" or "local", if there are objectives
	Proves    []Verdict   // one for each of the system's Proves

	Conflict  []int // Unsat: statements that cannot all hold
	Minimal   bool  // Unsat: without any one of them, the rest are solvable
	Undecided []int // Unknown: the statements of the part that was not decided
	Fault     *Fault

	Stats Stats
}

// A Fault is an error in the program that only solving shows, such as an unbounded objective.
type Fault struct {
	Code, Message string
	Span          source.Span
}

// A Verdict says whether a claim holds in every solution. With neither field set, it is undecided.
type Verdict struct {
	Holds          bool
	Counterexample *Solution
}

// A Solution gives every unknown a value.
type Solution struct {
	Proof       Proof
	Approximate []int // the statements that were only checked to 40 digits
	Freedom     int   // the local dimension of the solution set

	// Numbers evaluates and prints what Value returns.
	Numbers *exact.Evaluator

	values *term.Substitution
	moves  func(*term.Term) bool
}

// Value returns the ground term that t equals in this solution.
func (s *Solution) Value(t *term.Term) *term.Term { return s.values.Apply(t) }

// Moves reports whether t differs among the solutions around this one.
func (s *Solution) Moves(t *term.Term) bool { return s.Freedom > 0 && s.moves(t) }

// Stats say where the time went.
type Stats struct {
	Stages []Stage
	Blocks []Block
}

// A Stage is one step of the solve.
type Stage struct {
	Name string
	Time time.Duration
}

// A Block is a set of unknowns that were solved together.
type Block struct {
	Method   string // such as "circle-circle", "newton" or "z3"
	Unknowns []*term.Term
	Time     time.Duration
}
