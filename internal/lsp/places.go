package lsp

// This file converts between the protocol's URIs and positions, and paths and byte offsets.

import (
	"fmt"
	"hash/crc32"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"textcad/internal/ast"
	"textcad/internal/files"
	"textcad/internal/source"
)

// pathOf returns a URI's file. A buffer that has none gets a name in the working folder.
func pathOf(uri string) string {
	if parsed, err := url.Parse(uri); err == nil && parsed.Scheme == "file" {
		return filepath.Clean(parsed.Path)
	}
	path, _ := filepath.Abs(url.PathEscape(uri))
	return path
}

// uriOf spells an open document's URI as the client did.
func (s *server) uriOf(path string) string {
	if d := s.documents[path]; d != nil {
		return d.uri
	}
	return (&url.URL{Scheme: "file", Path: path}).String()
}

// offsetOf clamps a position to the text, as the protocol asks.
func offsetOf(file *source.File, at position) int {
	if at.Line >= file.LineCount() {
		return len(file.Text)
	}
	line := file.LineSpan(max(at.Line, 0) + 1)
	units := 0
	for i, r := range line.Text() {
		if units += utf16.RuneLen(r); units > at.Character {
			return line.Start + i
		}
	}
	return line.End
}

func positionOf(file *source.File, offset int) position {
	line := file.Line(offset)
	units := 0
	for _, r := range file.Text[file.LineSpan(line).Start:offset] {
		units += utf16.RuneLen(r)
	}
	return position{Line: line - 1, Character: units}
}

func rangeOf(span source.Span) textRange {
	return textRange{Start: positionOf(span.File, span.Start), End: positionOf(span.File, span.End)}
}

func (s *server) locationOf(span source.Span) location {
	return location{URI: s.uriOf(span.File.Name), Range: rangeOf(span)}
}

// A place identifies a declaration across analyses, each of which has its own source.Files.
type place struct {
	path   string
	offset int
}

func placeOf(span source.Span) place {
	if span.File == nil {
		return place{}
	}
	return place{path: span.File.Name, offset: span.Start}
}

// libraryCopy returns the path of a read-only copy of an embedded library file.
func (s *server) libraryCopy(file *source.File) (string, error) {
	version := crc32.ChecksumIEEE([]byte(file.Text))
	path := filepath.Join(s.LibraryFolder, fmt.Sprintf("%08x", version), filepath.Base(file.Name))
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", files.Explain("write", path, err)
	}
	if err := files.Write(path, []byte(file.Text)); err != nil {
		return "", err
	}
	return path, os.Chmod(path, 0o444)
}

func (s *server) isLibraryCopy(path string) bool {
	return s.LibraryFolder != "" && strings.HasPrefix(path, s.LibraryFolder+string(filepath.Separator))
}

// nodesAround returns the nodes that hold a span, outermost first.
func nodesAround(tree *ast.File, span source.Span) []ast.Node {
	var nodes []ast.Node
	ast.Walk(tree, func(n ast.Node) bool {
		holds := n.Span().Start <= span.Start && span.End <= n.Span().End
		if holds {
			nodes = append(nodes, n)
		}
		return holds
	})
	return nodes
}

// parentOf returns the innermost node around a name that is not a name itself.
func parentOf(nodes []ast.Node) ast.Node {
	for i := len(nodes) - 1; i >= 0; i-- {
		if _, isName := nodes[i].(*ast.Ident); !isName {
			return nodes[i]
		}
	}
	return nil
}
