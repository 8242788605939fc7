package worker

import (
	"bufio"
	"encoding/gob"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// A process is a running worker.
type process struct {
	command *exec.Cmd
	outbox  chan job
	replies chan *reply // closed when the worker has died
	stderr  firstBytes
	exited  chan struct{}
}

// maxDepth is the most jobs that a worker may have at once.
const maxDepth = 8

// start starts a worker that keeps to that many cores.
func start(cores int) (*process, error) {
	executable, err := os.Executable()
	if err != nil {
		return nil, err
	}
	p := &process{command: exec.Command(executable, Argument), outbox: make(chan job, maxDepth), replies: make(chan *reply, maxDepth), exited: make(chan struct{})}
	// A group of its own lets one signal end the worker and any kernel that it started.
	p.command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	p.command.Env = append(os.Environ(), "GOMAXPROCS="+strconv.Itoa(cores))
	p.command.Stderr = &p.stderr
	p.command.WaitDelay = 100 * time.Millisecond
	in, err := p.command.StdinPipe()
	if err != nil {
		return nil, err
	}
	// Unlike StdoutPipe, this stays open when the worker dies, so its last replies can still be read.
	out, workerEnd, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer workerEnd.Close()
	p.command.Stdout = workerEnd
	if err := p.command.Start(); err != nil {
		out.Close()
		return nil, err
	}
	go p.write(in)
	go p.read(out)
	go func() {
		p.command.Wait()
		syscall.Kill(-p.command.Process.Pid, syscall.SIGKILL)
		close(p.exited)
	}()
	return p, nil
}

func (p *process) write(in io.Writer) {
	for encoder := gob.NewEncoder(in); ; {
		select {
		case next := <-p.outbox:
			if encoder.Encode(next) != nil {
				p.command.Process.Kill()
			}
		case <-p.exited:
			return
		}
	}
}

func (p *process) read(out io.ReadCloser) {
	defer out.Close()
	defer close(p.replies)
	for decoder := gob.NewDecoder(bufio.NewReaderSize(out, 64<<10)); ; {
		received := new(reply)
		if decoder.Decode(received) != nil {
			return
		}
		p.replies <- received
	}
}

func (p *process) gone() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

// kill ends the worker, if there is one, and waits for it.
func (p *process) kill() {
	if p != nil {
		p.command.Process.Kill()
		<-p.exited
	}
}

// causeOfDeath words the end of a worker that has exited without answering.
func (p *process) causeOfDeath() string {
	said := string(p.stderr)
	status, _ := p.command.ProcessState.Sys().(syscall.WaitStatus)
	switch {
	case strings.Contains(said, "out of memory") || strings.Contains(said, "cannot allocate memory") || strings.Contains(said, "bad_alloc"):
		return "the build ran out of memory"
	case said == "" && status.Signaled() && status.Signal() == syscall.SIGKILL:
		return "the build was killed, most likely for want of memory; lower -j or --max-memory"
	case said == "":
		said = p.command.ProcessState.String()
	}
	first, _, _ := strings.Cut(strings.TrimSpace(said), "\n")
	return "the build crashed (" + first + "); this is a bug in textcadc, not in your program"
}

// firstBytes keeps the start of what is written to it, which for a crash names the cause.
type firstBytes []byte

func (f *firstBytes) Write(data []byte) (int, error) {
	const kept = 1024
	*f = append(*f, data[:min(len(data), kept-len(*f))]...)
	return len(data), nil
}
