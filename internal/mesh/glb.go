package mesh

import (
	"encoding/binary"
	"encoding/json"
	"math"

	"textcad/internal/space"
)

// The numbers that glTF takes from OpenGL.
const (
	glLines, glTriangles          = 1, 4
	glUnsignedInt, glFloat        = 5125, 5126
	glVertexBuffer, glIndexBuffer = 34962, 34963
)

type gltf struct {
	Asset       json.RawMessage `json:"asset"`
	Scene       int             `json:"scene"`
	Scenes      json.RawMessage `json:"scenes"`
	Nodes       []gltfNode      `json:"nodes"`
	Meshes      []gltfMesh      `json:"meshes"`
	Materials   []gltfMaterial  `json:"materials"`
	Accessors   []gltfAccessor  `json:"accessors"`
	BufferViews []gltfView      `json:"bufferViews"`
	Buffers     [1]struct {
		ByteLength int `json:"byteLength"`
	} `json:"buffers"`

	data []byte
}

type gltfNode struct {
	Name     string `json:"name"`
	Mesh     *int   `json:"mesh,omitempty"`
	Children []int  `json:"children,omitempty"`
}

type gltfMesh struct {
	Name       string          `json:"name"`
	Primitives []gltfPrimitive `json:"primitives"`
}

type gltfPrimitive struct {
	Attributes map[string]int `json:"attributes"`
	Indices    *int           `json:"indices,omitempty"`
	Material   int            `json:"material"`
	Mode       int            `json:"mode"`
}

type gltfMaterial struct {
	Surface struct {
		Color     [4]float64 `json:"baseColorFactor"`
		Metallic  float64    `json:"metallicFactor"`
		Roughness float64    `json:"roughnessFactor"`
	} `json:"pbrMetallicRoughness"`
	DoubleSided bool `json:"doubleSided"`
}

type gltfAccessor struct {
	BufferView    int       `json:"bufferView"`
	ComponentType int       `json:"componentType"`
	Count         int       `json:"count"`
	Type          string    `json:"type"`
	Min           []float32 `json:"min,omitempty"`
	Max           []float32 `json:"max,omitempty"`
}

type gltfView struct {
	Buffer     int `json:"buffer"`
	ByteOffset int `json:"byteOffset"`
	ByteLength int `json:"byteLength"`
	Target     int `json:"target"`
}

// GLB returns a binary glTF file with a named node for each mesh, none of which may be empty.
// As the format requires, it is in metres with y up.
func GLB(meshes []Mesh) ([]byte, error) {
	g := gltf{
		Asset:  json.RawMessage(`{"version":"2.0","generator":"TextCAD"}`),
		Scenes: json.RawMessage(`[{"nodes":[0]}]`),
		Nodes:  []gltfNode{{Name: "design"}},
	}
	for i, m := range meshes {
		g.Nodes[0].Children = append(g.Nodes[0].Children, len(g.Nodes))
		g.Nodes = append(g.Nodes, gltfNode{Name: m.Name, Mesh: &i})
		g.Meshes = append(g.Meshes, gltfMesh{m.Name, []gltfPrimitive{g.primitive(m, i)}})
		g.Materials = append(g.Materials, material(i, len(m.Solids) == 0))
	}
	g.Buffers[0].ByteLength = len(g.data)
	text, err := json.Marshal(g)
	if err != nil {
		return nil, err
	}
	for len(text)%4 != 0 {
		text = append(text, ' ')
	}

	word := binary.LittleEndian.AppendUint32
	file := word(word([]byte("glTF"), 2), uint32(12+8+len(text)+8+len(g.data)))
	file = append(append(word(file, uint32(len(text))), "JSON"...), text...)
	return append(append(word(file, uint32(len(g.data))), "BIN\x00"...), g.data...), nil
}

func material(part int, doubleSided bool) gltfMaterial {
	m := gltfMaterial{DoubleSided: doubleSided}
	m.Surface.Color[3], m.Surface.Roughness = 1, 0.6
	for i, channel := range partColor(part) {
		m.Surface.Color[i] = math.Round(1000*math.Pow(channel, 2.2)) / 1000 // glTF's colours are linear
	}
	return m
}

func (g *gltf) primitive(m Mesh, material int) gltfPrimitive {
	const metres = 0.001
	if len(m.Triangles) == 0 {
		var ends []space.Vector
		for _, edge := range m.Edges {
			for i := range len(edge) - 1 {
				ends = append(ends, edge[i], edge[i+1])
			}
		}
		return gltfPrimitive{map[string]int{"POSITION": g.vectors(ends, metres)}, nil, material, glLines}
	}
	attributes := map[string]int{"POSITION": g.vectors(m.Vertices, metres), "NORMAL": g.vectors(m.Normals, 1)}
	var data []byte
	for _, t := range m.Triangles {
		for _, index := range t {
			data = binary.LittleEndian.AppendUint32(data, index)
		}
	}
	indices := g.accessor(gltfAccessor{ComponentType: glUnsignedInt, Count: 3 * len(m.Triangles), Type: "SCALAR"}, data, glIndexBuffer)
	return gltfPrimitive{attributes, &indices, material, glTriangles}
}

func (g *gltf) vectors(list []space.Vector, scale float64) int {
	var data []byte
	box := space.NoBox()
	for _, v := range list {
		upright := space.Vector{v[0], v[2], -v[1]}.Scale(scale)
		data, box = appendVectors(data, upright), box.With(upright)
	}
	low, high := single(box[0]), single(box[1])
	return g.accessor(gltfAccessor{ComponentType: glFloat, Count: len(list), Type: "VEC3", Min: low[:], Max: high[:]}, data, glVertexBuffer)
}

func (g *gltf) accessor(a gltfAccessor, data []byte, target int) int {
	a.BufferView = len(g.BufferViews)
	g.BufferViews = append(g.BufferViews, gltfView{ByteOffset: len(g.data), ByteLength: len(data), Target: target})
	g.data, g.Accessors = append(g.data, data...), append(g.Accessors, a)
	return len(g.Accessors) - 1
}
