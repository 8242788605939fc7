package lsp

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const gears = `struct Gear { teeth: i32, fn size() -> Length { self.teeth * 2mm } }
fn gear(teeth: i32, scale: Real = 1) -> Gear { Gear { teeth } }
`

const train = `import "gears.tcad";
let big = gear(teeth: 30);
/* 😀 */ let small = Gear { teeth: big.teeth / 2 };
let origin = point(0mm, 0mm);
{ let inner = 1mm; inner = big.size(); }
`

func startWorkspace(t *testing.T) *editor {
	e := startEditor(t, Options{})
	e.save("gears.tcad", gears)
	e.save("other.tcad", "import \"gears.tcad\";\nlet n = gear(9).teeth;\n")
	e.save("unrelated.tcad", "struct Gear { teeth: i32 }\n")
	e.open(design, train)
	return e
}

func TestDefinition(t *testing.T) {
	e := startWorkspace(t)
	for use, declaration := range map[string][2]string{
		"big‸.teeth": {design, "‸big ="},
		"big.‸teeth": {"gears.tcad", "‸teeth: i32, fn"},
		"‸teeth: 30": {"gears.tcad", "‸teeth: i32, scale"},
		"‸size()":    {"gears.tcad", "‸size()"},
		"gea‸rs":     {"gears.tcad", "‸struct"},
	} {
		found, want := call[[]location](e, "definition", e.at(design, use)), e.at(declaration[0], declaration[1])
		require.Len(t, found, 1, use)
		assert.Equal(t, want.TextDocument.URI, found[0].URI, use)
		assert.Equal(t, want.Position, found[0].Range.Start, use)
	}
	found := call[[]location](e, "definition", e.at(design, "‸point"))[0]
	library, err := os.ReadFile(pathOf(found.URI))
	require.NoError(t, err)
	assert.Contains(t, strings.Split(string(library), "\n")[found.Range.Start.Line], "fn point(")
}

func TestReferencesReachFilesThatAreNotOpen(t *testing.T) {
	e := startWorkspace(t)
	params := e.at(design, "big.‸teeth")
	assert.Len(t, call[[]highlight](e, "documentHighlight", params), 2)
	assert.Len(t, call[[]location](e, "references", params), 5)
	params.Context.IncludeDeclaration = true
	assert.Len(t, call[[]location](e, "references", params), 6)
}

func TestRename(t *testing.T) {
	e := startWorkspace(t)
	renamed := func(marked string) map[string]string {
		params := e.at(design, marked)
		params.NewName = "zähne"
		texts, changes := map[string]string{}, call[workspaceEdit](e, "rename", params).Changes
		for name := range e.texts {
			texts[name] = e.edited(name, changes[e.uri(name)])
		}
		return texts
	}
	field := renamed("big.‸teeth")
	assert.Contains(t, field[design], "gear(teeth: 30);\n/* 😀 */ let small = Gear { zähne: big.zähne / 2 };")
	assert.Contains(t, field["gears.tcad"], "Gear { zähne: teeth }")
	assert.Contains(t, field["other.tcad"], "gear(9).zähne")
	assert.NotContains(t, field["unrelated.tcad"], "zähne")
	assert.Contains(t, renamed("‸teeth: 30")["gears.tcad"], "fn gear(zähne: i32, scale: Real = 1) -> Gear { Gear { teeth: zähne } }")
}

func TestRenameRefusesToBreakAProgram(t *testing.T) {
	e := startEditor(t, Options{})
	e.open(design, "let a = 1mm;\nlet b = point(a, a);\n{ let c = 2mm; c > a; }")
	for _, c := range [][3]string{
		{"‸a =", "b", "cannot rename"}, {"‸a =", "c", "means something else"}, {"‸a =", "in", "reserved"},
		{"‸a =", "two words", "cannot be a name"}, {"‸point", "spot", "part of TextCAD"}, {"‸let", "x", "no name here"},
	} {
		params := e.at(design, c[0])
		params.NewName = c[1]
		assert.ErrorContains(t, e.conn.Call(t.Context(), "textDocument/rename", params, nil), c[2], c[1])
	}
}

const typingContext = `struct Group { container items, origin: Point, fn count() -> i32 { 1 } }
let group = Group {};
let group.items.first = 1mm;
let row: [Circle; 2];
`

// typing opens a document that ends in an unfinished statement, with the cursor at its ‸.
func (e *editor) typing(marked string) documentParams {
	e.open(design, typingContext+strings.Replace(marked, "‸", "", 1)+"\nlet last = 1;\n")
	return e.at(design, "2];\n"+marked)
}

func TestCompletion(t *testing.T) {
	e := startEditor(t, Options{})
	for marked, want := range map[string]string{
		"gro‸":                                  "group last distance Circle let -origin",
		"group.‸":                               "origin count items -group -let",
		"group.or‸ = 1;":                        "origin",
		"distance(&group.origin.‸":              "x y -origin",
		"if row[0].‸":                           "radius diameter",
		"let a = [f(row[1].center.‸)];":         "x",
		"row.‸":                                 "map reduce",
		"group.items.‸":                         "first",
		"with group { let b = .‸ }":             "first -origin",
		"let c: ‸":                              "Length Group -group -distance",
		"let d = Circle { radius: 1mm, ‸ };":    "center -radius -group",
		"let e = Circle { center: ‸":            "group point -radius",
		"fn f(size: Length) { let t = 1; si‸ }": "size t",
		"object o { object p { w = .‸ } }":      "w X depth",
		"object o { object p {} h = ‸ }":        "p d group",
		"let g = 5‸":                            "mm deg -group",
		"let h = 5.‸":                           "-mm -group",
		"// gro‸":                               "-group",
	} {
		var labels []string
		for _, item := range call[[]completionItem](e, "completion", e.typing(marked)) {
			labels = append(labels, item.Label)
		}
		for label := range strings.FieldsSeq(want) {
			if unwanted, ok := strings.CutPrefix(label, "-"); ok {
				assert.NotContains(t, labels, unwanted, marked)
			} else {
				assert.Contains(t, labels, label, marked)
			}
		}
	}
}

func TestSignatureHelp(t *testing.T) {
	e := startEditor(t, Options{})
	for marked, want := range map[string]string{
		"let a = point(‸":                    "x: Length",
		"let a = point(max([1mm, 2mm]), ‸);": "y: Length",
		"let v = view(scale: ‸":              "scale",
		"row.reduce(0mm, |a, b| ‸":           "|total, element|",
		"Rectangle {}.corner(1‸);":           "i32",
	} {
		help := call[signatureHelp](e, "signatureHelp", e.typing(marked))
		require.NotEmpty(t, help.Signatures, marked)
		assert.Contains(t, help.Signatures[help.ActiveSignature].Parameters[help.ActiveParameter].Label, want, marked)
	}
	assert.Nil(t, call[*signatureHelp](e, "signatureHelp", e.typing("let a = (1 + ‸")))
}

func TestSymbols(t *testing.T) {
	e := startWorkspace(t)
	e.open("b.tcad", gears+"object a { for i in 0..2 { object b {} } let broken = ; }")
	var names func([]documentSymbol) string
	names = func(symbols []documentSymbol) (text string) {
		for _, symbol := range symbols {
			text += symbol.Name + "(" + names(symbol.Children) + ")"
		}
		return text
	}
	assert.Equal(t, "Gear(teeth()size())gear()a(b()broken())", names(call[[]documentSymbol](e, "documentSymbol", e.at("b.tcad", ""))))
	var found []workspaceSymbol
	require.NoError(t, e.conn.Call(t.Context(), "workspace/symbol", symbolQuery{Query: "SMAL"}, &found))
	require.Len(t, found, 1)
	assert.Equal(t, e.at(design, "‸small").Position, found[0].Location.Range.Start)
}

func TestFormatting(t *testing.T) {
	e := startEditor(t, Options{})
	e.open(design, "let a=1mm;let b=a;\r\n//😀")
	assert.Equal(t, "let a = 1mm;\r\nlet b = a;\r\n//😀\r\n", e.edited(design, call[[]textEdit](e, "formatting", e.at(design, ""))))
	e.replace(design, "1mm", "")
	assert.Empty(t, call[[]textEdit](e, "formatting", e.at(design, "")))
}

// Every request must get an answer wherever the cursor is, in a file that is cut off there.
func TestAnyCursorInUnfinishedText(t *testing.T) {
	e := startEditor(t, Options{})
	for end := 0; end < len(workshop); end += 7 {
		e.open(design, workshop[:end])
		for _, method := range []string{"completion", "signatureHelp", "definition", "references", "documentSymbol"} {
			require.NoError(t, e.conn.Call(t.Context(), "textDocument/"+method, e.at(design, workshop[:end]+"‸"), nil), workshop[:end])
		}
	}
}
