package budget

import (
	"fmt"
	"math"
	"runtime"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"
)

// heapPeriod is the least time between two looks at the heap by polls.
const heapPeriod = 2 * time.Millisecond

var (
	start         = time.Now()
	lastHeapCheck atomic.Int64 // a time since start
)

func heapCheckDue() bool {
	now, last := int64(time.Since(start)), lastHeapCheck.Load()
	return now-last > int64(heapPeriod) && lastHeapCheck.CompareAndSwap(last, now)
}

// heapBytes returns the size of the heap's objects, garbage included.
func heapBytes() int64 { return readMetric("/memory/classes/heap/objects:bytes") }

func readMetric(name string) int64 {
	sample := [1]metrics.Sample{{Name: name}}
	metrics.Read(sample[:])
	return int64(sample[0].Value.Uint64())
}

// admit aborts unless bytes more fit under the limit once the garbage and the
// memo are gone. Garbage may take an eighth above the limit, so that a heap
// close to it is not collected at every poll.
func (l *limits) admit(bytes int64) {
	limit := l.maxMemory()
	if heapBytes()+bytes-limit/8 <= limit {
		return
	}
	runtime.GC()
	if heapBytes()+bytes <= limit {
		return
	}
	l.store.clear()
	runtime.GC()
	if used := heapBytes(); used+bytes > limit {
		Abort(memoryError(used+bytes, limit))
	}
}

// Overrun returns an error if the heap and the stacks of the process hold more
// than limit by over a quarter, even without their garbage. A meter stops before
// that, so it finds the work that does not poll.
func Overrun(limit int64) error {
	const slack = 8 << 20 // for what even an idle process holds
	used := func() int64 { return heapBytes() + readMetric("/memory/classes/heap/stacks:bytes") }
	if used() <= limit+limit/4+slack {
		return nil
	}
	runtime.GC()
	if need := used(); need > limit+limit/4+slack {
		return memoryError(need, limit)
	}
	return nil
}

func memoryError(need, limit int64) error {
	if need < 0 {
		return fmt.Errorf("%w: the work needs far more than the limit of %s", ErrMemory, formatBytes(limit))
	}
	return fmt.Errorf("%w: the work needs at least %s, and the limit is %s", ErrMemory, formatBytes(need), formatBytes(limit))
}

func formatBytes(n int64) string {
	size, unit := float64(n), "B"
	for _, next := range []string{"kB", "MB", "GB", "TB", "PB", "EB"} {
		if size < 999.5 {
			break
		}
		size, unit = size/1000, next
	}
	return fmt.Sprintf("%.3g %s", size, unit)
}

// DefaultMemory returns the limit that holds where none is given: two thirds
// of what the machine or its control group allows, as a process may pass its
// limit by half before it stops.
func DefaultMemory() int64 { return defaultMemory() }

var defaultMemory = sync.OnceValue(func() int64 {
	const unknownMachine = 8 << 30
	total := machineMemory()
	if total <= 0 {
		total = unknownMachine
	}
	return min(total, math.MaxInt) / 3 * 2
})
