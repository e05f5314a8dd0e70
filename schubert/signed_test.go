package schubert_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/tableau"
)

// The coefficient of x1…xl is the sum over the reduced words of 2^(l-o),
// where o counts the letters 0 in type B, and the letters 0 and 1 in type D.
func TestSignedStanleyAgainstWords(t *testing.T) {
	for o, f := range []schubert.Stanley[signed.Perm]{schubert.FB, schubert.FD} {
		group := []signed.Type{signed.B, signed.D}[o]
		for w := range group.All(3 + o) {
			var want, got, words int64
			for word := range group.ReducedWords(w) {
				want += 1 << len(slices.DeleteFunc(word, func(i int) bool { return i <= o }))
				words++
			}
			for lambda, c := range f.At(w).Comb().Terms() {
				got += c.CoeffSum().Num().Int64() * budget.Must(tableau.CountShiftedStandard(t.Context(), lambda, tableau.OffDiagonalPrimes)).Int64()
			}
			require.Equal(t, want, got, "%v", w)
			require.True(t, f.At(w).Equal(f.At(w.Inverse())), "%v", w)
			require.Zero(t, big.NewInt(words).Cmp(budget.Must(group.CountReducedWords(t.Context(), w))))
			leaves := slices.Collect(budget.Must(f.Tree(t.Context(), w)).Leaves())
			require.EqualValues(t, len(leaves), f.At(w).Comb().CoeffSum().Num().Int64())
		}
	}
}

func TestSignedTreesHaveTransitions(t *testing.T) {
	for k, f := range []schubert.Stanley[signed.Perm]{schubert.FB, schubert.FC, schubert.FD} {
		group := []signed.Type{signed.B, signed.C, signed.D}[k]
		for w := range group.All(4) {
			tree := budget.Must(f.Tree(t.Context(), w))
			rule, ok := tree.Transition()
			require.Equal(t, !tree.IsLeaf(), ok)
			if ok {
				require.Equal(t, group.Length(w)-1, group.Length(rule.Index()))
				require.True(t, rule.Factor().Equal(poly.X(slices.Max(group.Descents(w)))), w)
				require.Len(t, rule.Minus(), len(tree.Children()))
			}
		}
	}
	rule, _ := budget.Must(schubert.FB.Tree(t.Context(), signed.MustParse("2,1"))).Transition()
	require.Equal(t, "FB[2,1] == FB[-1] + FB[-1]", rule.String())
}

// BenchmarkFC takes a new random element of B_8 each time, with nothing remembered from the others.
func BenchmarkFC(b *testing.B) {
	r := rand.New(rand.NewPCG(8, 8))
	var slowest time.Duration
	for b.Loop() {
		line := r.Perm(8)
		for i := range line {
			line[i] = (line[i] + 1) * (1 - 2*r.IntN(2))
		}
		start := time.Now()
		budget.Must(schubert.FC.AtContext(budget.With(b.Context(), 1, 0), budget.Must(signed.New(line...))))
		slowest = max(slowest, time.Since(start))
	}
	b.ReportMetric(float64(slowest.Nanoseconds()), "slowest-ns")
}
