package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"textcad/internal/batch"
	"textcad/internal/emit"
	"textcad/internal/files"
	"textcad/internal/params"
	"textcad/internal/pipeline"
)

// stdinName stands for standard input in messages.
const stdinName = "<stdin>"

// plan checks the flags against each other and the paths, and reports whether they make a batch.
func (f *buildFlags) plan(paths []string) (plan *batch.Plan, isBatch bool, err error) {
	plan = &batch.Plan{Request: f.request, OutDir: f.outDir}
	if err := findPrograms(plan, paths); err != nil {
		return nil, false, err
	}
	if err := f.planOutputs(plan); err != nil {
		return nil, false, err
	}
	if f.params != "" {
		if plan.Params, err = readParams(f.params); err != nil {
			return nil, false, err
		}
	}
	oneFile := len(paths) == 1 && (paths[0] == "-" || plan.Programs[0].Path == paths[0])
	return plan, !oneFile || f.outDir != "" || f.params != "" || f.junit != "" || f.shard.Count > 0, nil
}

func findPrograms(plan *batch.Plan, paths []string) (err error) {
	if !slices.Contains(paths, "-") {
		plan.Programs, err = files.Find(paths)
		return err
	}
	if len(paths) > 1 {
		return errors.New(`"-" reads standard input, and cannot go with other paths`)
	}
	plan.Programs = []files.Found{{Path: stdinName, Relative: "stdin"}}
	if plan.Request.Text, err = pipeline.ReadSource(os.Stdin); err != nil {
		return files.Explain("read", "standard input", err)
	}
	return nil
}

func readParams(path string) (*params.Table, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, files.Explain("read", path, err)
	}
	defer file.Close()
	data, err := pipeline.ReadSource(file)
	if err != nil {
		return nil, files.Explain("read", path, err)
	}
	return params.Parse(path, data)
}

func (f *buildFlags) planOutputs(plan *batch.Plan) error {
	switch {
	case len(f.outputs) > 0 && len(plan.Programs) > 1:
		return errors.New("-o names one file, but there are several programs; use --out-dir with --emit")
	case len(f.emit) > 0 && f.outDir == "":
		return errors.New("--emit needs --out-dir, to say where the files go")
	case len(f.emit) == 0 && f.outDir != "":
		plan.Emit = []string{emit.JSON}
	}
	for _, path := range f.outputs {
		format, err := emit.ParseFormat(filepath.Ext(path))
		if err != nil {
			return fmt.Errorf("-o %s: the extension picks the format, and must be one of txt, %s", path, strings.Join(emit.Formats()[1:], ", "))
		}
		plan.Outputs = append(plan.Outputs, batch.Output{Path: path, Format: format})
	}
	for _, name := range f.emit {
		format, err := emit.ParseFormat(name)
		if err != nil {
			return fmt.Errorf("--emit: %w", err)
		}
		plan.Emit = append(plan.Emit, format)
	}
	return nil
}

// stdoutFormat returns the format of standard output, or nothing for a batch's line for each file.
func (f *buildFlags) stdoutFormat(isBatch bool) (string, error) {
	if f.format == "" {
		// Variants that are written nowhere are there to be read.
		if !isBatch || f.params != "" && f.outDir == "" && len(f.outputs) == 0 && !f.request.CheckOnly {
			return emit.Text, nil
		}
		return "", nil
	}
	format, err := emit.ParseFormat(f.format)
	switch {
	case err != nil:
		return "", fmt.Errorf("--format: %w", err)
	case f.request.CheckOnly && !emit.IsReport(format) && format != emit.SMT2:
		return "", fmt.Errorf("%s needs a solution; use 'textcadc build'", format)
	case isBatch && !emit.IsReport(format):
		return "", fmt.Errorf("a batch prints only text or json; write %s files with --out-dir FOLDER --emit %[1]s", format)
	case emit.IsBinary(format) && isTerminal(os.Stdout):
		return "", fmt.Errorf("%s is binary; redirect standard output, or use -o FILE.%[1]s", format)
	}
	return format, nil
}

// protectInputs refuses, before any work is done, outputs that would replace what is read.
func (f *buildFlags) protectInputs(jobs []*batch.Job) error {
	paths, targets := []string{f.params}, []string{f.junit}
	for _, job := range jobs {
		paths, targets = append(paths, job.Request.Path), append(targets, job.Targets...)
	}
	inputs := files.NewInputs(paths...)
	for _, target := range targets {
		if err := inputs.Protect(target); err != nil {
			return err
		}
	}
	return nil
}
