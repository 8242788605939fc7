// Package svg writes drawings as SVG. Coordinates in the file are the design's own millimetres,
// inside one group that turns y up, and the page's size is in millimetres too.
package svg

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strings"

	"textcad/internal/drawing"
	"textcad/internal/drawing/typeface"
)

type writer struct {
	*bufio.Writer
	drawing *drawing.Drawing
	places  int
	group   string // the attributes of the open group, which like elements share
}

// Write writes the drawing. Whatever has a name carries it in data-name, and as its tooltip.
func Write(out io.Writer, d *drawing.Drawing) error { return write(out, d, true) }

// WriteElement writes the drawing for a web page to hold: with no title and no style sheet.
func WriteElement(out io.Writer, d *drawing.Drawing) error { return write(out, d, false) }

func write(out io.Writer, d *drawing.Drawing, standalone bool) error {
	if err := d.Check(); err != nil {
		return err
	}
	w := &writer{Writer: bufio.NewWriter(out), drawing: d, places: max(6, 2-int(math.Log10(d.Tolerance())))}
	w.header(standalone)
	for _, path := range d.Paths {
		w.path(path)
	}
	for _, dot := range d.Dots {
		w.enter(fmt.Sprintf(`class="dot %s" fill="%s"`, dot.Role, Colour(d.Style(dot.Role).Ink)))
		w.element("circle", w.circle(dot.At, dot.Radius()*d.Pixel), dot.Name)
	}
	for _, text := range d.Texts {
		w.text(text)
	}
	w.enter("")
	w.WriteString("</g>\n</svg>\n")
	return w.Flush()
}

func (w *writer) header(standalone bool) {
	d := w.drawing
	size := d.Page.Size()
	left, top, width, height := w.number(d.Page.Min.X), w.number(-d.Page.Max.Y), w.number(size.X), w.number(size.Y)
	if standalone {
		w.WriteString(xml.Header)
	}
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="%s %s %s %s">`+"\n",
		w.number(size.X*d.Scale), w.number(size.Y*d.Scale), left, top, width, height)
	if standalone && d.Title != "" {
		fmt.Fprintf(w, "<title>%s</title>\n", escape(d.Title))
	}
	if standalone && !d.Plain {
		// At true scale a browser would show a speck, or one corner.
		w.WriteString("<style>@media screen { svg:root { width: 100vw; height: 100vh } }</style>\n")
	}
	if !d.Plain {
		fmt.Fprintf(w, `<rect class="paper" x="%s" y="%s" width="%s" height="%s" fill="#fff"/>`+"\n", left, top, width, height)
	}
	w.WriteString(`<g transform="scale(1 -1)" fill="none" stroke-linecap="round" stroke-linejoin="round">` + "\n")
}

// enter makes the open group one with these attributes, or none.
func (w *writer) enter(attributes string) {
	if attributes == w.group {
		return
	}
	if w.group != "" {
		w.WriteString("</g>\n")
	}
	if w.group = attributes; attributes != "" {
		fmt.Fprintf(w, "<g %s>\n", attributes)
	}
}

func (w *writer) element(tag, attributes, name string) {
	if name == "" {
		fmt.Fprintf(w, "<%s %s/>\n", tag, attributes)
		return
	}
	fmt.Fprintf(w, `<%[1]s %[2]s data-name="%[3]s"><title>%[3]s</title></%[1]s>`+"\n", tag, attributes, escape(name))
}

func (w *writer) path(path drawing.Path) {
	if len(path.Curves) == 0 {
		return
	}
	w.enter(w.pen(path))
	tag, attributes := w.geometry(path)
	if fill, filled := w.drawing.Fill(path); filled {
		attributes += fmt.Sprintf(` fill="%s" fill-rule="evenodd"`, Colour(fill))
	}
	w.element(tag, attributes, path.Name)
}

// pen returns the attributes that give a path its line and its layer.
func (w *writer) pen(path drawing.Path) string {
	style, pixel := w.drawing.Style(path.Role), w.drawing.Pixel
	attributes := fmt.Sprintf(`class="%s"`, path.Role)
	if path.Layer != "" {
		attributes += fmt.Sprintf(` data-layer="%s"`, escape(path.Layer))
	}
	if style.Width > 0 {
		attributes += fmt.Sprintf(` stroke="%s" stroke-width="%s"`, Colour(style.Ink), w.number(style.Width*pixel))
	}
	if len(style.Dash) > 0 {
		var lengths []string
		for _, length := range style.Dash {
			lengths = append(lengths, w.number(length*pixel))
		}
		attributes += fmt.Sprintf(` stroke-dasharray="%s"`, strings.Join(lengths, " "))
	}
	return attributes
}

// text letters at an ordinary size and scales that, since viewers mangle tiny and huge fonts.
func (w *writer) text(text drawing.Text) {
	w.enter(fmt.Sprintf(`class="text %s" fill="%s" font-family="Go, Helvetica, Arial, 'Liberation Sans', sans-serif" text-anchor="middle"`,
		text.Role, Colour(w.drawing.Style(text.Role).Ink)))
	transform := "translate(" + w.point(text.Center) + ")"
	if text.Angle != 0 {
		transform += " rotate(" + string(drawing.AppendDecimal(nil, text.Angle, 2)) + ")"
	}
	name, pixel := "", w.number(w.drawing.Pixel)
	if text.Name != "" {
		name = ` data-name="` + escape(text.Name) + `"`
	}
	fmt.Fprintf(w, `<text transform="%s scale(%s -%[2]s)" y="%.1f" font-size="%g"%s>%s</text>`+"\n",
		transform, pixel, typeface.Baseline*text.Size, text.Size, name, escape(text.Content))
}

func (w *writer) number(value float64) string {
	return string(drawing.AppendDecimal(nil, value, w.places))
}

func (w *writer) point(p drawing.Point) string { return w.number(p.X) + " " + w.number(p.Y) }

// Colour writes a colour as SVG and CSS do.
func Colour(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// escape also replaces the characters that XML cannot hold.
func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder never fails
	return escaped.String()
}
