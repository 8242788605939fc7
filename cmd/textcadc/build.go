package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"textcad/internal/batch"
	"textcad/internal/emit"
	"textcad/internal/files"
	"textcad/internal/memory"
	"textcad/internal/model"
	"textcad/internal/pipeline"
)

func init() { register(newBuildCommand) }

func newBuildCommand() *cobra.Command {
	var flags buildFlags
	cmd := &cobra.Command{
		Use:   "build PATH...",
		Short: "Solve programs, and print or export the results",
		Long: `Build solves a program and prints its values and the verdict. "-" reads standard input.
It writes no file unless asked, and none if the build fails.

Several files, a folder, --out-dir, --params, --shard or --junit make a batch, in which
each file is built in a worker process and fails alone.

Exit codes: 0 solved; 1 an error in the program; 2 bad usage, or a file that cannot be
read or written; 3 the constraints conflict; 4 undecided in the time allowed; 5 an assert,
a prove or a --require is not met. A batch exits with the lowest code among its failures.`,
		Example: `  textcadc build bracket.tcad -o bracket.step -o bracket.svg
  textcadc build cabinet.tcad --set width=30in --units ft-in -o parts.csv
  textcadc build designs --out-dir out --emit json,dxf --require proved,constrained`,
		Args:              needPaths,
		ValidArgsFunction: completePrograms,
		RunE:              flags.run,
	}
	flags.addShared(cmd)
	flags.addSolving(cmd)
	flags.addOutputs(cmd)
	flags.addBatch(cmd)
	return cmd
}

func needPaths(cmd *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return fmt.Errorf("name a file or a folder, as in '%s design.tcad'", cmd.CommandPath())
	}
	return nil
}

func completePrograms(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return []string{"tcad"}, cobra.ShellCompDirectiveFilterFileExt
}

func (f *buildFlags) run(cmd *cobra.Command, paths []string) error {
	plan, isBatch, err := f.plan(paths)
	if err != nil {
		return err
	}
	if f.format, err = f.stdoutFormat(isBatch); err != nil {
		return err
	}
	// A lone build streams its report instead.
	if f.format != "" && (isBatch || !emit.IsReport(f.format)) {
		plan.Request.Exports = []model.Export{{Format: f.format}}
	}
	jobs, err := plan.Jobs()
	if err != nil {
		return err
	}
	if err := f.protectInputs(jobs); err != nil {
		return err
	}
	run := f.runOne
	if isBatch {
		run = f.runBatch
	}
	code, err := run(cmd.Context(), f.shard.Pick(jobs))
	if err == nil && code != model.ExitOK {
		return exitCode(code)
	}
	return err
}

func (f *buildFlags) runOne(ctx context.Context, jobs []*batch.Job) (int, error) {
	job := jobs[0]
	memory.Tune(job.Request.MaxMemory)
	if info, err := os.Stat(job.Request.Path); err == nil {
		memory.Expect(info.Size(), job.Request.MaxMemory)
	}
	progress := startProgress()
	job.Request.Progress = progress.set
	outcome := job.Run(ctx, pipeline.Build)
	progress.stop()
	if outcome.Result != nil {
		outcome.Err = errors.Join(outcome.Err, f.print(ctx, outcome.Result))
		if f.request.Stats {
			emit.WriteStats(os.Stderr, outcome.Result.Stats)
		}
	}
	f.printDiagnostics(outcome, false)
	return outcome.ExitCode(), nil
}

func (f *buildFlags) print(ctx context.Context, result *model.Result) error {
	if emit.IsReport(f.format) {
		return printFailure(emit.Write(ctx, os.Stdout, f.format, result, 0, f.request.Style))
	}
	export := result.Exports[len(result.Exports)-1]
	if export.Data == nil && export.Missing != "" {
		return fmt.Errorf("cannot print %s: %w", f.format, emit.Missing(export.Missing))
	}
	_, err := os.Stdout.Write(export.Data)
	return printFailure(err)
}

func printFailure(err error) error {
	if err != nil {
		return files.Explain("write", "standard output", err)
	}
	return nil
}
