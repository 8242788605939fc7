// Package batch turns paths and flags into builds, runs them in workers, and saves their outputs.
package batch

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/files"
	"textcad/internal/model"
	"textcad/internal/pipeline"
)

// A Job is one build, and the files to write from it.
type Job struct {
	Request pipeline.Request
	Targets []string // a path for each of the first of Request.Exports
	// Lenient makes the folders of targets, and passes over a format with nothing to show.
	Lenient bool
}

// Name tells the job from the others of its batch.
func (j *Job) Name() string {
	if j.Request.Variant == "" {
		return j.Request.Path
	}
	return j.Request.Path + " [" + j.Request.Variant + "]"
}

// An Outcome is a finished job.
type Outcome struct {
	Job    *Job
	Result *model.Result // nil if the program could not be read
	Err    error         // a file could not be read or written
	Notes  []diag.Diagnostic
	Time   time.Duration
}

// ExitCode returns the code with which a build of this job alone would exit.
func (o *Outcome) ExitCode() int {
	if o.Result == nil {
		return model.ExitUsage
	} else if o.Err != nil {
		return lowestFailure(o.Result.ExitCode(), model.ExitUsage)
	}
	return o.Result.ExitCode()
}

func lowestFailure(a, b int) int {
	if a == model.ExitOK || b == model.ExitOK {
		return a + b
	}
	return min(a, b)
}

// Diagnostics returns all that there is to say about the job.
func (o *Outcome) Diagnostics() []diag.Diagnostic {
	var all []diag.Diagnostic
	if o.Result != nil {
		all = append(all, o.Result.Diagnostics...)
	}
	if o.Err != nil {
		all = append(all, diag.Diagnostic{Severity: diag.Error, Code: "file", Message: o.Err.Error()})
	}
	return append(all, o.Notes...)
}

// Verdict sums the outcome up in one line.
func (o *Outcome) Verdict() string {
	if o.Err != nil {
		return o.Err.Error()
	}
	return emit.Verdict(o.Result)
}

// Save writes the job's targets. A build that failed writes only SMT-LIB, which needs no solution,
// and so leaves earlier files as they were.
func (o *Outcome) Save() {
	passed := o.Result.ExitCode() == model.ExitOK
	for i, target := range o.Job.Targets {
		export := &o.Result.Exports[i]
		switch {
		case !passed && (export.Format != emit.SMT2 || export.Data == nil):
			if !o.Job.Lenient {
				o.note("%s was not written, as the build failed", target)
			}
		case export.Data != nil:
			o.Err = errors.Join(o.Err, o.write(target, export.Data))
			if export.Missing != "" {
				o.note("%s is blank: %v", target, emit.Missing(export.Missing))
			}
		case o.Job.Lenient:
			o.note("%s was not written: %v", target, emit.Missing(export.Missing))
		default:
			o.Err = errors.Join(o.Err, files.Explain("write", target, emit.Missing(export.Missing)))
		}
		export.Data = nil
	}
}

func (o *Outcome) note(format string, args ...any) {
	o.Notes = append(o.Notes, diag.Diagnostic{Severity: diag.Note, Code: "output", Message: fmt.Sprintf(format, args...)})
}

func (o *Outcome) write(target string, data []byte) error {
	if err := files.NewInputs(o.Result.Read...).Protect(target); err != nil {
		return err
	}
	if o.Job.Lenient {
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return files.Explain("write", target, err)
		}
	}
	return files.Write(target, data)
}
