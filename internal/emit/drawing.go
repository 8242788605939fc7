package emit

import (
	"io"

	"textcad/internal/boxes"
	"textcad/internal/drawing"
	"textcad/internal/drawing/dxf"
	"textcad/internal/drawing/png"
	"textcad/internal/drawing/sheet"
	"textcad/internal/drawing/svg"
	"textcad/internal/model"
)

// writeDrawing shows the objects if there are any, and else the sketch. A cut file prefers the
// sketch. With neither it writes a blank sheet, and says what is missing.
func writeDrawing(w io.Writer, format string, solution *model.Solution, title string, style Style) error {
	options := sheet.Options{Title: title, Units: style.Units, Plain: style.Plain || format == DXF}
	s := solution.Sketch
	curves := len(s.Lines) + len(s.Circles) + len(s.Arcs) + len(s.Rectangles)
	if len(solution.Objects) > 0 && (format != DXF || curves == 0) {
		return writePicture(w, format, boxes.Draw(solution.Objects, options))
	}
	err := writePicture(w, format, sheet.Flat(s, nil, options))
	if err == nil && curves+len(s.Points) == 0 {
		return Missing("geometry to draw")
	}
	return err
}

func writePicture(w io.Writer, format string, picture *drawing.Drawing) error {
	switch format {
	case PNG:
		return png.Write(w, picture)
	case DXF:
		return dxf.Write(w, picture)
	}
	return svg.Write(w, picture)
}
