package main

import (
	"fmt"
	"os"
	"sync"
	"time"

	"golang.org/x/term"

	"textcad/internal/diag"
)

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

func takesEscapes(file *os.File) bool { return isTerminal(file) && os.Getenv("TERM") != "dumb" }

func wantsColour(file *os.File) bool { return os.Getenv("NO_COLOR") == "" && takesEscapes(file) }

const (
	progressDelay    = time.Second
	progressInterval = 100 * time.Millisecond
	eraseLine        = "\r\x1b[K"
)

// A progress is a line on the terminal that says what is going on, once the work has taken a while.
type progress struct {
	mutex          sync.Mutex
	started        time.Time
	activity       string
	shown, stopped bool
}

func startProgress() *progress {
	p := &progress{started: time.Now()}
	if takesEscapes(os.Stderr) {
		time.AfterFunc(progressDelay, p.draw)
	}
	return p
}

func (p *progress) set(activity string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.activity = activity
}

func (p *progress) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.stopped {
		return
	}
	line := []rune(fmt.Sprintf("%.0fs  %s", time.Since(p.started).Seconds(), diag.Printable(p.activity)))
	// A line that wraps could not be erased.
	if width, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil && width > 0 {
		line = line[:min(len(line), width-1)]
	}
	fmt.Fprint(os.Stderr, eraseLine, string(line))
	p.shown = true
	time.AfterFunc(progressInterval, p.draw)
}

// around keeps the line out of the way while print runs.
func (p *progress) around(print func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown {
		fmt.Fprint(os.Stderr, eraseLine)
		p.shown = false
	}
	print()
}

func (p *progress) stop() { p.around(func() { p.stopped = true }) }
