package signed

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
)

func TestCountsAgreeWithChains(t *testing.T) {
	m := budget.Unlimited()
	for _, group := range []Type{C, D} {
		for _, tail := range [][]int{nil, {5}} {
			for w := range group.All(4) {
				w = w.Mul(budget.Must(group.FromWord(tail...)))
				require.Equal(t, group.countChains(m, w).String(), budget.Must(group.CountReducedWords(t.Context(), w)).String(), w)
			}
		}
	}
}

func TestCountsOfTypeDWithLargeIntervals(t *testing.T) {
	for _, word := range [][]int{{0}, {1}, {0, 1}} {
		for i := 3; i < 80; i += 2 {
			word = append(word, i)
		}
		count := budget.Must(D.CountReducedWords(t.Context(), budget.Must(D.FromWord(word...))))
		require.Equal(t, new(big.Int).MulRange(1, int64(len(word))), count, "the letters commute")
	}
}
