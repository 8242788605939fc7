// Command bench measures textcadc against its speed targets, and prints the result as Markdown.
//
//	go run ./bench                     every group
//	go run ./bench strip truss         some groups
//	go run ./bench generate truss 500  print a program
//
// The programs that it is compared with are compiled when it runs, so building this package needs none of them.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"

	"textcad/bench/programs"
)

// A group measures some targets.
type group struct {
	name string
	run  func(*lab) []target
}

var groups = []group{
	{"triangle", triangleTargets}, {"strip", stripTargets}, {"truss", trussTargets}, {"chain", chainTargets},
	{"cabinets", cabinetTargets}, {"plate", plateTargets}, {"batch", batchTargets}, {"preview", previewTargets},
	{"z3", compareWithZ3},
}

func main() {
	compiler := flag.String("textcadc", "bin/textcadc", "the `executable` to measure")
	flag.Usage = func() {
		fmt.Fprintf(os.Stderr, "usage: bench [-textcadc FILE] [GROUP...]\n       bench generate FAMILY SIZE\ngroups: %s\nfamilies: %s\n",
			strings.Join(groupNames(), ", "), programs.Families)
	}
	flag.Parse()
	var err error
	if flag.Arg(0) == "generate" {
		err = generate(flag.Arg(1), flag.Arg(2))
	} else {
		err = measure(*compiler, flag.Args())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func groupNames() (names []string) {
	for _, g := range groups {
		names = append(names, g.name)
	}
	return names
}

func generate(family, size string) error {
	count, err := strconv.Atoi(size)
	if err != nil && family != "triangle" {
		return errors.New("generate needs a family and a size, as in: generate strip 200")
	}
	text, err := programs.Generate(family, count)
	fmt.Print(text)
	return err
}

// measure fails if something could not be measured. A missed target is a result, not a failure.
func measure(compiler string, chosen []string) error {
	for _, name := range chosen {
		if !slices.Contains(groupNames(), name) {
			return fmt.Errorf("there is no group %q; choose from %s", name, strings.Join(groupNames(), ", "))
		}
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	l, err := newLab(ctx, compiler)
	if err != nil {
		return err
	}
	defer os.RemoveAll(l.folder)

	var targets []target
	for _, g := range groups {
		if len(chosen) == 0 || slices.Contains(chosen, g.name) {
			targets = append(targets, g.run(l)...)
		}
	}
	if ctx.Err() != nil {
		return errors.New("interrupted")
	}
	fmt.Print(report(machine(), targets, l.builds))
	return errors.Join(l.failures...)
}
