package emit

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"textcad/internal/model"
	"textcad/internal/units"
)

// writeText prints the solutions for a person. The verdict comes last, where it stays in view.
// A build without a solution prints nothing: its diagnostics say why.
func writeText(w io.Writer, result *model.Result, unit units.Unit) error {
	out := bufio.NewWriterSize(w, 16<<10)
	for i, solution := range result.Solutions {
		if len(result.Solutions) > 1 {
			fmt.Fprintf(out, "Solution %d (%s)\n", i+1, solution.Proof)
		}
		if err := writeSolution(out, solution, unit); err != nil {
			return err
		}
	}
	if len(result.Solutions) > 0 {
		fmt.Fprintf(out, "%s\n", capitalized(Verdict(result)))
	}
	return out.Flush()
}

func writeSolution(out *bufio.Writer, solution *model.Solution, unit units.Unit) error {
	figures := &figures{unit: unit}
	objects, others := splitAttributes(solution)
	writeSection(out, "", valueTable(others, figures))
	writeSection(out, "Objects"+figures.unitNote(), objectTable(objects, figures))
	writeSection(out, "Shapes", shapeTable(solution.Shapes, figures))
	if list := solution.CutList(); len(list) > 0 {
		var text strings.Builder
		if err := list.WriteText(&text, unit); err != nil {
			return err
		}
		fmt.Fprintf(out, "Cut list\n%s\n", &text)
		if strings.Contains(text.String(), units.RoundedNote) {
			return nil
		}
	}
	if figures.marked {
		fmt.Fprintf(out, "%s\n\n", units.RoundedNote)
	}
	return nil
}

func writeSection(out *bufio.Writer, heading string, rows table) {
	if len(rows) == 0 {
		return
	}
	indent := ""
	if heading != "" {
		out.WriteString(heading + "\n")
		indent = "  "
	}
	rows.write(out, indent)
	out.WriteByte('\n')
}

// valueTable has a row for each value or point: its name, figure, exact form and freedom.
func valueTable(values []*model.Value, figures *figures) table {
	rows := make(table, 0, len(values)/2)
	for len(values) > 0 {
		name, group := leadingGroup(values)
		values = values[len(group):]
		shown, exact := figures.group(group)
		rows = append(rows, []string{name, shown, exact, freedomNote(name, group)})
	}
	return rows
}

// leadingGroup returns the first value, or the coordinates of the point that it begins.
func leadingGroup(values []*model.Value) (name string, group []*model.Value) {
	first := values[0]
	point, isX := strings.CutSuffix(first.Path, ".x")
	size := 1
	for _, field := range []string{".y", ".z"} {
		if !isX || first.IsBool || size == len(values) {
			break
		}
		next := values[size]
		if next.Path != point+field || next.IsBool || next.Length != first.Length || next.Angle != first.Angle {
			break
		}
		size++
	}
	if size == 1 {
		return first.Path, values[:1]
	}
	return point, values[:size]
}

// freedomNote says which of the values under a name can move.
func freedomNote(name string, group []*model.Value) string {
	var free []string
	for _, value := range group {
		if value != nil && value.Free {
			free = append(free, strings.TrimPrefix(value.Path, name+"."))
		}
	}
	switch len(free) {
	case 0:
		return ""
	case len(group):
		return "free"
	}
	return strings.Join(free, ", ") + " free"
}

// attributeLetters are an object's starts, lengths and ends. The table leaves out the ends.
const (
	attributeLetters = "xyzwdhXYZ"
	shownAttributes  = 6
)

type objectRow struct {
	path       string
	attributes [len(attributeLetters)]*model.Value
}

// splitAttributes takes the objects' attributes out from among the values.
func splitAttributes(solution *model.Solution) (objects []objectRow, others []*model.Value) {
	objects = make([]objectRow, len(solution.Objects))
	byPath := make(map[string]*objectRow, len(objects))
	for i := range objects {
		objects[i].path = solution.Objects[i].Path
		byPath[objects[i].path] = &objects[i]
	}
	for i := range solution.Values {
		value := &solution.Values[i]
		if dot := len(value.Path) - 2; dot > 0 && value.Path[dot] == '.' {
			attribute := strings.IndexByte(attributeLetters, value.Path[dot+1])
			if object := byPath[value.Path[:dot]]; object != nil && attribute >= 0 {
				object.attributes[attribute] = value
				continue
			}
		}
		others = append(others, value)
	}
	return objects, others
}

func objectTable(objects []objectRow, figures *figures) table {
	if len(objects) == 0 {
		return nil
	}
	rows := table{append([]string{""}, strings.Split(attributeLetters[:shownAttributes], "")...)}
	for _, object := range objects {
		row := []string{object.path}
		shown := object.attributes[:shownAttributes]
		for _, value := range shown {
			row = append(row, figures.cell(value))
		}
		rows = append(rows, append(row, freedomNote(object.path, shown)))
	}
	return rows
}

// Verdict sums a result up in one line.
func Verdict(result *model.Result) string {
	switch result.Status {
	case model.Unsat:
		return "conflict"
	case model.Unknown:
		return "undecided"
	case model.Failed, model.Checked:
		return string(result.Status)
	}
	best := result.Solutions[0]
	parts := []string{best.Proof, "fully constrained"}
	if best.Freedom > 0 {
		parts[1] = Count(best.Freedom, "degree") + " of freedom"
	}
	if result.Optimum != "" {
		parts = append(parts, result.Optimum+" optimum")
	}
	if result.Listed {
		parts = append(parts, solutionCount(result))
	}
	if result.ExitCode() == model.ExitUnmet {
		parts = append(parts, "but a check failed")
	}
	return "solved: " + strings.Join(parts, ", ")
}

func solutionCount(result *model.Result) string {
	count := Count(len(result.Solutions), "solution")
	if result.Complete {
		return count + " and no other"
	}
	return count + " listed (there may be more)"
}

// Count writes a number with its noun: "1 file", "2 files".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func capitalized(ascii string) string { return strings.ToUpper(ascii[:1]) + ascii[1:] }
