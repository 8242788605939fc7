package solve

import (
	"cmp"
	"slices"

	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// smallestConflict drops statements from a conflict for as long as it provably stays one.
func (r *run) smallestConflict(whole goal, why *reduce.Why) (statements []int, minimal bool) {
	statements = why.Statements()
	slices.SortFunc(statements, func(x, y int) int { return cmp.Compare(r.system.Statements[x].Key, r.system.Statements[y].Key) })
	factsOf := map[int][]reduce.Fact{}
	var rules []reduce.Fact
	for _, fact := range whole.facts {
		if fact.Why == nil {
			rules = append(rules, fact)
		} else {
			factsOf[fact.Why.Statement()] = append(factsOf[fact.Why.Statement()], fact)
		}
	}
	suspects := make([]suspect, len(statements))
	for i, statement := range statements {
		suspects[i] = suspect{statement, factsOf[statement]}
	}
	n := narrowing{worker: r.worker, hints: whole.hints, minimal: true}
	background := connected(rules, factsOfAll(suspects))
	if len(suspects) > manySuspects {
		suspects = inChainOrder(suspects)
	}
	statements = statements[:0]
	for _, kept := range n.needed(background, suspects, true) {
		statements = append(statements, kept.statement)
	}
	slices.Sort(statements)
	return statements, n.minimal
}

// A suspect is a statement of a conflict.
type suspect struct {
	statement int
	facts     []reduce.Fact
}

func factsOfAll(suspects []suspect) (facts []reduce.Fact) {
	for _, s := range suspects {
		facts = append(facts, s.facts...)
	}
	return facts
}

// connected returns the rules that share unknowns with the facts, directly or through other rules.
func connected(rules, facts []reduce.Fact) (found []reduce.Fact) {
	rulesOf := map[*term.Term][]int{}
	for i, rule := range rules {
		for _, v := range term.Vars(rule.Condition) {
			rulesOf[v] = append(rulesOf[v], i)
		}
	}
	taken := make([]bool, len(rules))
	for queue := term.Vars(reduce.Conditions(facts)...); len(queue) > 0; queue = queue[1:] {
		for _, i := range rulesOf[queue[0]] {
			if !taken[i] {
				taken[i], found, queue = true, append(found, rules[i]), append(queue, term.Vars(rules[i].Condition)...)
			}
		}
		delete(rulesOf, queue[0])
	}
	return found
}

// inChainOrder puts suspects that share unknowns near each other, so that each half simplifies well by itself.
func inChainOrder(suspects []suspect) (ordered []suspect) {
	users := map[*term.Term][]int{}
	vars := make([][]*term.Term, len(suspects))
	for i, s := range suspects {
		vars[i] = term.Vars(reduce.Conditions(s.facts)...)
		for _, v := range vars[i] {
			users[v] = append(users[v], i)
		}
	}
	seen := make([]bool, len(suspects))
	for first := range suspects {
		for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
			if i := queue[0]; !seen[i] {
				seen[i], ordered = true, append(ordered, suspects[i])
				for _, v := range vars[i] {
					queue = append(queue, users[v]...)
					delete(users, v)
				}
			}
		}
	}
	return ordered
}

// manySuspects is the length from which a conflict is simplified as it is halved.
const manySuspects = 16

// A narrowing makes a conflict minimal by halving it, as QuickXplain does.
type narrowing struct {
	*worker
	hints   []*term.Term
	minimal bool
}

// needed returns those suspects without which the background and the suspects are not known to conflict.
func (n *narrowing) needed(background []reduce.Fact, suspects []suspect, backgroundHolds bool) []suspect {
	if n.ctx.Err() != nil {
		n.minimal = false
		return suspects
	}
	if !backgroundHolds {
		trial := existence(background, n.hintsFor(background))
		if trial.patience = 1; len(suspects) == 1 {
			trial.patience = sidePatience
		}
		switch result := n.solve(trial); {
		case result.refuted():
			return nil
		case len(suspects) == 1 && !result.solved():
			n.minimal = false
		}
	}
	if len(suspects) <= 1 {
		return suspects
	}
	half := len(suspects) / 2
	first := n.neededGiven(background, suspects[half:], suspects[:half], len(suspects) > manySuspects)
	return slices.Concat(first, n.neededGiven(background, first, suspects[half:], len(suspects) > manySuspects))
}

// hintsFor spares the small tests of a long conflict a pass over every hint of the program.
func (n *narrowing) hintsFor(background []reduce.Fact) []*term.Term {
	if len(n.hints) > 64*len(background) {
		return nil
	}
	return n.hints
}

// neededGiven is needed, with other suspects in the background. Eliminating what those define
// keeps the tests small, so a chain of n statements takes n log n steps instead of n squared.
func (n *narrowing) neededGiven(background []reduce.Fact, others, suspects []suspect, simplify bool) []suspect {
	background = slices.Concat(background, factsOfAll(others))
	if !simplify {
		return n.needed(background, suspects, false)
	}
	reducer := n.reducer()
	reducer.Add(background...)
	simplified := reducer.Facts()
	switch {
	case reducer.Refuted:
		return nil
	case reducer.Unsure || reducer.Doubtful != nil:
		return n.needed(background, suspects, false)
	}
	original := map[int]suspect{}
	rewritten := make([]suspect, len(suspects))
	for i, s := range suspects {
		original[s.statement], rewritten[i].statement = s, s.statement
		for _, fact := range s.facts {
			rewritten[i].facts = append(rewritten[i].facts, reduce.Fact{Condition: reducer.Resolve(fact.Condition), Why: fact.Why})
		}
	}
	kept := n.needed(simplified, rewritten, false)
	for i, s := range kept {
		kept[i] = original[s.statement]
	}
	return kept
}
