package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"textcad/internal/diag"
	"textcad/internal/files"
	"textcad/internal/notation"
	"textcad/internal/source"
)

func init() { register(newTranslateCommand) }

type translateFlags struct {
	to            string
	write, detect bool
}

func newTranslateCommand() *cobra.Command {
	var flags translateFlags
	cmd := &cobra.Command{
		Use:   "translate (--to agnostic|explicit [-w] | --detect) PATH...",
		Short: "Rewrite objects' formulas in the other notation",
		Long: `Rewrite the formulas of smart objects in the explicit notation (x, w, X) or the
axis-agnostic one (s, l, e), and print the programs.

Folders are searched for .tcad files, and - reads standard input. Comments, layout and
values stay as they are. A file with errors is left as it is.`,
		Example: "  textcadc translate --to agnostic -w cabinets/\n  textcadc translate --detect cabinet.tcad",
		RunE:    func(cmd *cobra.Command, paths []string) error { return flags.run(cmd.Context(), paths) },
	}
	cmd.Flags().StringVar(&flags.to, "to", "", "the `NOTATION` to write: agnostic or explicit")
	cmd.Flags().BoolVarP(&flags.write, "write", "w", false, "rewrite the files in place")
	cmd.Flags().BoolVar(&flags.detect, "detect", false, "print the notation of each object")
	_ = cmd.RegisterFlagCompletionFunc("to", cobra.FixedCompletions([]string{"agnostic", "explicit"}, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func (f translateFlags) run(ctx context.Context, paths []string) error {
	switch to := notation.Mode(f.to); {
	case f.detect && (f.to != "" || f.write):
		return errors.New("--detect changes no file, so it cannot go with --to or -w")
	case !f.detect && to != notation.Agnostic && to != notation.Explicit:
		return errors.New("give --to agnostic, --to explicit or --detect")
	case len(paths) == 0:
		return errors.New("name a file or a folder, or - for standard input")
	}
	return eachSource(paths, f.write, func(path string, data []byte) error {
		return f.translate(ctx, path, data, len(paths) > 1 || paths[0] != path && paths[0] != "-")
	})
}

func (f translateFlags) translate(ctx context.Context, path string, data []byte, oneOfMany bool) error {
	file, err := source.Decode(path, data)
	if err != nil {
		fmt.Fprintln(os.Stderr, "error:", diag.Printable(path+": "+err.Error()))
		return exitProgram
	}
	program, diagnostics := notation.Read(ctx, file)
	if program == nil {
		diag.Render(os.Stderr, diagnostics, wantsColour(os.Stderr))
		return exitProgram
	}
	if f.detect {
		return printModes(program, path, oneOfMany)
	}
	text := program.Translate(notation.Mode(f.to))
	if text != file.Text {
		if data, err = file.Encode(text); err != nil {
			return files.Explain("write", path, err)
		}
	}
	switch {
	case !f.write:
		_, err = os.Stdout.Write(data)
	case text != file.Text:
		err = files.Write(path, data)
	}
	return err
}

func printModes(program *notation.Program, path string, withPath bool) error {
	prefix := ""
	if withPath {
		prefix = diag.Printable(path) + ": "
	}
	for _, object := range program.Detect() {
		if _, err := fmt.Printf("%s%s: %s\n", prefix, object.Path, object.Mode); err != nil {
			return err
		}
	}
	return nil
}
