// Package lower expands a checked program into exact assertions and a scene that names them.
package lower

import (
	"context"

	"textcad/internal/diag"
	"textcad/sema"
)

// Options adjust lowering.
type Options struct {
	Via  []string // the fixed values that --set may change to reach a derived attribute
	Only []string // the shapes to build, if not the top-level ones that nothing uses
}

// Lower expands a program that has no errors. The result is nil if there is an error among
// the diagnostics, or if ctx has ended.
func Lower(ctx context.Context, program *sema.Program, options Options) (*Result, []diag.Diagnostic) {
	return nil, []diag.Diagnostic{{Severity: diag.Error, Code: "unsupported", Message: "programs cannot be lowered yet"}}
}
