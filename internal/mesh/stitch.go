package mesh

import "textcad/internal/space"

// seam is how far apart two faces' copies of one vertex may be.
const seam = 1e-7

// Stitch makes the copies of each vertex coincide exactly, drops the triangles that this
// collapses, and gives every normal unit length. It reports whether the mesh is watertight:
// whether each edge is run as often in one direction as in the other.
func (m *Mesh) Stitch() (watertight bool) {
	snapper := space.NewSnapper(seam)
	shared := make([]int, len(m.Vertices))
	for i, vertex := range m.Vertices {
		shared[i] = snapper.Add(vertex)
		m.Vertices[i] = snapper.Points[shared[i]]
	}

	balance := make(map[[2]int]int, 3*len(m.Triangles)/2)
	kept := m.Triangles[:0]
	for _, t := range m.Triangles {
		a, b, c := shared[t[0]], shared[t[1]], shared[t[2]]
		if a == b || b == c || c == a {
			continue
		}
		kept = append(kept, t)
		for _, edge := range [][2]int{{a, b}, {b, c}, {c, a}} {
			if edge[0] < edge[1] {
				balance[edge]++
			} else {
				balance[[2]int{edge[1], edge[0]}]--
			}
		}
	}
	m.Triangles = kept
	m.mendNormals()

	for _, excess := range balance {
		if excess != 0 {
			return false
		}
	}
	return true
}

// mendNormals takes the normal at a pole, where the surface has none, from a triangle there.
func (m *Mesh) mendNormals() {
	const singular = 1e-9
	for _, t := range m.Triangles {
		for _, corner := range t {
			if m.Normals[corner].Length() < singular {
				m.Normals[corner] = m.Corners(t).Normal()
			}
		}
	}
	for i, normal := range m.Normals {
		if m.Normals[i] = normal.Unit(); normal.Length() < singular {
			m.Normals[i] = space.Vector{0, 0, 1}
		}
	}
}

// A Shell is the surface of one solid as printers take it: in single precision, each vertex once.
type Shell struct {
	Vertices  [][3]float32
	Triangles [][3]int
}

// Shells returns the surface of each solid of a stitched mesh.
func (m *Mesh) Shells() (shells []Shell) {
	rest := m.Triangles
	for _, count := range m.Solids {
		shells, rest = append(shells, m.shell(rest[:count])), rest[count:]
	}
	return shells
}

func (m *Mesh) shell(triangles [][3]uint32) (s Shell) {
	known := map[[3]float32]int{}
	for _, t := range triangles {
		var corners [3]int
		for i, vertex := range m.Corners(t) {
			rounded := single(vertex)
			if _, found := known[rounded]; !found {
				known[rounded], s.Vertices = len(s.Vertices), append(s.Vertices, rounded)
			}
			corners[i] = known[rounded]
		}
		if corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0] {
			s.Triangles = append(s.Triangles, corners)
		}
	}
	return s
}

// single rounds to single precision. Adding zero clears the sign of a negative zero.
func single(v space.Vector) [3]float32 {
	return [3]float32{float32(v[0]) + 0, float32(v[1]) + 0, float32(v[2]) + 0}
}
