package numeric

import (
	"context"
	"math"
	"slices"

	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

// FitHints returns the point that best meets the hints alone. It leaves what they do not touch.
func (s *Solver) FitHints(ctx context.Context, start []float64) []float64 {
	x := slices.Clone(start)
	index := make(map[*term.Term]int, len(x))
	for j, v := range s.problem.Vars {
		index[v] = j
	}
	hinted, direct := make([]bool, len(x)), true
	for _, hint := range s.problem.Hints {
		j, isVar := index[hint.Subject]
		direct = direct && isVar && !hinted[j]
		if isVar {
			x[j], hinted[j] = hint.Target, true
		}
	}
	if direct {
		return x
	}
	hints := s.hintSystem()
	return hints.descend(ctx, hints.search(ctx, x).x, evenly).x
}

// Find looks for a solution near start. Where it can, it leaves some room in each inequality.
func (s *Solver) Find(ctx context.Context, start []float64) Outcome {
	d := s.constraints.search(ctx, slices.Clone(start))
	if !d.converged() {
		return s.failure(ctx, d)
	}
	return Outcome{X: d.withRoom(ctx).x, Converged: true}
}

// search descends, and if that ends on a ridge or where the rows are undefined, nudges the point
// and descends again. Coincident or collinear points are such ridges, and are common starts.
func (s *system) search(ctx context.Context, start []float64) *descent {
	best := s.descend(ctx, start, briskly)
	for attempt, size := range [...]float64{0.02, 0.5, 8} {
		if best.converged() || ctx.Err() != nil {
			break
		}
		nudge := scatter(len(start), attempt)
		best.confineToStrain(nudge)
		next := s.descend(ctx, best.scale.move(best.x, size, nudge), briskly)
		if _, cost := best.weigh(next.at.excess); !next.converged() && !(cost < 0.9*best.cost) && isFinite(best.cost) {
			break
		}
		best = next
	}
	return best
}

// strained returns the rows that are off by a fair share of the worst, or are undefined.
func (d *descent) strained() []int {
	var rows []int
	worst := sparse.Largest(d.residual)
	for i, value := range d.residual {
		if !isFinite(value) || math.Abs(value) > max(worst*1e-2, d.tolerance(i, convergedLevel)) {
			rows = append(rows, i)
		}
	}
	return rows
}

// confineToStrain clears the parts of a step that no strained row depends on.
func (d *descent) confineToStrain(step []float64) {
	involved := make([]bool, len(step))
	for _, i := range d.strained() {
		columns, _ := d.at.jacobian.Row(i)
		for _, j := range columns {
			involved[j] = true
		}
	}
	for j := range step {
		if !involved[j] {
			step[j] = 0
		}
	}
}

// relax removes from the residual what a few more steps would remove, and leaves the conflict.
func (d *descent) relax(ctx context.Context) {
	jacobian := d.activeJacobian()
	if isFinite(d.cost) && d.linear.Factor(ctx, jacobian, 0.2) {
		for range 4 {
			d.residual = sparse.Combine(d.residual, -1, jacobian.Times(d.linear.Solve(d.residual)))
		}
	}
}

func (s *Solver) failure(ctx context.Context, d *descent) Outcome {
	d.relax(ctx)
	rows := d.strained()
	equations, _ := slices.BinarySearch(rows, d.equations)
	return Outcome{X: d.x, Strained: rows[:equations], Binding: s.stated(rows)}
}

// Slack in an inequality, in scaled units.
const (
	tightSlack = 1e-6
	roomySlack = 0.03
)

func (d *descent) slack(i int) float64 { return d.at.excess[i] * d.scale.weights[i] }

func (d *descent) countTight() int {
	count := 0
	for i := d.equations; i < len(d.targets); i++ {
		if d.slack(i) < tightSlack {
			count++
		}
	}
	return count
}

// withRoom returns a solution with fewer tight inequalities, if there is one nearby.
func (d *descent) withRoom(ctx context.Context) *descent {
	for _, room := range [...]float64{roomySlack, roomySlack / 100} {
		if d.countTight() == 0 {
			break
		}
		for i := d.equations; i < len(d.targets); i++ {
			wanted := room
			if d.slack(i) >= tightSlack {
				wanted = min(room, d.slack(i)/2)
			}
			d.targets[i] = wanted / d.scale.weights[i]
		}
		pushed := d.descend(ctx, d.x, briskly)
		clear(d.targets)
		if next := d.descend(ctx, pushed.x, briskly); next.converged() && next.countTight() < d.countTight() {
			d = next
		}
	}
	return d
}
