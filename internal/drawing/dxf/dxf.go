// Package dxf writes a drawing's cut lines as an AutoCAD 2000 DXF file: the oldest version with
// units, ellipses and splines, and so the one that most cutters read.
package dxf

import (
	"bytes"
	"fmt"
	"io"
	"strconv"

	"textcad/internal/drawing"
	"textcad/internal/units"
)

// A handle numbers a record, so that others can name it as their owner. Zero is no owner.
type handle int

// A writer collects tags: pairs of lines, a group code and then a value.
type writer struct {
	bytes.Buffer
	unit       float64 // the millimetres in one unit of the file
	last       handle
	modelSpace handle
	layers     *layers
}

// Write writes the paths that a cutter should follow, and the dots of a plain drawing,
// in the drawing's units.
func Write(out io.Writer, d *drawing.Drawing) error {
	if err := d.Check(); err != nil {
		return err
	}
	body := &writer{unit: d.Units.Size().Float(), layers: newLayers(d)}
	body.section("CLASSES", func() {})
	body.tablesAndBlocks(d.Page)
	body.section("ENTITIES", func() { body.entities(d) })
	body.section("OBJECTS", body.dictionaries)
	body.text(0, "EOF")

	head := &writer{unit: body.unit, layers: body.layers}
	head.section("HEADER", func() { head.header(d, body.last+1) })
	_, err := io.Copy(out, io.MultiReader(head, body))
	return err
}

func (w *writer) header(d *drawing.Drawing, unused handle) {
	metric := 1
	if d.Units.Imperial() {
		metric = 0
	}
	w.text(9, "$ACADVER").text(1, w.layers.version())
	w.text(9, "$DWGCODEPAGE").text(3, "ANSI_1252")
	w.text(9, "$INSUNITS").integer(70, [...]int{units.Millimetres: 4, units.Centimetres: 5, units.Metres: 6,
		units.Inches: 1, units.FeetAndInches: 1}[d.Units])
	w.text(9, "$MEASUREMENT").integer(70, metric)
	if extents := drawing.Bounds(d.Paths); !extents.Empty() {
		w.text(9, "$EXTMIN").point(10, extents.Min)
		w.text(9, "$EXTMAX").point(10, extents.Max)
	}
	w.text(9, "$HANDSEED").handle(5, unused)
}

func (w *writer) section(name string, content func()) {
	w.text(0, "SECTION").text(2, name)
	content()
	w.text(0, "ENDSEC")
}

// record starts a table, a table's entry, an entity or an object, and returns its handle.
func (w *writer) record(kind string, owner handle) handle {
	code := 5
	if kind == "DIMSTYLE" {
		code = 105
	}
	w.last++
	w.text(0, kind).handle(code, w.last).handle(330, owner)
	return w.last
}

func (w *writer) text(code int, value string) *writer {
	fmt.Fprintf(w, "%3d\n%s\n", code, value)
	return w
}

func (w *writer) integer(code, value int) *writer { return w.text(code, strconv.Itoa(value)) }

func (w *writer) handle(code int, h handle) *writer { return w.text(code, fmt.Sprintf("%X", int(h))) }

func (w *writer) real(code int, value float64) *writer {
	return w.text(code, strconv.FormatFloat(value+0, 'f', -1, 64))
}

// length rounds far below anything that can be made, so that 25.4 mm is written as 1 inch.
func (w *writer) length(code int, mm float64) *writer {
	return w.text(code, string(drawing.AppendDecimal(nil, mm/w.unit, 12)))
}

func (w *writer) flatPoint(code int, p drawing.Point) *writer {
	return w.length(code, p.X).length(code+10, p.Y)
}

func (w *writer) point(code int, p drawing.Point) *writer {
	return w.flatPoint(code, p).real(code+20, 0)
}
