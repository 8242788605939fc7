package emit

import (
	"bytes"
	"context"
	"errors"
	"image/png"
	"io"
	"strings"

	"textcad/internal/drawing"
	"textcad/internal/drawing/sheet"
	"textcad/internal/mesh"
	"textcad/internal/model"
	"textcad/internal/solids"
)

// NeedsAssembly reports whether a format is written by WriteAssembly, not by Write.
// Drawings are when the solution has shapes, or when only some of its parts are wanted.
func NeedsAssembly(format string, solution *model.Solution, narrowed bool) bool {
	switch format {
	case STEP, STL, ThreeMF, GLB:
		return true
	case SVG, PNG, DXF:
		return len(solution.Shapes) > 0 || narrowed
	}
	return false
}

// WriteAssembly writes the shapes and parts of a result's chosen solution.
func WriteAssembly(ctx context.Context, w io.Writer, format string, all *solids.Assembly, result *model.Result, chosen int, style Style) error {
	if format == STL || format == ThreeMF {
		all = all.Solids()
	}
	if format == DXF && !all.Flats().Empty() {
		all = all.Flats()
	}
	_, flat := all.Normal()
	options := sheet.Options{Title: title(result), Units: style.Units, Plain: style.Plain || format == DXF}
	var picture *drawing.Drawing
	var err error
	switch {
	case all.Empty() && format != STL && format != ThreeMF && len(result.Solutions[chosen].Shapes) > 0:
		return Missing("shapes but empty ones")
	case all.Empty():
		return Missing("solids")
	case format != SVG && format != DXF && (format != PNG || !flat):
		return writeModel(ctx, w, format, all, style.Tolerance)
	case flat:
		picture, err = all.Flat(ctx, result.Solutions[chosen].Sketch, options)
	case format == DXF && all.Solids().Empty():
		err = errors.New("the curves and faces do not lie in parallel planes; lay them flat, or pick some with --only")
	default:
		picture, err = all.Views(ctx, options)
	}
	if err != nil {
		return err
	}
	return writePicture(w, format, picture)
}

func writeModel(ctx context.Context, w io.Writer, format string, all *solids.Assembly, tolerance float64) error {
	data, err := modelFile(ctx, format, all, tolerance)
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}

func modelFile(ctx context.Context, format string, all *solids.Assembly, tolerance float64) ([]byte, error) {
	if format == STEP {
		return all.STEP(ctx)
	}
	meshes, err := all.Meshes(ctx, tolerance)
	switch {
	case err != nil:
		return nil, err
	case format == STL:
		return mesh.STL(meshes), nil
	case format == ThreeMF:
		return mesh.ThreeMF(meshes)
	case format == GLB:
		return mesh.GLB(meshes)
	}
	var file bytes.Buffer
	err = png.Encode(&file, mesh.Shade(meshes))
	return file.Bytes(), err
}

func (j *jsonWriter) shape(s model.Shape) {
	j.line('{', func() {
		j.key("dimension").integer(s.Dimension)
		for _, measure := range s.Measures() {
			j.key(measure.Path).number(measure.Number)
		}
		if s.Empty {
			j.key("empty").truth(true)
		} else {
			j.key("bounds").line('[', func() {
				j.item().vector(s.Bounds[0])
				j.item().vector(s.Bounds[1])
			})
			j.key("center").vector(s.Center)
		}
		j.key("valid").truth(true) // a shape that fails validation is an error, not a result
	})
}

func shapeTable(shapes []model.Shape, figures *figures) (rows table) {
	for _, s := range shapes {
		row := []string{s.Path, [...]string{"", "curve", "face", "solid"}[s.Dimension], "empty"}
		if !s.Empty {
			row[2] = extent(s, figures)
			for _, measure := range s.Measures() {
				shown, _ := figures.group([]*model.Value{&measure})
				row = append(row, measure.Path+" "+shown)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// extent writes the size of a shape's bounds, leaving out the height of a flat one.
func extent(s model.Shape, figures *figures) string {
	var sizes []string
	for axis, size := range s.Bounds.Size() {
		if axis < 2 || size > 0 {
			sizes = append(sizes, figures.cell(&model.Value{Number: size, Length: 1}))
		}
	}
	if figures.unit.Imperial() {
		return strings.Join(sizes, " x ")
	}
	return withUnit(strings.Join(sizes, " x "), figures.unit.Symbol())
}
