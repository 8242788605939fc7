package params

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
)

// A column says what to do with the cells under one heading.
type column struct {
	path, unit string
	label      bool // it names the variants
	comment    bool // it is for people only
}

// declared holds the names that a heading may use.
type declared struct {
	roots   map[string]bool // top-level values, and objects at any depth
	objects map[string]bool
	members map[string]bool // fields, and what blocks and containers declare
	unread  bool            // the program could not be read, so every name passes
}

func declaredIn(program []*ast.File) *declared {
	d := &declared{map[string]bool{}, map[string]bool{}, map[string]bool{}, len(program) == 0}
	for _, file := range program {
		for _, statement := range file.Stmts {
			if let, ok := statement.(*ast.Let); ok {
				d.roots[let.Name.Name] = true
			}
		}
		ast.Walk(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.Object:
				d.roots[node.Name.Name], d.objects[node.Name.Name], d.members[node.Name.Name] = true, true, true
			case *ast.Let:
				d.members[node.Name.Name] = true
			case *ast.Struct:
				for _, field := range node.Fields {
					d.members[field.Name.Name] = true
				}
			}
			return true
		})
	}
	return d
}

// heads reports whether a cell could be the heading of a value.
func (d *declared) heads(cell string) bool {
	c, err := d.column(cell)
	return err == nil && c.path != ""
}

func (d *declared) column(heading string) (column, error) {
	path, unit := splitUnit(heading)
	segments := strings.Split(strings.Join(strings.Fields(path), "_"), ".")
	recased := false
	for i, segment := range segments {
		name, index, _ := strings.Cut(segment, "[")
		known := d.members
		if i == 0 {
			known = d.roots
		}
		matches := spellings(name, known)
		switch {
		case len(matches) > 1:
			return column{}, fmt.Errorf("the column %q could mean %s; match its case to the program's", heading, strings.Join(matches, " or "))
		case i > 0 && d.isEnd(segments[i-1], name):
			if recased {
				return column{}, fmt.Errorf("the column %q could mean the start %s or the end %s; match its case to the program's", heading, strings.ToLower(name), name)
			}
			continue
		case len(matches) == 0 && i == 0:
			return d.otherColumn(heading, segments, unit)
		case len(matches) == 0:
			matches = []string{strings.ToLower(name)} // as all of the library's fields are
		}
		recased = recased || matches[0] != name
		if segments[i] = matches[0]; index != "" {
			segments[i] += "[" + index
		}
	}
	return column{path: strings.Join(segments, "."), unit: unit}, nil
}

// isEnd reports whether name is one of the attributes that differ from another only by case.
func (d *declared) isEnd(owner, name string) bool {
	owner, _, _ = strings.Cut(owner, "[")
	return d.objects[owner] && (name == "X" || name == "Y" || name == "Z")
}

// otherColumn reads a heading that does not start with a name of the program's.
func (d *declared) otherColumn(heading string, segments []string, unit string) (column, error) {
	word := strings.ToLower(heading)
	switch {
	case word == "name" || word == "variant":
		return column{label: true}, nil
	case strings.HasPrefix(word, "#") || slices.Contains([]string{"note", "comment", "remark", "description"}, strings.TrimSuffix(word, "s")):
		return column{comment: true}, nil
	case d.unread:
		return column{path: strings.Join(segments, "."), unit: unit}, nil
	}
	advice := "start the heading with # to have the column ignored"
	if meant, ok := diag.Suggest(strings.ToLower(segments[0]), slices.Collect(maps.Keys(d.roots))); ok {
		advice = fmt.Sprintf("did you mean %s?", meant)
	}
	return column{}, fmt.Errorf("the column %q names nothing in the program; %s", heading, advice)
}

// spellings returns name itself if it is known, and else the known names that differ only by case.
func spellings(name string, known map[string]bool) []string {
	if known[name] {
		return []string{name}
	}
	var matches []string
	for candidate := range known {
		if strings.EqualFold(candidate, strings.ReplaceAll(name, "-", "_")) {
			matches = append(matches, candidate)
		}
	}
	slices.Sort(matches)
	return matches
}

// splitUnit takes "(mm)" or "[mm]" off the end of a heading. "[2]" is an index.
func splitUnit(heading string) (path, unit string) {
	open := strings.LastIndexAny(heading, "([")
	if open <= 0 || !strings.ContainsAny(heading[len(heading)-1:], ")]") {
		return heading, ""
	}
	unit = strings.TrimSpace(heading[open+1 : len(heading)-1])
	if unit == "" || isDigit(unit[0]) {
		return heading, ""
	}
	switch unit = strings.ToLower(unit); unit {
	case `"`, "inch", "inches":
		unit = "in"
	case "'", "feet":
		unit = "ft"
	case "degrees":
		unit = "deg"
	}
	return strings.TrimSpace(heading[:open]), unit
}
