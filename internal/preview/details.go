package preview

import (
	"slices"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/scene"
	"textcad/internal/source"
	"textcad/internal/units"
)

// details are a solution's values, and where its names are declared.
type details struct {
	Values []value        `json:"values"`
	Places map[string]int `json:"places"` // from the name of each piece of geometry to an index into Lines
	Lines  []sourceLine   `json:"lines"`
}

type value struct {
	Name  string `json:"name"`
	Text  string `json:"text"`
	Exact string `json:"exact,omitempty"` // if it says more than Text
	Free  bool   `json:"free,omitempty"`
	Line  int    `json:"line"` // an index into Lines, or -1
}

type sourceLine struct {
	File   string `json:"file"`
	Number int    `json:"number"`
	Text   string `json:"text"`
}

func detailsOf(solution *model.Solution, unit units.Unit) details {
	values := slices.Concat(solution.Values, measuresOf(solution.Shapes))
	d := details{Values: make([]value, len(values)), Places: map[string]int{}, Lines: []sourceLine{}}
	indices := map[source.Span]int{}
	lineOf := func(span source.Span) int {
		if span.File == nil {
			return -1
		}
		number := span.File.Line(span.Start)
		line := span.File.LineSpan(number)
		if _, listed := indices[line]; !listed {
			indices[line] = len(d.Lines)
			d.Lines = append(d.Lines, sourceLine{span.File.Name, number, excerpt(line.Text())})
		}
		return indices[line]
	}
	for i := range values {
		v := &values[i]
		text, exact := emit.QuantityAndForm(v, unit)
		d.Values[i] = value{v.Path, text, exact, v.Free, lineOf(v.Span)}
	}
	for _, entity := range entitiesOf(solution) {
		d.Places[entity.Path] = lineOf(entity.Span)
	}
	return d
}

func measuresOf(shapes []model.Shape) (values []model.Value) {
	for _, shape := range shapes {
		for _, measure := range shape.Measures() {
			measure.Path, measure.Span = shape.Path+"."+measure.Path, shape.Span
			values = append(values, measure)
		}
	}
	return values
}

// excerpt returns the start of a line, without its indentation.
func excerpt(line string) string {
	const longest = 300
	line = strings.TrimSpace(line)
	if len(line) > longest {
		line = strings.ToValidUTF8(line[:longest], "") + "…"
	}
	return diag.Printable(line)
}

func entitiesOf(solution *model.Solution) (entities []scene.Entity) {
	for _, p := range solution.Sketch.Points {
		entities = append(entities, p.Entity)
	}
	for _, line := range solution.Sketch.Lines {
		entities = append(entities, line.Entity)
	}
	for _, circle := range solution.Sketch.Circles {
		entities = append(entities, circle.Entity)
	}
	for _, arc := range solution.Sketch.Arcs {
		entities = append(entities, arc.Entity)
	}
	for _, rectangle := range solution.Sketch.Rectangles {
		entities = append(entities, rectangle.Entity)
	}
	for _, object := range solution.Objects {
		entities = append(entities, object.Entity)
	}
	for _, shape := range solution.Shapes {
		entities = append(entities, scene.Entity{Path: shape.Path, Span: shape.Span})
	}
	return entities
}
