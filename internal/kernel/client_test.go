package kernel

import (
	"context"
	"encoding/gob"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/diag"
	"textcad/internal/shape"
	"textcad/internal/source"
)

// The test executable doubles as a kernel that misbehaves as the Text of a step tells it to.
func TestMain(m *testing.M) {
	if len(os.Args) == 2 && os.Args[1] == Protocol {
		serveBadly()
	}
	os.Exit(m.Run())
}

func serveBadly() {
	requests, events := gob.NewDecoder(os.Stdin), gob.NewEncoder(os.NewFile(3, "events"))
	for {
		var request Request
		if requests.Decode(&request) != nil {
			os.Exit(0)
		}
		reply := Reply{Facts: []Facts{{Volume: float64(os.Getpid())}}}
		for i, step := range request.Steps {
			_ = events.Encode(Event{Step: i})
			switch step.Text {
			case "crash":
				panic("segmentation violation")
			case "hang":
				time.Sleep(time.Hour)
			case "swell":
				os.Exit(ExitMemory)
			case "fail":
				reply.Failures = append(reply.Failures, Failure{Step: i, Message: "too large"})
			}
		}
		_ = events.Encode(Event{Reply: &reply})
	}
}

func run(ctx context.Context, behaviour string) (*Reply, []diag.Diagnostic) {
	var plan shape.Plan
	for i, text := range []string{"", behaviour, ""} {
		plan.Add(shape.Step{Op: shape.Fillet, Text: text}, source.Span{Start: i})
	}
	return Run(ctx, plan, Request{})
}

func useKernel(t *testing.T, path string) {
	t.Setenv(PathVariable, path)
	t.Cleanup(func() {
		if p, err := acquire(); err == nil {
			_ = p.stop()
		}
	})
}

func TestTroubleIsBlamedOnItsStep(t *testing.T) {
	useKernel(t, os.Args[0])
	for behaviour, code := range map[string]string{"fail": "shape-failed", "crash": "kernel-crash", "swell": "limit", "hang": "shape-timeout"} {
		_, problems := run(t.Context(), "")
		require.Empty(t, problems, "a kernel is ready again")

		limit := time.Minute
		if behaviour == "hang" {
			limit = time.Second
		}
		ctx, cancel := context.WithTimeout(t.Context(), limit)
		_, problems = run(ctx, behaviour)
		cancel()
		require.Len(t, problems, 1, behaviour)
		assert.Equal(t, code, problems[0].Code)
		assert.Equal(t, 1, problems[0].Span.Start, behaviour)
	}
}

func TestKernelIsKeptForTheNextRequest(t *testing.T) {
	useKernel(t, os.Args[0])
	first, _ := run(t.Context(), "")
	second, _ := run(t.Context(), "")
	assert.Equal(t, first.Facts, second.Facts)
}

func TestKernelThatDiedWhileIdleIsReplaced(t *testing.T) {
	useKernel(t, os.Args[0])
	Warm()
	require.NoError(t, idle.process.command.Process.Kill())
	_, problems := run(t.Context(), "")
	assert.Empty(t, problems)
}

func TestMissingKernel(t *testing.T) {
	useKernel(t, filepath.Join(t.TempDir(), "gone"))
	_, problems := run(t.Context(), "")
	require.Len(t, problems, 1)
	assert.Equal(t, "no-kernel", problems[0].Code)
	assert.Contains(t, problems[0].Message, "gone")
}
