// Package diag describes and prints errors and warnings.
package diag

import "textcad/internal/source"

// Severity says whether a diagnostic fails the build.
type Severity string

// The severities, spelt as in JSON.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// A Diagnostic is one message about a program.
type Diagnostic struct {
	Severity Severity
	Code     string // stable and kebab-case, such as "unknown-name"
	Message  string // complete by itself, short fix included: scripts and editors show nothing else
	Span     source.Span
	Labels   []Label // captions for Span and for related places
	Help     string  // a longer suggestion, printed under the source lines
}

// A Label is a caption under a piece of source.
type Label struct {
	Span source.Span
	Text string
}
