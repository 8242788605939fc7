package emit

import (
	"io"

	"textcad/internal/boxes"
	"textcad/internal/diag"
	"textcad/internal/model"
	"textcad/internal/source"
)

// jsonFormat changes only when a script that reads the document would break.
const jsonFormat = 1

// writeJSON streams the document that docs/result.schema.json describes.
func writeJSON(w io.Writer, result *model.Result, chosen int) error {
	j := newJSONWriter(w)
	j.block('{', func() {
		j.key("format").integer(jsonFormat)
		j.key("file").text(result.Path)
		if result.Variant != "" {
			j.key("variant").text(result.Variant)
		}
		j.key("status").text(string(result.Status))
		if result.Optimum != "" {
			j.key("optimum").text(result.Optimum)
		}
		if chosen < len(result.Solutions) {
			j.solution(result.Solutions[chosen])
		}
		if result.Listed && result.Status == model.Solved {
			j.key("complete").truth(result.Complete)
			j.key("solutions").block('[', func() {
				for _, solution := range result.Solutions {
					j.item().block('{', func() { j.solution(solution) })
				}
			})
		}
		j.conflict(result)
		j.key("diagnostics").block('[', func() {
			for _, d := range result.Diagnostics {
				j.item().diagnostic(d, result.Path)
			}
		})
	})
	return j.finish()
}

func (j *jsonWriter) solution(s *model.Solution) {
	j.key("proof").text(s.Proof)
	j.key("values").block('{', func() {
		for i := range s.Values {
			j.key(s.Values[i].Path).value(&s.Values[i])
		}
	})
	j.key("freedom").line('{', func() {
		j.key("degrees").integer(s.Freedom)
		j.key("free").line('[', func() {
			for _, value := range s.Free() {
				j.item().text(value.Path)
			}
		})
	})
	j.key("objects").block('{', func() {
		for i, box := range boxes.Place(s.Objects) {
			j.key(s.Objects[i].Path).box(box)
		}
	})
	j.key("shapes").block('{', func() {
		for _, shape := range s.Shapes {
			j.key(shape.Path).shape(shape)
		}
	})
}

func (j *jsonWriter) value(v *model.Value) {
	j.line('{', func() {
		switch j.key("value"); {
		case v.IsBool:
			j.truth(v.Truth)
		case v.Overflow != "":
			j.raw(v.Overflow)
		default:
			j.number(v.Number)
		}
		j.optional("unit", v.Unit())
		j.optional("exact", v.Exact)
		j.optional("decimal", v.Decimal)
	})
}

func (j *jsonWriter) box(box boxes.Box) {
	j.line('{', func() {
		j.key("vertices").line('[', func() {
			for _, vertex := range box.Vertices() {
				j.item().vector(vertex)
			}
		})
		j.key("faces").line('[', func() {
			for i, face := range boxes.Faces {
				j.item().face(face, box.Normal(i))
			}
		})
	})
}

func (j *jsonWriter) face(face boxes.Face, normal [3]float64) {
	j.line('{', func() {
		j.key("name").text(face.Name)
		j.key("normal").vector(normal)
		j.key("vertices").line('[', func() {
			for _, vertex := range face.Vertices {
				j.item().integer(vertex)
			}
		})
	})
}

func (j *jsonWriter) vector(v [3]float64) {
	j.line('[', func() {
		for _, x := range v {
			j.item().number(x)
		}
	})
}

func (j *jsonWriter) conflict(result *model.Result) {
	j.key("conflict").block('[', func() {
		for _, span := range result.Conflict {
			j.item().line('{', func() {
				j.place(span)
				j.key("text").text(span.Text())
			})
		}
	})
	if result.Status == model.Unsat {
		j.key("minimal").truth(result.Minimal)
	}
}

func (j *jsonWriter) diagnostic(d diag.Diagnostic, path string) {
	j.line('{', func() {
		j.key("severity").text(string(d.Severity))
		j.key("code").text(d.Code)
		j.key("message").text(d.Message)
		if d.Span.File == nil {
			j.key("file").text(path)
		} else {
			j.place(d.Span)
		}
	})
}

func (j *jsonWriter) place(span source.Span) {
	line, column := span.Position()
	j.key("file").text(span.File.Name)
	j.key("line").integer(line)
	j.key("column").integer(column)
}
