package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
)

// By default Go collects whenever the heap doubles, so a run with a small live
// heap and much garbage, such as a table, collects hundreds of times a second.
// We let a small heap grow fivefold instead, and go back to doubling once it is
// large and memory is what counts.
const (
	smallHeap        = 32 << 20
	smallHeapPercent = 400
	largeHeapPercent = 100
	// runtimeBytes allows for what the Go runtime holds beside the heap.
	runtimeBytes = 16 << 20
)

// tuneCollector sets up the garbage collector for a run with the given memory
// limit. It leaves alone what the user has set through GOGC or GOMEMLIMIT.
func tuneCollector(memory int64) {
	budget.PreferHugePages()
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memory + memory/8 + runtimeBytes)
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(smallHeapPercent)
		if !watching.Swap(true) {
			watchHeap()
		}
	}
}

// watching keeps the many runs of a prompt or a file to one watcher.
var watching atomic.Bool

// watchHeap looks at the live heap after each collection, until it is large.
func watchHeap() {
	runtime.AddCleanup(new(*byte), func(struct{}) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		if metrics.Read(live); live[0].Value.Uint64() < smallHeap {
			watchHeap()
			return
		}
		debug.SetGCPercent(largeHeapPercent)
		watching.Store(false)
	}, struct{}{})
}
