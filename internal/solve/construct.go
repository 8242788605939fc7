package solve

import (
	"maps"
	"slices"
	"time"

	"textcad/internal/solve/plan"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// A step is one block of a construction.
type step struct {
	unknowns     []*term.Term
	equations    []reduce.Fact // the first len(unknowns) should be enough
	checks       []reduce.Fact // the other facts that this step completes
	hints, ranks []*term.Term  // likewise
	parents      []int         // the steps whose values these facts use, ascending

	chosen candidate
	time   time.Duration
	doubts []*reduce.Why
	failed bool
}

func (s *step) facts() []reduce.Fact { return slices.Concat(s.equations, s.checks) }

// A construction solves the determined blocks of a goal in turn, and backtracks over their roots.
// Its last step has no equations, and holds whatever is left with some freedom.
type construction struct {
	*worker
	goal    goal
	steps   []step
	stepOf  map[*term.Term]int
	targets assignment
	values  assignment
	tries   int // how many more roots may be tried
	deepest int // the furthest step that failed
	result  outcome
}

func (w *worker) construct(g goal) outcome {
	c := construction{worker: w, goal: g, values: make(assignment, len(g.unknowns)), result: outcome{exhausted: true}}
	if !c.plan() {
		return outcome{}
	}
	c.targets = w.targets(g.hints)
	c.tries = (2*len(c.steps) + w.budget(400)) * g.want
	c.descend(0)
	if !c.result.solved() {
		c.result.why = c.result.why.And(c.blame())
		c.result.suspects = c.neighbourhood(c.deepest)
	}
	return c.result
}

func (c *construction) plan() bool {
	g := c.goal
	index := make(map[*term.Term]int, len(g.unknowns))
	for i, v := range g.unknowns {
		index[v] = i
	}
	var equations, checks []reduce.Fact
	var structure [][]int
	for _, fact := range g.facts {
		if !fact.IsEquation() {
			checks = append(checks, fact)
			continue
		}
		var unknowns []int
		for _, v := range term.Vars(fact.Condition) {
			unknowns = append(unknowns, index[v])
		}
		equations, structure = append(equations, fact), append(structure, unknowns)
	}
	blocks := plan.Blocks(len(g.unknowns), structure)
	if len(blocks) == 0 {
		return false
	}
	c.steps, c.stepOf = make([]step, len(blocks)+1), make(map[*term.Term]int, len(g.unknowns))
	for _, v := range g.unknowns {
		c.stepOf[v] = len(blocks)
	}
	planned := make([]bool, len(equations))
	for i, block := range blocks {
		for _, u := range block.Unknowns {
			c.stepOf[g.unknowns[u]] = i
		}
		for _, e := range block.Equations {
			planned[e], c.steps[i].equations = true, append(c.steps[i].equations, equations[e])
			for _, u := range structure[e] {
				c.steps[i].parents = append(c.steps[i].parents, c.stepOf[g.unknowns[u]])
			}
		}
	}
	for e, equation := range equations {
		if !planned[e] {
			checks = append(checks, equation)
		}
	}
	c.distribute(checks)
	return true
}

// distribute hands each unknown, check and preference to the step that completes it.
func (c *construction) distribute(checks []reduce.Fact) {
	stepsOf := func(t *term.Term) (used []int) {
		for _, v := range term.Vars(t) {
			used = append(used, c.stepOf[v])
		}
		return used
	}
	for _, v := range c.goal.unknowns {
		s := &c.steps[c.stepOf[v]]
		s.unknowns = append(s.unknowns, v)
	}
	for _, fact := range checks {
		used := stepsOf(fact.Condition)
		s := &c.steps[slices.Max(used)]
		s.checks, s.parents = append(s.checks, fact), append(s.parents, used...)
	}
	for _, hint := range c.goal.hints {
		s := &c.steps[slices.Max(stepsOf(hint))]
		s.hints = append(s.hints, hint)
	}
	for _, rank := range c.goal.ranks {
		s := &c.steps[slices.Max(stepsOf(rank))]
		s.ranks = append(s.ranks, rank)
	}
	for i := range c.steps {
		c.steps[i].parents = earlier(i, c.steps[i].parents)
	}
}

// earlier returns the steps before i in the lists, ascending.
func earlier(i int, lists ...[]int) []int {
	steps := slices.DeleteFunc(slices.Concat(lists...), func(step int) bool { return step >= i })
	slices.Sort(steps)
	return slices.Compact(steps)
}

func (c *construction) over() bool {
	if len(c.result.answers) >= c.goal.want || c.tries < 0 || c.ctx.Err() != nil {
		c.result.exhausted = false
		return true
	}
	return false
}

// descend tries every way to finish from step i on. If there is none, it returns the earlier
// steps on which that depends, so that the search can jump back past all the others.
func (c *construction) descend(i int) (culprits []int, found bool) {
	if i == len(c.steps)-1 {
		return c.finish(i)
	}
	s := &c.steps[i]
	start := time.Now()
	roots := c.rootsOf(s)
	if roots == nil {
		return c.finish(i)
	}
	culprits = s.parents
	for root := range roots {
		if c.over() {
			break
		}
		c.tries--
		maps.Copy(c.values, root.values)
		if s.chosen = root; !c.passes(s) {
			continue
		}
		s.time = time.Since(start)
		deeper, finished := c.descend(i + 1)
		if found = found || finished; !found && !slices.Contains(deeper, i) {
			return deeper, false
		}
		if found && len(c.result.answers) >= c.goal.want {
			c.result.exhausted = false
			break
		}
		culprits, start = earlier(i, culprits, deeper), time.Now()
	}
	if !found {
		s.failed, c.deepest = true, max(c.deepest, i)
	}
	return culprits, found
}

// passes tests the chosen root against the facts that it was not built from.
func (c *construction) passes(s *step) bool {
	s.doubts = nil
	if len(s.chosen.unused)+len(s.checks) == 0 {
		return true
	}
	known := c.b.Replace(c.values)
	unsure := false
	for _, fact := range slices.Concat(s.checks, s.chosen.unused) {
		switch holds, certain := c.numbers.Plausible(known.Apply(fact.Condition)); {
		case certain && !holds:
			return false
		case !holds:
			unsure = true
		case !certain:
			s.doubts = append(s.doubts, fact.Why.Origin())
		}
	}
	c.result.exhausted = c.result.exhausted && !unsure
	return !unsure
}

// finish solves all that is left from step i on as a goal of its own, given the values so far.
func (c *construction) finish(i int) (culprits []int, found bool) {
	if i == 0 {
		c.result.exhausted = false
		return nil, false
	}
	rest := outcome{exhausted: true, answers: []*answer{{}}}
	if len(c.steps[i].unknowns) > 0 {
		rest = c.solve(c.remainder(i))
	}
	c.result.exhausted = c.result.exhausted && rest.exhausted
	if !rest.solved() {
		c.result.why, c.deepest = c.result.why.And(rest.why), max(c.deepest, i)
		c.tries -= c.budget(40)
		for _, s := range c.steps[i:] {
			culprits = append(culprits, s.parents...)
		}
		culprits = earlier(i, culprits)
		for _, culprit := range culprits {
			c.steps[culprit].failed = true
		}
		return culprits, false
	}
	for _, tail := range rest.answers {
		whole := &answer{values: maps.Clone(c.values)}
		for _, s := range c.steps[:i] {
			whole.proof = max(whole.proof, s.chosen.proof)
			whole.blocks = append(whole.blocks, Block{s.chosen.method, s.unknowns, s.time})
			for _, why := range s.doubts {
				whole.doubt(why)
			}
		}
		whole.absorb(tail)
		c.result.answers = append(c.result.answers, whole)
	}
	return nil, true
}

// before returns the substitution of the values that the steps before i have chosen.
func (c *construction) before(i int) *term.Substitution {
	return c.b.Substitution(func(t *term.Term) *term.Term {
		if t.Op == term.Var && c.stepOf[t] < i {
			return c.values[t]
		}
		return nil
	})
}

func (c *construction) remainder(i int) goal {
	known := c.before(i)
	var unknowns []*term.Term
	var facts []reduce.Fact
	for _, s := range c.steps[i:] {
		unknowns, facts = append(unknowns, s.unknowns...), append(facts, substituted(s.facts(), known)...)
	}
	rest := c.goal.rewritten(unknowns, facts, known.Apply)
	rest.want -= len(c.result.answers)
	return rest
}

func substituted(facts []reduce.Fact, substitution *term.Substitution) []reduce.Fact {
	results := make([]reduce.Fact, len(facts))
	for i, fact := range facts {
		results[i] = reduce.Fact{Condition: substitution.Apply(fact.Condition), Why: fact.Why}
	}
	return results
}

// blame returns the statements of the steps that failed and of all that they build on.
func (c *construction) blame() (why *reduce.Why) {
	for i := len(c.steps) - 1; i >= 0; i-- {
		if s := &c.steps[i]; s.failed {
			why = why.And(reduce.WhyAll(s.facts()))
			for _, parent := range s.parents {
				c.steps[parent].failed = true
			}
		}
	}
	return why
}

// neighbourhood returns the facts of a step, its parents and theirs.
func (c *construction) neighbourhood(i int) (facts []reduce.Fact) {
	near := []int{i}
	for range 2 {
		for _, step := range near {
			near = earlier(i+1, near, c.steps[step].parents)
		}
	}
	for _, step := range near {
		facts = append(facts, c.steps[step].facts()...)
	}
	return facts
}
