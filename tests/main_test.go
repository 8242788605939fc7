package tests

import (
	"bytes"
	"context"
	"errors"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	_ "textcad" // so that a change to the compiler voids cached results
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) {
	bin, err := filepath.Abs("../build/test")
	if err != nil {
		log.Fatal(err)
	}
	if out, err := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", bin+"/", "../cmd/...").CombinedOutput(); err != nil {
		log.Fatalf("cannot build the commands: %v\n%s", err, out)
	}
	os.Setenv("PATH", bin+string(filepath.ListSeparator)+os.Getenv("PATH"))
	testseed.Main(m)
}

// A run is a finished command.
type run struct {
	exit           int
	stdout, stderr string
}

// hangLimit only keeps a hang from stalling the whole suite.
const hangLimit = 2 * time.Minute

func execute(t *testing.T, dir, name string, args ...string) run {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), hangLimit)
	defer cancel()
	var stdout, stderr bytes.Buffer
	command := exec.CommandContext(ctx, name, args...)
	command.Dir, command.Stdout, command.Stderr = dir, &stdout, &stderr
	err := command.Run()
	require.NoError(t, ctx.Err(), "%s %q hangs", name, args)
	if _, exited := errors.AsType[*exec.ExitError](err); !exited {
		require.NoError(t, err)
	}
	return run{command.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
	require.NoError(t, os.WriteFile(path, []byte(text), 0o666))
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}
