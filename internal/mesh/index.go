package mesh

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/space"
)

// An Index is a tree of boxes over the triangles of a mesh. It gives a second opinion on
// shapes that the kernel has called valid.
type Index struct {
	box       space.Box
	triangles []Triangle
	halves    []*Index // none for a leaf
}

// NewIndex indexes a mesh.
func NewIndex(m Mesh) *Index {
	triangles := make([]Triangle, len(m.Triangles))
	for i, t := range m.Triangles {
		triangles[i] = m.Corners(t)
	}
	return split(triangles)
}

func split(triangles []Triangle) *Index {
	const leafSize = 8
	node := &Index{box: space.NoBox(), triangles: triangles}
	centers := space.NoBox()
	for _, t := range triangles {
		node.box, centers = node.box.With(t[:]...), centers.With(t.Center())
	}
	if len(triangles) > leafSize {
		size := centers.Size()
		axis := slices.Index(size[:], slices.Max(size[:]))
		slices.SortFunc(triangles, func(a, b Triangle) int {
			return cmp.Compare(a[0][axis]+a[1][axis]+a[2][axis], b[0][axis]+b[1][axis]+b[2][axis])
		})
		node.halves = []*Index{split(triangles[:len(triangles)/2]), split(triangles[len(triangles)/2:])}
	}
	return node
}

// crossings counts the triangles that a segment passes through, by more than depth at each end.
func (x *Index) crossings(a, b space.Vector, depth float64) (count int) {
	if !passes(a, b, x.box) {
		return 0
	}
	if x.halves != nil {
		return x.halves[0].crossings(a, b, depth) + x.halves[1].crossings(a, b, depth)
	}
	for _, t := range x.triangles {
		if t.pierced(a, b, depth) {
			count++
		}
	}
	return count
}

// passes reports whether a segment meets a box.
func passes(a, b space.Vector, box space.Box) bool {
	enter, leave := 0.0, 1.0
	for axis := range 3 {
		low, high, run := box[0][axis]-seam-a[axis], box[1][axis]+seam-a[axis], b[axis]-a[axis]
		if run != 0 {
			enter, leave = max(enter, min(low/run, high/run)), min(leave, max(low/run, high/run))
		} else if low > 0 || high < 0 {
			return false
		}
	}
	return enter <= leave
}

func (t Triangle) pierced(a, b space.Vector, depth float64) bool {
	normal := t.Normal()
	above, below := a.Sub(t[0]).Dot(normal), b.Sub(t[0]).Dot(normal)
	if above*below >= 0 || min(math.Abs(above), math.Abs(below)) <= depth {
		return false
	}
	hit := a.Add(b.Sub(a).Scale(above / (above - below)))
	for i, corner := range t {
		if t[(i+1)%3].Sub(corner).Cross(hit.Sub(corner)).Dot(normal) < 0 {
			return false
		}
	}
	return true
}

// CrossesItself reports whether some edge passes through the surface by more than depth.
func (x *Index) CrossesItself(depth float64) bool {
	for _, t := range x.triangles {
		for i, corner := range t {
			// In a closed mesh each edge comes up once in each direction.
			if next := t[(i+1)%3]; slices.Compare(corner[:], next[:]) < 0 && x.crossings(corner, next, depth) > 0 {
				return true
			}
		}
	}
	return false
}

// Holds reports whether a point is inside a watertight mesh.
func (x *Index) Holds(p space.Vector) bool {
	if !x.box.Holds(space.Box{p, p}, 0) {
		return false
	}
	// The ray's direction is one that no design lines its edges up with.
	far := p.Add(space.Vector{1, 0.0173205, 0.0314159}.Scale(2 * x.box.Size().Length()))
	return x.crossings(p, far, 0)%2 == 1
}
