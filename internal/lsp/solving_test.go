package lsp

import (
	"context"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/worker"
)

const design = "a.tcad"

func TestDiagnosticsFollowTyping(t *testing.T) {
	pool := worker.NewPool(1)
	defer pool.Close()
	e := startEditor(t, Options{Build: pool.Build})
	e.open(design, "let width = 100mm;\r\n/* 😀ö */ widht = 120mm;\r\n")
	misspelt := e.awaitDiagnostics(design, 1)[0]
	assert.Equal(t, textRange{position{1, 10}, position{1, 15}}, misspelt.Range)
	assert.Contains(t, misspelt.Message, "width")

	e.replace(design, "widht", "width")
	for line, mark := range e.awaitDiagnostics(design, 2) {
		assert.Equal(t, "conflict", mark.Code)
		assert.Equal(t, line, mark.Range.Start.Line)
		require.Len(t, mark.Related, 1)
		assert.Equal(t, 1-line, mark.Related[0].Location.Range.Start.Line)
	}

	e.replace(design, "120mm", "10cm")
	e.awaitDiagnostics(design, 0)
	e.replace(design, "10cm", "")
	assert.Equal(t, "syntax", e.awaitDiagnostics(design, 1)[0].Code)
	e.notify("textDocument/didClose", e.at(design, ""))
	e.awaitDiagnostics(design, 0)
}

func TestImportsAreReadFromTheEditorOrTheDisk(t *testing.T) {
	e := startEditor(t, Options{})
	e.save("lib.tcad", "let board = 18;\nlet side: Length = board;")
	e.open(design, "// A shelf.\nimport \"lib.tcad\";\nside = 18mm;")
	assert.Equal(t, 1, e.awaitDiagnostics(design, 1)[0].Range.Start.Line)
	assert.Contains(t, e.awaitDiagnostics("lib.tcad", 1)[0].Message, "mm")

	e.open("lib.tcad", "let side = 18mm;")
	e.awaitDiagnostics(design, 0)
	e.notify("textDocument/didClose", e.at("lib.tcad", ""))
	e.awaitDiagnostics(design, 1)

	e.save("lib.tcad", "let side = 1.8cm;")
	e.notify("workspace/didChangeWatchedFiles", changedFiles{Changes: []textDocument{{URI: e.uri("lib.tcad")}}})
	e.awaitDiagnostics(design, 0)
}

func TestAnEditCancelsTheSolve(t *testing.T) {
	started, cancelled := make(chan struct{}), make(chan struct{})
	e := startEditor(t, Options{Build: func(ctx context.Context, request pipeline.Request) (*model.Result, error) {
		if !strings.Contains(string(request.Unsaved[request.Path]), "endless") {
			return pipeline.Build(ctx, request)
		}
		close(started)
		<-ctx.Done()
		close(cancelled)
		return nil, ctx.Err()
	}})
	e.open(design, "let endless = 1mm;")
	<-started
	e.awaitDiagnostics(design, 0)
	assert.Len(t, call[[]documentSymbol](e, "documentSymbol", e.at(design, "")), 1, "answers while solving")
	e.replace(design, "endless = 1mm", "free: Length")
	<-cancelled
	assert.Equal(t, "under-constrained", e.awaitDiagnostics(design, 1)[0].Code)
}

const workshop = `/// The far corner.
let p: Point;
p.x = 100mm / 3;
p.y = 2 * p.x;
let spare: Length;
let plain = point(1mm, -2mm);
let hole = Circle { center: plain, radius: 1" };
let row = [0..3].map(|i| i * 5mm);
for i in 0..2 { let step = row[i] + row[2]; }
struct Group { container items }
let group = Group {};
with group { let .q = 2 * 4mm; }
let far = group.items.q > 1mm;
object box {
    w = 40; d = 20; h = 10;
    for i in 0..2 { object post { x = i * 8mm; w = .w / 8; y.l = .l; h = 2; } }
    object lid { w = .w; d = 3; z = 2; h = box.post[1].x; }
}
`

func TestHoverShowsTypeAndValue(t *testing.T) {
	e := startEditor(t, Options{})
	e.openSolved(design, workshop)
	for marked, parts := range map[string][]string{
		"let ‸p:":        {"let p: Point", "p.x = 33.333333 mm  // exactly 100/3 mm", "p.y = 66.666667 mm", "The far corner."},
		"p.‸y":           {"y: Length\n```\n\n```textcad\np.y = 66.666667 mm"},
		"‸spare":         {"can still move"},
		"‸row[2]":        {"row[0] = 0 mm\nrow[1] = 5 mm\nrow[2] = 10 mm"},
		"‸step":          {"step = 10 mm", "step = 15 mm"},
		"let .‸q":        {"group.items.q = 8 mm"},
		"items.‸q":       {"group.items.q = 8 mm"},
		"‸far =":         {"far = true"},
		"‸w = .w / 8":    {"box.post[0].w = 5 mm\nbox.post[1].w = 5 mm"},
		"w = .‸w / 8":    {"box.w = 40 mm"},
		"y.‸l":           {"box.post[0].d = 20 mm"},
		"box.post[1].‸x": {"```textcad\nbox.post[1].x = 8 mm\n```"},
		"object ‸lid":    {"box.lid.h = 8 mm"},
		"‸map(":          {"fn map("},
		"‸point(":        {"fn point("},
		`‸1"`:            {"25.4 mm"},
	} {
		shown := call[hover](e, "hover", e.at(design, marked))
		require.NotNil(t, shown.Contents, marked)
		for _, part := range parts {
			assert.Contains(t, shown.Contents.Value, part, marked)
		}
	}
	assert.Nil(t, call[*hover](e, "hover", e.at(design, "‸struct")))
}

func TestInlayHintsShowWhatTheSourceDoesNot(t *testing.T) {
	e := startEditor(t, Options{})
	e.openSolved(design, workshop)
	var edits []textEdit
	for _, hint := range call[[]inlayHint](e, "inlayHint", e.at(design, "")) {
		edits = append(edits, textEdit{Range: textRange{hint.Position, hint.Position}, NewText: "«" + hint.Label + "»"})
	}
	shown := e.edited(design, edits)
	for _, want := range []string{
		"let p: Point«= (33.333333 mm, 66.666667 mm)»;",
		"mm (free)»;",
		"let plain = point(1mm, -2mm);",
		"«= {center: (1 mm, -2 mm), radius: 25.4 mm}»;",
		"«= [0 mm, 5 mm, 10 mm]»;",
		"row[2]«= 10 mm | 15 mm»;",
		"object box«40 mm × 20 mm × 10 mm» {",
		"w = 40; d = 20;",
		"x = i * 8mm«= 0 mm | 8 mm»; w = .w / 8«= 5 mm»; y.l = .l«= 20 mm»;",
	} {
		assert.Contains(t, shown, want)
	}
}

func TestLifecycle(t *testing.T) {
	e := startEditor(t, Options{})
	var refusal *jsonrpc2.Error
	require.ErrorAs(t, e.conn.Call(t.Context(), "textDocument/unheardOf", nil, nil), &refusal)
	assert.EqualValues(t, jsonrpc2.CodeMethodNotFound, refusal.Code)
	require.ErrorAs(t, e.conn.Call(t.Context(), "textDocument/hover", []int{1}, nil), &refusal)
	assert.EqualValues(t, jsonrpc2.CodeInvalidParams, refusal.Code)
	assert.ErrorContains(t, e.conn.Call(t.Context(), "textDocument/hover", e.at(design, ""), nil), "not open")
	require.NoError(t, e.conn.Call(t.Context(), "shutdown", nil, nil))
	e.notify("exit", nil)
	assert.NoError(t, <-e.served)

	e = startEditor(t, Options{})
	e.notify("exit", nil)
	assert.ErrorIs(t, <-e.served, ErrNoShutdown)
}
