// Package plan looks only at which unknowns each equation mentions, and finds the smallest
// blocks that can be solved one after another.
//
// It first peels off what a draughtsman would: an unknown that one equation fixes, or a pair
// that two fix. Doing so greedily lets redundant equations help instead of tangling blocks
// together. Where that sticks, a maximum matching shows which unknowns are still determined, and
// its strongly connected components are the coupled blocks.
package plan

import "slices"

// A Block is unknowns to solve for together, with every equation that they complete.
// The first len(Unknowns) equations are enough, as far as structure can tell.
type Block struct{ Unknowns, Equations []int }

// Blocks orders the unknowns 0..count-1 that the equations determine. Each equation is the
// list of its unknowns. Unknowns that are in no block are left with some freedom.
func Blocks(count int, equations [][]int) []Block {
	p := planner{
		equations: equations, mentions: make([][]int, count), open: make([]int, len(equations)),
		solved: make([]bool, count), pairs: map[[2]int]int{},
	}
	for e, unknowns := range equations {
		for _, u := range unknowns {
			p.mentions[u] = append(p.mentions[u], e)
		}
		p.open[e] = len(unknowns)
		p.consider(e)
	}
	p.peel()
	for _, coupled := range p.coupledBlocks() {
		// Peeling may have got into this block through a redundant equation.
		coupled.Unknowns = slices.DeleteFunc(coupled.Unknowns, func(u int) bool { return p.solved[u] })
		coupled.Equations = slices.DeleteFunc(coupled.Equations, func(e int) bool { return p.open[e] == 0 })
		if len(coupled.Unknowns) > 0 && len(coupled.Equations) >= len(coupled.Unknowns) {
			p.emit(coupled)
			p.peel()
		}
	}
	return p.blocks
}

type planner struct {
	equations [][]int
	mentions  [][]int // the equations of each unknown
	open      []int   // how many unknowns of each equation are not solved
	solved    []bool
	pairs     map[[2]int]int // an equation that has just these two left
	singles   []Block
	doubles   []Block
	blocks    []Block
}

func (p *planner) unsolved(e int) []int {
	return slices.DeleteFunc(slices.Clone(p.equations[e]), func(u int) bool { return p.solved[u] })
}

func (p *planner) consider(e int) {
	switch p.open[e] {
	case 1:
		p.singles = append(p.singles, Block{p.unsolved(e), []int{e}})
	case 2:
		unknowns := p.unsolved(e)
		pair := [2]int{min(unknowns[0], unknowns[1]), max(unknowns[0], unknowns[1])}
		if other, ok := p.pairs[pair]; !ok {
			p.pairs[pair] = e
		} else if other != e {
			p.doubles = append(p.doubles, Block{unknowns, []int{other, e}})
		}
	}
}

func (p *planner) peel() {
	for len(p.singles)+len(p.doubles) > 0 {
		queue := &p.singles
		if len(p.singles) == 0 {
			queue = &p.doubles
		}
		block := (*queue)[0]
		*queue = (*queue)[1:]
		if !slices.ContainsFunc(block.Unknowns, func(u int) bool { return p.solved[u] }) {
			p.emit(block)
		}
	}
}

func (p *planner) emit(block Block) {
	var touched []int
	for _, u := range block.Unknowns {
		p.solved[u] = true
		for _, e := range p.mentions[u] {
			p.open[e]--
		}
		touched = append(touched, p.mentions[u]...)
	}
	slices.Sort(touched)
	listed := slices.Sorted(slices.Values(block.Equations))
	for _, e := range slices.Compact(touched) {
		if _, found := slices.BinarySearch(listed, e); p.open[e] == 0 && !found {
			block.Equations = append(block.Equations, e)
		}
		p.consider(e)
	}
	p.blocks = append(p.blocks, block)
}
