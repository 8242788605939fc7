package smtlib

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"textcad/internal/source"
	"textcad/internal/system"
)

// reserved has the words of SMT-LIB and Z3 that a name in a design could also be. Quoting does not free them.
const reserved = " _ abs and as assert Bool concat const default distinct div echo epsilon euler exists exit false forall iff implies " +
	"Int is is_int ite lambda let map match mod not oo or par pi pop push Real rem reset select store subset to_int to_real true union xor " +
	"sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh complement intersection setminus equals equiv "

// symbol returns a name as SMT-LIB writes it.
func symbol(name string) string {
	if strings.Contains(reserved, " "+name+" ") {
		return name + "~"
	}
	plain := !strings.ContainsFunc(name, func(r rune) bool {
		return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_.!~@/", r)
	})
	if plain && !strings.ContainsAny(name[:1], "0123456789.@") {
		return name
	}
	return "|" + strings.NewReplacer("|", "_", `\`, "_").Replace(name) + "|"
}

// A commenter says where assertions come from, once for each run of them.
type commenter struct {
	last     system.Assertion
	started  bool
	newlines map[*source.File][]int
}

func (c *commenter) about(s *system.System, assertion system.Assertion) string {
	var lines []string
	moved := !c.started || assertion.Statement != c.last.Statement
	switch {
	case moved && assertion.Statement == system.Always:
		lines = append(lines, "\n; A rule of the language.")
	case moved:
		lines = append(lines, "\n; "+c.quote(s.Statements[assertion.Statement].Span))
	}
	if assertion.Reason != "" && (moved || assertion.Reason != c.last.Reason) {
		lines = append(lines, "; "+oneLine(assertion.Reason))
	}
	c.last, c.started = assertion, true
	return strings.Join(lines, "\n")
}

func (c *commenter) quote(span source.Span) string {
	if span.File == nil {
		return "Given outside the file."
	}
	if c.newlines == nil {
		c.newlines = map[*source.File][]int{}
	}
	offsets, known := c.newlines[span.File]
	if !known {
		for i := range len(span.File.Text) {
			if span.File.Text[i] == '\n' {
				offsets = append(offsets, i)
			}
		}
		c.newlines[span.File] = offsets
	}
	line, _ := slices.BinarySearch(offsets, span.Start)
	return fmt.Sprintf("%s:%d: %s", oneLine(span.File.Name), line+1, oneLine(span.Text()))
}

// oneLine keeps text inside its comment, and short.
func oneLine(text string) string {
	const longest = 160
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "..."
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}
