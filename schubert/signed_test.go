package schubert_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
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

func BenchmarkFC(b *testing.B) {
	w := signed.MustParse("3,-7,5,-1,8,-4,-6,2")
	for b.Loop() {
		schubert.FC.At(w)
	}
}
