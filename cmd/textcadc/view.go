package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"textcad/internal/diag"
	"textcad/internal/files"
	"textcad/internal/model"
	"textcad/internal/preview"
)

func init() { register(newViewCommand) }

func newViewCommand() *cobra.Command {
	var flags buildFlags
	var port int
	var noOpen bool
	cmd := &cobra.Command{
		Use:   "view FILE",
		Short: "Show a design in a browser, and rebuild it on every save",
		Long: "View serves a page on this computer that shows the design, its values and its errors.\n" +
			"It rebuilds when the file or one of its imports is saved. Ctrl-C stops it.",
		Example: "  textcadc view examples/triangle.tcad\n  textcadc view cabinet.tcad --units ft-in --port 8080 --no-open",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			flags.request.Path = args[0]
			if err := checkViewable(args[0]); err != nil {
				return err
			}
			server, err := preview.Listen(port)
			if err != nil {
				return err
			}
			ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
			defer stop()
			fmt.Fprintln(cmd.OutOrStdout(), server.URL())
			fmt.Fprintf(cmd.ErrOrStderr(), "Showing %s there. Ctrl-C stops.\n", diag.Printable(args[0]))
			if !noOpen {
				openBrowser(server.URL())
			}
			return server.Serve(ctx, flags.request, func(result *model.Result) { logBuild(cmd.ErrOrStderr(), result) })
		},
	}
	cmd.Flags().IntVar(&port, "port", 0, "listen on this `PORT` of 127.0.0.1 (default: any free one)")
	cmd.Flags().BoolVar(&noOpen, "no-open", false, "do not open a browser")
	borrowFlags(cmd, &flags, "set", "via", "units", "digits", "only", "tolerance", "solver", "timeout", "max-memory")
	return cmd
}

// borrowFlags gives a command some of the flags of build.
func borrowFlags(cmd *cobra.Command, flags *buildFlags, names ...string) {
	all := new(cobra.Command)
	flags.addShared(all)
	flags.addSolving(all)
	flags.addOutputs(all)
	cmd.Flags().SortFlags = false
	for _, name := range names {
		cmd.Flags().AddFlag(all.Flags().Lookup(name))
	}
}

func checkViewable(path string) error {
	if path == "-" {
		return errors.New("view needs a file to watch, and cannot read standard input")
	}
	info, err := os.Stat(path)
	if err != nil {
		return files.Explain("read", path, err)
	}
	if !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a file; name one .tcad file to view", path)
	}
	return nil
}

// openBrowser does nothing where there is no desktop. The address is printed in any case.
func openBrowser(url string) {
	opener := "xdg-open"
	if runtime.GOOS == "darwin" {
		opener = "open"
	} else if os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		return
	}
	browser := exec.Command(opener, url)
	browser.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} // so that Ctrl-C spares it
	go browser.Run()
}

func logBuild(w io.Writer, result *model.Result) {
	outcome := string(result.Status)
	for _, d := range result.Diagnostics {
		if d.Severity == diag.Error {
			outcome += ": " + diag.Printable(d.Message)
			break
		}
	}
	fmt.Fprintln(w, time.Now().Format(time.TimeOnly), outcome)
}
