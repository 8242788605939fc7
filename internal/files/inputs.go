package files

import (
	"errors"
	"os"
	"syscall"
)

// Inputs are files that no output may replace, under any of their names.
type Inputs map[identity]bool

type identity struct{ device, inode uint64 }

func identify(path string) (identity, bool) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return identity{}, false
	}
	stat := info.Sys().(*syscall.Stat_t)
	return identity{uint64(stat.Dev), stat.Ino}, true
}

// NewInputs returns the set of those files.
func NewInputs(paths ...string) Inputs {
	inputs := Inputs{}
	for _, path := range paths {
		if id, exists := identify(path); exists {
			inputs[id] = true
		}
	}
	return inputs
}

// Protect returns an error if writing to target would replace an input, or any other program.
func (in Inputs) Protect(target string) error {
	if id, exists := identify(target); exists && (in[id] || IsProgram(Canonical(target))) {
		return Explain("write", target, errors.New("that would overwrite a source file"))
	}
	return nil
}
