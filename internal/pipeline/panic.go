package pipeline

import (
	"fmt"
	"path"
	"runtime"
	"strings"

	"textcad/internal/term"
)

// panicMessage words a recovered panic. It must be called while the stack is still unwinding.
func panicMessage(during stage, fault any) string {
	if _, ok := fault.(term.TooLarge); ok {
		return fmt.Sprintf("a number passed the limit of %d digits while %s", term.MaxDigits, during.activity)
	}
	return fmt.Sprintf("internal error while %s: %v (%s); this is a bug in textcadc, not in your program",
		during.activity, fault, panicSite())
}

// panicSite names the line that first panicked, which is all of the stack that a bug report needs.
func panicSite() string {
	counters := make([]uintptr, 64)
	frames := runtime.CallersFrames(counters[:runtime.Callers(0, counters)])
	site, panicking := "", false
	for more := true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); frame.Function == "runtime.gopanic" {
			panicking = true
		} else if panicking && strings.HasPrefix(frame.Function, "textcad") {
			site, panicking = fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(frame.File)), path.Base(frame.File), frame.Line), false
		}
	}
	return site
}
