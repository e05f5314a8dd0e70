package budget

import (
	"context"
	"math"
	"slices"
	"unsafe"
)

const (
	// pollWork is the number of units of work between two polls.
	pollWork = 1 << 15
	// smallBytes is the size below which an allocation is left to the polls.
	smallBytes = 1 << 18
)

// A Meter watches the limits for one goroutine.
type Meter struct {
	left    int // work until the next poll
	threads int
	ctx     context.Context
	limits  *limits
	carried bool // whether ctx carries limits
	free    bool // whether the memory limit is off
	// Meters of different workers must not share a cache line.
	_ [64]byte
}

// From returns a meter for the limits on ctx. Its first Tick polls.
func From(ctx context.Context) *Meter {
	l, carried := limitsOf(ctx)
	return &Meter{threads: int(l.threads.Load()), ctx: ctx, limits: l, carried: carried}
}

// Unlimited returns a meter for the calls that take no context. It aborts only
// on a single allocation that the machine cannot hold.
func Unlimited() *Meter {
	m := From(context.Background())
	m.left, m.free = pollWork, true
	return m
}

// Threads returns the number of workers that Parallel uses.
func (m *Meter) Threads() int { return m.threads }

// Context returns a context with the meter's limits and memo.
func (m *Meter) Context() context.Context {
	if !m.carried {
		m.ctx, m.carried = context.WithValue(m.ctx, limitsKey{}, m.limits), true
	}
	return m.ctx
}

// Memory returns the memory limit in bytes.
func (m *Meter) Memory() int64 { return m.limits.maxMemory() }

// Tick records work, in units of a few nanoseconds, and polls now and then.
func (m *Meter) Tick(work int) {
	m.left -= work
	if m.left < 0 {
		m.Poll()
	}
}

// TickItem is Tick for an item of a stream, which usually takes the given work but
// may take far more. It looks at the context every time.
func (m *Meter) TickItem(work int) {
	if m.left -= work; m.left < 0 || m.ctx.Err() != nil {
		m.Poll()
	}
}

// Poll aborts if the context has ended or the heap has passed the limit.
func (m *Meter) Poll() {
	m.left = pollWork
	if m.ctx.Err() != nil {
		Abort(Ended(m.ctx))
	}
	if !m.free && heapCheckDue() {
		m.limits.admit(0)
	}
}

// Reserve aborts unless the heap has room for bytes more. A negative size is
// taken for one that has wrapped.
func (m *Meter) Reserve(bytes int64) {
	switch {
	case bytes < 0 || bytes > m.sureLimit(bytes):
		Abort(memoryError(bytes, m.Memory()))
	case bytes < smallBytes:
		m.Tick(int(bytes / 8))
	case !m.free:
		m.Poll()
		m.limits.admit(bytes)
	}
}

// ReserveEach is Reserve for n things of the given size, where n may be beyond any integer.
func (m *Meter) ReserveEach(n float64, bytes int64) {
	if n *= float64(bytes); n < 1<<62 {
		m.Reserve(int64(n))
	} else {
		m.Reserve(-1)
	}
}

// sureLimit is the memory limit, but spares small sizes the look at the machine.
func (m *Meter) sureLimit(bytes int64) int64 {
	if bytes < smallBytes {
		return smallBytes
	}
	return m.Memory()
}

// Make is make([]T, n) after a Reserve.
func Make[T any](m *Meter, n int) []T {
	m.Reserve(bytesOf[T](int64(n)))
	return noted(make([]T, n))
}

// Grow returns s with room for extra more elements. If it must move s, it
// reserves the new array first.
func Grow[T any](m *Meter, s []T, extra int) []T {
	if uint(extra) <= uint(cap(s)-len(s)) {
		return s
	}
	return grow(m, s, extra)
}

func grow[T any](m *Meter, s []T, extra int) []T {
	if extra < 0 {
		m.Reserve(-1)
	}
	// Doubling copies least; large arrays grow by half, to waste less.
	const doubleBelow = 1 << 25
	step := int64(cap(s))
	if bytesOf[T](step) >= doubleBelow {
		step /= 2
	}
	n := max(int64(len(s))+int64(extra), int64(cap(s))+step)
	m.Reserve(bytesOf[T](n))
	return noted(slices.Grow(s, int(n)-len(s)))
}

// bytesOf returns the size of n elements, or -1 if an int cannot hold it.
func bytesOf[T any](n int64) int64 {
	var zero T
	size := max(int64(unsafe.Sizeof(zero)), 1)
	if n < 0 || n > math.MaxInt/size {
		return -1
	}
	return n * size
}
