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

func writeDrawing(w io.Writer, format string, solution *model.Solution, title string, style Style) error {
	picture, err := draw(solution, format, sheet.Options{Title: title, Units: style.Units, Plain: style.Plain || format == DXF})
	if err != nil {
		return err
	}
	return writePicture(w, format, picture)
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

// draw shows the objects if there are any, and else the sketch. A cut file prefers the sketch.
func draw(solution *model.Solution, format string, options sheet.Options) (*drawing.Drawing, error) {
	s := solution.Sketch
	curves := len(s.Lines) + len(s.Circles) + len(s.Arcs) + len(s.Rectangles)
	switch {
	case len(solution.Objects) > 0 && (format != DXF || curves == 0):
		return boxes.Draw(solution.Objects, options), nil
	case curves+len(s.Points) == 0:
		return nil, Missing("geometry to draw")
	}
	return sheet.Flat(s, nil, options), nil
}
