package preview

import (
	"encoding/binary"
	"math"
	"strings"

	"textcad/internal/boxes"
	"textcad/internal/drawing/sheet"
	"textcad/internal/drawing/svg"
	"textcad/internal/mesh"
	"textcad/internal/model"
	"textcad/internal/space"
	"textcad/internal/units"
)

// A picture is a solution's geometry, ready to show.
type picture struct {
	Sketch string       `json:"sketch"` // an svg element, or nothing
	Boxes  []box        `json:"boxes"`
	Meshes []packedMesh `json:"meshes"`
}

// A box is a part: one corner, and the three next to it.
type box struct {
	Name   string          `json:"name"`
	Colour string          `json:"colour"`
	Free   bool            `json:"free,omitempty"`
	Frame  [4]boxes.Vector `json:"frame"`
}

// A packedMesh is a shape as the arrays that WebGL takes, which JSON carries in base64.
type packedMesh struct {
	Name      string `json:"name"`
	Colour    string `json:"colour"`
	Positions []byte `json:"positions"`
	Normals   []byte `json:"normals"`
	Triangles []byte `json:"triangles"`
	Edges     []byte `json:"edges"` // two positions for each segment
}

func hasSketch(solution *model.Solution) bool {
	s := solution.Sketch
	return len(s.Points)+len(s.Lines)+len(s.Circles)+len(s.Arcs)+len(s.Rectangles) > 0
}

func pictureOf(solution *model.Solution, path string, unit units.Unit) picture {
	p := picture{Boxes: []box{}, Meshes: []packedMesh{}}
	var element strings.Builder
	if hasSketch(solution) && svg.WriteElement(&element, sheet.Flat(solution.Sketch, nil, sheet.Options{Title: stem(path), Units: unit})) == nil {
		p.Sketch = element.String()
	}
	for _, part := range boxes.Parts(solution.Objects) {
		b := box{Name: part.Name, Colour: svg.Colour(part.Tint), Free: part.Free}
		vertices := part.Vertices()
		b.Frame = [4]boxes.Vector{vertices[0], vertices[1], vertices[3], vertices[4]}
		p.Boxes = append(p.Boxes, b)
	}
	colours := [...]string{"#9db7d5", "#d9c29b", "#a9c7ad", "#cfaeb4", "#bdb4d6"}
	for i, m := range solution.Meshes {
		p.Meshes = append(p.Meshes, pack(m, colours[i%len(colours)]))
	}
	return p
}

func pack(m mesh.Mesh, colour string) packedMesh {
	packed := packedMesh{m.Name, colour, appendVectors([]byte{}, m.Vertices...), appendVectors([]byte{}, m.Normals...), []byte{}, []byte{}}
	for _, triangle := range m.Triangles {
		for _, vertex := range triangle {
			packed.Triangles = binary.LittleEndian.AppendUint32(packed.Triangles, vertex)
		}
	}
	for _, edge := range m.Edges {
		for i := 1; i < len(edge); i++ {
			packed.Edges = appendVectors(packed.Edges, edge[i-1], edge[i])
		}
	}
	return packed
}

func appendVectors(data []byte, vectors ...space.Vector) []byte {
	for _, vector := range vectors {
		for _, coordinate := range vector {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(coordinate)))
		}
	}
	return data
}
