// Command generate writes the parsed form of each library file into parsed/.
package main

import (
	"errors"
	"log"
	"os"
	"path/filepath"
	"strings"

	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/stdlib/internal/packed"
)

func main() {
	paths, _ := filepath.Glob("*.tcad")
	for _, path := range paths {
		if err := generate(path); err != nil {
			log.Fatalf("%s: %v", path, err)
		}
	}
}

func generate(path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	tree, diagnostics := parser.Parse(&source.File{Name: path, Text: string(text), Library: true})
	if len(diagnostics) > 0 {
		return errors.Join(errors.New("it has syntax errors"), diag.Render(os.Stderr, diagnostics, false))
	}
	return os.WriteFile(filepath.Join("parsed", strings.TrimSuffix(path, ".tcad")+".bin"), packed.Pack(tree), 0o644)
}
