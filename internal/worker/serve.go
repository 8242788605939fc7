// Package worker runs builds in child processes, which can be killed where a call into C cannot,
// and whose crashes leave the parent standing.
//
// A worker is the running executable, started again with Argument. It answers one request at a
// time on its standard input and output, and exits when its input closes, so none outlives its parent.
package worker

import (
	"bufio"
	"context"
	"encoding/gob"
	"os"
	"runtime/debug"
	"syscall"

	"textcad/internal/memory"
	"textcad/internal/pipeline"
)

// Argument makes the executable a worker.
const Argument = "__worker"

// ServeIfAsked serves builds, never to return, if this process was started as a worker.
// An executable that uses a Pool calls it first of all.
func ServeIfAsked() {
	if len(os.Args) != 2 || os.Args[1] != Argument {
		return
	}
	requests := make(chan job)
	go func() {
		decoder := gob.NewDecoder(os.Stdin)
		for {
			var next job
			if decoder.Decode(&next) != nil {
				exit()
			}
			requests <- next
		}
	}()
	out := bufio.NewWriterSize(os.Stdout, 64<<10)
	encoder := gob.NewEncoder(out)
	for next := range requests {
		if encoder.Encode(serve(next)) != nil || out.Flush() != nil {
			exit()
		}
	}
}

// exit takes any kernel along, if the pool gave this process a group of its own.
func exit() {
	if syscall.Getpgrp() == os.Getpid() {
		syscall.Kill(0, syscall.SIGKILL)
	}
	os.Exit(0)
}

func serve(next job) reply {
	limit := next.Request.MaxMemory
	memory.Tune(limit)
	// What an earlier build left behind must not count against this one.
	if limit > 0 && memory.Resident() > limit/4 {
		debug.FreeOSMemory()
	}
	result, err := pipeline.Build(context.Background(), next.Request)
	if err != nil {
		return reply{Error: err.Error()}
	}
	return pack(result, next.Brief)
}
