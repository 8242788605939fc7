package simplex

import (
	"slices"

	"textcad/internal/term"
)

// A kind says what values a variable may take.
type kind int

const (
	free  kind = iota // an unknown
	slack             // of an inequality: not negative
	zero              // of an equation
)

type variable struct {
	kind  kind
	index int
}

// A tableau gives each basic variable, and the cost, as a form in the other variables, which are at zero.
type tableau struct {
	*program
	rows      []form
	cost      form
	basic     []variable // one for each row
	others    []variable // one for each entry of a form; the first, for its constant, never changes
	uncertain bool
}

// tableau sets up the program with its strict inequalities closed. With room, it has one more
// unknown, at most 1, by which those must hold, and the cost falls as that grows.
func (p *program) tableau(cost form, room bool) *tableau {
	b := p.b
	t := &tableau{program: p, cost: append(slices.Clone(cost), b.Zero), others: []variable{{zero, -1}}}
	for i := range len(p.unknowns) + 1 {
		t.others = append(t.others, variable{free, i})
	}
	for i, c := range p.rows {
		row, v := append(p.plus(p.zeros(), b.Int(-1), c.form), b.Zero), variable{slack, i}
		if c.op == term.Eq {
			v.kind = zero
		} else if c.op == term.Lt && room {
			row[len(row)-1] = b.Int(-1)
		}
		t.rows, t.basic = append(t.rows, row), append(t.basic, v)
	}
	if room {
		limit := append(p.zeros(), b.Int(-1))
		limit[0], t.cost[len(t.cost)-1] = b.One, b.Int(-1)
		t.rows, t.basic = append(t.rows, limit), append(t.basic, variable{slack, len(p.rows)})
	}
	return t
}

// sign also replaces an entry that proves to be zero, which keeps later terms small.
func (t *tableau) sign(entries form, column int) int {
	sign, certain := t.numbers.Sign(entries[column])
	if t.uncertain = t.uncertain || !certain; certain && sign == 0 {
		entries[column] = t.b.Zero
	}
	return sign
}

// solve may call a program unbounded that is in truth infeasible, so feasibility must be known to trust that.
func (t *tableau) solve() Outcome {
	outcome := Infeasible
	if t.eliminate() {
		outcome = t.crissCross()
	}
	if t.uncertain || t.ctx.Err() != nil {
		return Undecided
	}
	return outcome
}

// eliminate makes unknowns basic, through the equations first, and reports whether those are consistent.
func (t *tableau) eliminate() bool {
	for _, through := range []kind{zero, slack} {
		for row := range t.rows {
			if t.basic[row].kind != through || t.ctx.Err() != nil {
				continue
			}
			if column := least(t.others, free, func(j int) bool { return t.sign(t.rows[row], j) != 0 }); column >= 0 {
				t.pivot(row, column)
			} else if through == zero && t.sign(t.rows[row], 0) != 0 {
				return false
			}
		}
	}
	return true
}

// crissCross mends the slack of least index that is negative or could lower the cost.
// That rule needs no feasible start, and never cycles.
func (t *tableau) crissCross() Outcome {
	if least(t.others, free, func(j int) bool { return t.sign(t.cost, j) != 0 }) >= 0 {
		return Unbounded
	}
	for !t.uncertain && t.ctx.Err() == nil {
		row := least(t.basic, slack, func(i int) bool { return t.sign(t.rows[i], 0) < 0 })
		column := least(t.others, slack, func(j int) bool { return t.sign(t.cost, j) < 0 })
		switch {
		case row < 0 && column < 0:
			return Optimal
		case column < 0 || row >= 0 && t.basic[row].index < t.others[column].index:
			if column = least(t.others, slack, func(j int) bool { return t.sign(t.rows[row], j) > 0 }); column < 0 {
				return Infeasible
			}
		default:
			if row = least(t.basic, slack, func(i int) bool { return t.sign(t.rows[i], column) < 0 }); row < 0 {
				return Unbounded
			}
		}
		t.pivot(row, column)
	}
	return Undecided
}

// least returns the position of the variable of that kind with the least index that qualifies, or -1.
func least(variables []variable, wanted kind, qualifies func(position int) bool) int {
	best := -1
	for i, v := range variables {
		if v.kind == wanted && (best < 0 || v.index < variables[best].index) && qualifies(i) {
			best = i
		}
	}
	return best
}

// pivot solves a row for the variable of a column, and substitutes that everywhere else.
func (t *tableau) pivot(row, column int) {
	b := t.b
	inverse := b.Pow(t.rows[row][column], -1)
	solved := make(form, len(t.cost))
	for j, entry := range t.rows[row] {
		solved[j] = b.Neg(b.Mul(inverse, entry))
	}
	solved[column] = inverse
	substitute := func(entries form) form {
		factor := entries[column]
		if factor.IsZero() {
			return entries
		}
		entries[column] = b.Zero
		return t.plus(entries, factor, solved)
	}
	for i := range t.rows {
		if i != row {
			t.rows[i] = substitute(t.rows[i])
		}
	}
	t.rows[row], t.cost = solved, substitute(t.cost)
	t.basic[row], t.others[column] = t.others[column], t.basic[row]
}
