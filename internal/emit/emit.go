// Package emit writes a result in each output format. It holds the table and the JSON document,
// and hands the other formats to their own packages.
package emit

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"textcad/internal/model"
	"textcad/internal/units"
)

// The formats. Each but Text is also the extension of its files.
const (
	Text    = "text"
	JSON    = "json"
	SMT2    = "smt2"
	SVG     = "svg"
	DXF     = "dxf"
	PNG     = "png"
	CSV     = "csv"
	STEP    = "step"
	STL     = "stl"
	ThreeMF = "3mf"
	GLB     = "glb"
)

// Formats lists every format.
func Formats() []string {
	return []string{Text, JSON, SMT2, SVG, DXF, PNG, CSV, STEP, STL, ThreeMF, GLB}
}

// ParseFormat returns the format with that name or extension, in any case.
func ParseFormat(name string) (string, error) {
	spelt := strings.ToLower(strings.TrimPrefix(strings.TrimSpace(name), "."))
	for _, format := range Formats() {
		if spelt == format || spelt == Extension(format) || spelt == "stp" && format == STEP {
			return format, nil
		}
	}
	return "", fmt.Errorf("there is no format %q; choose from %s", name, strings.Join(Formats(), ", "))
}

// Extension returns what ends the name of a file in that format, without the dot.
func Extension(format string) string {
	if format == Text {
		return "txt"
	}
	return format
}

// IsReport reports whether a format describes the outcome, whatever that is, not just geometry.
func IsReport(format string) bool { return format == Text || format == JSON }

// IsBinary reports whether a format would garble a terminal.
func IsBinary(format string) bool {
	return format == PNG || format == STL || format == ThreeMF || format == GLB
}

// Style holds the reader's choices.
type Style struct {
	Units     units.Unit
	Plain     bool    // draw only the cut lines
	Tolerance float64 // how far a mesh may stray from its solid, in mm; 0 for the default
}

// Missing is the error for a format that shows something of which the program has none.
type Missing string

func (m Missing) Error() string { return "the program has no " + string(m) }

// Write writes the result, or its chosen solution, in any format but SMT2, which is not made
// from a result. A format other than a report needs that solution to exist.
func Write(ctx context.Context, w io.Writer, format string, result *model.Result, chosen int, style Style) error {
	switch format {
	case Text:
		return writeText(w, result, style.Units)
	case JSON:
		return writeJSON(w, result, chosen)
	}
	solution := result.Solutions[chosen]
	switch format {
	case CSV:
		if len(solution.Objects) == 0 {
			return Missing("objects to list")
		}
		return solution.CutList().WriteCSV(w, style.Units)
	case SVG, PNG, DXF:
		return writeDrawing(w, format, solution, title(result), style)
	}
	return Missing("solids")
}

func title(result *model.Result) string {
	name := filepath.Base(result.Path)
	return strings.TrimSpace(strings.TrimSuffix(name, filepath.Ext(name)) + " " + result.Variant)
}
