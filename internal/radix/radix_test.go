package radix

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

func TestSortIsAStableSort(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 56))
	var sorter Sorter
	for trial := range 300 {
		n, words, mask := rng.IntN(4*insertionLength<<(trial%5)), 1+trial%3, rng.Uint64()&rng.Uint64()>>rng.IntN(64)
		keys, want, got := make([]uint64, n*words), make([]int, n), make([]int, n)
		for i := range keys {
			keys[i] = rng.Uint64() & (mask | 1<<63)
		}
		for i, r := range sorter.Sort(budget.Unlimited(), keys, words) {
			want[i], got[i] = i, r.Index
		}
		slices.SortStableFunc(want, func(i, j int) int { return slices.Compare(keys[j*words:][:words], keys[i*words:][:words]) })
		require.Equal(t, want, got)
	}
}
