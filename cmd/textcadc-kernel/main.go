// Textcadc-kernel builds shapes with Open CASCADE on behalf of textcadc, which starts it when
// a program has any. Package textcad/internal/kernel is its client and defines the messages.
package main

import (
	"encoding/gob"
	"fmt"
	"os"
	"runtime"
	"syscall"
	"time"

	"textcad/cmd/textcadc-kernel/internal/modeler"
	"textcad/internal/kernel"
)

func main() {
	if len(os.Args) != 2 || os.Args[1] != kernel.Protocol {
		fmt.Fprintln(os.Stderr, "textcadc-kernel is only for the textcadc of its own version to start")
		os.Exit(2)
	}
	runtime.LockOSThread() // Open CASCADE recurses deeply, and the main thread has the largest stack
	requests := make(chan kernel.Request)
	go listen(requests)
	go watchMemory()

	events := gob.NewEncoder(os.NewFile(3, "events"))
	send := func(event kernel.Event) {
		if events.Encode(event) != nil {
			os.Exit(1)
		}
	}
	m := modeler.Modeler{Started: func(step int) { send(kernel.Event{Step: step}) }}
	for request := range requests {
		send(kernel.Event{Reply: m.Answer(request)})
	}
}

// listen passes requests on. Once standard input closes the parent is gone, so it ends the
// process, whatever Open CASCADE is in the middle of.
func listen(requests chan<- kernel.Request) {
	decoder := gob.NewDecoder(os.Stdin)
	for {
		var request kernel.Request
		if decoder.Decode(&request) != nil {
			os.Exit(0)
		}
		requests <- request
	}
}

func watchMemory() {
	unit := int64(1024)
	if runtime.GOOS == "darwin" {
		unit = 1
	}
	for range time.Tick(200 * time.Millisecond) {
		var usage syscall.Rusage
		if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) == nil && int64(usage.Maxrss)*unit > kernel.MemoryLimit {
			os.Exit(kernel.ExitMemory)
		}
	}
}
