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

// panicSite names the line that panicked, which is all of the stack that a bug report needs.
func panicSite() string {
	counters := make([]uintptr, 32)
	frames := runtime.CallersFrames(counters[:runtime.Callers(0, counters)])
	for panicking := false; ; {
		frame, more := frames.Next()
		if !more || panicking && strings.HasPrefix(frame.Function, "textcad") {
			return fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(frame.File)), path.Base(frame.File), frame.Line)
		}
		panicking = panicking || frame.Function == "runtime.gopanic"
	}
}
