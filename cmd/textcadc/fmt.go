package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"textcad/internal/diag"
	"textcad/internal/files"
	"textcad/internal/format"
	"textcad/internal/source"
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

// run formats every file that it can, and returns the lowest failing exit code.
func (f fmtFlags) run(paths []string) error {
	switch {
	case len(paths) == 0:
		return fmt.Errorf("name a file or a folder to format, or - for standard input")
	case f.write && f.check:
		return fmt.Errorf("--check changes no file, so it cannot go with -w")
	}
	var failure error
	record := func(err error) {
		if err != nil && err != exitProgram {
			fmt.Fprintln(os.Stderr, "error:", diag.Printable(err.Error()))
			err = exitUsage
		}
		if err != nil && failure != exitProgram {
			failure = err
		}
	}
	for _, path := range paths {
		if path == "-" {
			record(f.formatStandardInput())
			continue
		}
		found, err := files.Find([]string{path})
		record(err)
		for _, file := range found {
			record(f.formatFile(file.Path))
		}
	}
	return failure
}

func (f fmtFlags) formatStandardInput() error {
	if f.write {
		return fmt.Errorf("standard input cannot be rewritten; leave out -w")
	}
	return f.format("<stdin>", os.Stdin)
}

func (f fmtFlags) formatFile(path string) error {
	input, err := os.Open(path)
	if err != nil {
		return files.Explain("read", path, err)
	}
	defer input.Close()
	return f.format(path, input)
}

func (f fmtFlags) format(path string, input io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(input, source.MaxSize+1))
	if err != nil {
		return files.Explain("read", path, err)
	}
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
