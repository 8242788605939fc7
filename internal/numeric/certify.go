package numeric

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"math"
	"slices"
	"strconv"

	"textcad/internal/ball"
	"textcad/internal/exact"
	"textcad/internal/numeric/interval"
	"textcad/internal/term"
)

const (
	// certifyPrec is the evaluator's first working precision, so most roots are refined only once.
	certifyPrec = 320
	// leastRadius is the half-width of the box around a coordinate that is zero.
	leastRadius = 0x1p-99
	// farthestRoot is how far, in scaled units, the root may lie from the point that was offered.
	farthestRoot = 1e-2
)

// Certify proves that a square system of equations has exactly one root in a tiny box near x, and
// returns its coordinates. It ignores inequalities. It fails where the root is singular, or where
// an equation has a kink or a jump.
func (s *Solver) Certify(ctx context.Context, x []float64) ([]*term.Term, bool) {
	if len(x) != len(s.problem.Equations) {
		return nil, false
	}
	if len(x) == 0 {
		return nil, true
	}
	d := s.equations.descend(ctx, x, briskly)
	if !d.converged() || !d.scale.near(x, d.x) {
		return nil, false
	}
	r := &root{tape: d.tape, builder: s.evaluator.Builder(), scale: d.scale}
	if !r.locate(ctx, s.evaluator, d) || !r.scale.near(x, midpoints(r.best.point)) || !r.prove(ctx) {
		return nil, false
	}
	key := s.rootKey(r.centre())
	coordinates := make([]*term.Term, len(x))
	for j := range coordinates {
		coordinates[j] = r.builder.Implicit(&coordinate{r, j, key + strconv.Itoa(j)})
	}
	return coordinates, true
}

func (s scaling) near(x, y []float64) bool {
	for j, unit := range s.units {
		if !(math.Abs(x[j]-y[j]) <= farthestRoot*max(unit, math.Abs(x[j]))) {
			return false
		}
	}
	return true
}

// locate finds the root to far better than a float, which lets the box of the proof be only a few
// floats wide however badly the system is conditioned.
func (r *root) locate(ctx context.Context, evaluator *exact.Evaluator, d *descent) bool {
	r.best.point = exactly(d.x)
	for attempts, prec := 0, certifyPrec; attempts < 8; attempts++ {
		if !r.factors.Factor(ctx, r.scale.apply(d.linearize(midpoints(r.best.point)).jacobian), 0) {
			return false
		}
		r.branches = d.floats.Branches()
		r.best = r.scale.iterate(evaluator, r.tape.Balls(evaluator, r.branches, prec), r.factors.Solve, r.best.point, prec)
		switch {
		case r.best.settled && r.best.size < -certifyPrec/2:
			r.prec = prec
			return true
		case r.best.settled:
			prec = max(2*prec, 4*certifyPrec) // earlier numbers have used up the precision
		case attempts >= 2:
			return false
		}
	}
	return false
}

// centre returns the root rounded to floats.
func (r *root) centre() []float64 {
	centre := midpoints(r.best.point)
	for j, value := range centre {
		if math.Abs(value) < leastRadius/4 {
			centre[j] = 0
		}
	}
	return centre
}

// prove shows that Newton's map contracts the box around the centre, and has its fixed point there.
func (r *root) prove(ctx context.Context) bool {
	box := make([]interval.Interval, len(r.best.point))
	for j, value := range r.centre() {
		box[j] = interval.Point(value).Widen(max(math.Abs(value)*0x1p-51, leastRadius))
	}
	intervals := r.tape.Intervals()
	intervals.Evaluate(box)
	branches := intervals.Branches()
	if !branches.Agree(r.branches) {
		return false
	}
	var contracts bool
	if r.gain, contracts = contraction(ctx, intervals, r.tape.Pattern(), r.scale, &r.factors); !contracts {
		return false
	}
	r.box = box
	r.enclosures = r.enclose(r.best)
	return r.enclosures != nil
}

// rootKey names a root. Two roots with one centre would share a box, which the proof rules out.
func (s *Solver) rootKey(centre []float64) string {
	hashes := make([]uint64, 0, 3*len(centre))
	for _, equation := range s.problem.Equations {
		hashes = append(hashes, equation.Hash)
	}
	slices.Sort(hashes)
	for j, v := range s.problem.Vars {
		hashes = append(hashes, v.Hash, math.Float64bits(centre[j]))
	}
	data := make([]byte, 0, 8*len(hashes))
	for _, hash := range hashes {
		data = binary.LittleEndian.AppendUint64(data, hash)
	}
	digest := sha256.Sum256(data)
	return "root:" + hex.EncodeToString(digest[:16]) + ":"
}

func exactly(x []float64) []ball.Ball {
	balls := make([]ball.Ball, len(x))
	for j, value := range x {
		balls[j] = ball.FromFloat(value)
	}
	return balls
}

func midpoints(balls []ball.Ball) []float64 {
	x := make([]float64, len(balls))
	for j, b := range balls {
		x[j] = b.Float()
	}
	return x
}
