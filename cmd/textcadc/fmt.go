package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"textcad/internal/diag"
	"textcad/internal/files"
	"textcad/internal/format"
)

func init() { register(newFmtCommand) }

type fmtFlags struct{ write, check bool }

func newFmtCommand() *cobra.Command {
	var flags fmtFlags
	cmd := &cobra.Command{
		Use:   "fmt [-w] [--check] PATH...",
		Short: "Lay out programs in the standard style",
		Long: `Lay out programs in the standard style, and print them.

Folders are searched for .tcad files, and - reads standard input. Comments, the spelling
of literals, the encoding and the line ends are kept. A file with syntax errors is left as it is.`,
		Example: "  textcadc fmt -w shelf.tcad\n  textcadc fmt --check designs/",
		RunE:    func(_ *cobra.Command, paths []string) error { return flags.run(paths) },
	}
	cmd.Flags().BoolVarP(&flags.write, "write", "w", false, "rewrite the files in place")
	cmd.Flags().BoolVar(&flags.check, "check", false, "list the files that would change, and exit with 1 if there are any")
	return cmd
}

func (f fmtFlags) run(paths []string) error {
	switch {
	case len(paths) == 0:
		return fmt.Errorf("name a file or a folder to format, or - for standard input")
	case f.write && f.check:
		return fmt.Errorf("--check changes no file, so it cannot go with -w")
	}
	return eachSource(paths, f.write, f.format)
}

func (f fmtFlags) format(path string, data []byte) (err error) {
	formatted, diagnostics := format.Bytes(path, data)
	switch changed := string(formatted) != string(data); {
	case len(diagnostics) > 0:
		diag.Render(os.Stderr, diagnostics, wantsColour(os.Stderr))
		return exitProgram
	case f.check && changed:
		fmt.Println(diag.Printable(path))
		return exitProgram
	case f.write && changed:
		return files.Write(path, formatted)
	case !f.write && !f.check:
		_, err = os.Stdout.Write(formatted)
	}
	return err
}
