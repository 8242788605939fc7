package lsp

import (
	"context"
	"encoding/json"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	"github.com/stretchr/testify/require"

	"textcad/internal/pipeline"
	"textcad/internal/worker"
)

func TestMain(m *testing.M) {
	worker.ServeIfAsked()
	os.Exit(m.Run())
}

// patience only keeps a broken test from hanging.
const patience = 20 * time.Second

// An editor is a JSON-RPC client with a server of its own.
type editor struct {
	*testing.T
	conn      *jsonrpc2.Conn
	folder    string
	texts     map[string]string
	version   int
	published chan publishParams
	served    chan error
}

func startEditor(t *testing.T, options Options) *editor {
	e := &editor{
		T: t, folder: filepath.Join(t.TempDir(), "mes pièces"), texts: map[string]string{},
		published: make(chan publishParams, 1000), served: make(chan error, 1),
	}
	require.NoError(t, os.Mkdir(e.folder, 0o755))
	if options.Build == nil {
		options.Build = pipeline.Build
	}
	options.Log, options.LibraryFolder = os.Stderr, t.TempDir()
	near, far := net.Pipe()
	go func() { e.served <- Serve(t.Context(), far, options) }()
	e.conn = jsonrpc2.NewConn(t.Context(), jsonrpc2.NewBufferedStream(near, jsonrpc2.VSCodeObjectCodec{}), e)
	t.Cleanup(func() { e.conn.Close() })
	require.NoError(t, e.conn.Call(t.Context(), "initialize", initializeParams{RootURI: e.uri("")}, nil))
	e.notify("initialized", struct{}{})
	return e
}

func (e *editor) Handle(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) {
	var params publishParams
	if request.Method == "textDocument/publishDiagnostics" && json.Unmarshal(*request.Params, &params) == nil {
		e.published <- params
	}
}

func (e *editor) uri(name string) string { return (&server{}).uriOf(filepath.Join(e.folder, name)) }

func (e *editor) notify(method string, params any) {
	require.NoError(e, e.conn.Notify(e.Context(), method, params))
}

func (e *editor) save(name, text string) {
	e.texts[name] = text
	require.NoError(e, os.WriteFile(filepath.Join(e.folder, name), []byte(text), 0o644))
}

func (e *editor) open(name, text string) {
	e.texts[name] = text
	e.version++
	e.notify("textDocument/didOpen", documentParams{TextDocument: textDocument{URI: e.uri(name), Version: e.version, Text: text}})
}

// replace edits a document, as typing does.
func (e *editor) replace(name, old, text string) {
	change := contentChange{Range: &textRange{e.at(name, "‸"+old).Position, e.at(name, old+"‸").Position}, Text: text}
	e.texts[name] = strings.Replace(e.texts[name], old, text, 1)
	e.version++
	e.notify("textDocument/didChange", documentParams{
		TextDocument: textDocument{URI: e.uri(name), Version: e.version}, ContentChanges: []contentChange{change},
	})
}

// at finds the place that ‸ marks in a piece of a document.
func (e *editor) at(name, marked string) documentParams {
	before, after, _ := strings.Cut(marked, "‸")
	start := strings.Index(e.texts[name], before+after)
	require.GreaterOrEqual(e, start, 0, marked)
	lines := strings.Split(e.texts[name][:start+len(before)], "\n")
	return documentParams{
		TextDocument: textDocument{URI: e.uri(name)},
		Position:     position{Line: len(lines) - 1, Character: len(utf16.Encode([]rune(lines[len(lines)-1])))},
		Range:        textRange{End: position{Line: 1000}},
	}
}

func call[Answer any](e *editor, method string, params documentParams) (answer Answer) {
	e.Helper()
	require.NoError(e, e.conn.Call(e.Context(), "textDocument/"+method, params, &answer))
	return answer
}

// awaitDiagnostics returns the first that are published for a file and number count.
func (e *editor) awaitDiagnostics(name string, count int) []diagnostic {
	e.Helper()
	for deadline := time.After(patience); ; {
		select {
		case params := <-e.published:
			if e.Log(params); params.URI == e.uri(name) && len(params.Diagnostics) == count {
				return params.Diagnostics
			}
		case <-deadline:
			e.Fatalf("%s never got %d diagnostics", name, count)
		}
	}
}

// openSolved opens a program that leaves something free, whose warning shows that the solve is over.
func (e *editor) openSolved(name, text string) {
	e.open(name, text)
	require.Equal(e, "under-constrained", e.awaitDiagnostics(name, 1)[0].Code)
}

// edited applies edits, which are in order, as an editor would.
func (e *editor) edited(name string, edits []textEdit) string {
	units := utf16.Encode([]rune(e.texts[name]))
	offset := func(at position) int {
		before := strings.SplitAfter(e.texts[name], "\n")[:at.Line]
		return len(utf16.Encode([]rune(strings.Join(before, "")))) + at.Character
	}
	text, done := "", 0
	for _, edit := range edits {
		text += string(utf16.Decode(units[done:offset(edit.Range.Start)])) + edit.NewText
		done = offset(edit.Range.End)
	}
	return text + string(utf16.Decode(units[done:]))
}
