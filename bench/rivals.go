package main

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"textcad/bench/programs"
)

func (l *lab) emptyProgram() figure {
	if err := l.compile("empty", "-lz3"); err != nil {
		return l.fail("the empty program", err)
	}
	return l.repeat("an empty program linked to libz3", l.process(l.path("empty")))
}

// slvs times the solve call of libslvs alone, on the strip that textcadc gets and from the same rough positions.
func (l *lab) slvs(joints int) figure {
	strip := programs.Strip(joints)
	var input strings.Builder
	fmt.Fprintln(&input, len(strip.Joints), len(strip.Bars))
	for _, joint := range strip.Joints {
		fmt.Fprintln(&input, joint.Rough().X, joint.Rough().Y)
	}
	for _, bar := range strip.Bars {
		fmt.Fprintln(&input, bar.From, bar.To, bar.Length)
	}
	return l.repeat(fmt.Sprint("libslvs on strip ", joints), func() (f figure, err error) {
		if err := l.compile("slvs", "-lslvs"); err != nil {
			return f, err
		}
		var code int
		printed, err := l.output(input.String(), l.path("slvs"))
		_, unreadable := fmt.Sscan(string(printed), &code, &f.seconds)
		if code != 0 {
			err = fmt.Errorf("it gave result code %d", code)
		}
		return f, cmp.Or(err, unreadable)
	})
}

func (l *lab) freeCAD() figure {
	return l.repeat("freecadcmd", func() (figure, error) {
		// Its own home keeps FreeCAD from loading, or writing, the user's settings.
		f, printed, err := l.timeOnce("env", "HOME="+l.folder, "freecadcmd", "rivals/plate.py")
		if want := fmt.Sprintf("volume %.0f", plateVolume(20)); err == nil && !bytes.Contains(printed, []byte(want)) {
			err = fmt.Errorf("it did not print %q", want)
		}
		return f, err
	})
}
