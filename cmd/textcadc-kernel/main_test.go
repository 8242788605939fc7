package main

import (
	"encoding/gob"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"

	"textcad/internal/kernel"
	"textcad/internal/shape"
)

// The test executable doubles as the kernel.
func TestMain(m *testing.M) {
	if len(os.Args) == 2 && os.Args[1] == kernel.Protocol {
		main()
	}
	os.Exit(m.Run())
}

func TestKernelStopsInMidStepWhenItsParentIsGone(t *testing.T) {
	ours, theirs, err := os.Pipe()
	require.NoError(t, err)
	defer ours.Close()
	command := exec.Command(os.Args[0], kernel.Protocol)
	command.ExtraFiles = []*os.File{theirs}
	stdin, err := command.StdinPipe()
	require.NoError(t, err)
	require.NoError(t, command.Start())
	require.NoError(t, theirs.Close())

	// Meshing this would go on until memory ran out.
	require.NoError(t, gob.NewEncoder(stdin).Encode(kernel.Request{
		Job: kernel.Triangulate, Tolerance: 1e-4, Parts: []kernel.Part{{}},
		Steps: []shape.Step{{Op: shape.Sphere, Numbers: []float64{1e4, 0, 0, 0}}},
	}))
	events := gob.NewDecoder(ours)
	for range 2 { // building, then meshing
		require.NoError(t, events.Decode(new(kernel.Event)))
	}
	require.NoError(t, stdin.Close())
	require.NoError(t, command.Wait())
	require.Error(t, events.Decode(new(kernel.Event)), "it did not stay to reply")
}
