package sweep_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/sweep"
)

func naturals(yield func(int64) bool) {
	for i := int64(0); yield(i); i++ {
	}
}

func TestEachRoundServesEveryShardOnce(t *testing.T) {
	for n := 1; n <= 12; n++ {
		for _, round := range []int64{0, 1, 2, 77, 1 << 33, 1 << 59} {
			served := make([]int, n)
			for seat := range int64(n) {
				holders := 0
				for i := range n {
					if (sweep.Shard{Index: i + 1, Of: n}).Has(round*int64(n) + seat) {
						holders++
						served[i]++
					}
				}
				require.Equal(t, 1, holders)
			}
			require.Equal(t, slices.Repeat([]int{1}, n), served)
		}
	}
}

func TestShardsSpreadAPeriodicCost(t *testing.T) {
	for i := 1; i <= 6; i++ {
		dear := 0
		for at := int64(0); at < 24*6000; at += 24 {
			if (sweep.Shard{Index: i, Of: 6}).Has(at) {
				dear++
			}
		}
		assert.InDelta(t, 1000, dear, 100)
	}
}

func TestParseShard(t *testing.T) {
	s, err := sweep.ParseShard("2/8")
	require.NoError(t, err)
	assert.Equal(t, sweep.Shard{Index: 2, Of: 8}, s)
	for _, text := range []string{"", "2", "0/0", "0/4", "5/4", "-1/4", "1/2/3", "a/b", "1/1000001", "1/99999999999999999999"} {
		_, err := sweep.ParseShard(text)
		assert.Error(t, err, text)
	}
}

func TestRunPartComputesOnlyItsItems(t *testing.T) {
	part := sweep.Part{Shard: sweep.Shard{Index: 2, Of: 3}, Start: 30, Progress: new(sweep.Progress)}
	size, err := sweep.RunPart(t.Context(), part, slices.Values(slices.Collect(func(yield func(int64) bool) {
		naturals(func(i int64) bool { return i < 90 && yield(i) })
	})), func(_ context.Context, i int64) (int64, error) {
		assert.True(t, i >= 30 && part.Shard.Has(i))
		return i, nil
	}, func(at, item, result int64) error {
		assert.Equal(t, []int64{at, at}, []int64{item, result})
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, []int64{90, 10, 20}, []int64{size, part.Progress.Earlier(), part.Progress.Done()})
}

func TestRunPartStopsWhilePassingOverItems(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := sweep.RunPart[int64, int](ctx, sweep.Part{Start: 1 << 60}, naturals, nil, nil)
	assert.ErrorIs(t, err, context.Canceled)
}
