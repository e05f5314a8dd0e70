package insertion_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// Numbers in this file are those of Assaf.

// fundamentalIn returns F_alpha in n variables, by Definition 2.1: the weakly increasing
// sequences of variables that rise strictly between the parts.
func fundamentalIn(n int, alpha []int) poly.Poly {
	ending := make([]poly.Poly, n+1) // by the last variable
	ending[0] = poly.Int(1)
	for _, part := range alpha {
		for k := range part {
			next := make([]poly.Poly, n+1)
			for i := 1; i <= n; i++ {
				next[i] = poly.Sum(ending[:i+min(k, 1)]...).Mul(poly.X(i))
			}
			ending = next
		}
	}
	return poly.Sum(ending...)
}

// firstVariables sets all variables after the first n to 0.
func firstVariables(n int, f poly.Poly) poly.Poly {
	zeros := map[poly.Var]poly.Poly{}
	for i := n + 1; i <= f.NumX(); i++ {
		zeros[poly.XVar(i)] = poly.Poly{}
	}
	return must(f.Subs(background, zeros))
}

func TestFundamentalsAndSlides(t *testing.T) {
	f := poly.MustParse("x2^3*x3^2 + x1^3*x3^2 + x1^3*x2^2 + x1^3*x2*x3 + x1*x2^2*x3^2 + x1^2*x2*x3^2")
	assert.Equal(t, f.String(), fundamentalIn(3, []int{3, 2}).String())
	assert.Equal(t, f.String(), schubert.Slide.At(partition.MustParseWeak("0,3,2")).String())
	assert.True(t, poly.MustParse("x1^3*x3^2 + x1^3*x2^2 + x1^3*x2*x3").Equal(schubert.Slide.At(partition.MustParseWeak("3,0,2"))))
}

func TestStableLimits(t *testing.T) {
	const m = 3
	for a := range partition.WeakCompositions(4, 3) {
		padded := must(partition.NewWeak(append(make([]int, m), a.Ints()...)...))
		flat := slices.DeleteFunc(a.Ints(), func(part int) bool { return part == 0 })
		require.Equal(t, fundamentalIn(m, flat).String(), firstVariables(m, schubert.Slide.At(padded)).String(), "2.6")
		schur := must(must(symfunc.S.At(a.Sorted())).InVars(background, m))
		require.Equal(t, schur.String(), firstVariables(m, schubert.Key.At(padded)).String(), "3.9")
	}
	for w := range perm.All(4) {
		var stanley poly.Poly
		for _, rho := range reducedWordsOf(w) {
			stanley = stanley.Add(fundamentalIn(m, insertion.DescentComposition(rho).Ints()))
		}
		require.Equal(t, stanley.String(), firstVariables(m, schubert.S.At(w.Shift(m))).String(), "2.10")
		require.Equal(t, stanley.String(), must(schubert.F.At(w).InVars(background, m)).String(), "2.4")
	}
}

func TestEachClassGivesOneSchurFunctionAndOneKey(t *testing.T) {
	const n = 3
	for _, w := range append(slices.Collect(perm.All(4)), perm.MustParse("153264"), perm.MustParse("13625847")) {
		var schubertSum poly.Poly
		var stanleySum symfunc.Func
		for _, rho := range collectWords(insertion.IncreasingWords(background, w)) {
			var slides, fundamentals poly.Poly
			for _, sigma := range must(insertion.CoxeterKnuthClass(background, rho)) {
				fundamentals = fundamentals.Add(fundamentalIn(n, insertion.DescentComposition(sigma).Ints()))
				if a, ok := des(sigma); ok {
					slides = slides.Add(schubert.Slide.At(a))
				}
			}
			schur := symfunc.S.MustAt(insertion.DescentComposition(rho).Ints()...)
			require.Equal(t, must(schur.InVars(background, n)).String(), fundamentals.String(), "3.5")
			a, _ := des(must(insertion.Lift(background, rho)))
			require.Equal(t, schubert.Key.At(a).String(), slides.String(), "3.12")
			schubertSum, stanleySum = schubertSum.Add(slides), stanleySum.Add(schur)
		}
		require.True(t, schubertSum.Equal(schubert.S.At(w)), "4.24")
		require.True(t, stanleySum.Equal(schubert.F.At(w)), "4.11")
	}
}

func TestFigures6And7(t *testing.T) {
	for text, descents := range map[string][]int{
		"1,2,3/4,5": {3}, "1,2,4/3,5": {2, 4}, "1,3,4/2,5": {1, 4}, "1,3,5/2,4": {1, 3}, "1,2,5/3,4": {2},
	} {
		assert.Equal(t, descents, ordinary(text).Descents())
	}
	var standard []tableau.Tableau
	for text, want := range map[string]string{
		"/3,2,1//5,4": "0,3,0,2", "/4,2,1//5,3": "2,2,0,1", "/4,3,2//5,1": "1,3,0,1", "/5,4,3//2,1": "2,3", "/5,4,2//3,1": "",
	} {
		rho := must(insertion.WeakEdelmanGreene.Uninsert(background, ordinary("/2,3,4//4,5"), ordinary(text)))
		a, ok := des(rho)
		assert.Equal(t, want != "", ok)
		assert.Equal(t, partition.MustParseWeak(want), a)
		standard = append(standard, must(insertion.Phi(ordinary(text))))
	}
	assert.ElementsMatch(t, slices.Collect(tableau.Standard(partition.Must(3, 2))), standard)
}
