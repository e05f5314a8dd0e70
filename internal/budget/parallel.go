package budget

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
)

// errSibling stops the other workers when one has panicked.
var errSibling = errors.New("another worker failed")

// Parallel calls do for the tasks 0, …, n-1, which start in that order, on at
// most m.Threads() workers numbered from 0. Each worker has its own meter, of
// one thread unless there is only one task. The first abort or panic stops the
// other workers and continues in the caller.
func Parallel(m *Meter, n int, do func(m *Meter, worker, task int)) {
	workers := min(m.threads, n)
	if workers <= 1 {
		for task := range n {
			do(m, 0, task)
		}
		return
	}
	ctx, _ := Narrow(m.Context())
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	var (
		next    atomic.Int64
		once    sync.Once
		failure any
		group   sync.WaitGroup
	)
	work := func(worker int) {
		defer func() {
			if r := recover(); r != nil {
				once.Do(func() { failure = r })
				next.Store(int64(n))
				cancel(errSibling)
			}
		}()
		own := From(ctx)
		own.free = m.free
		for task := next.Add(1) - 1; task < int64(n); task = next.Add(1) - 1 {
			do(own, worker, int(task))
		}
	}
	for worker := 1; worker < workers; worker++ {
		group.Go(func() { work(worker) })
	}
	work(0)
	group.Wait()
	if failure != nil {
		panic(failure)
	}
}
