package worker

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"time"

	"textcad/internal/model"
	"textcad/internal/pipeline"
)

// A Pool runs builds in a bounded number of workers. It starts them as they are needed, and
// replaces one that is killed or dies. It is safe for concurrent use.
type Pool struct {
	// Brief leaves values and geometry out of results, for callers that only want exports.
	// It must be set before the first build.
	Brief bool

	slots   chan *process // holds nil for a worker that is not running
	closed  chan struct{}
	closing sync.Once
}

// patience is how long past its time limit a silent worker is left to answer.
const patience = pipeline.Grace + 2*time.Second

var errClosed = errors.New("the workers have been shut down")

// NewPool returns a pool of at most size workers, which share the cores between them.
func NewPool(size int) *Pool {
	p := &Pool{slots: make(chan *process, size), closed: make(chan struct{})}
	for range size {
		p.slots <- nil
	}
	return p
}

// Build is pipeline.Build in a worker, which is killed if ctx ends.
// A worker that crashes or hangs makes a failed result, not an error.
func (p *Pool) Build(ctx context.Context, request pipeline.Request) (*model.Result, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var worker *process
	select {
	case worker = <-p.slots:
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-p.closed:
		return nil, errClosed
	}
	defer func() { p.slots <- worker }()
	if worker == nil || worker.gone() {
		var err error
		if worker, err = start(max(runtime.GOMAXPROCS(0)/cap(p.slots), 1)); err != nil {
			return nil, fmt.Errorf("cannot start a worker process: %w", err)
		}
	}
	return p.buildIn(ctx, worker, request)
}

func (p *Pool) buildIn(ctx context.Context, worker *process, request pipeline.Request) (*model.Result, error) {
	request.Empty = request.Empty || request.Text != nil && len(request.Text) == 0
	var overdue <-chan time.Time
	if request.Timeout > 0 {
		overdue = time.After(request.Timeout + patience)
	}
	select {
	case answer := <-worker.ask(job{request, p.Brief}):
		if answer == nil {
			worker.kill()
			return failure(request, model.Failed, "crash", worker.causeOfDeath()), nil
		}
		result, err := answer.unpack(request.Path)
		if err == nil && result.Abandoned {
			worker.kill()
			result.Abandoned = false
		}
		return result, err
	case <-overdue:
		worker.kill()
		return failure(request, model.Unknown, "timeout",
			fmt.Sprintf("the build stopped responding, and was ended after the time limit of %gs", request.Timeout.Seconds())), nil
	case <-ctx.Done():
		worker.kill()
		return nil, ctx.Err()
	case <-p.closed:
		worker.kill()
		return nil, errClosed
	}
}

func failure(request pipeline.Request, status model.Status, code, message string) *model.Result {
	result := request.EmptyResult()
	result.Read = []string{request.Path}
	result.Fail(status, code, message)
	request.Report(result)
	return result
}

// Close ends every worker, and with them any builds in progress.
func (p *Pool) Close() {
	p.closing.Do(func() {
		close(p.closed)
		for range cap(p.slots) {
			(<-p.slots).kill()
		}
	})
}
