package lsp

import (
	"cmp"
	"context"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/source"
)

const (
	typingPause = 40 * time.Millisecond  // a build waits this long for a further edit
	slowBuild   = 250 * time.Millisecond // after this, the findings of the check alone are shown
	valueWait   = time.Second            // a request for values waits this long for a build
)

// A solve is the build of one version of a document.
type solve struct {
	cancel context.CancelFunc
	done   <-chan struct{} // closed when it has finished, or is cancelled
	values *solvedValues   // nil without a solution
}

func (s *solve) isDone() bool {
	select {
	case <-s.done:
		return true
	default:
		return false
	}
}

// refresh drops what is known about a document, cancels its solve and starts another.
func (s *server) refresh(d *document) {
	if d.solve != nil {
		d.solve.cancel()
	}
	ctx, cancel := context.WithCancel(s.ctx)
	d.analysis, d.solve = nil, &solve{cancel: cancel, done: ctx.Done()}
	if d.file.Library {
		cancel()
		return
	}
	go s.build(ctx, d)
}

func (s *server) build(ctx context.Context, d *document) {
	select {
	case <-time.After(typingPause):
	case <-ctx.Done():
	}
	var request pipeline.Request
	if !s.whileCurrent(ctx, func() { request = s.requestFor(d) }) {
		return
	}
	interim := time.AfterFunc(slowBuild, func() {
		s.whileCurrent(ctx, func() { s.publish(d, s.findings(d, s.analysisOf(d).diagnostics)) })
	})
	defer interim.Stop()
	built, err := s.Build(ctx, request)
	if err != nil {
		built = request.EmptyResult()
		built.Fail(model.Failed, "internal", err.Error())
	}
	s.whileCurrent(ctx, func() { s.accept(d, built) })
}

// whileCurrent does work under the lock, unless the solve that ctx belongs to is over.
func (s *server) whileCurrent(ctx context.Context, work func()) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if ctx.Err() != nil {
		return false
	}
	if err := guard(func() error { work(); return nil }); err != nil {
		s.log.Print(err)
	}
	return true
}

func (s *server) requestFor(d *document) pipeline.Request {
	request := s.Limits
	request.Path, request.Style.Units, request.Unsaved = d.path, s.unit, map[string][]byte{}
	for path, open := range s.documents {
		// The line end keeps an empty text from being taken for none.
		request.Unsaved[path] = []byte(cmp.Or(open.file.Text, "\n"))
	}
	return request
}

func (s *server) accept(d *document, built *model.Result) {
	defer d.solve.cancel()
	d.reads = built.Read
	if len(built.Solutions) > 0 {
		d.solve.values = newSolvedValues(built.Solutions[0], s.unit)
	}
	s.publish(d, s.findings(d, built.Diagnostics))
	if s.client.Capabilities.Workspace.InlayHint.RefreshSupport {
		s.ask("workspace/inlayHint/refresh", nil)
	}
}

// solveAwaitedBy returns the document whose values a request wants, if they are not there yet.
func (s *server) solveAwaitedBy(request *jsonrpc2.Request) (pending *awaited) {
	if request.Method != "textDocument/hover" && request.Method != "textDocument/inlayHint" {
		return nil
	}
	// Bad parameters are reported when the request is answered.
	_, _ = withParams(request, func(params documentParams) (result, error) {
		if d := s.documents[pathOf(params.TextDocument.URI)]; d != nil && !d.solve.isDone() {
			pending = &awaited{document: d, file: d.file, done: d.solve.done}
		}
		return nil, nil
	})
	return pending
}

// awaited is a solve that a request waits for, and the text that the request is about.
type awaited struct {
	document *document
	file     *source.File
	done     <-chan struct{}
}

func (s *server) answerAfter(pending *awaited, request *jsonrpc2.Request) {
	select {
	case <-pending.done:
	case <-time.After(valueWait):
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if pending.document.file != pending.file {
		s.reply(request, nil, &jsonrpc2.Error{Code: codeContentModified, Message: "the document has changed"})
		return
	}
	s.answer(request)
}
