package insertion_test

// Numbers in this file are those of Hawkes, Paramonov and Schilling.

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

func isUnimodal(w tableau.Word) bool {
	for i := 2; i < len(w); i++ {
		if w[i-2].Less(w[i-1]) && w[i].Less(w[i-1]) {
			return false
		}
	}
	return true
}

// signedFactorizations returns the signed unimodal factorizations of a reduced word into k factors.
func signedFactorizations(w tableau.Word, k int) (all []tableau.SignedFactorization) {
	if k == 0 && len(w) == 0 {
		return []tableau.SignedFactorization{nil}
	}
	for cut := len(w); k > 0 && cut >= 0 && isUnimodal(w[cut:]); cut-- {
		for _, f := range signedFactorizations(w[:cut], k-1) {
			all = append(all, append(slices.Clip(f), tableau.SignedFactor{Word: w[cut:]}))
			if cut < len(w) {
				all = append(all, append(slices.Clip(f), tableau.SignedFactor{Negative: true, Word: w[cut:]}))
			}
		}
	}
	return all
}

// Theorem 9: the factorizations of each element go one to one onto all the pairs.
func TestPrimedKraskiewiczIsABijection(t *testing.T) {
	const numFactors = 3
	for w := range signed.C.All(3) {
		pairs := map[[2]tableau.Tableau]bool{}
		for p := range budget.Values(insertion.UnimodalTableaux(background, w)) {
			for q := range must(tableau.ShiftedSemistandard(p.Shape().Sorted(), numFactors, tableau.AllPrimes)) {
				pairs[[2]tableau.Tableau{p, q}] = true
			}
		}
		for letters := range signed.C.ReducedWords(w) {
			for _, f := range signedFactorizations(tableau.WordOf(letters...), numFactors) {
				p, q, err := insertion.PrimedKraskiewicz(background, f)
				require.True(t, err == nil && pairs[[2]tableau.Tableau{p, q}], f)
				delete(pairs, [2]tableau.Tableau{p, q})
				back := must(insertion.UninsertPrimedKraskiewicz(background, p, q))
				require.True(t, f.Equal(append(back, make(tableau.SignedFactorization, numFactors-len(back))...)), f)
			}
		}
		require.Empty(t, pairs, w)
	}
}

// Lemma 2: the cells of a unimodal factor go strictly down and weakly left, then strictly right and weakly up.
func TestCellsOfAUnimodalFactor(t *testing.T) {
	var words []tableau.Word
	for w := range signed.C.All(3) {
		for letters := range signed.C.ReducedWords(w) {
			words = append(words, tableau.WordOf(letters...))
		}
	}
	r := rand.New(rand.NewPCG(2, 317))
	for range 100 {
		var letters []int
		for len(letters) < 45 {
			if longer := append(letters, r.IntN(7)); signed.C.CheckReduced(longer) == nil {
				letters = longer
			}
		}
		words = append(words, tableau.WordOf(letters...))
	}
	for _, w := range words {
		_, q, err := insertion.Kraskiewicz.Insert(background, w)
		require.NoError(t, err)
		cells := make([]tableau.Cell, len(w))
		for c, label := range q.Cells() {
			cells[label.Value()-1] = c
		}
		for start := range w {
			turned := false
			for k := start + 1; k < len(w) && isUnimodal(w[start:k+1]); k++ {
				a, b := cells[k-1], cells[k]
				turned = turned || b.Row <= a.Row
				require.True(t, turned == (b.Row <= a.Row) && turned == (b.Col > a.Col), "%v from letter %d", w, start+1)
			}
		}
	}
}

// Equation (3.2), on the longest element of B_7 and on random ones.
func TestUnimodalTableauxGiveTheStanleyFunction(t *testing.T) {
	r, elements := rand.New(rand.NewPCG(3, 2)), []signed.Perm{signed.MustParse("-1,-2,-3,-4,-5,-6,-7")}
	for k := range 200 {
		line := r.Perm(3 + k%5)
		for i := range line {
			line[i] = (line[i] + 1) * (1 - 2*r.IntN(2))
		}
		elements = append(elements, must(signed.New(line...)))
	}
	for _, w := range elements {
		rest := schubert.FC.At(w)
		for p := range budget.Values(insertion.UnimodalTableaux(background, w)) {
			rest = rest.Sub(must(symfunc.Q.At(p.Shape().Sorted())))
		}
		require.True(t, rest.IsZero(), w)
	}
}
