package lsp

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/files"
	"textcad/internal/source"
	"textcad/sema"
)

func (s *server) definition(d *document, params documentParams) (result, error) {
	a, use, found := s.useAt(d, params.Position)
	if !found {
		offset := offsetOf(a.file, params.Position)
		for _, node := range nodesAround(a.tree, source.Span{Start: offset, End: offset}) {
			if imported, ok := node.(*ast.Import); ok {
				return []location{{URI: s.uriOf(importedPath(imported))}}, nil
			}
		}
		return nil, nil
	}
	declared := use.Symbol.Span
	switch {
	case declared.File == nil:
		return nil, nil
	case declared.File.Library && s.LibraryFolder == "":
		return nil, nil
	case isInUserFile(declared):
		return []location{s.locationOf(declared)}, nil
	}
	path, err := s.libraryCopy(declared.File)
	return []location{{URI: s.uriOf(path), Range: rangeOf(declared)}}, err
}

func (s *server) highlights(d *document, params documentParams) (result, error) {
	a, target, found := s.useAt(d, params.Position)
	marks := []highlight{}
	if found {
		for _, use := range usesOf(target, a) {
			if use.Span.File == a.file {
				marks = append(marks, highlight{Range: rangeOf(use.Span)})
			}
		}
	}
	return marks, nil
}

func (s *server) references(d *document, params documentParams) (result, error) {
	_, target, found := s.useAt(d, params.Position)
	places := []location{}
	if found {
		for _, use := range usesOf(target, s.programsThatMayUse(d, target.Symbol)...) {
			if params.Context.IncludeDeclaration || placeOf(use.Span) != placeOf(target.Symbol.Span) {
				places = append(places, s.locationOf(use.Span))
			}
		}
	}
	return places, nil
}

// usesOf returns every mention of the target's declaration, once each and in order.
func usesOf(target sema.Use, programs ...*analysis) []sema.Use {
	declared := placeOf(target.Symbol.Span)
	if declared == (place{}) {
		return []sema.Use{target}
	}
	var uses []sema.Use
	for _, a := range programs {
		for _, use := range a.Uses {
			if placeOf(use.Symbol.Span) == declared {
				uses = append(uses, use)
			}
		}
	}
	slices.SortFunc(uses, func(a, b sema.Use) int {
		return cmp.Or(cmp.Compare(a.Span.File.Name, b.Span.File.Name), a.Span.Start-b.Span.Start)
	})
	return slices.CompactFunc(uses, func(a, b sema.Use) bool { return placeOf(a.Span) == placeOf(b.Span) })
}

// programsThatMayUse analyses a document, and the programs of the workspace that import the symbol's file.
func (s *server) programsThatMayUse(d *document, symbol *sema.Symbol) []*analysis {
	programs := []*analysis{s.analysisOf(d)}
	if !isInUserFile(symbol.Span) {
		return programs
	}
	declares := func(tree *ast.File) bool { return tree.File.Name == symbol.Span.File.Name }
	for _, path := range s.workspaceFiles(d) {
		file, err := s.load(path)
		if err != nil || path == d.path || !strings.Contains(file.Text, "import") {
			continue
		}
		if a := s.analyse(file, s.load); slices.ContainsFunc(a.trees, declares) {
			programs = append(programs, a)
		}
	}
	return programs
}

// workspaceFiles lists the open documents and the programs in the client's folders.
// If it has named none, those beside the document near stand in.
func (s *server) workspaceFiles(near *document) []string {
	paths := slices.Collect(maps.Keys(s.documents))
	folders := s.client.WorkspaceFolders
	if len(folders) == 0 && s.client.RootURI != "" {
		folders = []textDocument{{URI: s.client.RootURI}}
	}
	for _, folder := range folders {
		found, _ := files.Find([]string{pathOf(folder.URI)}) // a folder without programs is no error here
		for _, file := range found {
			paths = append(paths, file.Path)
		}
	}
	if len(folders) == 0 && near != nil {
		entries, _ := os.ReadDir(filepath.Dir(near.path))
		for _, entry := range entries {
			if files.IsProgram(entry.Name()) {
				paths = append(paths, filepath.Join(filepath.Dir(near.path), entry.Name()))
			}
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), s.isLibraryCopy)
}
