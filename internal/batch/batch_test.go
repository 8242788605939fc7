package batch

import (
	"context"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/files"
	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func numberedJobs(count int) []*Job {
	jobs := make([]*Job, count)
	for i := range jobs {
		jobs[i] = &Job{Request: pipeline.Request{Path: fmt.Sprint(i)}}
	}
	return jobs
}

func TestShardsCoverEveryJobOnceAndEvenly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		jobs := numberedJobs(rapid.IntRange(0, 40).Draw(t, "jobs"))
		count := rapid.IntRange(1, 12).Draw(t, "shards")
		var covered []*Job
		for index := range count {
			picked := Shard{index, count}.Pick(jobs)
			assert.InDelta(t, len(jobs)/count, len(picked), 1)
			covered = append(covered, picked...)
		}
		assert.ElementsMatch(t, jobs, covered)
	})
}

func TestOutputsKeepTheirLayoutAndNeverMeet(t *testing.T) {
	program := func(path, relative string) files.Found { return files.Found{Path: path, Relative: relative} }
	assert.Equal(t, []string{"x", "sub/y"}, stems([]files.Found{program("a/x.tcad", "x.tcad"), program("b/sub/y.tcad", "sub/y.tcad")}))
	assert.Equal(t, []string{"a/x", "ab/x"}, stems([]files.Found{program("d/a/x.tcad", "x.tcad"), program("d/ab/x.tcad", "x.tcad")}))

	plan := Plan{Programs: []files.Found{program("x.tcad", "x.tcad"), program("x.txt", "x.txt")}, OutDir: "out", Emit: []string{"svg"}}
	_, err := plan.Jobs()
	assert.EqualError(t, err, "x.tcad and x.txt would both write out/x.svg")
}

func TestOutcomesComeInOrderAndTheLowestFailureWins(t *testing.T) {
	lastBegun := make(chan struct{})
	statuses := map[string]model.Status{"0": model.Unknown, "1": model.Checked, "2": model.Unsat}
	var order []string
	runner := Runner{
		Parallel: 2,
		Build: func(_ context.Context, request pipeline.Request) (*model.Result, error) {
			switch request.Path {
			case "0":
				<-lastBegun
			case "2":
				close(lastBegun)
			}
			return &model.Result{Status: statuses[request.Path]}, nil
		},
		Finished: func(int) {},
		Report:   func(outcome *Outcome) { order = append(order, outcome.Job.Name()) },
	}
	tally := runner.Run(t.Context(), numberedJobs(3))
	assert.Equal(t, []string{"0", "1", "2"}, order)
	assert.Equal(t, model.ExitConflict, tally.ExitCode())
	assert.Equal(t, "1 passed, 2 failed (1 conflict, 1 undecided)", tally.String())
}

func TestJUnitEscapesWhatUsersWrite(t *testing.T) {
	failed := &model.Result{}
	failed.Fail(model.Failed, "oops", `a <b> & "c"`)
	var junit JUnit
	junit.Add(&Outcome{Job: &Job{Request: pipeline.Request{Path: "a&b.tcad"}}, Result: failed})
	junit.Add(&Outcome{Job: &Job{}, Err: os.ErrNotExist})
	var report strings.Builder
	require.NoError(t, junit.Write(&report))
	assert.Contains(t, report.String(), `<testsuite name="textcadc" tests="2" failures="1" errors="1"`)
	assert.Contains(t, report.String(), `name="a&amp;b.tcad"`)
	assert.Contains(t, report.String(), `<failure message="a &lt;b&gt; &amp; &#34;c&#34;" type="oops">`)
}
