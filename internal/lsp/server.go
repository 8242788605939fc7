// Package lsp is the language server.
//
// Messages are handled in order, under one lock. Questions about names and types are answered from
// an analysis made in this process, on demand, once for each version of a document. Solving can take
// long and may be stuck in C, so it runs in worker processes, and the next edit cancels it.
package lsp

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/units"
)

// Options are what a server needs from its host.
type Options struct {
	// Build solves a program, and returns promptly when its context ends.
	Build func(context.Context, pipeline.Request) (*model.Result, error)
	// Limits holds the time and memory that each build may take.
	Limits pipeline.Request
	// LibraryFolder is where the standard library's files are put for the editor to open.
	LibraryFolder string
	Version       string
	Log           io.Writer
}

// ErrNoShutdown is Serve's error if the client left without asking the server to shut down.
var ErrNoShutdown = errors.New("the editor left without a shutdown request")

// Serve talks to one client until it exits or closes the stream.
func Serve(ctx context.Context, stream io.ReadWriteCloser, options Options) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s := &server{Options: options, ctx: ctx, stop: stop, documents: map[string]*document{}, log: log.New(options.Log, "textcadc lsp: ", 0)}
	s.mutex.Lock()
	s.conn = jsonrpc2.NewConn(ctx, jsonrpc2.NewBufferedStream(stream, jsonrpc2.VSCodeObjectCodec{}), s, jsonrpc2.SetLogger(s.log))
	s.mutex.Unlock()
	select {
	case <-s.conn.DisconnectNotify():
	case <-ctx.Done():
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.shutDown {
		return ErrNoShutdown
	}
	return nil
}

type server struct {
	Options
	ctx  context.Context
	stop context.CancelFunc
	conn *jsonrpc2.Conn
	log  *log.Logger

	mutex     sync.Mutex
	client    *initializeParams // nil until the client has introduced itself
	unit      units.Unit
	documents map[string]*document // by path
	shutDown  bool
}

// A result is whatever a method answers, on its way to JSON.
type result = any

// Handle implements jsonrpc2.Handler.
func (s *server) Handle(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if pending := s.solveAwaitedBy(request); pending != nil {
		go s.answerAfter(pending, request)
		return
	}
	s.answer(request)
}

func (s *server) answer(request *jsonrpc2.Request) {
	var answer result
	err := guard(func() (err error) {
		answer, err = s.dispatch(request)
		return err
	})
	s.reply(request, answer, err)
}

// guard turns a panic into an error, so that a fault in one feature does not end the session.
func guard(work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: fmt.Sprint("internal error: ", fault)}
		}
	}()
	return work()
}

func (s *server) reply(request *jsonrpc2.Request, answer result, err error) {
	coded, isCoded := errors.AsType[*jsonrpc2.Error](err)
	switch {
	case request.Notif:
	case err == nil:
		err = s.conn.Reply(s.ctx, request.ID, answer)
	case isCoded:
		err = s.conn.ReplyWithError(s.ctx, request.ID, coded)
	default:
		err = s.conn.ReplyWithError(s.ctx, request.ID, &jsonrpc2.Error{Code: codeRequestFailed, Message: err.Error()})
	}
	if err != nil {
		s.log.Printf("%s: %v", request.Method, err)
	}
}

// ask sends the client a request whose answer does not matter.
func (s *server) ask(method string, params json.RawMessage) {
	var body result
	if params != nil {
		body = params
	}
	if _, err := s.conn.DispatchCall(s.ctx, method, body); err != nil {
		s.log.Printf("%s: %v", method, err)
	}
}

func (s *server) dispatch(request *jsonrpc2.Request) (result, error) {
	switch method := request.Method; {
	case method == "exit":
		s.stop()
		return nil, nil
	case s.shutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server has shut down"}
	case method == "initialize":
		return withParams(request, s.initialize)
	case s.client == nil:
		return nil, &jsonrpc2.Error{Code: codeNotInitialized, Message: "send initialize first"}
	}
	switch request.Method {
	case "initialized":
		if s.client.Capabilities.Workspace.WatchedFiles.DynamicRegistration {
			s.ask("client/registerCapability", json.RawMessage(watchPrograms))
		}
		return nil, nil
	case "shutdown":
		s.shutDown = true
		for _, d := range s.documents {
			d.solve.cancel()
		}
		return nil, nil
	case "textDocument/didOpen":
		return withParams(request, s.didOpen)
	case "workspace/didChangeWatchedFiles":
		return withParams(request, s.filesChanged)
	case "workspace/symbol":
		return withParams(request, s.workspaceSymbols)
	}
	return s.dispatchOnDocument(request)
}

func (s *server) dispatchOnDocument(request *jsonrpc2.Request) (result, error) {
	handler := map[string]func(*server, *document, documentParams) (result, error){
		"textDocument/didChange":         (*server).didChange,
		"textDocument/didSave":           (*server).didSave,
		"textDocument/didClose":          (*server).didClose,
		"textDocument/hover":             (*server).hover,
		"textDocument/inlayHint":         (*server).inlayHints,
		"textDocument/definition":        (*server).definition,
		"textDocument/references":        (*server).references,
		"textDocument/documentHighlight": (*server).highlights,
		"textDocument/prepareRename":     (*server).prepareRename,
		"textDocument/rename":            (*server).rename,
		"textDocument/completion":        (*server).completion,
		"textDocument/signatureHelp":     (*server).signatureHelp,
		"textDocument/documentSymbol":    (*server).documentSymbols,
		"textDocument/formatting":        (*server).formatting,
	}[request.Method]
	if handler == nil && request.Notif {
		return nil, nil
	}
	if handler == nil {
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "no such method: " + request.Method}
	}
	return withParams(request, func(params documentParams) (result, error) {
		d := s.documents[pathOf(params.TextDocument.URI)]
		if d == nil {
			return nil, fmt.Errorf("%s is not open", params.TextDocument.URI)
		}
		return handler(s, d, params)
	})
}

func withParams[Params any](request *jsonrpc2.Request, handler func(Params) (result, error)) (result, error) {
	var params Params
	if request.Params != nil {
		if err := json.Unmarshal(*request.Params, &params); err != nil {
			return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
		}
	}
	return handler(params)
}

func (s *server) initialize(params initializeParams) (result, error) {
	var err error
	if s.unit, err = units.Parse(cmp.Or(params.Options.Units, "mm")); err != nil {
		return nil, err
	}
	s.client = &params
	return struct {
		Capabilities json.RawMessage `json:"capabilities"`
		ServerInfo   serverInfo      `json:"serverInfo"`
	}{json.RawMessage(capabilities), serverInfo{Name: "textcadc", Version: s.Version}}, nil
}
