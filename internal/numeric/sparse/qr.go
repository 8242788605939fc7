package sparse

import (
	"context"
	"math"
)

// negligible entries count as zero, which keeps their squares from underflowing.
const negligible = 1e-140

// A QR is the factorization of a matrix A with rows of damping * I below it.
// Its solving methods may run concurrently.
type QR struct {
	rows      int
	steps     []Step
	upper     [][]float64 // for each step, the row of R over its Columns
	slot      []int32     // for each step, the row of the stacked matrix that became that row of R
	rotations []rotation
	fronts    fronts
}

type rotation struct {
	kept, cleared int32
	cos, sin      float64
}

// A frontRow is a row on its way to R, dense over the columns of one step.
type frontRow struct {
	slot   int32
	values []float64
}

// fronts is the working memory of Factor.
type fronts struct {
	width    int
	place    []int // of each column in the current step
	triangle []frontRow
	leftover [][]frontRow
	spare    [][]float64
}

// Factor factors a, and reports whether R is invertible and ctx has not ended. Later calls must
// pass matrices of the same pattern, and reuse its ordering.
func (f *QR) Factor(ctx context.Context, a *Matrix, damping float64) bool {
	if f.steps == nil && !f.analyze(ctx, a) {
		return false
	}
	f.rotations = f.rotations[:0]
	regular := true
	for k, step := range f.steps {
		if len(step.Columns) > wideFront && ctx.Err() != nil {
			return false
		}
		f.merge(a, step, damping)
		top := f.fronts.triangle[0]
		if top.values == nil {
			regular = false
		} else {
			copy(f.upper[k], top.values)
			f.slot[k], f.fronts.spare = top.slot, append(f.fronts.spare, top.values)
		}
		f.fronts.leftover[k] = f.fronts.leftover[k][:0]
		for _, row := range f.fronts.triangle[1:] {
			if row.values != nil {
				f.fronts.leftover[k] = append(f.fronts.leftover[k], row)
			}
		}
	}
	return regular
}

func (f *QR) analyze(ctx context.Context, a *Matrix) bool {
	f.rows, f.steps = a.Rows(), Order(ctx, a)
	f.upper, f.slot = make([][]float64, a.Columns), make([]int32, a.Columns)
	f.fronts = fronts{place: make([]int, a.Columns), leftover: make([][]frontRow, a.Columns)}
	for k, step := range f.steps {
		f.upper[k] = make([]float64, len(step.Columns))
		f.fronts.width = max(f.fronts.width, len(step.Columns))
	}
	f.fronts.triangle = make([]frontRow, f.fronts.width)
	return f.steps != nil
}

// merge rotates all the rows of a step into one triangle.
func (f *QR) merge(a *Matrix, step Step, damping float64) {
	w := &f.fronts
	w.triangle = w.triangle[:len(step.Columns)]
	clear(w.triangle)
	for at, j := range step.Columns {
		w.place[j] = at
	}
	for _, child := range step.children {
		for _, row := range w.leftover[child] {
			f.insert(row.slot, f.steps[child].Columns[1:], row.values[1:])
			w.spare = append(w.spare, row.values)
		}
	}
	for _, i := range step.rows {
		columns, values := a.Row(int(i))
		f.insert(i, columns, values)
	}
	if damping != 0 {
		f.insert(int32(f.rows)+step.Columns[0], step.Columns[:1], []float64{damping})
	}
}

func (w *fronts) blankRow() []float64 {
	if len(w.spare) == 0 {
		return make([]float64, len(w.triangle), w.width)
	}
	row := w.spare[len(w.spare)-1][:len(w.triangle)]
	w.spare = w.spare[:len(w.spare)-1]
	clear(row)
	return row
}

// insert rotates a row against the triangle until it fills a gap there or vanishes.
func (f *QR) insert(slot int32, columns []int32, values []float64) {
	w := &f.fronts
	row := w.blankRow()
	for k, j := range columns {
		row[w.place[j]] = values[k]
	}
	for at := range row {
		if math.Abs(row[at]) < negligible {
			row[at] = 0
			continue
		}
		kept := w.triangle[at]
		if kept.values == nil {
			w.triangle[at] = frontRow{slot, row}
			return
		}
		length := math.Sqrt(kept.values[at]*kept.values[at] + row[at]*row[at])
		cos, sin := kept.values[at]/length, row[at]/length
		kept.values[at], row[at] = length, 0
		for k := at + 1; k < len(row); k++ {
			kept.values[k], row[k] = cos*kept.values[k]+sin*row[k], cos*row[k]-sin*kept.values[k]
		}
		f.rotations = append(f.rotations, rotation{kept.slot, slot, cos, sin})
	}
	w.spare = append(w.spare, row)
}

// Solve returns the x that minimises |A x - b|^2 + |damping x|^2.
func (f *QR) Solve(b []float64) []float64 {
	work := make([]float64, f.rows+len(f.steps))
	copy(work, b)
	for _, r := range f.rotations {
		kept, cleared := work[r.kept], work[r.cleared]
		work[r.kept], work[r.cleared] = r.cos*kept+r.sin*cleared, r.cos*cleared-r.sin*kept
	}
	x := make([]float64, len(f.steps))
	for k := len(f.steps) - 1; k >= 0; k-- {
		columns, row := f.steps[k].Columns, f.upper[k]
		sum := work[f.slot[k]]
		for at := len(row) - 1; at > 0; at-- {
			sum -= row[at] * x[columns[at]]
		}
		x[columns[0]] = sum / row[0]
	}
	return x
}

// SolveTransposed returns the y that minimises |A' y - b|^2 + |damping y|^2, where A' is the transpose.
func (f *QR) SolveTransposed(b []float64) []float64 {
	return f.solveTransposed(append([]float64(nil), b...), make([]float64, f.rows+len(f.steps)))
}

// InverseRows returns a function that computes row i of the inverse of a square A,
// into memory that it reuses.
func (f *QR) InverseRows() func(i int) []float64 {
	unit, work := make([]float64, len(f.steps)), make([]float64, f.rows+len(f.steps))
	return func(i int) []float64 {
		clear(unit)
		clear(work)
		unit[i] = 1
		return f.solveTransposed(unit, work)
	}
}

// solveTransposed overwrites b, and needs work to be zero.
func (f *QR) solveTransposed(b, work []float64) []float64 {
	for k, row := range f.upper {
		columns := f.steps[k].Columns[:len(row)]
		if b[columns[0]] == 0 {
			continue
		}
		value := b[columns[0]] / row[0]
		for at := 1; at < len(row); at++ {
			b[columns[at]] -= row[at] * value
		}
		work[f.slot[k]] = value
	}
	for k := len(f.rotations) - 1; k >= 0; k-- {
		r := &f.rotations[k]
		kept, cleared := work[r.kept], work[r.cleared]
		work[r.kept], work[r.cleared] = r.cos*kept-r.sin*cleared, r.cos*cleared+r.sin*kept
	}
	return work[:f.rows]
}
