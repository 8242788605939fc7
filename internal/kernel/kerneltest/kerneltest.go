// Package kerneltest provides the kernel to tests that build shapes.
package kerneltest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"textcad/internal/kernel"
)

// Use points this process and its children at an up-to-date kernel, which it builds in the
// project's bin folder. It does nothing if the environment names a kernel already.
// Call it from TestMain; it exits if the kernel cannot be built.
func Use() {
	if os.Getenv(kernel.PathVariable) != "" {
		return
	}
	path := filepath.Join(filepath.Dir(run("go", "env", "GOMOD")), "bin", "textcadc-kernel")
	tags := ""
	if filepath.IsAbs(run("g++", "-print-file-name=libTKDESTEP.so")) {
		tags = "occt78"
	}
	run("go", "build", "-buildvcs=false", "-tags", tags, "-o", path, "textcad/cmd/textcadc-kernel")
	if err := os.Setenv(kernel.PathVariable, path); err != nil {
		panic(err)
	}
}

func run(name string, args ...string) string {
	command := exec.Command(name, args...)
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		fmt.Fprintf(os.Stderr, "cannot build the kernel: %s: %v\n", command, err)
		os.Exit(1)
	}
	return strings.TrimSpace(string(output))
}
