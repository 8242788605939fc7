package space

import "math"

// A Snapper numbers points, giving the same number to those that nearly coincide.
type Snapper struct {
	Points []Vector // the first point seen under each number
	gap    float64
	cells  map[[3]int64][]int
}

// NewSnapper returns a Snapper for which points at most gap apart coincide.
func NewSnapper(gap float64) *Snapper { return &Snapper{gap: gap, cells: map[[3]int64][]int{}} }

// Find returns the number of a known point that coincides with p.
func (s *Snapper) Find(p Vector) (number int, found bool) {
	low, high := s.cell(p, -s.gap), s.cell(p, s.gap)
	for x := low[0]; x <= high[0]; x++ {
		for y := low[1]; y <= high[1]; y++ {
			for z := low[2]; z <= high[2]; z++ {
				for _, known := range s.cells[[3]int64{x, y, z}] {
					if s.Points[known].Distance(p) <= s.gap {
						return known, true
					}
				}
			}
		}
	}
	return 0, false
}

// Add returns the number of p, which is a new one unless p coincides with a known point.
func (s *Snapper) Add(p Vector) int {
	number, found := s.Find(p)
	if !found {
		number, s.Points = len(s.Points), append(s.Points, p)
		s.cells[s.cell(p, 0)] = append(s.cells[s.cell(p, 0)], number)
	}
	return number
}

// cell locates p, shifted along every axis. Cells are wide, and round numbers fall in their
// middles, so that most searches look in only one.
func (s *Snapper) cell(p Vector, shift float64) (cell [3]int64) {
	for axis, at := range p {
		cell[axis] = int64(math.Round((at + shift) / (100 * s.gap)))
	}
	return cell
}
