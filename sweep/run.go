// Package sweep computes a function on every member of a set, in parallel, and
// delivers the results in the order of the set.
package sweep

import (
	"context"
	"iter"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schubkit/schubkit/internal/budget"
)

// The calling goroutine cuts the items into batches, queues them for the
// workers, and emits the oldest batch when it is done. Batches are sized from
// the time that the last one took, so cheap rows share the cost of the
// hand-over while dear rows spread evenly. The queue is bounded, so memory does
// not grow with the number of items.
const (
	batchTime        = 500 * time.Microsecond
	maxBatch         = 512
	batchesPerWorker = 16
)

// Run calls compute on each item, on the threads that package limit allows, and
// calls emit with each result in the order of the items. Only compute runs
// concurrently: items and emit run on the caller's goroutine. The calls of
// compute share one bounded memo, and few results are held at a time.
//
// Run stops at the first error, in the order of the items, from compute or emit,
// or when ctx ends, and returns that error. By then it has emitted every earlier
// result and no later one, and no call of compute is still running.
func Run[I, R any](ctx context.Context, items iter.Seq[I], compute func(context.Context, I) (R, error), emit func(I, R) error) error {
	m := budget.From(ctx)
	ctx = m.Context()
	if m.Threads() > 1 {
		return runParallel(ctx, m.Threads(), items, compute, emit)
	}
	for item := range items {
		if err := budget.Ended(ctx); err != nil {
			return err
		}
		result, err := compute(ctx, item)
		if err == nil {
			err = emit(item, result)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// A batch is a run of consecutive items.
type batch[I, R any] struct {
	items    []I
	results  []R // for the items before the first failure
	err      error
	panicked any
	took     time.Duration
	done     chan struct{}
}

func (b *batch[I, R]) run(ctx context.Context, compute func(context.Context, I) (R, error)) {
	defer close(b.done)
	defer func() { b.panicked = recover() }()
	start := time.Now()
	b.results = make([]R, 0, len(b.items))
	for _, item := range b.items {
		if b.err = budget.Ended(ctx); b.err != nil {
			return
		}
		var result R
		if result, b.err = compute(ctx, item); b.err != nil {
			return
		}
		b.results = append(b.results, result)
	}
	b.took = time.Since(start)
}

func (b *batch[I, R]) ready() bool {
	select {
	case <-b.done:
		return true
	default:
		return false
	}
}

// deliver waits for the batch and emits its results.
func (b *batch[I, R]) deliver(emit func(I, R) error) error {
	<-b.done
	for i, result := range b.results {
		if err := emit(b.items[i], result); err != nil {
			return err
		}
	}
	if b.panicked != nil {
		panic(b.panicked)
	}
	return b.err
}

// nextSize returns the size for the batches that follow this one.
func (b *batch[I, R]) nextSize() int {
	n := int64(len(b.items))
	fits := n * int64(batchTime) / max(int64(b.took), 1)
	return int(max(1, min(fits, 2*n, maxBatch)))
}

func runParallel[I, R any](ctx context.Context, workers int, items iter.Seq[I], compute func(context.Context, I) (R, error), emit func(I, R) error) error {
	ctx, widen := budget.Narrow(ctx)
	ctx, cancel := context.WithCancel(ctx)
	queue := make(chan *batch[I, R], workers*batchesPerWorker)
	closeQueue := sync.OnceFunc(func() { close(queue) })
	var (
		group  sync.WaitGroup
		exited atomic.Int32
	)
	defer func() {
		cancel()
		closeQueue()
		group.Wait()
	}()
	for range workers {
		group.Go(func() {
			for b := range queue {
				b.run(ctx, compute)
			}
			widen(workers / max(1, workers-int(exited.Add(1))))
		})
	}

	var (
		pending []*batch[I, R] // oldest first
		next    []I
		size    = 1
	)
	submit := func() {
		b := &batch[I, R]{items: next, done: make(chan struct{})}
		pending, next = append(pending, b), make([]I, 0, size)
		queue <- b
	}
	for item := range items {
		if next = append(next, item); len(next) < size {
			continue
		}
		submit()
		for len(pending) == cap(queue) || len(pending) > 0 && pending[0].ready() {
			if err := pending[0].deliver(emit); err != nil {
				return err
			}
			size = pending[0].nextSize()
			pending[0], pending = nil, pending[1:]
		}
	}
	if len(next) > 0 {
		submit()
	}
	closeQueue()
	for i, b := range pending {
		if err := b.deliver(emit); err != nil {
			return err
		}
		pending[i] = nil
	}
	return nil
}
