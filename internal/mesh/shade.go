package mesh

import (
	"image"
	"image/color"
	"math"

	"textcad/internal/space"
)

const (
	pictureWidth, pictureHeight = 1200, 900 // at most, in pixels
	pictureMargin               = 40
	samples                     = 2 // along each side of a pixel
)

// A shade is red, green and blue, from 0 to 1.
type shade = space.Vector

func partColor(part int) shade {
	palette := [...]shade{
		{0.47, 0.65, 0.85}, {0.95, 0.70, 0.36}, {0.53, 0.77, 0.58},
		{0.88, 0.53, 0.50}, {0.69, 0.60, 0.84}, {0.76, 0.76, 0.73},
	}
	return palette[part%len(palette)]
}

// Shade draws the meshes, lit and with their edges, as seen from the front, right and above.
func Shade(meshes []Mesh) image.Image {
	r := newRaster(meshes, space.Facing(space.Vector{0.55, -0.9, 0.72}.Unit()))
	for i, m := range meshes {
		for _, t := range m.Triangles {
			r.fill(&m, t, i)
		}
	}
	r.outline()
	for _, m := range meshes {
		for _, edge := range m.Edges {
			for i := range len(edge) - 1 {
				r.stroke(r.screen(edge[i]), r.screen(edge[i+1]))
			}
		}
	}
	return r.picture()
}

// A sample is what is nearest to the eye at one spot.
type sample struct {
	color        [3]uint8
	depth, slope float32 // larger depths are nearer; slope is the change from one sample to the next
}

// A raster is a depth buffer under a parallel projection. Its unit is one sample.
type raster struct {
	view          space.Frame
	corner        space.Vector // of the view's box, at the top left
	scale         float64
	width, height int
	samples       []sample
}

func newRaster(meshes []Mesh, view space.Frame) *raster {
	box := space.NoBox()
	for _, m := range meshes {
		for _, points := range append([][]space.Vector{m.Vertices}, m.Edges...) {
			for _, p := range points {
				box = box.With(view.Local(p))
			}
		}
	}
	size := box.Size()
	scale := min((pictureWidth-2*pictureMargin)/max(size[0], seam), (pictureHeight-2*pictureMargin)/max(size[1], seam))
	r := &raster{view: view, corner: space.Vector{box[0][0], box[1][1], box[0][2]}, scale: samples * scale}
	r.width = samples * (int(math.Round(size[0]*scale)) + 2*pictureMargin)
	r.height = samples * (int(math.Round(size[1]*scale)) + 2*pictureMargin)
	r.samples = make([]sample, r.width*r.height)
	for i := range r.samples {
		r.samples[i] = sample{color: [3]uint8{255, 255, 255}, depth: -math.MaxFloat32}
	}
	return r
}

func (r *raster) screen(p space.Vector) space.Vector {
	p = r.view.Local(p).Sub(r.corner).Scale(r.scale)
	return space.Vector{samples*pictureMargin + p[0], samples*pictureMargin - p[1], p[2]}
}

func (r *raster) fill(m *Mesh, t [3]uint32, part int) {
	a, b, c := r.screen(m.Vertices[t[0]]), r.screen(m.Vertices[t[1]]), r.screen(m.Vertices[t[2]])
	plane := b.Sub(a).Cross(c.Sub(a))
	area := plane[2] // negative when the triangle faces the eye, as y runs down
	if area == 0 || area > 0 && len(m.Solids) > 0 {
		return
	}
	slope := float32(math.Hypot(plane[0], plane[1]) / math.Abs(area))
	var normals space.Frame // maps the weights of the corners to a normal in the view
	normals.X, normals.Y, normals.Z = r.view.Local(m.Normals[t[0]]), r.view.Local(m.Normals[t[1]]), r.view.Local(m.Normals[t[2]])
	base := partColor(part)

	for y := math.Ceil(min(a[1], b[1], c[1])); y <= max(a[1], b[1], c[1]); y++ {
		left, right := Triangle{a, b, c}.span(y)
		for x := math.Ceil(left); x <= right; x++ {
			wb := ((x-a[0])*(c[1]-a[1]) - (y-a[1])*(c[0]-a[0])) / area
			wc := ((y-a[1])*(b[0]-a[0]) - (x-a[0])*(b[1]-a[1])) / area
			weights := space.Vector{1 - wb - wc, wb, wc}
			depth := float32(weights.Dot(space.Vector{a[2], b[2], c[2]}))
			if spot := &r.samples[int(y)*r.width+int(x)]; depth > spot.depth {
				*spot = sample{lit(base, normals.Direction(weights).Scale(-area).Unit()), depth, slope}
			}
		}
	}
}

// span returns where a row enters and leaves a triangle on the screen.
func (t Triangle) span(y float64) (left, right float64) {
	const overlap = 1e-6 // so that no sample falls between neighbours
	left, right = math.Inf(1), math.Inf(-1)
	for i, from := range t {
		if to := t[(i+1)%3]; from[1] != to[1] && (y-from[1])*(y-to[1]) <= 0 {
			x := from[0] + (to[0]-from[0])*(y-from[1])/(to[1]-from[1])
			left, right = min(left, x-overlap), max(right, x+overlap)
		}
	}
	return left, right
}

// lit shades a surface with a key light at the upper left, a light at the eye, and a highlight.
func lit(base shade, normal space.Vector) (channels [3]uint8) {
	key, halfway := space.Vector{-0.36, 0.72, 0.59}, space.Vector{-0.2, 0.4, 0.89}
	brightness := 0.52 + 0.42*max(0, normal.Dot(key)) + 0.22*max(0, normal[2])
	gleam := max(0, normal.Dot(halfway))
	for range 5 {
		gleam *= gleam
	}
	for i, channel := range base {
		channels[i] = uint8(255 * min(1, channel*brightness+0.15*gleam))
	}
	return channels
}

func ink() [3]uint8 { return [3]uint8{34, 42, 54} }

// outline inks the silhouettes of curved surfaces, which are not edges: wherever the depth
// falls away faster than the slopes on both sides can explain.
func (r *raster) outline() {
	for i := r.width; i < len(r.samples)-r.width; i++ {
		spot := &r.samples[i]
		for _, step := range [...]int{-1, 1, -r.width, r.width} {
			if beyond := r.samples[i+step]; spot.depth-beyond.depth > 8+2*(spot.slope+beyond.slope) {
				spot.color, r.samples[i+step].color = ink(), ink()
			}
		}
	}
}

// stroke inks the parts of a line that no surface hides.
func (r *raster) stroke(a, b space.Vector) {
	steps := math.Ceil(math.Hypot(b[0]-a[0], b[1]-a[1])) + 1
	for i := 0.0; i <= steps; i++ {
		p := a.Add(b.Sub(a).Scale(i / steps))
		first := int(p[1])*r.width + int(p[0])
		around := [...]int{first, first + 1, first + r.width, first + r.width + 1}
		for _, index := range around {
			if spot := r.samples[index]; float32(p[2]) >= spot.depth-1.5-1.5*min(spot.slope, 4) {
				for _, inked := range around {
					r.samples[inked].color = ink()
				}
				break
			}
		}
	}
}

// picture averages the samples of each pixel.
func (r *raster) picture() image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, r.width/samples, r.height/samples))
	for y := range r.height / samples {
		for x := range r.width / samples {
			var sum [3]int
			for i := range samples * samples {
				for channel, level := range r.samples[(y*samples+i/samples)*r.width+x*samples+i%samples].color {
					sum[channel] += int(level)
				}
			}
			const count = samples * samples
			picture.SetRGBA(x, y, color.RGBA{uint8(sum[0] / count), uint8(sum[1] / count), uint8(sum[2] / count), 255})
		}
	}
	return picture
}
