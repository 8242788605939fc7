// Package preview serves a page that shows a program, and rebuilds it whenever it is saved.
//
// One goroutine, in session.go, turns saves and changes of settings into builds, which run in a
// worker process so that a newer one can end them. It publishes the outcome on a feed, which
// every open page follows. The report and the picture are separate topics there: a failed build
// replaces only the report, and so the last good picture stays.
//
// The page's source is in page/ and is served as it is. Its types are in page/feed.d.ts.
package preview

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"

	"textcad/internal/model"
	"textcad/internal/pipeline"
	"textcad/internal/worker"
)

// A builder runs one build. Tests replace the workers with one.
type builder func(context.Context, pipeline.Request) (*model.Result, error)

// A Server is a preview that has its port.
type Server struct {
	listener net.Listener
}

// Listen takes a port on the loopback interface, or any free one for port 0.
func Listen(port int) (*Server, error) {
	listener, err := net.Listen("tcp4", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return nil, fmt.Errorf("cannot listen on port %d: %w; choose another with --port", port, errors.Unwrap(err))
	}
	return &Server{listener}, nil
}

// URL returns the page's address.
func (s *Server) URL() string { return "http://" + s.listener.Addr().String() + "/" }

// Serve shows the requested program until ctx ends. It tells built of each outcome.
func (s *Server) Serve(ctx context.Context, request pipeline.Request, built func(*model.Result)) error {
	// Downloads have a worker of their own, so that a slow one never delays the picture.
	builds, exports := worker.NewPool(1), worker.NewPool(1)
	defer builds.Close()
	defer exports.Close()
	exports.Brief = true
	return s.serve(ctx, newSession(request, builds.Build, built), exports.Build)
}

func (s *Server) serve(ctx context.Context, session *session, export builder) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	server := &http.Server{
		Handler:           guard(s.listener.Addr().(*net.TCPAddr).Port, routes(session, export)),
		ReadHeaderTimeout: 10 * time.Second,
	}
	failed := make(chan error, 1)
	go func() {
		failed <- server.Serve(s.listener)
		stop()
	}()
	session.run(ctx)
	server.Close()
	if err := <-failed; !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
