// Package mesh holds triangle meshes, and writes them as STL, 3MF, GLB and shaded pictures.
package mesh

import "textcad/internal/space"

// A Mesh approximates one named shape, in mm. That of a curve has only Edges.
type Mesh struct {
	Name      string
	Closed    bool           // it bounds a solid
	Vertices  []space.Vector // repeated where faces meet, since each has its own normal there
	Normals   []space.Vector // of the true surface, one for each vertex
	Triangles [][3]uint32    // counter-clockwise from outside
	Edges     [][]space.Vector
}
