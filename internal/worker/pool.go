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

	lanes   []*lane
	seats   chan *lane // each lane, once for each build that it can take
	closed  chan struct{}
	closing sync.Once
}

// A lane is a worker and the order in which it answers.
type lane struct {
	sync.Mutex
	worker *process      // nil until it is needed
	last   chan struct{} // closed when the build that was sent last is over
}

// patience is how long past its time limit a silent worker is left to answer.
const patience = pipeline.Grace + 2*time.Second

var errClosed = errors.New("the workers have been shut down")

// NewPool returns a pool of at most size workers, which share the cores between them.
func NewPool(size int) *Pool { return NewQueuedPool(size, 1) }

// NewQueuedPool is NewPool with up to depth builds handed to each worker, so that it need not wait
// between them. Waking a process takes about as long as a small build.
func NewQueuedPool(size, depth int) *Pool {
	depth = min(depth, maxDepth)
	p := &Pool{seats: make(chan *lane, size*depth), closed: make(chan struct{})}
	for range size {
		p.lanes = append(p.lanes, &lane{})
	}
	for i := range size * depth {
		p.seats <- p.lanes[i%size]
	}
	return p
}

// Build is pipeline.Build in a worker, which is killed if ctx ends.
// A worker that crashes or hangs makes a failed result, not an error.
func (p *Pool) Build(ctx context.Context, request pipeline.Request) (*model.Result, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var l *lane
	select {
	case l = <-p.seats:
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-p.closed:
		return nil, errClosed
	}
	defer func() { p.seats <- l }()
	request.Empty = request.Empty || request.Text != nil && len(request.Text) == 0
	for asked := time.Now(); ; {
		over := make(chan struct{})
		worker, ahead, err := p.send(l, job{request, p.Brief}, over)
		if err != nil {
			return nil, err
		}
		if ahead != nil {
			// If a build ahead took the worker down, this one is not to blame and starts again.
			if <-ahead; worker.gone() {
				close(over)
				continue
			}
		}
		waited := time.Since(asked)
		result, err := p.await(ctx, worker, request)
		if close(over); result != nil {
			result.Queued = waited
		}
		return result, err
	}
}

// send hands a job to a lane's worker. It returns the end of the build ahead of it, if there is one.
func (p *Pool) send(l *lane, next job, over chan struct{}) (worker *process, ahead chan struct{}, err error) {
	l.Lock()
	defer l.Unlock()
	if l.worker == nil || l.worker.gone() {
		if l.worker, err = start(max(runtime.GOMAXPROCS(0)/len(p.lanes), 1)); err != nil {
			return nil, nil, fmt.Errorf("cannot start a worker process: %w", err)
		}
		l.last = nil
	}
	ahead, l.last = l.last, over
	select {
	case <-ahead:
		ahead = nil
	default:
	}
	l.worker.outbox <- next
	return l.worker, ahead, nil
}

func (p *Pool) await(ctx context.Context, worker *process, request pipeline.Request) (*model.Result, error) {
	var overdue <-chan time.Time
	if request.Timeout > 0 {
		overdue = time.After(request.Timeout + patience)
	}
	select {
	case answer := <-worker.replies:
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
		for range cap(p.seats) {
			(<-p.seats).worker.kill()
		}
	})
}
