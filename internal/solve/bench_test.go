package solve

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"textcad/internal/rat"
)

// strip builds points that are each at given distances from the two before.
func strip(count int) *sketch {
	s := newSketch()
	random := rand.New(rand.NewPCG(1, 1))
	points, places := make([]xy, count), make([][2]float64, count)
	for i := range points {
		points[i], places[i] = s.point(fmt.Sprint("p", i)), [2]float64{5 * float64(i), 9 * float64(i%2)}
		if i < 2 {
			s.place(points[i], int64(places[i][0]), int64(places[i][1]))
			continue
		}
		places[i][0] += random.Float64()
		places[i][1] += random.Float64()
		s.near(points[i], places[i][0], places[i][1])
		for _, j := range []int{i - 2, i - 1} {
			length := math.Hypot(places[i][0]-places[j][0], places[i][1]-places[j][1])
			s.require(s.Eq(s.distance(points[i], points[j]), s.Const(rat.New(int64(1000*length), 1000))))
		}
	}
	return s
}

func BenchmarkStrip(b *testing.B) {
	for _, count := range []int{200, 1000, 5000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				b.StopTimer()
				s := strip(count)
				b.StartTimer()
				if result := s.solve(Options{}); result.Status != Solved {
					b.Fatal(result.Status)
				}
			}
		})
	}
}
