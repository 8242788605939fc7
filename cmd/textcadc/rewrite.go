package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"textcad/internal/diag"
	"textcad/internal/files"
	"textcad/internal/source"
)

// eachSource hands the bytes of each program to a command that prints or rewrites it. It goes
// on after a failure, and returns the lowest failing exit code.
func eachSource(paths []string, rewrites bool, handle func(path string, data []byte) error) error {
	var failure error
	record := func(err error) {
		if err != nil && err != exitProgram {
			fmt.Fprintln(os.Stderr, "error:", diag.Printable(err.Error()))
			err = exitUsage
		}
		if err != nil && failure != exitProgram {
			failure = err
		}
	}
	read := func(path string, input io.Reader) error {
		data, err := io.ReadAll(io.LimitReader(input, source.MaxSize+1))
		if err != nil {
			return files.Explain("read", path, err)
		}
		return handle(path, data)
	}
	open := func(path string) error {
		input, err := os.Open(path)
		if err != nil {
			return files.Explain("read", path, err)
		}
		defer input.Close()
		return read(path, input)
	}
	for _, path := range paths {
		switch {
		case path == "-" && rewrites:
			record(errors.New("standard input cannot be rewritten; leave out -w"))
		case path == "-":
			record(read("<stdin>", os.Stdin))
		default:
			found, err := files.Find([]string{path})
			record(err)
			for _, file := range found {
				record(open(file.Path))
			}
		}
	}
	return failure
}
