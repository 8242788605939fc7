package kernel

import (
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

const (
	executable = "textcadc-kernel"

	// PathVariable names the environment variable that says where the kernel is.
	PathVariable = "TEXTCADC_KERNEL"

	// MemoryLimit is how many bytes the kernel may use. Past it, it exits with ExitMemory.
	MemoryLimit int64 = 4 << 30
	// ExitMemory is the kernel's exit code when it has passed MemoryLimit.
	ExitMemory = 12

	idleLimit = time.Minute
)

// locate finds the kernel: where the environment says, beside this executable, or on PATH.
func locate() (string, error) {
	if path := os.Getenv(PathVariable); path != "" {
		return path, nil
	}
	self, err := os.Executable()
	if err == nil {
		self, err = filepath.EvalSymlinks(self)
	}
	beside := filepath.Join(filepath.Dir(self), executable)
	if _, missing := os.Stat(beside); err == nil && missing == nil {
		return beside, nil
	}
	if path, err := exec.LookPath(executable); err == nil {
		return path, nil
	}
	return "", fmt.Errorf("it is not in %s or on PATH", filepath.Dir(self))
}

// A process is a running kernel. It exits when its standard input closes, even in the middle
// of a step, so it never outlives its parent.
type process struct {
	command  *exec.Cmd
	requests *gob.Encoder
	events   *gob.Decoder
	pipe     *os.File // under events
	stderr   head
	expiry   *time.Timer // while it is idle
}

func start() (*process, error) {
	path, err := locate()
	if err != nil {
		return nil, err
	}
	ours, theirs, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer theirs.Close()
	p := &process{command: exec.Command(path, Protocol), pipe: ours, events: gob.NewDecoder(ours)}
	p.command.ExtraFiles, p.command.Stderr, p.command.WaitDelay = []*os.File{theirs}, &p.stderr, time.Second
	stdin, err := p.command.StdinPipe()
	if err == nil {
		err = p.command.Start()
	}
	if err != nil {
		ours.Close()
		return nil, err
	}
	p.requests = gob.NewEncoder(stdin)
	return p, nil
}

func (p *process) ask(request Request, started func(step int)) (*Reply, error) {
	if err := p.requests.Encode(request); err != nil {
		return nil, err
	}
	for {
		var event Event
		if err := p.events.Decode(&event); err != nil {
			return nil, err
		}
		if event.Reply != nil {
			return event.Reply, nil
		}
		started(event.Step)
	}
}

// kill ends the process and any wait for its events. Both may have ended already.
func (p *process) kill() {
	_ = p.command.Process.Kill()
	_ = p.pipe.Close()
}

// stop kills the process, waits for it and says how it ended.
func (p *process) stop() error {
	p.kill()
	var exit *exec.ExitError
	if err := p.command.Wait(); !errors.As(err, &exit) {
		return &ending{words: "it stopped without an answer"}
	}
	words, _, _ := strings.Cut(strings.TrimSpace(string(p.stderr)), "\n")
	if words == "" {
		words = exit.Error()
	}
	return &ending{exit.ExitCode(), words}
}

// An ending is how a kernel stopped before it had answered.
type ending struct {
	code  int
	words string
}

func (e *ending) Error() string { return e.words }

// head keeps the start of what is written to it.
type head []byte

func (h *head) Write(data []byte) (int, error) {
	*h = append(*h, data[:min(len(data), 1024-len(*h))]...)
	return len(data), nil
}

// idle holds the one kernel, if any, that is waiting for a request.
var idle struct {
	sync.Mutex
	process *process
}

func acquire() (*process, error) {
	idle.Lock()
	p := idle.process
	idle.process = nil
	idle.Unlock()
	if p != nil && p.expiry.Stop() {
		return p, nil
	}
	return start()
}

func release(p *process) {
	idle.Lock()
	defer idle.Unlock()
	if idle.process != nil && idle.process.expiry.Stop() {
		go idle.process.stop()
	}
	idle.process, p.expiry = p, time.AfterFunc(idleLimit, func() { _ = p.stop() })
}

// Warm starts a kernel if none is waiting, so that it loads while other work goes on.
// A failure to start is left for Run to report.
func Warm() {
	if p, err := acquire(); err == nil {
		release(p)
	}
}
