package main

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
)

func (f figure) time() string {
	switch {
	case f.runs == 0:
		return "failed"
	case f.seconds < 0.01:
		return fmt.Sprintf("%.1f ms", 1000*f.seconds)
	case f.seconds < 1:
		return fmt.Sprintf("%.0f ms", 1000*f.seconds)
	}
	return fmt.Sprintf("%.2f s", f.seconds)
}

func (f figure) memory() string {
	if f.runs == 0 {
		return "failed"
	}
	return fmt.Sprintf("%.0f MB", f.megabytes)
}

func (t target) outcome() string {
	switch {
	case !t.measured:
		return "not measured"
	case t.hits:
		return "met"
	}
	return "**missed**"
}

func machine() string {
	name := runtime.GOARCH
	info, _ := os.ReadFile("/proc/cpuinfo")
	if match := regexp.MustCompile(`model name\s*: (.+)`).FindSubmatch(info); match != nil {
		name = string(match[1])
	}
	return fmt.Sprintf("%d cores of %s, with %s", runtime.NumCPU(), name, runtime.Version())
}

func report(machine string, targets []target, builds []*build) string {
	var text strings.Builder
	row := func(cells ...string) { fmt.Fprintf(&text, "| %s |\n", strings.Join(cells, " | ")) }
	fmt.Fprintf(&text, "Measured on %s.\n", machine)
	if len(targets) > 0 {
		text.WriteString("\n| Work | Target | TextCAD | Compared with | Result |\n|---|---|--:|--:|---|\n")
	}
	for _, t := range targets {
		row(t.work, t.goal, t.ours, t.theirs, t.outcome())
	}
	if len(builds) > 0 {
		text.WriteString("\n| Program | Proof | Time | Peak memory | Runs | With `--solver z3` |\n|---|---|--:|--:|--:|--:|\n")
	}
	for _, b := range builds {
		row(b.name, b.proof, b.time(), b.memory(), fmt.Sprint(b.runs), b.withZ3)
	}
	return text.String()
}
