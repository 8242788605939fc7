package plan

import "slices"

const unmatched = -1

// match pairs as many unsolved unknowns as it can with an equation each, by augmenting paths.
func (p *planner) match() (equationOf []int) {
	equationOf = slices.Repeat([]int{unmatched}, len(p.solved))
	visited := make([]int, len(p.solved))
	var augment func(e, round int) bool
	augment = func(e, round int) bool {
		for _, u := range p.equations[e] {
			if !p.solved[u] && equationOf[u] == unmatched {
				equationOf[u] = e
				return true
			}
		}
		for _, u := range p.equations[e] {
			if !p.solved[u] && visited[u] != round {
				if visited[u] = round; augment(equationOf[u], round) {
					equationOf[u] = e
					return true
				}
			}
		}
		return false
	}
	round := 1
	for e := range p.equations {
		// What a failed search visited stays a dead end until the matching changes.
		if p.open[e] > 0 && augment(e, round) {
			round++
		}
	}
	return equationOf
}

// coupledBlocks returns the strongly connected components of the determined unknowns,
// each after those that it depends on (Tarjan's algorithm).
func (p *planner) coupledBlocks() (blocks []Block) {
	equationOf := p.match()
	done := p.underdetermined(equationOf)
	order, low := make([]int, len(done)), make([]int, len(done))
	var stack []int
	var visit func(u int)
	clock := 0
	visit = func(u int) {
		clock++
		order[u], low[u] = clock, clock
		base := len(stack)
		stack = append(stack, u)
		for _, needed := range p.equations[equationOf[u]] {
			if p.solved[needed] || done[needed] {
				continue
			}
			if order[needed] == 0 {
				visit(needed)
			}
			low[u] = min(low[u], low[needed])
		}
		if low[u] == order[u] {
			block := Block{Unknowns: slices.Sorted(slices.Values(stack[base:]))}
			for _, member := range block.Unknowns {
				done[member], block.Equations = true, append(block.Equations, equationOf[member])
			}
			stack, blocks = stack[:base], append(blocks, block)
		}
	}
	for u := range done {
		if !p.solved[u] && !done[u] {
			visit(u)
		}
	}
	return blocks
}

// underdetermined marks the unknowns without an equation, and all that depend on them.
func (p *planner) underdetermined(equationOf []int) []bool {
	loose := make([]bool, len(equationOf))
	unknownOf := slices.Repeat([]int{unmatched}, len(p.equations))
	var queue []int
	for u, e := range equationOf {
		if e != unmatched {
			unknownOf[e] = u
		} else if !p.solved[u] {
			loose[u], queue = true, append(queue, u)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, e := range p.mentions[queue[0]] {
			if u := unknownOf[e]; u != unmatched && !loose[u] {
				loose[u], queue = true, append(queue, u)
			}
		}
	}
	return loose
}
