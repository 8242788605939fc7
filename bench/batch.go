package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"textcad/bench/programs"
)

const batchSize = 1000

func batchTargets(l *lab) []target {
	var one, two, each figure
	first, second, err := twoCores()
	if err = cmp.Or(err, l.writeSmallFiles()); err != nil {
		l.fail("batch", err)
	} else {
		both := first + "," + second
		batch := []string{l.compiler, "build", "small", "--out-dir", "out", "--emit", "json", "-j"}
		one = l.repeat("a batch on one core", l.batchRun(first, append(batch, "1")...))
		two = l.repeat("a batch on two cores", l.batchRun(both, append(batch, "2")...))
		each = l.repeat("a process for each file", l.batchRun(both,
			"xargs", "-a", "small.txt", "-P", "2", "-I", "{}", l.compiler, "build", "small/{}.tcad", "-o", "out/{}.json"))
	}
	work := fmt.Sprint(batchSize, " small files, two cores")
	return []target{
		race(work, "1.7 times faster than on one core", two, one, 1/1.7),
		race(work, "3 times faster than a process for each, two at a time", two, each, 1.0/3),
	}
}

// batchRun times a command on the given cores, and checks that it wrote a result for each file.
func (l *lab) batchRun(cores string, args ...string) func() (figure, error) {
	run := l.process(append([]string{"taskset", "-c", cores}, args...)...)
	return func() (figure, error) {
		if err := cmp.Or(os.RemoveAll(l.path("out")), os.Mkdir(l.path("out"), 0o755)); err != nil {
			return figure{}, err
		}
		f, err := run()
		results, _ := filepath.Glob(l.path("out/*.json"))
		if err == nil && len(results) != batchSize {
			err = fmt.Errorf("it wrote %d results for %d files", len(results), batchSize)
		}
		return f, err
	}
}

// writeSmallFiles writes a mix of triangles, short strips and chains, and single cabinets.
func (l *lab) writeSmallFiles() error {
	var names strings.Builder
	err := os.Mkdir(l.path("small"), 0o755)
	for i := 0; i < batchSize && err == nil; i++ {
		family, size := [...]string{"triangle", "strip", "chain", "cabinets"}[i%4], 3+i%5
		if family == "cabinets" {
			size = 1
		}
		text, invalid := programs.Generate(family, size)
		fmt.Fprintf(&names, "%04d\n", i)
		err = cmp.Or(invalid, l.write(fmt.Sprintf("small/%04d.tcad", i), text))
	}
	return cmp.Or(err, l.write("small.txt", names.String()))
}

// twoCores returns the first two cores on which this process may run.
func twoCores() (first, second string, err error) {
	status, err := os.ReadFile("/proc/self/status")
	match := regexp.MustCompile(`Cpus_allowed_list:\s*(\d+)([-,])(\d+)`).FindStringSubmatch(string(status))
	if match == nil {
		return "", "", cmp.Or(err, errors.New("it needs two cores"))
	}
	if low, _ := strconv.Atoi(match[1]); match[2] == "-" {
		match[3] = strconv.Itoa(low + 1)
	}
	return match[1], match[3], nil
}
