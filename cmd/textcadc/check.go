package main

import (
	"github.com/spf13/cobra"

	"textcad/internal/pipeline"
)

func init() { register(newCheckCommand) }

func newCheckCommand() *cobra.Command {
	flags := buildFlags{request: pipeline.Request{CheckOnly: true}}
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Check syntax, names, types and units, without solving",
		Long: `Check reports every error that can be found without solving, in files and in the programs
below folders. "-" reads standard input. It exits with 0 if there is none, and else with 1.`,
		Args:              needPaths,
		ValidArgsFunction: completePrograms,
		RunE:              flags.run,
	}
	flags.addShared(cmd)
	flags.addBatch(cmd)
	cmd.Flags().StringVar(&flags.format, "format", "", "the `FORMAT` of standard output: text, json or smt2")
	completeWith(cmd, "format", "text", "json", "smt2")
	return cmd
}
