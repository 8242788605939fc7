package solve

import (
	"maps"
	"slices"

	"textcad/internal/solve/reduce"
	"textcad/internal/system"
	"textcad/internal/term"
)

// An assignment maps unknowns to ground terms.
type assignment = map[*term.Term]*term.Term

// A goal is facts to satisfy, and what to prefer among the ways of doing so.
type goal struct {
	unknowns   []*term.Term
	facts      []reduce.Fact
	objectives []objective
	hints      []*term.Term // misses, whose squares should add up to little
	defaults   []system.Default
	ranks      []*term.Term // to break ties: the greater wins, and the first counts most

	want     int  // how many solutions are enough
	anyWill  bool // only whether there is a solution matters
	guided   int  // how many times the hints were replaced by a numeric solution
	patience int  // if set, the goal is tried at each effort up to this one
}

type objective struct {
	cost     *term.Term
	index    int // in the system
	maximize bool
}

// with returns a goal that has further conditions, to be tried at the present effort.
// They are the solver's own choices, which no statement is to blame for.
func (g goal) with(conditions ...*term.Term) goal {
	g.facts, g.patience = slices.Clip(g.facts), 0
	for _, condition := range conditions {
		g.facts = append(g.facts, reduce.Fact{Condition: condition})
	}
	return g
}

// existence returns the goal of finding out whether the facts can hold. Hints only help the search.
func existence(facts []reduce.Fact, hints []*term.Term) goal {
	g := goal{unknowns: term.Vars(reduce.Conditions(facts)...), facts: facts, want: 1, anyWill: true}
	for _, hint := range hints {
		if g.covers(hint) {
			g.hints = append(g.hints, hint)
		}
	}
	return g
}

// covers reports whether the terms use only the goal's unknowns, which must be sorted by key.
func (g goal) covers(terms ...*term.Term) bool {
	return !slices.ContainsFunc(term.Vars(terms...), func(v *term.Term) bool { return indexOf(g.unknowns, v) < 0 })
}

// indexOf finds an unknown in a list that is sorted by key, or returns -1.
func indexOf(unknowns []*term.Term, v *term.Term) int {
	if i, found := slices.BinarySearchFunc(unknowns, v, term.ByKey); found {
		return i
	}
	return -1
}

// rewritten returns the goal with its preferences changed by rewrite, less those that are then settled.
func (g goal) rewritten(unknowns []*term.Term, facts []reduce.Fact, rewrite func(*term.Term) *term.Term) goal {
	open := func(terms []*term.Term) (results []*term.Term) {
		for _, t := range terms {
			if t = rewrite(t); !t.Ground {
				results = append(results, t)
			}
		}
		return results
	}
	result := g
	result.unknowns, result.facts, result.hints, result.ranks = unknowns, facts, open(g.hints), open(g.ranks)
	result.objectives, result.defaults, result.patience = nil, nil, 0
	for _, o := range g.objectives {
		if o.cost = rewrite(o.cost); !o.cost.Ground {
			result.objectives = append(result.objectives, o)
		}
	}
	for _, d := range g.defaults {
		if d.Subject = rewrite(d.Subject); !d.Subject.Ground {
			result.defaults = append(result.defaults, system.Default{Subject: d.Subject, Value: rewrite(d.Value)})
		}
	}
	return result
}

func (g goal) conditions() []*term.Term { return reduce.Conditions(g.facts) }

// An answer is one solution of a goal.
type answer struct {
	values       assignment
	proof        Proof
	approximate  *reduce.Why
	freedom      int
	motion       map[*term.Term][2]float64 // for each unknown that can move, its value in two nearby solutions
	localOptimum bool
	blocks       []Block
}

// absorb adds the values and qualifications of an answer for other unknowns.
func (a *answer) absorb(other *answer) {
	maps.Copy(a.values, other.values)
	if a.motion == nil && len(other.motion) > 0 {
		a.motion = map[*term.Term][2]float64{}
	}
	maps.Copy(a.motion, other.motion)
	a.proof, a.approximate = max(a.proof, other.proof), a.approximate.And(other.approximate)
	a.freedom += other.freedom
	a.localOptimum = a.localOptimum || other.localOptimum
	a.blocks = append(a.blocks, other.blocks...)
}

func (a *answer) doubt(why *reduce.Why) { a.proof, a.approximate = Approximate, a.approximate.And(why) }

// An outcome is what became of a goal.
type outcome struct {
	answers   []*answer
	exhausted bool          // there are provably no other solutions
	why       *reduce.Why   // without answers: the statements that conflict, or that were not decided
	suspects  []reduce.Fact // if undecided: a few facts that may conflict by themselves
	fault     *Fault
	objective int // that the fault is about
}

func (o outcome) solved() bool  { return len(o.answers) > 0 }
func (o outcome) refuted() bool { return o.exhausted && !o.solved() }
func (o outcome) decided() bool { return o.exhausted || o.solved() || o.fault != nil }

func undecided(g goal) outcome           { return outcome{why: reduce.WhyAll(g.facts)} }
func refutation(why *reduce.Why) outcome { return outcome{exhausted: true, why: why} }
func only(a *answer) outcome             { return outcome{answers: []*answer{a}} }

// isLinear reports whether the terms are linear with rational coefficients, piece by piece.
// Z3 decides all such problems.
func isLinear(terms ...*term.Term) bool {
	linear := true
	term.Walk(terms, func(t *term.Term) bool {
		switch t.Op {
		case term.Pi, term.Implicit, term.Product, term.Sqrt, term.NthRoot, term.Sin, term.Cos, term.Atan2:
			linear = false
		case term.Quot:
			linear = linear && t.Args[1].IsConst()
		}
		return linear
	})
	return linear
}

// isStep reports whether t takes only separate values.
func isStep(t *term.Term) bool {
	return t.Op == term.Var && t.Sort != term.Real || t.Op == term.Floor || t.Op == term.Quot
}
