package shape

import "slices"

// gather merges each chain of booleans into one step with many operands, which the kernel
// does in about the time of the chain's last link. It drops the steps that the goals do not
// need, and returns the goals' new indices.
func gather(plan Plan, goals []int) (Plan, []int) {
	uses := countUses(plan.Steps, goals)
	for index := len(plan.Steps) - 1; index >= 0; index-- {
		if step := &plan.Steps[index]; uses[index] > 0 && (step.Op == Fuse || step.Op == Cut) {
			step.Inputs = flatten(plan.Steps, uses, index)
		}
	}

	var kept Plan
	moved := make([]int, len(plan.Steps))
	renumber := func(indices []int) []int {
		indices = slices.Clone(indices)
		for i, index := range indices {
			if index != Failed {
				indices[i] = moved[index]
			}
		}
		return indices
	}
	for index, step := range plan.Steps {
		if uses[index] > 0 {
			step.Inputs = renumber(step.Inputs)
			moved[index] = kept.Add(step, plan.Spans[index])
		}
	}
	return kept, renumber(goals)
}

// countUses counts the goals and the needed steps that take each step as an input.
func countUses(steps []Step, goals []int) []int {
	uses := make([]int, len(steps))
	for _, goal := range goals {
		if goal != Failed {
			uses[goal]++
		}
	}
	for index, step := range slices.Backward(steps) {
		if uses[index] > 0 {
			for _, input := range step.Inputs {
				uses[input]++
			}
		}
	}
	return uses
}

// flatten returns the operands of a boolean, in source order, after absorbing the booleans
// that nothing else uses: (a - b) - (c + d) has the operands a, b, c and d.
func flatten(steps []Step, uses []int, root int) []int {
	absorb := func(index int, op Op) bool {
		if steps[index].Op != op || uses[index] != 1 {
			return false
		}
		uses[index] = 0
		return true
	}

	var operands []int
	first, pending := steps[root].Inputs[0], []int{steps[root].Inputs[1]}
	if steps[root].Op == Cut {
		for absorb(first, Cut) {
			first, pending = steps[first].Inputs[0], append(pending, steps[first].Inputs[1])
		}
		operands = append(operands, first)
	} else {
		pending = append(pending, first)
	}

	seen := map[int]bool{}
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if absorb(next, Fuse) {
			pending = append(pending, steps[next].Inputs[1], steps[next].Inputs[0])
		} else if !seen[next] {
			seen[next] = true
			operands = append(operands, next)
		}
	}
	return operands
}
