// Package files finds programs on disk, and writes files so that a failure loses nothing.
package files

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Extension ends the name of a program.
const Extension = ".tcad"

// A Found is a program that Find came upon.
type Found struct {
	Path     string // as it can be opened
	Relative string // below the folder that was searched; the base name for a file named outright
}

// IsProgram reports whether path has the extension of a program, in any case.
func IsProgram(path string) bool { return strings.EqualFold(filepath.Ext(path), Extension) }

// Find lists the files among paths, and the programs below the folders among them in order of
// name, each once. It passes over hidden files and folders. A folder without programs is an error.
func Find(paths []string) ([]Found, error) {
	var all []Found
	seen := map[string]bool{}
	for _, path := range paths {
		found, err := findUnder(path)
		if err != nil {
			return nil, err
		}
		for _, file := range found {
			if key := Canonical(file.Path); !seen[key] {
				seen[key] = true
				all = append(all, file)
			}
		}
	}
	return all, nil
}

func findUnder(root string) ([]Found, error) {
	info, err := os.Stat(root)
	if err != nil {
		return nil, Explain("read", root, err)
	}
	if !info.IsDir() {
		return []Found{{root, filepath.Base(root)}}, nil
	}
	var found []Found
	// The separator makes the walk follow a root that is a symbolic link.
	start := filepath.Clean(root) + string(filepath.Separator)
	err = filepath.WalkDir(start, func(path string, entry fs.DirEntry, err error) error {
		hidden := path != start && strings.HasPrefix(entry.Name(), ".")
		switch {
		case err != nil:
			return Explain("read", path, err)
		case hidden && entry.IsDir():
			return filepath.SkipDir
		case hidden || entry.IsDir() || !IsProgram(path):
			return nil
		}
		relative, err := filepath.Rel(start, path)
		found = append(found, Found{path, relative})
		return err
	})
	if err == nil && len(found) == 0 {
		err = fmt.Errorf("there is no %s file in the folder %s", Extension, root)
	}
	return found, err
}

// Canonical returns the absolute path without symbolic links, as far as it exists.
func Canonical(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// Explain words the failure to read or write a file without the name of a system call.
func Explain(action, path string, err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	} else if failed, ok := errors.AsType[*os.LinkError](err); ok {
		err = failed.Err
	}
	return fmt.Errorf("cannot %s %s: %w", action, path, err)
}
