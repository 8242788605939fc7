package numeric

import (
	"context"
	"math"
	"runtime"
	"sync"

	"textcad/internal/numeric/interval"
	"textcad/internal/numeric/sparse"
	"textcad/internal/numeric/tape"
)

// contraction is Krawczyk's test, in the maximum norm of the scaled system F.
//
// Let Y be any matrix, here a computed inverse of the Jacobian. If |I - Y J| <= 1/2 for every
// Jacobian J over the box, then x - Y F(x) is a contraction there. So F has at most one root in
// the box, and it has one within gain * |F(x)| of any x, where gain = 2 |Y|, provided that this
// neighbourhood of x lies in the box. Y is dense, so it is made and used one row at a time.
func contraction(ctx context.Context, over *tape.Intervals, pattern *sparse.Matrix, scale scaling, factors *sparse.QR) (gain float64, ok bool) {
	jacobian, ok := encloseJacobian(over, pattern, scale)
	if !ok {
		return 0, false
	}
	size := pattern.Columns
	workers := min(runtime.GOMAXPROCS(0), 1+size/128)
	norms := make([]float64, workers)
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			inverseRow := factors.InverseRows()
			for i := worker; i < size && isFinite(norms[worker]); i += workers {
				defect, norm := jacobian.checkRow(i, inverseRow(i))
				if !(defect <= 0.49) || ctx.Err() != nil {
					norm = math.Inf(1)
				}
				norms[worker] = max(norms[worker], norm)
			}
		})
	}
	group.Wait()
	// The margins in 0.49 and 2.01 cover the rounding, and any underflow, in the sums of checkRow.
	gain = 2.01 * sparse.Largest(norms)
	return gain, gain < 1e100
}

// An intervalMatrix is a matrix of midpoints, with a bound for each row on the sum of its radii.
type intervalMatrix struct {
	transposed *sparse.Matrix
	radii      []float64
}

// encloseJacobian adds to each radius the most that rounding can lose in a product with the midpoints.
func encloseJacobian(over *tape.Intervals, pattern *sparse.Matrix, scale scaling) (intervalMatrix, bool) {
	radii := make([]float64, pattern.Rows())
	rounding := float64(pattern.Rows()+2) * 0x1p-52
	var gradient []interval.Interval
	for i := range radii {
		var smooth bool
		if gradient, smooth = over.Gradient(i, gradient); !smooth {
			return intervalMatrix{}, false
		}
		columns, midpoints := pattern.Row(i)
		for k, j := range columns {
			entry := gradient[k].Scale(scale.weights[i]).Scale(scale.units[j])
			midpoints[k] = entry.Mid()
			radii[i] += entry.Sub(interval.Point(midpoints[k])).Magnitude() + rounding*math.Abs(midpoints[k])
		}
	}
	return intervalMatrix{pattern.Transpose(), radii}, true
}

// checkRow returns the sums of absolute values in row i of I - Y J, and in that row of Y.
func (m intervalMatrix) checkRow(i int, y []float64) (defect, norm float64) {
	for j, radius := range m.radii {
		entry := m.transposed.RowTimes(j, y)
		if j == i {
			entry--
		}
		defect += math.Abs(entry) + math.Abs(y[j])*radius
		norm += math.Abs(y[j])
	}
	return defect, norm
}
