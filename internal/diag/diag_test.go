package diag

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/source"
)

func find(file *source.File, text string) source.Span {
	start := strings.Index(file.Text, text)
	return source.Span{File: file, Start: start, End: start + len(text)}
}

func rendered(t *testing.T, colour bool, list ...Diagnostic) string {
	var out strings.Builder
	require.NoError(t, Render(&out, list, colour))
	return out.String()
}

func TestRenderLabelsInSeveralFiles(t *testing.T) {
	shelf := &source.File{Name: "shelf.tcad", Text: "let width = 2 * board;" + strings.Repeat("\n", 10) + "width = 120mm;\n"}
	stock := &source.File{Name: "a/stock.tcad", Text: "let board = 18mm;"}
	conflict := Diagnostic{
		Severity: Error, Message: "these cannot all hold", Span: find(shelf, "width = 120mm;"), Help: "remove one\nor two",
		Labels: []Label{
			{find(stock, "18mm"), "board is 18mm"}, {find(shelf, "width = 120mm;"), "but must be 120mm"},
			{find(shelf, "width"), "width"}, {find(shelf, "2 * board"), "is 36mm"}, {Text: "from --set"},
		},
	}
	assert.Equal(t, `error: these cannot all hold
  --> shelf.tcad:11:1
 1 | let width = 2 * board;
   |     ^^^^^ width
   |             ^^^^^^^^^ is 36mm
11 | width = 120mm;
   | ^^^^^^^^^^^^^^ but must be 120mm
  --> a/stock.tcad:1:13
 1 | let board = 18mm;
   |             ^^^^ board is 18mm
   = note: from --set
   = help: remove one
           or two

warning: no place
`, rendered(t, false, conflict, Diagnostic{Severity: Warning, Message: "no place"}))
	assert.Contains(t, rendered(t, true, conflict), "\x1b[1;31merror\x1b[0m")
}

func TestRenderUnderlinesWhatIsShown(t *testing.T) {
	long := strings.Repeat("ö", 500)
	for _, c := range []struct{ text, marked, want string }{
		{"\t幅 = 幅さ;", "幅さ", "1 |     幅 = 幅さ;\n  |          ^^^^\n"},
		{"a\x1b[2J\u202Eb", "b", "1 | a␛[2J\uFFFDb\n  |       ^\n"},
		{"", "", "1 |\n  | ^\n"},
		{"f(\n  a,\n  b,\n  c,\n);", "f(\n  a,\n  b,\n  c,\n)", "1 | f(\n  | ^^\n2 |   a,\n  |   ^^\n  | ...\n5 | );\n  | ^\n"},
		{long + "xx" + long, "xx", "1 | ..." + long[:50] + "xx" + long[:88] + "...\n  | " + strings.Repeat(" ", 28) + "^^\n"},
	} {
		out := rendered(t, false, Diagnostic{Severity: Error, Span: find(&source.File{Text: c.text}, c.marked)})
		assert.Equal(t, c.want, strings.SplitN(out, "\n", 3)[2])
	}
}

func TestSuggest(t *testing.T) {
	names := []string{"width", "wall", "height", "x", "Point", "p2", "p1"}
	for typed, want := range map[string]string{
		"widht": "width", "wal": "wall", "heigth": "height", "POINT": "Point", "X": "x", "p11": "p1",
		"z": "", "p3": "", "radius": "", "width": "",
	} {
		got, found := Suggest(typed, names)
		assert.Equal(t, want, got, typed)
		assert.Equal(t, want != "", found, typed)
	}
}

func TestSortPutsPlacelessLast(t *testing.T) {
	a, b := &source.File{Name: "a", Text: "xy"}, &source.File{Name: "b", Text: "x"}
	want := []Diagnostic{{Span: find(a, "x")}, {Span: find(a, "y")}, {Span: find(b, "x")}, {}}
	list := []Diagnostic{want[3], want[2], want[1], want[0]}
	Sort(list)
	assert.Equal(t, want, list)
}
