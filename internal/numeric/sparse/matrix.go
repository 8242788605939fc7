// Package sparse is the linear algebra of large sketches, in which each equation has a few unknowns.
//
// One factorization serves every purpose: QR by Givens rotations, which needs no pivoting, so the
// fill-reducing order is chosen once for a pattern, and which does not square the condition number.
package sparse

// A Matrix stores its entries row by row: those of row i are at Start[i] up to Start[i+1].
type Matrix struct {
	Columns int
	Start   []int
	Column  []int32
	Value   []float64
}

// New returns a matrix with no rows yet.
func New(columns int) *Matrix { return &Matrix{Columns: columns, Start: []int{0}} }

// Rows returns the number of rows.
func (m *Matrix) Rows() int { return len(m.Start) - 1 }

// Row returns the entries of row i, which share the matrix's memory.
func (m *Matrix) Row(i int) (columns []int32, values []float64) {
	from, to := m.Start[i], m.Start[i+1]
	return m.Column[from:to:to], m.Value[from:to:to]
}

// Append adds a row.
func (m *Matrix) Append(columns []int32, values []float64) {
	m.Column, m.Value = append(m.Column, columns...), append(m.Value, values...)
	m.Start = append(m.Start, len(m.Column))
}

// Select returns a matrix of the given rows.
func (m *Matrix) Select(rows []int) *Matrix {
	selected := New(m.Columns)
	for _, i := range rows {
		selected.Append(m.Row(i))
	}
	return selected
}

// Times returns m * x.
func (m *Matrix) Times(x []float64) []float64 {
	product := make([]float64, m.Rows())
	for i := range product {
		product[i] = m.RowTimes(i, x)
	}
	return product
}

// RowTimes returns row i times x.
func (m *Matrix) RowTimes(i int, x []float64) float64 {
	sum := 0.0
	columns, values := m.Row(i)
	for k, j := range columns {
		sum += values[k] * x[j]
	}
	return sum
}

// TransposeTimes returns the transpose of m, times y.
func (m *Matrix) TransposeTimes(y []float64) []float64 {
	product := make([]float64, m.Columns)
	for i, factor := range y {
		columns, values := m.Row(i)
		for k, j := range columns {
			product[j] += values[k] * factor
		}
	}
	return product
}

// Transpose returns the transposed matrix.
func (m *Matrix) Transpose() *Matrix {
	t := &Matrix{m.Rows(), make([]int, m.Columns+2), make([]int32, len(m.Column)), make([]float64, len(m.Column))}
	for _, j := range m.Column {
		t.Start[j+2]++
	}
	for j := 2; j < len(t.Start); j++ {
		t.Start[j] += t.Start[j-1]
	}
	for i := range m.Rows() {
		columns, values := m.Row(i)
		for k, j := range columns {
			at := t.Start[j+1]
			t.Column[at], t.Value[at] = int32(i), values[k]
			t.Start[j+1]++
		}
	}
	t.Start = t.Start[:m.Columns+1]
	return t
}

// Dot returns the inner product of two vectors.
func Dot(a, b []float64) float64 {
	sum := 0.0
	for i, value := range a {
		sum += value * b[i]
	}
	return sum
}

// Combine returns a + factor * b.
func Combine(a []float64, factor float64, b []float64) []float64 {
	sum := make([]float64, len(a))
	for i, value := range a {
		sum[i] = value + factor*b[i]
	}
	return sum
}

// Largest returns the greatest absolute value in a vector, or NaN if it holds one.
func Largest(a []float64) float64 {
	largest := 0.0
	for _, value := range a {
		largest = max(largest, value, -value)
	}
	return largest
}
