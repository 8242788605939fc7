package model

import (
	"math"
	"math/big"

	"textcad/internal/scene"
	"textcad/internal/term"
)

// A reader evaluates the coordinates of one entity, and notes what it sees of them.
type reader struct {
	*Evaluator
	moves, absent bool
}

func (r *reader) number(t *term.Term) float64 {
	x := r.Float(t)
	r.moves = r.moves || r.Assignment.Moves(t)
	r.absent = r.absent || math.IsNaN(x) || math.IsInf(x, 0)
	return finite(x)
}

func (r *reader) xy(p scene.XY[*term.Term]) scene.XY[float64] {
	return scene.XY[float64]{X: r.number(p.X), Y: r.number(p.Y)}
}

func (r *reader) xyz(v [3]*term.Term) [3]float64 {
	return [3]float64{r.number(v[0]), r.number(v[1]), r.number(v[2])}
}

// entity must be called after the coordinates are read.
func (r *reader) entity(e scene.Entity) scene.Entity {
	r.absent = r.absent || !r.Truth(e.Guard)
	e.Free, e.Guard = r.moves, nil
	return e
}

// readAll converts the items, but for those in a branch that is not taken and those with a
// coordinate that no float holds.
func readAll[From, To any](e *Evaluator, items []From, convert func(*reader, From) To) []To {
	converted := make([]To, 0, len(items))
	r := new(reader)
	for _, item := range items {
		*r = reader{Evaluator: e}
		if result := convert(r, item); !r.absent {
			converted = append(converted, result)
		}
	}
	return converted
}

// Sketch evaluates 2D geometry.
func (e *Evaluator) Sketch(sketch scene.Sketch[*term.Term]) scene.Sketch[float64] {
	return scene.Sketch[float64]{
		Points:     readAll(e, sketch.Points, (*reader).point),
		Lines:      readAll(e, sketch.Lines, (*reader).line),
		Circles:    readAll(e, sketch.Circles, (*reader).circle),
		Arcs:       readAll(e, sketch.Arcs, (*reader).arc),
		Rectangles: readAll(e, sketch.Rectangles, (*reader).rectangle),
		Dimensions: readAll(e, sketch.Dimensions, (*reader).dimension),
	}
}

func (r *reader) point(p scene.Point[*term.Term]) scene.Point[float64] {
	return scene.Point[float64]{At: r.xy(p.At), Part: p.Part, Entity: r.entity(p.Entity)}
}

func (r *reader) line(l scene.Line[*term.Term]) scene.Line[float64] {
	return scene.Line[float64]{Start: r.xy(l.Start), End: r.xy(l.End), Entity: r.entity(l.Entity)}
}

func (r *reader) circle(c scene.Circle[*term.Term]) scene.Circle[float64] {
	return scene.Circle[float64]{Center: r.xy(c.Center), Radius: r.number(c.Radius), Entity: r.entity(c.Entity)}
}

func (r *reader) arc(a scene.Arc[*term.Term]) scene.Arc[float64] {
	return scene.Arc[float64]{Center: r.xy(a.Center), Start: r.xy(a.Start), End: r.xy(a.End), Entity: r.entity(a.Entity)}
}

func (r *reader) rectangle(q scene.Rectangle[*term.Term]) scene.Rectangle[float64] {
	return scene.Rectangle[float64]{
		Center: r.xy(q.Center), Width: r.number(q.Width), Height: r.number(q.Height), Rotation: r.number(q.Rotation),
		Entity: r.entity(q.Entity),
	}
}

func (r *reader) dimension(d scene.Dimension[*term.Term]) scene.Dimension[float64] {
	r.absent = !r.Truth(d.Guard)
	points := make([]scene.XY[float64], len(d.Points))
	for i, p := range d.Points {
		points[i] = r.xy(p)
	}
	return scene.Dimension[float64]{Kind: d.Kind, Points: points, Span: d.Span}
}

// Objects evaluates the smart objects that exist in the solution, and returns their rational lengths too.
func (e *Evaluator) Objects(objects []scene.Object[*term.Term]) (solved []scene.Object[float64], sizes [][3]*big.Rat) {
	renumbered := map[int]int{-1: -1}
	for i, o := range objects {
		parent, parentExists := renumbered[o.Parent]
		if !parentExists || !e.Truth(o.Guard) {
			continue
		}
		renumbered[i] = len(solved)
		r := reader{Evaluator: e}
		solved = append(solved, scene.Object[float64]{
			Parent: parent, Part: true, MayOverlap: o.MayOverlap,
			Start: r.xyz(o.Start), Size: r.xyz(o.Size), Angles: r.xyz(o.Angles),
			Entity: r.entity(o.Entity),
		})
		sizes = append(sizes, e.rationals(o.Size))
		if parent >= 0 {
			solved[parent].Part = false
		}
	}
	for i := range solved {
		var others []int
		for _, old := range solved[i].MayOverlap {
			if other, exists := renumbered[old]; exists {
				others = append(others, other)
			}
		}
		solved[i].MayOverlap = others
	}
	return solved, sizes
}

func (e *Evaluator) rationals(terms [3]*term.Term) (numbers [3]*big.Rat) {
	for i, t := range terms {
		if ground := e.Numbers.Simplify(e.Assignment.Value(t)); ground.IsConst() {
			numbers[i] = ground.Value.Big()
		}
	}
	return numbers
}
