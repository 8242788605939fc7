package main

import (
	"bytes"
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"
)

//go:embed rivals
var rivals embed.FS

const (
	// A measurement is repeated for about this long, and at least three times if that takes under four times as long.
	repeatFor = 1500 * time.Millisecond
	mostRuns  = 101
	longest   = 40 * time.Second // that any one process may run
)

// A lab runs processes in a temporary folder, and measures nothing twice.
type lab struct {
	ctx      context.Context
	folder   string
	compiler string
	known    map[string]figure
	builds   []*build
	failures []error
}

// A figure is the median of some runs. It has no runs if the measurement failed.
type figure struct {
	seconds, megabytes float64
	runs               int
}

func newLab(ctx context.Context, compiler string) (*lab, error) {
	compiler, err := filepath.Abs(compiler)
	if err == nil {
		_, err = os.Stat(compiler)
	}
	if err != nil {
		return nil, fmt.Errorf("%w; run make build first", err)
	}
	folder, err := os.MkdirTemp("", "textcad-bench-")
	if err != nil {
		return nil, err
	}
	l := &lab{ctx: ctx, folder: folder, compiler: compiler, known: map[string]figure{}}
	if err = os.CopyFS(folder, rivals); err == nil {
		err = l.compile("stopwatch")
	}
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(folder))
	}
	return l, nil
}

func (l *lab) path(name string) string { return filepath.Join(l.folder, name) }

func (l *lab) write(name, text string) error { return os.WriteFile(l.path(name), []byte(text), 0o644) }

// command prepares a process that is killed, with all its children, when ctx ends.
func (l *lab) command(ctx context.Context, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Dir, cmd.SysProcAttr, cmd.WaitDelay = l.folder, &syscall.SysProcAttr{Setpgid: true}, time.Second
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	return cmd
}

// output runs a process, and returns what it printed even if it fails.
func (l *lab) output(input string, args ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(l.ctx, longest)
	defer cancel()
	var complaint bytes.Buffer
	cmd := l.command(ctx, args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaint
	printed, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%w: %.300s", cmp.Or(ctx.Err(), err), strings.TrimSpace(complaint.String()))
	}
	return printed, err
}

func (l *lab) compile(name string, libraries ...string) error {
	if _, err := os.Stat(l.path(name)); err == nil {
		return nil
	}
	_, err := l.output("", append([]string{"cc", "-O2", "-o", name, "rivals/" + name + ".c", "-Wl,--no-as-needed"}, libraries...)...)
	return err
}

// timeOnce measures a whole process.
func (l *lab) timeOnce(args ...string) (f figure, printed []byte, err error) {
	os.Remove(l.path("timing"))
	printed, err = l.output("", append([]string{l.path("stopwatch"), "timing"}, args...)...)
	timing, _ := os.ReadFile(l.path("timing"))
	_, unreadable := fmt.Sscan(string(timing), &f.seconds, &f.megabytes)
	f.megabytes, f.runs = f.megabytes*1024/1e6, 1
	return f, printed, cmp.Or(err, unreadable)
}

// process returns a run that times a command.
func (l *lab) process(args ...string) func() (figure, error) {
	return func() (figure, error) {
		f, _, err := l.timeOnce(args...)
		return f, err
	}
}

// repeat returns the median of several runs, or notes the failure of one.
func (l *lab) repeat(name string, run func() (figure, error)) figure {
	if f, done := l.known[name]; done {
		return f
	}
	fmt.Fprintln(os.Stderr, "measuring", name)
	var seconds, megabytes []float64
	for start := time.Now(); wantsAnother(len(seconds), time.Since(start)); {
		f, err := run()
		if err != nil {
			l.known[name] = l.fail(name, err)
			return figure{}
		}
		seconds, megabytes = append(seconds, f.seconds), append(megabytes, f.megabytes)
	}
	l.known[name] = figure{median(seconds), median(megabytes), len(seconds)}
	return l.known[name]
}

func wantsAnother(runs int, spent time.Duration) bool {
	return runs < mostRuns && spent < repeatFor || runs < 3 && spent < 4*repeatFor
}

func (l *lab) fail(name string, err error) figure {
	l.failures = append(l.failures, fmt.Errorf("%s: %w", name, err))
	return figure{}
}

func median(values []float64) float64 {
	slices.Sort(values)
	return (values[len(values)/2] + values[(len(values)-1)/2]) / 2
}
