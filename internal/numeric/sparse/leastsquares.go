package sparse

import "context"

// LeastSquares solves damped problems in a matrix of any shape and rank. It factors the matrix
// or its transpose, whichever stays sparser: one long row fills the factor, but a long column does not.
type LeastSquares struct {
	qr                  QR
	decided, transposed bool
}

// Factor is as for a QR. The damping must be positive.
func (l *LeastSquares) Factor(ctx context.Context, a *Matrix, damping float64) bool {
	if !l.decided {
		l.decided, l.transposed = true, 2*pairs(a.Transpose()) < pairs(a)
	}
	if l.transposed {
		a = a.Transpose()
	}
	return l.qr.Factor(ctx, a, damping)
}

// pairs counts the pairs of entries that share a row.
func pairs(a *Matrix) int {
	count := 0
	for i := range a.Rows() {
		length := a.Start[i+1] - a.Start[i]
		count += length * length
	}
	return count
}

// Solve returns the x that minimises |A x - b|^2 + |damping x|^2.
func (l *LeastSquares) Solve(b []float64) []float64 {
	if l.transposed {
		return l.qr.SolveTransposed(b)
	}
	return l.qr.Solve(b)
}

// SolveTransposed is Solve for the transpose of A.
func (l *LeastSquares) SolveTransposed(b []float64) []float64 {
	if l.transposed {
		return l.qr.Solve(b)
	}
	return l.qr.SolveTransposed(b)
}
