package mesh

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"encoding/json"
	"encoding/xml"
	"image/color"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/space"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func brick(name string, at space.Vector) Mesh {
	m := Box(space.Frame{Origin: at, X: space.Vector{10, 0, 0}, Y: space.Vector{0, 20, 0}, Z: space.Vector{0, 0, 30}})
	m.Name = name
	return m
}

func TestStitchFindsCracks(t *testing.T) {
	m := brick("", space.Vector{})
	m.Vertices[5][0] += 1e-9
	assert.True(t, m.Stitch())
	assert.Len(t, m.Shells()[0].Vertices, 8)
	m.Triangles = m.Triangles[1:]
	assert.False(t, m.Stitch())
}

func TestIndexKnowsInsideFromOutside(t *testing.T) {
	m := brick("", space.Vector{})
	m.Append(brick("", space.Vector{15, 0, 0}))
	index := NewIndex(m)
	assert.False(t, index.CrossesItself(0.1))
	rapid.Check(t, func(t *rapid.T) {
		var p space.Vector
		for axis := range p {
			p[axis] = float64(rapid.IntRange(-5, 35).Draw(t, "coordinate")) + 0.5
		}
		want := Bounds(m).Holds(space.Box{p, p}, 0) && (p[0] < 10 || p[0] > 15)
		require.Equal(t, want, index.Holds(p))
	})
	m.Append(brick("", space.Vector{3, 4, 5}))
	assert.True(t, NewIndex(m).CrossesItself(0.1))
}

func TestSTLEnclosesTheVolume(t *testing.T) {
	file := bytes.NewReader(STL([]Mesh{brick("", space.Vector{1, 2, 3}), brick("", space.Vector{50, 0, 0})})[80:])
	var count uint32
	require.NoError(t, binary.Read(file, binary.LittleEndian, &count))
	records := make([]struct {
		Normal  [3]float32
		Corners [3][3]float32
		_       uint16
	}, count)
	require.NoError(t, binary.Read(file, binary.LittleEndian, records))
	assert.Zero(t, file.Len())
	volume := 0.0
	for _, r := range records {
		var corners Triangle
		for i, c := range r.Corners {
			corners[i] = space.Vector{float64(c[0]), float64(c[1]), float64(c[2])}
		}
		volume += corners[0].Dot(corners[1].Cross(corners[2])) / 6
		assert.Equal(t, single(corners.Normal()), r.Normal)
	}
	assert.InDelta(t, 12000, volume, 1e-6)
}

func TestThreeMFHasNamedObjectsInMillimetres(t *testing.T) {
	data, err := ThreeMF([]Mesh{brick(`<a & "b">`, space.Vector{})})
	require.NoError(t, err)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	require.NoError(t, err)
	file, err := archive.Open("3D/3dmodel.model")
	require.NoError(t, err)
	var model struct {
		Unit   string `xml:"unit,attr"`
		Object struct {
			Name      string     `xml:"name,attr"`
			Vertices  []struct{} `xml:"mesh>vertices>vertex"`
			Triangles []struct{} `xml:"mesh>triangles>triangle"`
		} `xml:"resources>object"`
	}
	require.NoError(t, xml.NewDecoder(file).Decode(&model))
	assert.Equal(t, "millimeter", model.Unit)
	assert.Equal(t, `<a & "b">`, model.Object.Name)
	assert.Len(t, model.Object.Vertices, 8)
	assert.Len(t, model.Object.Triangles, 12)
}

func TestGLBIsInMetresWithYUp(t *testing.T) {
	data, err := GLB([]Mesh{brick("brick", space.Vector{}), {Name: "line", Edges: [][]space.Vector{{{}, {1, 0, 0}}}}})
	require.NoError(t, err)
	assert.EqualValues(t, len(data), binary.LittleEndian.Uint32(data[8:]))
	var document gltf
	require.NoError(t, json.Unmarshal(data[20:20+binary.LittleEndian.Uint32(data[12:])], &document))
	assert.Equal(t, "brick", document.Nodes[1].Name)
	assert.Equal(t, []float32{0, 0, -0.02}, document.Accessors[0].Min)
	assert.Equal(t, []float32{0.01, 0.03, 0}, document.Accessors[0].Max)
	assert.Equal(t, glLines, document.Meshes[1].Primitives[0].Mode)
}

func TestShadeHidesWhatIsBehind(t *testing.T) {
	outer := brick("", space.Vector{})
	inner := Box(space.Translation(space.Vector{4, 4, 4}))
	picture := Shade([]Mesh{outer})
	assert.True(t, assert.ObjectsAreEqual(picture, Shade([]Mesh{outer, inner})))
	white, size := color.RGBA{255, 255, 255, 255}, picture.Bounds().Size()
	assert.Equal(t, white, picture.At(0, 0))
	assert.NotEqual(t, white, picture.At(size.X/2, size.Y/2))
}
