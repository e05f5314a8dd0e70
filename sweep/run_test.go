package sweep_test

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/sweep"
)

// upTo yields 0, …, n-1, and never ends for n < 0.
func upTo(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := 0; i != n && yield(i); i++ {
		}
	}
}

func square(_ context.Context, i int) (int, error) { return i * i, nil }

func onThreads(t *testing.T, test func(*testing.T, context.Context)) {
	for _, threads := range []int{1, 2, 7} {
		t.Run(fmt.Sprint(threads, " threads"), func(t *testing.T) {
			test(t, limit.With(t.Context(), limit.Options{Threads: threads}))
		})
	}
}

func TestRunKeepsTheOrder(t *testing.T) {
	onThreads(t, func(t *testing.T, ctx context.Context) {
		for _, n := range []int{0, 1, 2, 33, 20000} {
			next := 0
			require.NoError(t, sweep.Run(ctx, upTo(n), square, func(i, r int) error {
				if i != next || r != i*i {
					return fmt.Errorf("row %d is (%d, %d)", next, i, r)
				}
				next++
				return nil
			}))
			require.Equal(t, n, next)
		}
	})
}

func TestRunStopsAtTheFirstErrorInOrder(t *testing.T) {
	onThreads(t, func(t *testing.T, ctx context.Context) {
		emitted := 0
		err := sweep.Run(ctx, upTo(-1), func(ctx context.Context, i int) (int, error) {
			if i > 5000 {
				<-ctx.Done() // a later row that only Run can stop
			}
			if i >= 5000 {
				return 0, fmt.Errorf("row %d", i)
			}
			return i, nil
		}, func(int, int) error { emitted++; return nil })
		assert.EqualError(t, err, "row 5000")
		assert.Equal(t, 5000, emitted)

		full := errors.New("full")
		assert.Equal(t, full, sweep.Run(ctx, upTo(-1), square, func(int, int) error { return full }))
	})
}

func TestRunStopsWithItsContext(t *testing.T) {
	onThreads(t, func(t *testing.T, ctx context.Context) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		err := sweep.Run(ctx, upTo(-1), square, func(int, int) error { cancel(); return nil })
		assert.True(t, limit.Reached(err), err)
	})
}

func TestRunPanicsOnTheCallersGoroutine(t *testing.T) {
	onThreads(t, func(t *testing.T, ctx context.Context) {
		assert.PanicsWithValue(t, "bug", func() {
			_ = sweep.Run(ctx, upTo(9), func(context.Context, int) (int, error) { panic("bug") }, nil)
		})
	})
}

func BenchmarkRow(b *testing.B) {
	require.NoError(b, sweep.Run(b.Context(), upTo(b.N), square, func(int, int) error { return nil }))
}
