package budget

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
)

// limits is what a context carries.
type limits struct {
	threads atomic.Int32
	memory  int64 // 0 for DefaultMemory
	store   *store
}

type limitsKey struct{}

func newLimits(threads int, memory int64, s *store) *limits {
	l := &limits{memory: memory, store: s}
	l.setThreads(threads)
	return l
}

// maxThreads keeps per-worker buffers within reason.
const maxThreads = 1024

func (l *limits) setThreads(n int) { l.threads.Store(int32(min(n, maxThreads))) }

func (l *limits) maxMemory() int64 {
	if l.memory > 0 {
		return l.memory
	}
	return DefaultMemory()
}

// limitsOf returns the limits on ctx, or fresh default ones and false.
func limitsOf(ctx context.Context) (*limits, bool) {
	if l, ok := ctx.Value(limitsKey{}).(*limits); ok {
		return l, true
	}
	return newLimits(runtime.GOMAXPROCS(0), 0, new(store)), false
}

// With returns a context with the given limits and an empty memo.
// A limit that is not positive is inherited from ctx.
func With(ctx context.Context, threads int, memory int64) context.Context {
	outer, _ := limitsOf(ctx)
	if threads <= 0 {
		threads = int(outer.threads.Load())
	}
	if memory <= 0 {
		memory = outer.memory
	}
	return context.WithValue(ctx, limitsKey{}, newLimits(threads, memory, new(store)))
}

// Narrow returns the context for the workers of a parallel run. It shares the
// memo and the memory limit of ctx and allows one thread, until widen hands the
// threads of idle workers to the calls that are still to start.
func Narrow(ctx context.Context) (narrow context.Context, widen func(threads int)) {
	outer, _ := limitsOf(ctx)
	l := newLimits(1, outer.memory, outer.store)
	l.store.shared.Store(true)
	return context.WithValue(ctx, limitsKey{}, l), l.setThreads
}

// Ended returns nil while ctx runs, and then an error that wraps both ctx.Err()
// and its cause.
func Ended(ctx context.Context) error {
	err := ctx.Err()
	if err == nil {
		return nil
	}
	cause := context.Cause(ctx)
	if errors.Is(cause, err) {
		return cause
	}
	return ended{cause, err}
}

// ended reads as its cause alone.
type ended struct{ cause, err error }

func (e ended) Error() string   { return e.cause.Error() }
func (e ended) Unwrap() []error { return []error{e.cause, e.err} }
