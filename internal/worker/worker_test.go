package worker

import (
	"context"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/memory"
	"textcad/internal/model"
	"textcad/internal/pipeline"
)

func TestMain(m *testing.M) {
	ServeIfAsked()
	os.Exit(m.Run())
}

func small() pipeline.Request {
	return pipeline.Request{Path: "small.tcad", Text: []byte("let width = 2mm;")}
}

func endless() pipeline.Request {
	return pipeline.Request{Path: "endless.tcad", Text: []byte("let a: i32; let b: i32; let c: i32; real(a)^3 + real(b)^3 + real(c)^3 = 33;")}
}

// warmPool returns a pool whose one worker is running, and that worker.
func warmPool(t *testing.T) (*Pool, *process) { return warm(t, NewPool(1)) }

func warm(t *testing.T, pool *Pool) (*Pool, *process) {
	t.Parallel()
	t.Cleanup(pool.Close)
	assertWorks(t, pool)
	return pool, pool.lanes[0].worker
}

// sent reports whether the pool's first worker has a build that is not over.
func sent(pool *Pool) bool {
	l := pool.lanes[0]
	l.Lock()
	defer l.Unlock()
	select {
	case <-l.last:
		return false
	default:
		return true
	}
}

func assertWorks(t *testing.T, pool *Pool) {
	t.Helper()
	result, err := pool.Build(t.Context(), small())
	require.NoError(t, err)
	require.Equal(t, model.Solved, result.Status, result.Diagnostics)
}

func TestWorkerGivesTheSameResult(t *testing.T) {
	pool, _ := warmPool(t)
	dir := t.TempDir()
	request := pipeline.Request{
		Path: filepath.Join(dir, "main.tcad"), Set: []string{"side=3mm"}, Solutions: 2,
		Text:    []byte("import \"lib.tcad\";\nlet p: Point;\np.x = side;\nobject crate { w = 1; d = 2; h = 3; }"),
		Unsaved: map[string][]byte{filepath.Join(dir, "lib.tcad"): []byte("let side = 1mm;")},
		Exports: []model.Export{{Format: "json"}, {Format: "text"}, {Format: "svg"}},
	}
	want, err := pipeline.Build(t.Context(), request)
	require.NoError(t, err)
	got, err := pool.Build(t.Context(), request)
	require.NoError(t, err)
	require.Equal(t, model.Solved, got.Status, got.Diagnostics)
	assert.Equal(t, want.Exports, got.Exports)
	assert.Equal(t, []string{request.Path, filepath.Join(dir, "lib.tcad")}, got.Read)

	request.Report(got)
	assert.Equal(t, want.Exports, got.Exports, "the reports, made again from what arrived")
	assert.Same(t, got.Files[0], got.Diagnostics[0].Span.File)
	assert.Equal(t, "p", got.Diagnostics[0].Span.Text())
}

func TestEmptyTextIsNotReadFromDisk(t *testing.T) {
	pool, _ := warmPool(t)
	_, err := pool.Build(t.Context(), pipeline.Request{Path: "gone.tcad", Text: []byte{}})
	assert.NoError(t, err)
	_, err = pool.Build(t.Context(), pipeline.Request{Path: "gone.tcad"})
	assert.EqualError(t, err, "cannot read gone.tcad: no such file or directory")
}

func TestCrashFailsOneBuild(t *testing.T) {
	pool, worker := warmPool(t)
	answer := make(chan *model.Result)
	go func() {
		result, _ := pool.Build(t.Context(), endless())
		answer <- result
	}()
	require.Eventually(t, func() bool { return sent(pool) }, time.Minute, time.Millisecond)
	require.NoError(t, worker.command.Process.Signal(syscall.SIGABRT))
	result := <-answer
	assert.Equal(t, model.ExitProgram, result.ExitCode())
	assert.Contains(t, result.Diagnostics[0].Message, "the build crashed (SIGABRT")
	assertWorks(t, pool)
}

func TestHangFailsOneBuild(t *testing.T) {
	pool, worker := warmPool(t)
	require.NoError(t, worker.command.Process.Signal(syscall.SIGSTOP))
	request := endless()
	request.Timeout = time.Millisecond
	result, err := pool.Build(t.Context(), request)
	require.NoError(t, err)
	assert.Equal(t, model.ExitUnknown, result.ExitCode())
	assert.True(t, worker.gone())
	assertWorks(t, pool)
}

func TestExhaustingMemoryFailsOneBuild(t *testing.T) {
	pool, worker := warmPool(t)
	request := endless()
	request.MaxMemory = memory.MB
	result, err := pool.Build(t.Context(), request)
	require.NoError(t, err)
	assert.Equal(t, "memory-limit", result.Diagnostics[0].Code)
	assert.True(t, worker.gone())
	assertWorks(t, pool)
}

func TestCancellingKillsTheWorker(t *testing.T) {
	pool, worker := warmPool(t)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		assert.Eventually(t, func() bool { return sent(pool) }, time.Minute, time.Millisecond)
		cancel()
	}()
	_, err := pool.Build(ctx, endless())
	assert.ErrorIs(t, err, context.Canceled)
	assert.True(t, worker.gone())
	assertWorks(t, pool)
}

func TestBuildsQueuedBehindACrashStillSucceed(t *testing.T) {
	pool, worker := warm(t, NewQueuedPool(1, 3))
	results := make(chan *model.Result, 3)
	build := func(request pipeline.Request) {
		result, _ := pool.Build(t.Context(), request)
		results <- result
	}
	go build(endless())
	require.Eventually(t, func() bool { return sent(pool) }, time.Minute, time.Millisecond)
	go build(small())
	go build(small())
	require.Eventually(t, func() bool { return len(pool.seats) == 0 }, time.Minute, time.Millisecond)
	require.NoError(t, worker.command.Process.Kill())
	statuses := []model.Status{(<-results).Status, (<-results).Status, (<-results).Status}
	assert.ElementsMatch(t, []model.Status{model.Failed, model.Solved, model.Solved}, statuses)
}
