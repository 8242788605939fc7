// Textcadc compiles TextCAD programs, which describe geometry by constraints, to solved geometry.
//
// This package only reads flags and prints. Each subcommand has a file, which registers it.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"textcad/internal/diag"
	"textcad/internal/pipeline"
	"textcad/internal/worker"
)

// The exit codes that subcommands other than build need.
const (
	exitProgram exitCode = 1 // an error in the program
	exitUsage   exitCode = 2 // bad usage, or a file that cannot be read or written
)

// An exitCode is the error of a subcommand that has already said what went wrong.
// Any other error is printed, and exits with exitUsage.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

var subcommands []func() *cobra.Command

// register adds a subcommand. Each file calls it from init.
func register(subcommand func() *cobra.Command) { subcommands = append(subcommands, subcommand) }

func main() {
	worker.ServeIfAsked()
	go pipeline.Warm()
	os.Exit(run(os.Args[1:]))
}

func run(args []string) (code int) {
	defer func() {
		if fault := recover(); fault != nil {
			fmt.Fprintf(os.Stderr, "error: internal error: %v; this is a bug in textcadc\n", fault)
			code = int(exitProgram)
		}
	}()
	root := newRootCommand()
	root.SetArgs(args)
	err := root.Execute()
	if err == nil {
		return 0
	}
	if said, ok := errors.AsType[exitCode](err); ok {
		return int(said)
	}
	fmt.Fprintln(os.Stderr, "error:", diag.Printable(err.Error()))
	return int(exitUsage)
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "textcadc",
		Short:         "Compile CAD written as constraints to solved geometry",
		Version:       version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w\nRun '%s --help' for usage", err, cmd.CommandPath())
	})
	for _, subcommand := range subcommands {
		root.AddCommand(subcommand())
	}
	return root
}
