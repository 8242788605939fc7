package tests

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"
)

func TestCommand(t *testing.T) {
	// The command is built outside this test, so its sources must count as the test's inputs.
	sources, err := filepath.Glob("../cmd/*/*")
	require.NoError(t, err)
	for _, path := range sources {
		_, err := os.Stat(path)
		require.NoError(t, err)
	}
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/script",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits runs "exits CODE COMMAND ARG...", and fails unless the command exits with that code.
func exits(ts *testscript.TestScript, negated bool, args []string) {
	want, err := strconv.Atoi(args[0])
	if negated || err != nil {
		ts.Fatalf("usage: exits CODE COMMAND ARG...")
	}
	got := 0
	err = ts.Exec(args[1], args[2:]...)
	if exited, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exited.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != want {
		ts.Fatalf("the exit code is %d, not %d", got, want)
	}
}
