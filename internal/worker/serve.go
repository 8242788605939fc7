// Package worker runs builds in child processes, which can be killed where a call into C cannot,
// and whose crashes leave the parent standing.
//
// A worker is the running executable, started again with Argument. It answers requests in
// turn on its standard input and output, and exits when its input closes, so none outlives its parent.
package worker

import (
	"bufio"
	"context"
	"encoding/gob"
	"os"
	"runtime/debug"
	"syscall"
	"time"

	"textcad/internal/memory"
	"textcad/internal/pipeline"
)

// Argument makes the executable a worker.
const Argument = "__worker"

// typicalSource is the size of program, in bytes, for which a worker prepares its heap.
const typicalSource = 8 << 10

// ServeIfAsked serves builds, never to return, if this process was started as a worker.
// An executable that uses a Pool calls it first of all.
func ServeIfAsked() {
	if len(os.Args) != 2 || os.Args[1] != Argument {
		return
	}
	// A blocking read would hold the worker's only processor until the runtime took it back.
	_ = syscall.SetNonblock(syscall.Stdin, true)
	requests := make(chan job, maxDepth)
	go func() {
		decoder := gob.NewDecoder(os.NewFile(uintptr(syscall.Stdin), "requests"))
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
	for first := true; ; first = false {
		next := <-requests
		limit, started := next.Request.MaxMemory, time.Now()
		if first {
			memory.Tune(limit)
			memory.Expect(typicalSource, limit)
		}
		if encoder.Encode(serve(next)) != nil || out.Flush() != nil {
			exit()
		}
		// What a long build leaves behind must not count against the next.
		if time.Since(started) > 10*time.Millisecond && limit > 0 && memory.Resident() > limit/4 {
			debug.FreeOSMemory()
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
	result, err := pipeline.Build(context.Background(), next.Request)
	if err != nil {
		return reply{Error: err.Error()}
	}
	return pack(result, next.Brief)
}
