// Package model is the outcome of a build as plain data, and the step that gets it from a
// scene of terms and a solution. Nothing in a Result refers to the solver, so one can be
// printed at leisure or sent to another process.
package model

import (
	"time"

	"textcad/internal/diag"
	"textcad/internal/source"
)

// Status is the verdict, spelt as in JSON.
type Status string

// The verdicts.
const (
	Solved  Status = "solved"
	Unsat   Status = "unsat"
	Unknown Status = "unknown"
	Failed  Status = "error"
	Checked Status = "checked" // free of errors, and no solution was asked for
)

// The exit codes of the command.
const (
	ExitOK       = 0
	ExitProgram  = 1 // an error in the program
	ExitUsage    = 2 // bad usage, or a file that cannot be read or written
	ExitConflict = 3
	ExitUnknown  = 4
	ExitUnmet    = 5 // an assert, a prove or a gate
)

// A Result is everything that a build found.
type Result struct {
	Path        string // of the program, as shown to the user
	Variant     string // the row of a parameter table that was built, if any
	Status      Status
	Diagnostics []diag.Diagnostic

	Solutions []*Solution // best first
	Listed    bool        // several solutions were asked for
	Complete  bool        // Solutions are proved to be all that there are
	Optimum   string      // "proved" or "local", if there are objectives

	Conflict []source.Span
	Minimal  bool // without any one statement of Conflict, the rest of it can hold

	Files   []*source.File // the program and its imports
	Read    []string       // every path that was tried, readable or not
	Exports []Export
	Stats   Stats

	// Abandoned says that work which would not stop may still be running in this process.
	Abandoned bool
	Queued    time.Duration // spent waiting behind other builds in a worker
}

// An Export is the result in one format.
type Export struct {
	Format   string
	Solution int // an index into Solutions

	Data    []byte // nil if the build did not get far enough; with Missing, nil or a blank sheet
	Missing string // what the format shows and the program has none of, such as "solids"
}

// Stats say where the time went.
type Stats struct {
	Stages  []Stage
	Methods []Method
}

// A Stage is one step of a build.
type Stage struct {
	Name  string
	Time  time.Duration
	Parts []Stage
}

// A Method is one way of solving, with the blocks of unknowns that it solved.
type Method struct {
	Name   string
	Time   time.Duration
	Blocks []Block
}

// A Block is a set of unknowns that were solved together.
type Block struct {
	Size  int
	Names []string // of its first few unknowns
	Time  time.Duration
}

// ExitCode returns the command's exit code for the result.
func (r *Result) ExitCode() int {
	switch r.Status {
	case Failed:
		return ExitProgram
	case Unsat:
		return ExitConflict
	case Unknown:
		return ExitUnknown
	}
	for _, d := range r.Diagnostics {
		if d.Severity == diag.Error {
			return ExitUnmet
		}
	}
	return ExitOK
}

// Fail adds an error that has no place in the program, and withdraws any solutions.
func (r *Result) Fail(status Status, code, message string) {
	r.Status, r.Solutions = status, nil
	r.Diagnostics = append(r.Diagnostics, diag.Diagnostic{Severity: diag.Error, Code: code, Message: message})
}
