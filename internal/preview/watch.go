package preview

import (
	"context"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	settling   = 5 * time.Millisecond   // for the rest of one save's events
	unfinished = 150 * time.Millisecond // when a file is empty or gone, as in the middle of a save
	polling    = 300 * time.Millisecond
)

// A watcher tells when any of a set of files is saved.
//
// It watches their folders, because many editors save by renaming a new file over the old. It also
// polls, for what sends no events: shared folders, folders that do not exist yet, and moved links.
type watcher struct {
	program string
	events  *fsnotify.Watcher // nil if the system has none to spare
	changed func()

	mutex sync.Mutex
	files map[string]os.FileInfo // as last seen, by absolute path; nil for one that is missing
}

func newWatcher(ctx context.Context, program string, changed func()) *watcher {
	w := &watcher{program: program, changed: changed}
	w.events, _ = fsnotify.NewWatcher()
	w.follow(nil, true, time.Now())
	go w.run(ctx)
	return w
}

// follow watches the program and the paths, which a build that began at a time has read.
// A build that failed may not have got to every import, so then no file is dropped.
func (w *watcher) follow(paths []string, complete bool, since time.Time) {
	const clockTick = 20 * time.Millisecond // files are stamped by a coarser clock
	w.mutex.Lock()
	defer w.mutex.Unlock()
	known := w.files
	if complete {
		w.files = map[string]os.FileInfo{}
	}
	for _, path := range append(paths[:len(paths):len(paths)], w.program) {
		for _, name := range namesOf(path) {
			if w.events != nil {
				_ = w.events.Add(filepath.Dir(name)) // polling covers a folder that cannot be watched
			}
			info, watched := known[name]
			if !watched {
				info = stat(name)
			}
			w.files[name] = info
			if !watched && known != nil && info != nil && info.ModTime().After(since.Add(-clockTick)) {
				w.changed() // it may have been saved after it was read, and before it was watched
			}
		}
	}
}

// namesOf returns a path in full, and what it links to.
func namesOf(path string) []string {
	absolute, _ := filepath.Abs(path)
	if target, err := filepath.EvalSymlinks(absolute); err == nil && target != absolute {
		return []string{absolute, target}
	}
	return []string{absolute}
}

func stat(path string) os.FileInfo {
	info, _ := os.Stat(path)
	return info
}

func (w *watcher) run(ctx context.Context) {
	var events <-chan fsnotify.Event
	var failures <-chan error
	if w.events != nil {
		defer w.events.Close()
		events, failures = w.events.Events, w.events.Errors
	}
	poll := time.NewTicker(polling)
	defer poll.Stop()
	var due <-chan time.Time
	waited := false
	for {
		select {
		case event := <-events:
			if event.Op != fsnotify.Chmod && w.watches(event.Name) {
				due, waited = time.After(settling), false
			}
		case <-poll.C:
			if due == nil && w.differs() {
				due, waited = time.After(settling), false
			}
		case <-due:
			if due = nil; !waited && w.midSave() {
				due, waited = time.After(unfinished), true
			} else {
				w.remember()
				w.changed()
			}
		case <-failures: // lost events, which polling makes up for
		case <-ctx.Done():
			return
		}
	}
}

// some reports whether test holds for any of the files, given how it was and how it is.
func (w *watcher) some(test func(was, is os.FileInfo) bool) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for path, was := range w.files {
		if test(was, stat(path)) {
			return true
		}
	}
	return false
}

func (w *watcher) differs() bool {
	return w.some(func(was, is os.FileInfo) bool {
		if was == nil || is == nil {
			return was != is
		}
		return !os.SameFile(was, is) || was.Size() != is.Size() || !was.ModTime().Equal(is.ModTime())
	})
}

func (w *watcher) midSave() bool {
	return w.some(func(was, is os.FileInfo) bool { return was != nil && was.Size() > 0 && (is == nil || is.Size() == 0) })
}

func (w *watcher) remember() {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for path := range w.files {
		w.files[path] = stat(path)
	}
}

func (w *watcher) watches(path string) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	_, watched := w.files[path]
	return watched
}
