// Package cutlist lists the parts of smart objects for the workshop, identical ones together.
package cutlist

import (
	"cmp"
	"slices"
	"strconv"

	"textcad/internal/boxes"
	"textcad/internal/rat"
	"textcad/internal/scene"
	"textcad/internal/units"
)

// A List has a row for each size of part, thickest stock first, then longest.
type List []Row

// A Row is the parts of one size, however they are turned.
type Row struct {
	Size  [3]units.Length // length, width and thickness, in falling order
	Names []string
}

// New lists the parts among the objects. The function exact, which may be nil, returns an object's
// length on an axis if that is rational.
func New(objects []scene.Object[float64], exact func(object, axis int) (rat.Rat, bool)) List {
	var list List
	rows := map[[3]float64]int{}
	for i, object := range objects {
		if !boxes.IsPart(object) {
			continue
		}
		axes := []int{0, 1, 2}
		slices.SortStableFunc(axes, func(a, b int) int { return cmp.Compare(object.Size[b], object.Size[a]) })
		key := [3]float64{twelveDigits(object.Size[axes[0]]), twelveDigits(object.Size[axes[1]]), twelveDigits(object.Size[axes[2]])}
		row, seen := rows[key]
		if !seen {
			row, rows[key] = len(list), len(list)
			list = append(list, Row{})
			for n, axis := range axes {
				list[row].Size[n] = units.Approx(object.Size[axis])
				if exact == nil {
					continue
				}
				if size, ok := exact(i, axis); ok {
					list[row].Size[n] = units.Exact(size)
				}
			}
		}
		list[row].Names = append(list[row].Names, object.Path)
	}
	slices.SortStableFunc(list, func(a, b Row) int {
		larger := func(n int) int { return cmp.Compare(b.Size[n].Millimetres(), a.Size[n].Millimetres()) }
		return cmp.Or(larger(2), larger(0), larger(1))
	})
	return list
}

// twelveDigits drops the last digits, in which equal irrational sizes may differ.
func twelveDigits(size float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(size, 'e', 11, 64), 64)
	return short
}
