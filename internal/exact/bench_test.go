package exact

import (
	"fmt"
	"testing"

	"textcad/internal/rat"
	"textcad/internal/term"
)

func BenchmarkStrip(b *testing.B) {
	for _, n := range []int{200, 1000, 5000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				e := newEvaluator()
				for _, p := range e.strip(n) {
					for _, coordinate := range []*term.Term{p.x, p.y} {
						e.Enclose(coordinate, 200)
						e.Float(coordinate)
						e.ClosedForm(coordinate)
					}
				}
			}
		})
	}
}

func BenchmarkRational(b *testing.B) {
	e := newEvaluator()
	x := e.builder.Const(rat.New(1143, 2))
	for b.Loop() {
		e.Sign(e.Simplify(x))
		e.Float(x)
		e.ClosedForm(x)
	}
}

func BenchmarkHeptagon(b *testing.B) {
	for b.Loop() {
		e := newEvaluator()
		vertex := func(i int64) point {
			angle := e.builder.Const(rat.New(360*i, 7))
			return point{e.builder.Cos(angle), e.builder.Sin(angle)}
		}
		side := e.parse("2*sin(180/7)")
		for i := range int64(7) {
			e.equal(e.builder.Sqrt(e.squaredDistance(vertex(i), vertex(i+1))), side)
		}
	}
}

func BenchmarkFailedGuess(b *testing.B) {
	e := newEvaluator()
	x := e.parse("x + y")
	for b.Loop() {
		e.Guess(x)
	}
}
