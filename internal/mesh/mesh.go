// Package mesh holds triangle meshes, checks them, and writes them as STL, 3MF, GLB and
// shaded pictures.
package mesh

import "textcad/internal/space"

// A Mesh approximates one named shape, in mm. That of a curve has only Edges.
type Mesh struct {
	Name      string
	Vertices  []space.Vector // repeated where faces meet, since each has its own normal there
	Normals   []space.Vector // of the true surface, one for each vertex
	Triangles [][3]uint32    // counter-clockwise from outside
	Solids    []int          // how many of the Triangles, in turn, bound each separate solid
	Edges     [][]space.Vector
}

// Append adds the contents of another mesh.
func (m *Mesh) Append(other Mesh) {
	base := uint32(len(m.Vertices))
	for _, t := range other.Triangles {
		m.Triangles = append(m.Triangles, [3]uint32{base + t[0], base + t[1], base + t[2]})
	}
	m.Vertices, m.Normals = append(m.Vertices, other.Vertices...), append(m.Normals, other.Normals...)
	m.Solids, m.Edges = append(m.Solids, other.Solids...), append(m.Edges, other.Edges...)
}

// Corners returns the points of a triangle.
func (m *Mesh) Corners(t [3]uint32) Triangle {
	return Triangle{m.Vertices[t[0]], m.Vertices[t[1]], m.Vertices[t[2]]}
}

// Volume returns what a watertight mesh encloses.
func (m *Mesh) Volume() (volume float64) {
	for _, t := range m.Triangles {
		corners := m.Corners(t)
		volume += corners[0].Sub(m.Vertices[0]).Dot(corners[1].Sub(corners[0]).Cross(corners[2].Sub(corners[0]))) / 6
	}
	return volume
}

// Bounds returns the least box that holds all the meshes.
func Bounds(meshes ...Mesh) space.Box {
	box := space.NoBox()
	for _, m := range meshes {
		box = box.With(m.Vertices...)
		for _, edge := range m.Edges {
			box = box.With(edge...)
		}
	}
	return box
}

// A Triangle is three points.
type Triangle [3]space.Vector

// Normal returns the unit normal on the side from which the corners run counter-clockwise.
func (t Triangle) Normal() space.Vector { return t[1].Sub(t[0]).Cross(t[2].Sub(t[0])).Unit() }

// Center returns the centroid.
func (t Triangle) Center() space.Vector { return t[0].Add(t[1]).Add(t[2]).Scale(1.0 / 3) }

// Box returns the mesh of the box that a right-handed frame makes of the unit cube.
func Box(frame space.Frame) Mesh {
	m := Mesh{Solids: []int{12}}
	sides := [3]space.Vector{frame.X, frame.Y, frame.Z}
	for axis, across := range sides {
		u, v := sides[(axis+1)%3], sides[(axis+2)%3]
		m.addRectangle(frame.Origin, v, u)
		m.addRectangle(frame.Origin.Add(across), u, v)
		for _, shift := range []space.Vector{{}, u, v, u.Add(v)} {
			start := frame.Origin.Add(shift)
			m.Edges = append(m.Edges, []space.Vector{start, start.Add(across)})
		}
	}
	m.Stitch()
	return m
}

func (m *Mesh) addRectangle(corner, u, v space.Vector) {
	normal := u.Cross(v).Unit()
	m.Append(Mesh{
		Vertices:  []space.Vector{corner, corner.Add(u), corner.Add(u).Add(v), corner.Add(v)},
		Normals:   []space.Vector{normal, normal, normal, normal},
		Triangles: [][3]uint32{{0, 1, 2}, {0, 2, 3}},
	})
}
