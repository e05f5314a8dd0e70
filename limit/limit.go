// Package limit bounds the threads and the memory of a computation.
//
// The limits travel on a [context.Context], beside its deadline. Every call in
// this module that takes a context stops soon after the context ends or a limit
// is reached, and returns an error for which [Reached] is true.
//
// A context from [With] also carries a memo, in which the calls under it share
// intermediate results. It takes at most a quarter of the memory limit, lives as
// long as the context, and never changes a result.
package limit

import (
	"context"
	"errors"

	"github.com/schubkit/schubkit/internal/budget"
)

// Options are the limits of a computation. A field that is zero or negative
// keeps the value of the enclosing context, or else its default.
type Options struct {
	_ struct{} // literals name their fields, so that more can be added

	// Threads is the number of goroutines that compute at once.
	// The default is GOMAXPROCS. No result depends on it.
	Threads int
	// Memory bounds the live Go heap of the whole process, in bytes. The default
	// is two thirds of what the machine or its control group allows.
	Memory int64
}

// With returns a context that carries the given limits and an empty memo.
func With(ctx context.Context, o Options) context.Context {
	return budget.With(ctx, o.Threads, o.Memory)
}

var (
	// ErrMemory is wrapped by the error of work that needs more than [Options.Memory].
	ErrMemory = budget.ErrMemory
	// ErrSize is wrapped by the error of work that passes a fixed limit: an
	// exponent beyond 32 bits, a variable index or a letter beyond 2^20, or an
	// expression nested more than 1,000 deep.
	ErrSize = budget.ErrSize
)

// Reached reports whether err comes from a limit of memory or size, a deadline
// or a cancellation, and so not from bad input.
func Reached(err error) bool {
	return errors.Is(err, ErrMemory) || errors.Is(err, ErrSize) ||
		errors.Is(err, context.DeadlineExceeded) || errors.Is(err, context.Canceled)
}
