package comb

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

type terms = Ints[partition.Partition]

// model is the plain form of a combination.
type model map[partition.Partition]*big.Int

func (want model) add(a terms, scale int64) {
	for k, i := range a.Keys {
		c := new(big.Int).Mul(a.Coeffs.At(k).Big(), big.NewInt(scale))
		if old, ok := want[i]; ok {
			c.Add(c, old)
		}
		if want[i] = c; c.Sign() == 0 {
			delete(want, i)
		}
	}
}

func (want model) check(t *testing.T, got terms) {
	t.Helper()
	require.Equal(t, len(want), got.Len())
	require.Equal(t, len(want), got.Coeffs.Len())
	require.True(t, decreasing(budget.Unlimited(), got.Keys))
	for k, i := range got.Keys {
		require.Equal(t, want[i].String(), got.Coeffs.At(k).String())
	}
}

func randomTerms(r *rand.Rand) (a terms) {
	values := []int64{0, 1, -1, 2, math.MaxInt64, -math.MaxInt64, math.MinInt64, 1 << 62}
	for range r.IntN(40) {
		a.Append(partition.Must(r.IntN(20)), zint.Of(values[r.IntN(len(values))]))
	}
	return a
}

func TestIntegerTerms(t *testing.T) {
	r, m := rand.New(rand.NewPCG(1, 2)), budget.Unlimited()
	for range 300 {
		a, b := randomTerms(r), randomTerms(r)
		keys, want := slices.Clone(a.Keys), model{}
		want.add(a, 1)
		want.check(t, a.Canonical(m))
		require.Equal(t, keys, a.Keys)

		var acc Accumulator[partition.Partition]
		for k, i := range a.Keys {
			acc.Add(i, a.Coeffs.At(k))
		}
		require.Equal(t, len(want), acc.Ints().Len())
		want.check(t, acc.Ints().Canonical(m))

		want.add(b, -3)
		want.check(t, AddScaled(m, a.Canonical(m), zint.Of(-3), b.Canonical(m)))
	}
}
