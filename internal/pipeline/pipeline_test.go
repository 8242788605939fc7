package pipeline

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/diag"
	"textcad/internal/model"
	"textcad/internal/term"
)

// superviseLast runs a stage that warns, and then the given one.
func superviseLast(ctx context.Context, last func(*build, context.Context)) *model.Result {
	b := &build{Request: Request{Timeout: 2 * time.Second}, result: &model.Result{}}
	warn := func(b *build, _ context.Context) { b.say(diag.Diagnostic{Severity: diag.Warning}) }
	return b.supervise(ctx, []stage{{"first", "warning", warn}, {"last", "testing", last}})
}

func TestStageThatIgnoresTheDeadlineIsLeftBehind(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	result := superviseLast(ctx, func(*build, context.Context) {
		cancel()
		<-t.Context().Done()
	})
	assert.Equal(t, model.Unknown, result.Status)
	assert.True(t, result.Abandoned)
	require.Len(t, result.Diagnostics, 2)
	assert.Contains(t, result.Diagnostics[1].Message, "the time limit of 2s ran out while testing")
}

func TestPanicBecomesAnError(t *testing.T) {
	result := superviseLast(t.Context(), func(b *build, _ context.Context) { _ = b.text[1] })
	assert.Equal(t, model.ExitProgram, result.ExitCode())
	assert.Regexp(t, `^internal error while testing: .*out of range.*\(pipeline/pipeline_test.go:\d+\)`, result.Diagnostics[1].Message)

	result = superviseLast(t.Context(), func(*build, context.Context) { panic(term.TooLarge{}) })
	assert.Equal(t, "a number passed the limit of 100000 digits while testing", result.Diagnostics[1].Message)
}

func TestCancelledBuildIsAnErrorAndLateOneIsUndecided(t *testing.T) {
	request := Request{Path: "a.tcad", Text: []byte("let a = 1mm;")}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Build(ctx, request)
	assert.ErrorIs(t, err, context.Canceled)

	request.Timeout = time.Nanosecond
	result, err := Build(t.Context(), request)
	require.NoError(t, err)
	assert.Equal(t, model.Unknown, result.Status)
}
