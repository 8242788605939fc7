// Package textcad compiles TextCAD programs, which describe geometry by constraints, to solved
// values, drawings and solids.
//
// Build runs in the calling process. It returns on time even if Z3 does not stop, but can only
// leave such a call running; a long-lived service that takes arbitrary programs should run the
// textcadc command instead.
package textcad

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/units"
)

// Options adjust a build. The zero value solves the program as it is written.
type Options struct {
	// Set replaces initializers or fixes free values. It maps a path to a TextCAD expression.
	Set map[string]string
	// Formats names the outputs to make: text, json, smt2, svg, dxf, png, csv, step, stl, 3mf or glb.
	Formats []string
	// Units are those of text, drawings and cut lists: mm (the default), cm, m, in or ft-in.
	Units string
}

// Status is the verdict of a build.
type Status string

// The verdicts.
const (
	Solved  Status = "solved"
	Unsat   Status = "unsat"   // the constraints are proved to conflict
	Unknown Status = "unknown" // undecided in the time allowed
	Failed  Status = "error"   // the program has an error
)

// A Result is the outcome of a build.
type Result struct {
	Status      Status
	Proof       string            // of a solution: "exact", "certified" or "approximate"
	Freedom     int               // the degrees of freedom that are left
	Values      map[string]Value  // by path, such as "p.x"
	Diagnostics []Diagnostic      // a failed assert or prove is an error in a Solved result
	Outputs     map[string][]byte // by format; a drawing of nothing is blank, and other formats are then left out
}

// A Value is a solved number or truth value.
type Value struct {
	Number float64 // 1 or 0 for a truth value
	Unit   string  // made of mm and deg, or empty
	Exact  string  // such as "5*sqrt(3)" or "true"; empty if there is no short form
	Free   bool    // it can still move
}

// A Diagnostic is an error, a warning or a note.
type Diagnostic struct {
	Severity     string // "error", "warning" or "note"
	Code         string // stable, such as "unknown-name"
	Message      string
	File         string
	Line, Column int    // from 1; 0 if it has no place
	Rendered     string // as the command prints it, with the source underlined
}

// Build solves the program in source or, if that is nil, in the file at path. Imports are read
// relative to path. The deadline of ctx is the time limit.
//
// Whatever is wrong with the program is in the result. The error is for bad options, a file that
// cannot be read, or a cancelled ctx.
func Build(ctx context.Context, path string, source []byte, options Options) (*Result, error) {
	request, err := options.request()
	if err != nil {
		return nil, err
	}
	request.Path, request.Text = path, source
	built, err := pipeline.Build(ctx, request)
	if err != nil {
		return nil, err
	}
	return publish(built), nil
}

func (o Options) request() (request pipeline.Request, err error) {
	if o.Units != "" {
		if request.Style.Units, err = units.Parse(o.Units); err != nil {
			return request, err
		}
	}
	for _, name := range o.Formats {
		format, err := emit.ParseFormat(name)
		if err != nil {
			return request, err
		}
		request.Exports = append(request.Exports, model.Export{Format: format})
	}
	for _, name := range slices.Sorted(maps.Keys(o.Set)) {
		request.Set = append(request.Set, name+"="+o.Set[name])
	}
	return request, nil
}

func publish(built *model.Result) *Result {
	result := &Result{Status: Status(built.Status), Values: map[string]Value{}, Outputs: map[string][]byte{}}
	if len(built.Solutions) > 0 {
		best := built.Solutions[0]
		result.Proof, result.Freedom = best.Proof, best.Freedom
		for _, value := range best.Values {
			result.Values[value.Path] = publishValue(value)
		}
	}
	for _, d := range built.Diagnostics {
		result.Diagnostics = append(result.Diagnostics, publishDiagnostic(d, built.Path))
	}
	for _, export := range built.Exports {
		if export.Data != nil {
			result.Outputs[export.Format] = export.Data
		}
	}
	return result
}

func publishValue(v model.Value) Value {
	value := Value{Number: v.Number, Unit: v.Unit(), Exact: v.Exact, Free: v.Free}
	if v.IsBool {
		value.Exact = fmt.Sprint(v.Truth)
	}
	if v.Truth {
		value.Number = 1
	}
	return value
}

func publishDiagnostic(d diag.Diagnostic, path string) Diagnostic {
	var rendered strings.Builder
	_ = diag.Render(&rendered, []diag.Diagnostic{d}, false) // a Builder cannot fail
	if d.Span.File != nil {
		path = d.Span.File.Name
	}
	line, column := d.Span.Position()
	return Diagnostic{string(d.Severity), d.Code, d.Message, path, line, column, rendered.String()}
}
