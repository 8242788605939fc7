package lsp

import (
	"slices"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/format"
	"textcad/internal/source"
)

// A document is a file that is open in the editor.
type document struct {
	uri, path string
	version   int
	file      *source.File
	usesCRLF  bool

	analysis *analysis               // nil until something needs it
	solve    *solve                  // the latest, finished or not
	reads    []string                // the paths that the last finished build tried
	findings map[string][]diagnostic // what its build has to say, by path: imports have errors too
}

// unifyLineEnds changes no position, because those count lines and the characters in them.
func unifyLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func (d *document) edit(change contentChange) {
	text := unifyLineEnds(change.Text)
	if change.Range == nil {
		d.usesCRLF = strings.Contains(change.Text, "\r\n")
	} else {
		start := offsetOf(d.file, change.Range.Start)
		text = d.file.Text[:start] + text + d.file.Text[max(start, offsetOf(d.file, change.Range.End)):]
	}
	d.file = &source.File{Name: d.path, Text: text, Library: d.file.Library}
}

func (s *server) didOpen(params documentParams) (result, error) {
	path := pathOf(params.TextDocument.URI)
	d := s.documents[path]
	if d == nil {
		d = &document{uri: params.TextDocument.URI, path: path, file: &source.File{Library: s.isLibraryCopy(path)}}
		s.documents[path] = d
	}
	params.ContentChanges = []contentChange{{Text: params.TextDocument.Text}}
	return s.didChange(d, params)
}

func (s *server) didChange(d *document, params documentParams) (result, error) {
	d.version = params.TextDocument.Version
	for _, change := range params.ContentChanges {
		d.edit(change)
	}
	s.refresh(d)
	s.refreshImporters(d.path)
	return nil, nil
}

// didSave picks up imports that changed on disk, for editors that do not watch files.
func (s *server) didSave(d *document, _ documentParams) (result, error) {
	if len(d.reads) > 1 {
		s.refresh(d)
	}
	return nil, nil
}

func (s *server) didClose(d *document, _ documentParams) (result, error) {
	d.solve.cancel()
	delete(s.documents, d.path)
	s.publish(d, nil)
	s.refreshImporters(d.path)
	return nil, nil
}

type changedFiles struct {
	Changes []textDocument `json:"changes"`
}

func (s *server) filesChanged(params changedFiles) (result, error) {
	for _, changed := range params.Changes {
		if path := pathOf(changed.URI); s.documents[path] == nil {
			s.refreshImporters(path)
		}
	}
	return nil, nil
}

// refreshImporters refreshes the documents that read a path, and those that have yet to show what they read.
func (s *server) refreshImporters(path string) {
	for _, d := range s.documents {
		mayRead := !d.solve.isDone() && strings.Contains(d.file.Text, "import")
		if d.path != path && (mayRead || slices.Contains(d.reads, path)) {
			s.refresh(d)
		}
	}
}

func (s *server) formatting(d *document, _ documentParams) (result, error) {
	text, diagnostics := format.Source(d.file)
	if diag.HasErrors(diagnostics) || text == d.file.Text {
		return []textEdit{}, nil
	}
	if d.usesCRLF {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	return []textEdit{{Range: rangeOf(source.Span{File: d.file, End: len(d.file.Text)}), NewText: text}}, nil
}
