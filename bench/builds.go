package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"

	"textcad/bench/programs"
)

// A build is what textcadc did with one generated program.
type build struct {
	figure
	name, file, proof string
	withZ3            string // the outcome with --solver z3, if that was tried
}

// A verdict is the part of the JSON result that shows whether a build did its job.
type verdict struct {
	Status, Proof string
	Shapes        map[string]struct{ Volume float64 }
}

// build times textcadc on a program, once it has checked that the result is proved.
func (l *lab) build(family string, size int) *build {
	name := strings.TrimSuffix(fmt.Sprint(family, " ", size), " 0")
	for _, b := range l.builds {
		if b.name == name {
			return b
		}
	}
	b := &build{name: name, file: strings.ReplaceAll(name, " ", "-") + ".tcad"}
	l.builds = append(l.builds, b)
	result, err := l.prove(b.file, family, size)
	if err != nil {
		l.fail(name, err)
		return b
	}
	b.proof, b.figure = result.Proof, l.repeat(name, l.process(l.compiler, "build", b.file))
	return b
}

func (l *lab) prove(file, family string, size int) (result verdict, err error) {
	text, err := programs.Generate(family, size)
	if err = cmp.Or(err, l.write(file, text)); err != nil {
		return result, err
	}
	printed, err := l.output("", l.compiler, "build", file, "--format", "json")
	if err = cmp.Or(err, json.Unmarshal(printed, &result)); err != nil {
		return result, err
	}
	if result.Proof != "exact" && result.Proof != "certified" {
		return result, fmt.Errorf("the proof is %q", result.Proof)
	}
	if volume := result.Shapes["plate"].Volume; family == "plate" && math.Abs(volume-plateVolume(size)) > 1 {
		return result, fmt.Errorf("the volume is %g, not %g", volume, plateVolume(size))
	}
	return result, nil
}

func plateVolume(side int) float64 { return float64(side*side) * 5 * (100 - 9*math.Pi) }

const z3Limit = "5s"

// compareWithZ3 gives some programs to Z3 whole. It has no target.
func compareWithZ3(l *lab) []target {
	for _, b := range []*build{l.build("triangle", 0), l.build("strip", 5), l.build("strip", 200), l.build("truss", 500), l.build("chain", 5000)} {
		fmt.Fprintln(os.Stderr, "measuring", b.name, "with --solver z3")
		var result verdict
		f, printed, err := l.timeOnce(l.compiler, "build", b.file, "--solver", "z3", "--timeout", z3Limit, "--format", "json")
		switch unreadable := json.Unmarshal(printed, &result); result.Status {
		case "solved":
			b.withZ3 = f.time()
		case "unknown":
			b.withZ3 = "no answer in " + f.time()
		default:
			b.withZ3 = l.fail(b.name+" with --solver z3", cmp.Or(err, unreadable)).time()
		}
	}
	return nil
}
