package symfunc_test

import (
	"context"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/symfunc"
)

// table expands every element of degree n, and returns the number of terms and their sum.
func table(ctx context.Context, from, to symfunc.Basis, n int) (terms int, sum string) {
	ctx = limit.With(ctx, limit.Options{Threads: 1})
	total := new(big.Rat)
	for lambda := range partition.All(n) {
		row := must(to.Expand(ctx, must(from.At(lambda)))).Comb()
		terms += row.Len()
		total.Add(total, row.CoeffSum())
	}
	return terms, total.RatString()
}

// The totals agree with Symmetrica.
func TestTableTotals(t *testing.T) {
	terms, sum := table(t.Context(), symfunc.S, symfunc.M, 20)
	require.Equal(t, 154073, terms)
	require.Equal(t, "61302331782", sum)
	terms, sum = table(t.Context(), symfunc.PowerSum, symfunc.S, 24)
	require.Equal(t, 1510331, terms)
	require.Equal(t, "17670096206819", sum)
}

func BenchmarkKostka20(b *testing.B) {
	for b.Loop() {
		table(b.Context(), symfunc.S, symfunc.M, 20)
	}
}

func BenchmarkCharacters24(b *testing.B) {
	for b.Loop() {
		table(b.Context(), symfunc.PowerSum, symfunc.S, 24)
	}
}

func BenchmarkExpand(b *testing.B) {
	dense := must(symfunc.S.Expand(b.Context(), symfunc.H.MustAt(1).Pow(24)))
	for _, c := range []struct {
		name string
		f    symfunc.Func
		to   symfunc.Basis
	}{
		{"h30-p", symfunc.H.MustAt(30), symfunc.PowerSum},
		{"s6x6-m", symfunc.S.MustAt(6, 6, 6, 6, 6, 6), symfunc.M},
		{"s6x6-p", symfunc.S.MustAt(6, 6, 6, 6, 6, 6), symfunc.PowerSum},
		{"dense24-m", dense, symfunc.M},
		{"dense24-h", dense, symfunc.H},
		{"dense24-P", dense, symfunc.P},
		{"dense24-s", must(symfunc.M.Expand(b.Context(), dense)), symfunc.S},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				must(c.to.Expand(b.Context(), c.f))
			}
		})
	}
}

func BenchmarkSchurPower36(b *testing.B) {
	for b.Loop() {
		must(symfunc.Inner(b.Context(), symfunc.S.MustAt(1).Pow(36), symfunc.S.MustAt(6, 6, 6, 6, 6, 6)))
	}
}

func BenchmarkVars(b *testing.B) {
	for b.Loop() {
		must(symfunc.S.MustAt(8, 6, 4, 2).InVars(b.Context(), 8))
	}
}
