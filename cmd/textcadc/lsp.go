package main

import (
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"textcad/internal/lsp"
	"textcad/internal/memory"
	"textcad/internal/pipeline"
	"textcad/internal/worker"
)

func init() { register(newLSPCommand) }

// editorWorkers lets one slow document solve without holding up the one being typed in.
const editorWorkers = 2

func newLSPCommand() *cobra.Command {
	limits := pipeline.Request{MaxMemory: 4 * memory.GB}
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor, by the Language Server Protocol",
		Long:  "Serve an editor, by the Language Server Protocol, on standard input and output.\nThe editor runs this command itself.",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return serveEditor(cmd, limits) },
	}
	cmd.Flags().DurationVar(&limits.Timeout, "timeout", 20*time.Second, "the time allowed for each solve")
	cmd.Flags().Bool("stdio", true, "has no effect; some editors pass it")
	return cmd
}

func serveEditor(cmd *cobra.Command, limits pipeline.Request) error {
	pool := worker.NewPool(editorWorkers)
	defer pool.Close()
	options := lsp.Options{Build: pool.Build, Limits: limits, Version: version, Log: os.Stderr}
	if cache, err := os.UserCacheDir(); err == nil {
		options.LibraryFolder = filepath.Join(cache, "textcad", "library")
	}
	stream := struct {
		io.ReadCloser
		io.Writer
	}{os.Stdin, os.Stdout}
	if lsp.Serve(cmd.Context(), stream, options) != nil {
		return exitCode(1) // as the protocol asks of an exit without a shutdown
	}
	return nil
}
