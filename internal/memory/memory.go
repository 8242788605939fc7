// Package memory caps what a build may use. It watches the resident size of the process, since
// Z3 and MPFR allocate where Go's own accounting cannot see.
package memory

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// Bytes is an amount of memory. It is a flag value, written as in "512MB" or "4GB".
type Bytes int64

// The multiples.
const (
	MB Bytes = 1 << 20
	GB Bytes = 1 << 30
)

func (b Bytes) String() string {
	if b%GB == 0 {
		return fmt.Sprintf("%dGB", b/GB)
	}
	return fmt.Sprintf("%dMB", b/MB)
}

// Type names the flag's value in help.
func (b *Bytes) Type() string { return "size" }

// Set reads an amount. M, MB, Mi and MiB all mean 2^20 bytes.
func (b *Bytes) Set(text string) error {
	if text == "0" {
		*b = 0
		return nil
	}
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	for suffix, unit := range map[string]Bytes{"M": MB, "G": GB} {
		digits, found := strings.CutSuffix(text, suffix)
		if n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64); found && err == nil && n >= 0 && n < math.MaxInt32 {
			*b = Bytes(n * float64(unit))
			return nil
		}
	}
	return errors.New("write a size such as 512MB or 4GB")
}

const interval = 20 * time.Millisecond

// Exceeded returns a channel that is closed if the process outgrows limit before ctx ends.
// A limit of 0 is none.
func Exceeded(ctx context.Context, limit Bytes) <-chan struct{} {
	if limit == 0 {
		return nil
	}
	exceeded := make(chan struct{})
	go func() {
		ticker := time.NewTicker(interval)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
				if Resident() > limit {
					close(exceeded)
					return
				}
			}
		}
	}()
	return exceeded
}

// Resident returns the memory that the process holds. Where there is no /proc, that is Go's share.
func Resident() Bytes {
	if pages := numbersIn("/proc/self/statm"); len(pages) > 1 {
		return Bytes(pages[1] * int64(os.Getpagesize()))
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return Bytes(stats.Sys - stats.HeapReleased)
}

// Tune trades memory for speed in the collector, which works harder as a limit nears.
// The GOGC and GOMEMLIMIT variables take precedence.
func Tune(limit Bytes) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300)
	}
	if os.Getenv("GOMEMLIMIT") == "" && limit > 0 {
		debug.SetMemoryLimit(int64(limit) / 4 * 3)
	}
}

// DefaultLimit returns 4 GB, or less where a container or ulimit would end the process before that.
func DefaultLimit() Bytes {
	limit := 4 * GB
	if container := numbersIn("/sys/fs/cgroup/memory.max"); len(container) > 0 {
		limit = min(limit, Bytes(container[0])/8*7)
	}
	var addresses syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &addresses) == nil && addresses.Cur < 16<<30 {
		// The runtime and each thread's malloc reserve addresses that they never fill.
		limit = min(limit, (Bytes(addresses.Cur)-3*GB/2)/4*3)
	}
	return max(limit/MB, 128) * MB
}

// numbersIn returns the integers with which a file starts.
func numbersIn(path string) (numbers []int64) {
	text, _ := os.ReadFile(path)
	for field := range strings.FieldsSeq(string(text)) {
		n, err := strconv.ParseInt(field, 10, 64)
		if err != nil {
			break
		}
		numbers = append(numbers, n)
	}
	return numbers
}
