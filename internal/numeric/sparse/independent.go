package sparse

import (
	"math"
	"slices"
)

// Independent returns rows and columns, both ascending, that form a largest regular submatrix of m.
//
// It is Gaussian elimination that takes columns in the given order, but puts off those whose best
// pivot is under threshold, or under that share of the pivot's row. The rows of m should have
// about unit length. Entries that elimination leaves below tolerance count as zero.
func Independent(m *Matrix, order []int, threshold, tolerance float64) (rows, columns []int) {
	e := newElimination(m)
	waiting := slices.Clone(order)
	for floor := threshold; len(waiting) > 0 && len(rows) < m.Rows(); {
		before := len(waiting)
		waiting = slices.DeleteFunc(waiting, func(j int) bool {
			i := e.choosePivot(int32(j), floor, threshold)
			if i >= 0 {
				e.eliminate(i, int32(j))
				rows, columns = append(rows, int(i)), append(columns, j)
			}
			return i >= 0
		})
		if len(waiting) == before {
			if floor <= tolerance {
				break
			}
			floor = max(floor/8, tolerance)
		}
	}
	slices.Sort(rows)
	slices.Sort(columns)
	return rows, columns
}

type entry struct {
	column int32
	value  float64
}

type elimination struct {
	rows   [][]entry // nil once used as a pivot
	rowsOf [][]int32 // for each column, the rows that have or had it
	place  []int     // scratch: one more than each column's position in the row at hand
}

func newElimination(m *Matrix) *elimination {
	e := &elimination{make([][]entry, m.Rows()), make([][]int32, m.Columns), make([]int, m.Columns)}
	for i := range e.rows {
		columns, values := m.Row(i)
		for k, j := range columns {
			if values[k] != 0 {
				e.rows[i], e.rowsOf[j] = append(e.rows[i], entry{j, values[k]}), append(e.rowsOf[j], int32(i))
			}
		}
	}
	return e
}

// choosePivot returns the row with the largest acceptable entry in the column, or -1.
// A later row must be clearly better than an earlier one.
func (e *elimination) choosePivot(column int32, floor, share float64) int32 {
	best, bestSize, columnSize := int32(-1), 0.0, 0.0
	for _, i := range e.rowsOf[column] {
		size, rowSize := 0.0, 0.0
		for _, item := range e.rows[i] {
			rowSize = max(rowSize, math.Abs(item.value))
			if item.column == column {
				size = math.Abs(item.value)
			}
		}
		columnSize = max(columnSize, size)
		if size >= floor && size >= share*rowSize && size > 1.5*bestSize {
			best, bestSize = i, size
		}
	}
	if bestSize < columnSize/16 {
		return -1
	}
	return best
}

func (e *elimination) eliminate(pivotRow, column int32) {
	source, pivot := takeOut(e.rows[pivotRow], column)
	e.rows[pivotRow] = nil
	for _, i := range e.rowsOf[column] {
		row, value := takeOut(e.rows[i], column)
		if value != 0 {
			row = e.addMultiple(i, row, -value/pivot, source)
		}
		e.rows[i] = row
	}
}

func takeOut(row []entry, column int32) (rest []entry, value float64) {
	for k, item := range row {
		if item.column == column {
			row[k] = row[len(row)-1]
			return row[:len(row)-1], item.value
		}
	}
	return row, 0
}

func (e *elimination) addMultiple(i int32, row []entry, factor float64, source []entry) []entry {
	for k, item := range row {
		e.place[item.column] = k + 1
	}
	for _, item := range source {
		if at := e.place[item.column]; at > 0 {
			row[at-1].value += factor * item.value
		} else {
			row = append(row, entry{item.column, factor * item.value})
			e.rowsOf[item.column] = append(e.rowsOf[item.column], i)
		}
	}
	for _, item := range row {
		e.place[item.column] = 0
	}
	return row
}
