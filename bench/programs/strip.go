package programs

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

// A Framework is joints held apart by bars.
type Framework struct {
	Joints []Joint // a solution
	Bars   []Bar
}

// A Joint is a position in millimetres.
type Joint struct{ X, Y float64 }

// A Bar is a distance between two joints, in whole microns.
type Bar struct {
	From, To int
	Length   float64
}

// Rough returns the joint as a user might have sketched it, to a tenth of a millimetre.
func (j Joint) Rough() Joint { return Joint{math.Round(10*j.X) / 10, math.Round(10*j.Y) / 10} }

// Strip returns a zigzag of uneven triangles, in which two bars hold each joint after the first two.
func Strip(joints int) Framework {
	random := rand.New(rand.NewPCG(1, 2))
	f := Framework{Joints: []Joint{{0, 0}, {5, 9}}}
	for i := 2; i < joints; i++ {
		aim := Joint{5*float64(i) + random.Float64(), 9*float64(i%2) + random.Float64()}
		bars := [2]Bar{{i, i - 2, micronsApart(aim, f.Joints[i-2])}, {i, i - 1, micronsApart(aim, f.Joints[i-1])}}
		f.Joints, f.Bars = append(f.Joints, f.settle(aim, bars)), append(f.Bars, bars[:]...)
	}
	return f
}

func micronsApart(a, b Joint) float64 { return math.Round(1000*math.Hypot(a.X-b.X, a.Y-b.Y)) / 1000 }

// settle moves a joint to where the rounded bars really put it, by stretching each in turn.
func (f Framework) settle(j Joint, bars [2]Bar) Joint {
	for turn := range 100 {
		bar := bars[turn%2]
		pivot := f.Joints[bar.To]
		stretch := bar.Length / math.Hypot(j.X-pivot.X, j.Y-pivot.Y)
		j = Joint{pivot.X + stretch*(j.X-pivot.X), pivot.Y + stretch*(j.Y-pivot.Y)}
	}
	return j
}

func (f Framework) write(text *strings.Builder, pinned int) {
	for i, joint := range f.Joints {
		format := "let p%[1]d: Point; near(p%[1]d, point(%gmm, %gmm));\n"
		if i < pinned {
			format = "let p%d: Point = point(%gmm, %gmm);\n"
		}
		fmt.Fprintf(text, format, i, joint.Rough().X, joint.Rough().Y)
	}
	for _, bar := range f.Bars {
		fmt.Fprintf(text, "distance(&p%d, &p%d) = %gmm;\n", bar.From, bar.To, bar.Length)
	}
}

func writeStrip(text *strings.Builder, joints int) { Strip(joints).write(text, 2) }

// writeTruss rests a strip on its two ends, so that no joint can be placed before the others.
func writeTruss(text *strings.Builder, joints int) {
	f := Strip(joints)
	f.Bars = append(f.Bars, Bar{1, 0, micronsApart(f.Joints[0], f.Joints[1])})
	f.write(text, 1)
	fmt.Fprintf(text, "p%d.y = %.3fmm;\n", joints-1, f.Joints[joints-1].Y)
}
