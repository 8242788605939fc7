package pipeline

import (
	"path/filepath"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

// Declarations parses the program and its imports, for the sake of the names that they declare.
// It passes over whatever is wrong with them, which a build will report.
func (r *Request) Declarations() []*ast.File {
	b := &build{Request: *r, result: r.EmptyResult()}
	text, err := r.source()
	if err != nil {
		return nil
	}
	main, err := source.Decode(r.Path, text)
	if err != nil {
		return nil
	}
	var trees []*ast.File
	seen := map[string]bool{filepath.Clean(r.Path): true}
	for queue := []*source.File{main}; len(queue) > 0; queue = queue[1:] {
		tree, _ := parser.Parse(queue[0])
		trees = append(trees, tree)
		for _, statement := range tree.Stmts {
			imported, ok := statement.(*ast.Import)
			if !ok {
				continue
			}
			if path := filepath.Join(filepath.Dir(queue[0].Name), imported.Path.Value); !seen[path] {
				seen[path] = true
				if file, err := b.load(path); err == nil {
					queue = append(queue, file)
				}
			}
		}
	}
	return trees
}
