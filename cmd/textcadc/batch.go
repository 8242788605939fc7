package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"textcad/internal/batch"
	"textcad/internal/diag"
	"textcad/internal/emit"
	"textcad/internal/files"
	"textcad/internal/model"
	"textcad/internal/worker"
)

func (f *buildFlags) runBatch(ctx context.Context, jobs []*batch.Job) (int, error) {
	started := time.Now()
	parallel := min(f.parallel, len(jobs))
	// Queueing jobs pays for many small files. Among a few, one could wait behind a slow neighbour.
	depth := min(1+len(jobs)/(16*f.parallel), 4)
	pool := worker.NewQueuedPool(parallel, depth)
	pool.Brief = true
	defer pool.Close()

	var junit batch.JUnit
	var unprinted error
	progress := startProgress()
	progress.set(bar(0, len(jobs)))
	runner := batch.Runner{
		Build: pool.Build, Parallel: parallel * depth,
		Finished: func(done int) { progress.set(bar(done, len(jobs))) },
		Report: func(outcome *batch.Outcome) {
			if f.junit != "" {
				junit.Add(outcome)
			}
			progress.around(func() { unprinted = cmp.Or(unprinted, f.printOutcome(outcome)) })
		},
	}
	tally := runner.Run(ctx, jobs)
	progress.stop()
	fmt.Fprintf(os.Stderr, "%v in %.1fs\n", tally, time.Since(started).Seconds())

	if f.junit != "" {
		if err := os.MkdirAll(filepath.Dir(f.junit), 0o777); err != nil {
			return 0, files.Explain("write", f.junit, err)
		}
		if err := files.WriteWith(f.junit, junit.Write); err != nil {
			return 0, err
		}
	}
	return tally.ExitCode(), printFailure(unprinted)
}

// printOutcome prints one job of a batch: a line with its verdict, its table, or a line of JSON.
func (f *buildFlags) printOutcome(outcome *batch.Outcome) error {
	var out bytes.Buffer
	name := diag.Printable(outcome.Job.Name())
	var report []byte
	if f.format != "" && outcome.Result != nil {
		report = outcome.Result.Exports[len(outcome.Result.Exports)-1].Data
	}
	switch {
	case f.format == emit.JSON:
		if json.Compact(&out, report) == nil {
			out.WriteByte('\n')
		}
	case len(report) > 0:
		fmt.Fprintf(&out, "== %s\n%s\n", name, report)
	case outcome.ExitCode() != model.ExitOK:
		fmt.Fprintf(&out, "FAIL  %s: %s\n", name, diag.Printable(outcome.Verdict()))
	case !f.request.CheckOnly:
		fmt.Fprintf(&out, "ok    %s: %s\n", name, outcome.Verdict())
	}
	_, err := os.Stdout.Write(out.Bytes())
	if f.request.Stats && outcome.Result != nil {
		emit.WriteStats(os.Stderr, outcome.Result.Stats)
	}
	f.printDiagnostics(outcome, true)
	return err
}

// printDiagnostics prints what there is to say about a job. In a batch, a message that would not
// show which job it is about names it.
func (f *buildFlags) printDiagnostics(outcome *batch.Outcome, inBatch bool) {
	request := &outcome.Job.Request
	diagnostics := outcome.Diagnostics()
	for i, d := range diagnostics {
		if inBatch && (d.Span.File == nil || d.Span.File.Name != request.Path || request.Variant != "") {
			diagnostics[i].Message = outcome.Job.Name() + ": " + d.Message
		}
	}
	if f.diagnostics == "github" {
		emit.WriteAnnotations(os.Stderr, diagnostics, request.Path)
		return
	}
	diag.Render(os.Stderr, diagnostics, wantsColour(os.Stderr))
	if inBatch && len(diagnostics) > 0 {
		fmt.Fprintln(os.Stderr)
	}
}

func bar(done, total int) string {
	const width = 30
	filled := width * done / max(total, 1)
	return fmt.Sprintf("[%s%s] %d/%d", strings.Repeat("#", filled), strings.Repeat("-", width-filled), done, total)
}
