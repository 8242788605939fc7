package sema

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

const maxImportDepth = 1000

type importer struct {
	*checker
	loaded map[string]*source.File // by identity; nil for a file that could not be read
	open   []*source.File
	stmts  []ast.Stmt
}

// gather returns the top-level statements of a file and of all that it imports, imports first.
func (c *checker) gather(file *ast.File) []ast.Stmt {
	i := &importer{checker: c, loaded: map[string]*source.File{}}
	if slices.ContainsFunc(file.Stmts, func(s ast.Stmt) bool { _, ok := s.(*ast.Import); return ok }) {
		i.loaded[identity(file.File.Name)] = file.File
	}
	i.visit(file)
	return i.stmts
}

func (i *importer) visit(file *ast.File) {
	i.program.Files = append(i.program.Files, file)
	i.open = append(i.open, file.File)
	sees := map[*source.File]bool{file.File: true}
	for _, stmt := range file.Stmts {
		if statement, ok := stmt.(*ast.Import); ok {
			for seen := range i.imports[i.follow(statement)] {
				sees[seen] = true
			}
		}
	}
	i.imports[file.File] = sees
	i.open = i.open[:len(i.open)-1]
	i.stmts = append(i.stmts, file.Stmts...)
}

func (i *importer) follow(statement *ast.Import) *source.File {
	path := filepath.FromSlash(strings.ReplaceAll(statement.Path.Value, `\`, "/"))
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(statement.File.Name), path)
	}
	path = filepath.Clean(path)
	key := identity(path)
	if file, known := i.loaded[key]; known {
		if start := slices.Index(i.open, file); start >= 0 {
			i.reportCycle(statement, append(slices.Clone(i.open[start:]), file))
		}
		return file
	}
	if len(i.open) > maxImportDepth {
		i.abort(statement, "limit", "imports are nested more deeply than the limit of 1,000")
	}
	i.program.Imports = append(i.program.Imports, path)
	file, err := i.load(path)
	i.loaded[key] = file
	if err != nil {
		i.reportUnreadable(statement, path, err)
		return nil
	}
	tree, diagnostics := parser.Parse(file)
	for _, d := range diagnostics {
		i.add(d)
	}
	i.visit(tree)
	return file
}

func (i *importer) load(path string) (*source.File, error) {
	if i.options.Load != nil {
		return i.options.Load(path)
	}
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a file")
	case info.Size() > source.MaxSize:
		return nil, source.ErrTooLarge
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return source.Decode(path, data)
}

// identity is the same for all paths of one file.
func identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

func (i *importer) reportCycle(statement *ast.Import, files []*source.File) {
	i.lostImport = true
	names := make([]string, len(files))
	for n, file := range files {
		names[n] = file.Name
	}
	i.fail(statement.Path, "import-cycle", "these files import each other in a cycle: %s; move what they share into a file of its own",
		strings.Join(names, " -> "))
}

func (i *importer) reportUnreadable(statement *ast.Import, path string, err error) {
	i.lostImport = true
	reason := err.Error()
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		reason = pathError.Err.Error()
	}
	if _, missing := os.Stat(path); errors.Is(missing, fs.ErrNotExist) {
		written := statement.Path.Value
		folder := written[:strings.LastIndexAny(written, `/\`)+1]
		reason = "there is no file " + path + i.suggest(written, func() []string {
			entries, _ := os.ReadDir(filepath.Dir(path))
			var names []string
			for _, entry := range entries {
				if strings.HasSuffix(entry.Name(), ".tcad") {
					names = append(names, folder+entry.Name())
				}
			}
			return names
		})
	}
	i.fail(statement.Path, "import", "cannot import %q: %s", statement.Path.Value, reason)
}

// sees reports an error if a top-level name is used in a file that does not import it.
func (e *env) sees(use, declaration *ast.Ident) {
	seen, ok := e.imports[use.File]
	if ok && declaration.File != use.File && !declaration.File.Library && !seen[declaration.File] && !e.lostImport {
		e.fail(use, "unknown-name", "`%s` is declared in %s, which this file does not import", use.Name, declaration.File.Name)
	}
}

// visible reports whether the file of a use imports that of a declaration.
func (c *checker) visible(use, declaration *ast.Ident) bool {
	seen, ok := c.imports[use.File]
	return !ok || seen[declaration.File]
}
