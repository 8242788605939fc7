package libdoc

//go:generate go run ./generate ../../docs/library.md

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/stdlib"
)

// readingOrder lists the library's files from the most basic on. Any other follows them.
const readingOrder = "geometry sketch_constraints sketch_tangents sketch_measures sketch_constructions sketch_ellipse " +
	"solving math arrays transforms space objects location paths faces solids modelling selectors"

// Library returns the reference of the standard library.
func Library() Reference {
	order := strings.Fields(readingOrder)
	rank := func(file *source.File) uint {
		return uint(slices.Index(order, strings.TrimSuffix(path.Base(file.Name), ".tcad")))
	}
	files := stdlib.Files()
	slices.SortStableFunc(files, func(a, b *source.File) int { return cmp.Compare(rank(a), rank(b)) })
	trees := make([]*ast.File, len(files))
	for i, file := range files {
		trees[i], _ = parser.Parse(file)
	}
	return New(trees)
}
