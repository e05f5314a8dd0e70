package budget

import (
	"context"
	"errors"
	"math"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func run(ctx context.Context, kernel func(*Meter)) (err error) {
	defer Catch(&err)
	kernel(From(ctx))
	return nil
}

func spin(m *Meter) {
	for {
		m.Tick(1)
	}
}

func TestTickReportsTheEndOfTheContextAndItsCause(t *testing.T) {
	cause := errors.New("interrupted")
	ctx, cancel := context.WithCancelCause(t.Context())
	go cancel(cause)
	err := run(ctx, spin)
	assert.ErrorIs(t, err, context.Canceled)
	assert.ErrorIs(t, err, cause)
	assert.EqualError(t, err, "interrupted")
}

func TestMemoryLimit(t *testing.T) {
	ctx := With(t.Context(), 1, 16<<20)
	for name, kernel := range map[string]func(*Meter){
		"one array":    func(m *Meter) { Make[int64](m, 4<<20) },
		"wrapped size": func(m *Meter) { Make[int64](m, math.MaxInt/2) },
		"negative":     func(m *Meter) { Grow(m, []int{}, -1) },
		"growth": func(m *Meter) {
			for s := []int64(nil); ; s = append(Grow(m, s, 1), 1) {
			}
		},
		"small pieces": func(m *Meter) {
			for kept := map[int][]byte{}; ; {
				kept[len(kept)] = Make[byte](m, 1000)
			}
		},
	} {
		assert.ErrorIs(t, run(ctx, kernel), ErrMemory, name)
	}
	assert.NoError(t, run(ctx, func(m *Meter) {
		for range 20 {
			Make[byte](m, 4<<20)
		}
	}), "garbage does not count")
}

func TestCatchPassesOtherPanicsOn(t *testing.T) {
	assert.PanicsWithValue(t, "bug", func() {
		_ = run(With(t.Context(), 3, 0), func(m *Meter) {
			Parallel(m, 9, func(*Meter, int, int) { panic("bug") })
		})
	})
}

func TestParallelRunsEachTaskOnce(t *testing.T) {
	for threads := 1; threads <= 4; threads++ {
		for _, n := range []int{0, 1, 2, 100} {
			runs := make([]atomic.Int32, n)
			Parallel(From(With(t.Context(), threads, 0)), n, func(_ *Meter, worker, task int) {
				assert.Less(t, worker, threads)
				runs[task].Add(1)
			})
			for i := range runs {
				require.EqualValues(t, 1, runs[i].Load())
			}
		}
	}
}

func TestParallelStopsTheOtherWorkers(t *testing.T) {
	err := run(With(t.Context(), 2, 0), func(m *Meter) {
		Parallel(m, 2, func(m *Meter, _, task int) {
			if task == 1 {
				Abort(TooLarge("task %d", task))
			}
			spin(m)
		})
	})
	assert.EqualError(t, err, "size limit reached: task 1")
}

func TestMemoIsSharedUnderOneContextAndBounded(t *testing.T) {
	memo, ctx := NewMemo[int, string](), With(t.Context(), 1, 1<<20)
	memo.In(From(ctx)).Put(1, "one", 10)
	narrow, _ := Narrow(ctx)
	cache := memo.In(From(narrow))
	v, _ := cache.Get(1)
	assert.Equal(t, "one", v)
	_, ok := memo.In(From(With(ctx, 0, 0))).Get(1)
	assert.False(t, ok, "With starts an empty memo")

	for key := 2; key < 1000; key++ {
		cache.Put(key, "", 1000)
	}
	_, first := cache.Get(1)
	_, last := cache.Get(999)
	assert.False(t, first)
	assert.True(t, last)
}
