package main

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"textcad/internal/batch"
	"textcad/internal/emit"
	"textcad/internal/memory"
	"textcad/internal/pipeline"
	"textcad/internal/units"
)

// buildFlags are the flags of build, of which check has a part.
type buildFlags struct {
	request pipeline.Request

	format, diagnostics string
	outputs, emit       []string
	outDir, junit       string
	params              string
	parallel            int
	shard               batch.Shard
}

// The bounds of flags.
const (
	mostDigits    = 100_000
	mostSolutions = 10_000
	mostWorkers   = 4096
)

func (f *buildFlags) addShared(cmd *cobra.Command) {
	flags, request := cmd.Flags(), &f.request
	flags.SortFlags = false
	request.Timeout, request.MaxMemory = time.Minute, memory.DefaultLimit()
	addFlag(cmd, "set", "", "replace an initializer or fix a free value, as `NAME=VALUE` (repeatable)", f.addSetting)
	flags.StringSliceVar(&request.Via, "via", nil, "the `NAME` that --set may change to reach a derived attribute")
	flags.StringVar(&f.params, "params", "", "build a variant for each row of this CSV `FILE`")
	addFlag(cmd, "timeout", "60s", "the `TIME` allowed for each file; 0 for no limit", f.setTimeout)
	flags.Var(&request.MaxMemory, "max-memory", "the memory allowed for each file; 0 for no limit")
	addChoice(cmd, "diagnostics", "print errors and warnings in this `STYLE`", []string{"text", "github"},
		func(style string) { f.diagnostics = style })
}

func (f *buildFlags) addSolving(cmd *cobra.Command) {
	request := &f.request
	addFlag(cmd, "require", "", "fail unless the solution passes these `GATES`: proved, constrained, unique", f.addGates)
	completeWith(cmd, "require", "proved", "constrained", "unique", "proved,constrained")
	addFlag(cmd, "solutions", "", "list up to `N` solutions, and say whether those are all", countUpTo(mostSolutions, &request.Solutions))
	addChoice(cmd, "solver", "the `METHOD`", []string{"auto", "z3"}, func(name string) { request.OnlyZ3 = name == "z3" })
	cmd.Flags().BoolVar(&request.Stats, "stats", false, "show where the time went, and which method solved each block")
}

func (f *buildFlags) addOutputs(cmd *cobra.Command) {
	flags, request := cmd.Flags(), &f.request
	flags.StringArrayVarP(&f.outputs, "output", "o", nil, "write this `FILE`, whose extension picks the format (repeatable)")
	flags.StringVar(&f.format, "format", "", "the `FORMAT` of standard output: "+strings.Join(emit.Formats(), ", "))
	completeWith(cmd, "format", emit.Formats()...)
	addFlag(cmd, "digits", "", "print `N` significant digits, correctly rounded", countUpTo(mostDigits, &request.Digits))
	addChoice(cmd, "units", "the `UNIT` of text, drawings and cut lists", units.Names(),
		func(name string) { request.Style.Units, _ = units.Parse(name) })
	flags.BoolVar(&request.Style.Plain, "plain", false, "draw only the cut lines: no points, labels or dimensions")
	flags.StringSliceVar(&request.Only, "only", nil, "take the shape of this `NAME` as a result (repeatable)")
	addFlag(cmd, "tolerance", "", "the `LENGTH` by which a mesh may stray from its solid, such as 0.05mm", f.setTolerance)
	flags.StringVar(&f.outDir, "out-dir", "", "write each program's outputs under this `FOLDER`")
	flags.StringSliceVar(&f.emit, "emit", nil, "the `FORMATS` to write under --out-dir (default json)")
	completeWith(cmd, "emit", emit.Formats()...)
}

func (f *buildFlags) addBatch(cmd *cobra.Command) {
	f.parallel = runtime.GOMAXPROCS(0)
	cmd.Flags().VarP(&parsedFlag{parse: countUpTo(mostWorkers, &f.parallel)}, "jobs", "j", "work on `N` files at once (default: one for each core)")
	cmd.Flags().Var(&f.shard, "shard", "take only share I of N, counting from 0")
	cmd.Flags().StringVar(&f.junit, "junit", "", "write a JUnit XML report to this `FILE`")
}

func (f *buildFlags) addSetting(text string) error {
	name, value, _ := strings.Cut(text, "=")
	if strings.TrimSpace(name) == "" || strings.TrimSpace(value) == "" {
		return errors.New("write NAME=VALUE, such as width=120mm")
	}
	f.request.Set = append(f.request.Set, text)
	return nil
}

func (f *buildFlags) addGates(text string) error {
	require := &f.request.Require
	gates := map[string]*bool{"proved": &require.Proved, "constrained": &require.Constrained, "unique": &require.Unique}
	for name := range strings.SplitSeq(text, ",") {
		gate := gates[strings.TrimSpace(name)]
		if gate == nil {
			return errors.New("choose among proved, constrained and unique")
		}
		*gate = true
	}
	return nil
}

func (f *buildFlags) setTimeout(text string) error {
	limit, err := time.ParseDuration(text)
	if err != nil {
		limit, err = time.ParseDuration(text + "s")
	}
	if err != nil || limit < 0 {
		return errors.New("write a time such as 500ms, 30s or 5m")
	}
	f.request.Timeout = limit
	return nil
}

func (f *buildFlags) setTolerance(text string) error {
	digits := strings.TrimRight(text, `umµcin" `)
	millimetres := map[string]float64{"": 1, "mm": 1, "um": 1e-3, "µm": 1e-3, "cm": 10, "m": 1000, "in": 25.4, `"`: 25.4}
	number, err := strconv.ParseFloat(digits, 64)
	tolerance := number * millimetres[strings.TrimSpace(text[len(digits):])]
	if inRange := tolerance >= 1e-4 && tolerance <= 1e6; err != nil || !inRange {
		return errors.New("write a length of at least 0.0001mm, such as 0.05mm or 0.002in")
	}
	f.request.Style.Tolerance = tolerance
	return nil
}

func countUpTo(most int, count *int) func(string) error {
	return func(text string) (err error) {
		if *count, err = strconv.Atoi(text); err != nil || *count < 1 || *count > most {
			return fmt.Errorf("write a whole number from 1 to %d", most)
		}
		return nil
	}
}

// A parsedFlag hands its text to a function.
type parsedFlag struct {
	initial string
	parse   func(string) error
}

func (p *parsedFlag) String() string        { return p.initial }
func (p *parsedFlag) Type() string          { return "string" }
func (p *parsedFlag) Set(text string) error { return p.parse(text) }

func addFlag(cmd *cobra.Command, name, initial, usage string, parse func(string) error) {
	cmd.Flags().Var(&parsedFlag{initial, parse}, name, usage)
}

// addChoice adds a flag that takes one of the choices. The first is what happens without it.
func addChoice(cmd *cobra.Command, name, usage string, choices []string, choose func(string)) {
	listed := strings.Join(choices, ", ")
	addFlag(cmd, name, choices[0], usage+": "+listed, func(text string) error {
		if text = strings.ToLower(text); !slices.Contains(choices, text) {
			return errors.New("choose from " + listed)
		}
		choose(text)
		return nil
	})
	completeWith(cmd, name, choices...)
}

func completeWith(cmd *cobra.Command, flag string, choices ...string) {
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}
