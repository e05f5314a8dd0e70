package budget

import (
	"context"
	"errors"
	"iter"
)

// errEnough unwinds a search whose consumer has stopped.
var errEnough = errors.New("no more values are wanted")

// Stream yields the values that search emits. If search aborts, the last pair holds the error.
// When the consumer stops, emit aborts, so search must not catch around it.
func Stream[T any](ctx context.Context, search func(m *Meter, emit func(T))) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		inYield := false
		err := func() (err error) {
			defer Catch(&err)
			search(From(ctx), func(v T) {
				inYield = true
				if !yield(v, nil) {
					Abort(errEnough)
				}
				inYield = false
			})
			return nil
		}()
		switch {
		case err == nil || errors.Is(err, errEnough):
		case inYield:
			Abort(err) // it is the consumer's own
		default:
			var none T
			yield(none, err)
		}
	}
}

// Values yields the values of a stream, and aborts at its error.
func Values[T any](stream iter.Seq2[T, error]) iter.Seq[T] {
	return func(yield func(T) bool) {
		for v, err := range stream {
			if !yield(Must(v, err)) {
				return
			}
		}
	}
}
