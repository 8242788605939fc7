package drawing_test

import (
	"bytes"
	"encoding/xml"
	"image/color"
	imagepng "image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/drawing"
	"textcad/internal/drawing/dxf"
	"textcad/internal/drawing/png"
	"textcad/internal/drawing/svg"
	"textcad/internal/units"
)

const awkward = "<b>&\"\n0\nEOF größe"

func at(x, y float64) drawing.Point { return drawing.Point{X: x, Y: y} }

// sample has every kind of curve, in layers whose names DXF cannot hold as they are.
func sample() *drawing.Drawing {
	one := func(layer string, role drawing.Role, curve drawing.Curve) drawing.Path {
		return drawing.Path{Curves: []drawing.Curve{curve}, Layer: layer, Role: role}
	}
	return &drawing.Drawing{
		Title: awkward, Page: drawing.Around(at(0, 0), at(200, 100)), Pixel: 0.25, Scale: 1,
		Paths: []drawing.Path{
			{Name: awkward, Filled: true, Tint: drawing.RGB(0xff0000), Curves: []drawing.Curve{
				drawing.Polygon(at(0, 50.8), at(50.8, 50.8), at(50.8, 100), at(0, 100)), drawing.Circle(at(25.4, 76.2), 12.7)}},
			one("lid", drawing.Outline, drawing.Arc{Center: at(127, 0), Radius: 25.4, Start: 90, Sweep: -90}),
			one("Lid", drawing.Free, drawing.Ellipse{Center: at(127, 50.8), Major: at(12.7, 0), Ratio: 2, Sweep: 90}),
			one(awkward, drawing.Outline, drawing.Spline{Degree: 2, Control: []drawing.Point{at(25.4, 0), at(25.4, 25.4), at(0, 25.4)},
				Weights: []float64{1, math.Sqrt(0.5), 1}, Knots: []float64{0, 0, 0, 1, 1, 1}}),
			one("guides", drawing.Construction, drawing.Line{From: at(0, 40), To: at(200, 40)}),
		},
		Texts: []drawing.Text{{Center: at(150, 90), Size: 13, Content: awkward}},
	}
}

func written(t *testing.T, write func(io.Writer, *drawing.Drawing) error, d *drawing.Drawing) []byte {
	var out bytes.Buffer
	require.NoError(t, write(&out, d))
	return out.Bytes()
}

func TestSVGIsAtTrueScaleAndKeepsTextAsText(t *testing.T) {
	data := written(t, svg.Write, sample())
	var file struct {
		Width   string   `xml:"width,attr"`
		ViewBox string   `xml:"viewBox,attr"`
		Title   string   `xml:"title"`
		Names   []string `xml:"g>g>path>title"`
		Texts   []string `xml:"g>g>text"`
	}
	require.NoError(t, xml.Unmarshal(data, &file))
	assert.Equal(t, "200mm", file.Width)
	assert.Equal(t, "0 -100 200 100", file.ViewBox)
	assert.Equal(t, []string{awkward, awkward, awkward}, append(append(file.Names, file.Texts...), file.Title))
	assert.Contains(t, string(data), `transform="scale(1 -1)"`)
	assert.Contains(t, string(data), "M127 25.4A25.4 25.4 0 0 0 152.4 0")
}

func TestPNGHasYUpAndHoles(t *testing.T) {
	picture, err := imagepng.Decode(bytes.NewReader(written(t, png.Write, sample())))
	require.NoError(t, err)
	scale := float64(picture.Bounds().Dx()) / 200
	colour := func(x, y float64) color.Color { return picture.At(int(x*scale), int((100-y)*scale)) }
	assert.Equal(t, drawing.RGB(0xff0000), colour(5, 95))
	assert.Equal(t, drawing.RGB(0xffffff), colour(25.4, 76.2))
	assert.Equal(t, drawing.RGB(0xffffff), colour(5, 5))
	assert.Equal(t, sample().Style(drawing.Outline).Ink, colour(50.8, 70))
}

// TestDXFPassesAnIndependentAudit needs Debian's python3-ezdxf, which `make test` installs.
func TestDXFPassesAnIndependentAudit(t *testing.T) {
	const python = "/usr/bin/python3"
	if exec.Command(python, "-c", "import importlib.util as u; assert u.find_spec('ezdxf')").Run() != nil {
		t.Skip("ezdxf is not installed")
	}
	d, path := sample(), filepath.Join(t.TempDir(), "sample.dxf")
	d.Units = units.Inches
	require.NoError(t, os.WriteFile(path, written(t, dxf.Write, d), 0o644))
	report, err := exec.Command(python, "dxf/testdata/audit.py", path).CombinedOutput()
	require.NoError(t, err, "%s", report)
	assert.Equal(t, `units 1
LINE 0 (0, 2) (2, 2)
LINE 0 (2, 2) (2, 3.937)
LINE 0 (2, 3.937) (0, 3.937)
LINE 0 (0, 3.937) (0, 2)
CIRCLE 0 (1.5, 3) (1.5, 3)
ARC lid (6, 0) (5, 1)
ELLIPSE Lid_2 (5.5, 2) (5, 3)
SPLINE _b_&__0_EOF größe (1, 0) (0, 1)
`, string(report))
}

func TestWritersRefuseWhatOverflowed(t *testing.T) {
	d := &drawing.Drawing{Page: drawing.Around(at(0, 0), at(math.Inf(1), 1))}
	for _, write := range []func(io.Writer, *drawing.Drawing) error{svg.Write, png.Write, dxf.Write} {
		assert.ErrorContains(t, write(io.Discard, d), "too large")
	}
}
