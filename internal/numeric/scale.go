package numeric

import (
	"math"
	"math/rand/v2"
	"slices"

	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

// A scaling makes a system dimensionless. Its factors are powers of two, so it rounds nothing.
type scaling struct {
	units   []float64 // the natural size of a change in each unknown
	weights []float64 // bring each row's gradient to about 1
}

// angleUnit is about a radian, which moves a point about as far as the arm that holds it is long.
const angleUnit = 64

// leastLength stops the unit from shrinking along with a sketch that collapses to a point.
const leastLength = 1e-6

func isLength(v *term.Term) bool {
	return v.Unknown.Role != term.Scalar && v.Unknown.Role != term.Angle
}

// scaleAt measures the system at x.
func (s *system) scaleAt(x []float64, l linearization) scaling {
	scale := scaling{make([]float64, len(x)), make([]float64, len(l.excess))}
	length := s.typicalLength(x, l)
	for j, v := range s.vars {
		switch {
		case isLength(v):
			scale.units[j] = length
		case v.Unknown.Role == term.Angle:
			scale.units[j] = angleUnit
		default:
			scale.units[j] = powerOfTwo(max(math.Abs(x[j]), 1))
		}
	}
	for i, excess := range l.excess {
		if !s.pinned[i] {
			excess = min(excess, 0)
		}
		// A row that is far off where it is flat must not drown the others.
		scale.weights[i] = 1 / powerOfTwo(max(scale.rowLength(l.jacobian, i), math.Abs(excess)/4))
	}
	return scale
}

// typicalLength estimates the size of the features that the rows describe, wherever they lie:
// the median over the rows of how far their lengths must move to change them by their own size.
func (s *system) typicalLength(x []float64, l linearization) float64 {
	var reaches []float64
	for i, bulk := range l.bulk {
		slope, position := 0.0, 0.0
		columns, values := l.jacobian.Row(i)
		for k, j := range columns {
			if isLength(s.vars[j]) {
				slope, position = slope+math.Abs(values[k]), position+math.Abs(values[k]*x[j])
			}
		}
		// What is left of a linear row is rounding: it has no size of its own.
		if rest := bulk - position - math.Abs(l.excess[i]); rest > 0x1p-40*bulk && isFinite(rest/slope) {
			reaches = append(reaches, rest/slope)
		}
	}
	if len(reaches) == 0 {
		return powerOfTwo(max(sparse.Largest(x), 1))
	}
	slices.Sort(reaches)
	return powerOfTwo(max(reaches[len(reaches)/2], leastLength))
}

// powerOfTwo returns one within a factor of 1.5 of size, or 1 if size says nothing.
func powerOfTwo(size float64) float64 {
	if !(size > 1e-150 && size < 1e150) {
		return 1
	}
	_, exponent := math.Frexp(size * math.Sqrt2)
	return math.Ldexp(1, exponent-1)
}

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// rowLength returns the length of a gradient in the scaled unknowns.
func (s scaling) rowLength(jacobian *sparse.Matrix, i int) float64 {
	sum := 0.0
	columns, values := jacobian.Row(i)
	for k, j := range columns {
		sum += values[k] * s.units[j] * values[k] * s.units[j]
	}
	return math.Sqrt(sum)
}

// apply scales a Jacobian in place, clearing what is not finite.
func (s scaling) apply(jacobian *sparse.Matrix) *sparse.Matrix {
	for i, weight := range s.weights {
		columns, values := jacobian.Row(i)
		for k, j := range columns {
			if values[k] *= weight * s.units[j]; !isFinite(values[k]) {
				values[k] = 0
			}
		}
	}
	return jacobian
}

// move returns x plus a multiple of a scaled step.
func (s scaling) move(x []float64, factor float64, step []float64) []float64 {
	moved := make([]float64, len(x))
	for j, unit := range s.units {
		moved[j] = x[j] + factor*unit*step[j]
	}
	return moved
}

// scatter returns a repeatable vector of numbers between -1 and 1.
func scatter(length, seed int) []float64 {
	random := rand.New(rand.NewPCG(uint64(seed), 0x9e3779b97f4a7c15))
	vector := make([]float64, length)
	for i := range vector {
		vector[i] = 2*random.Float64() - 1
	}
	return vector
}
