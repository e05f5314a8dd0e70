package symbasis

import (
	"context"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

func requireSame(t *testing.T, want, got Terms) {
	t.Helper()
	m := budget.Unlimited()
	require.Zero(t, comb.AddScaled(m, want.Canonical(m), zint.Of(-1), got).Len())
}

func TestTablesMatchSparseRoutes(t *testing.T) {
	m := budget.From(budget.With(context.Background(), 1, 0))
	check := func(lambda partition.Partition) {
		a := comb.Unit(lambda)
		requireSame(t, descend(m, a, new(strips).remove, MaxDegree, longestStrip), sumRows(m, a, kostkaRow))
		requireSame(t, PowerToSchurWithin(m, a, Unbounded), sumRows(m, a, characterColumn))
	}
	for n := range 12 {
		for lambda := range partition.All(n) {
			check(lambda)
		}
	}
	check(partition.Must(5, 5, 4, 4, 3, 3, 2, 2, 2, 1, 1, 1))
}

func TestTableEntriesFitWords(t *testing.T) {
	bound := new(big.Int).MulRange(1, maxTableDegree)
	require.Negative(t, bound.Sqrt(bound).Cmp(big.NewInt(zint.MaxWord)))
	require.Less(t, bounded[maxTableDegree][maxTableDegree], 1<<16)
}

func TestRanks(t *testing.T) {
	for n := range 12 {
		for r, lambda := range ranked(budget.Unlimited(), n) {
			require.Equal(t, r, rank(lambda.Ints(), n))
		}
	}
}
