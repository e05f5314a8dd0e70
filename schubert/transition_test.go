package schubert_test

import (
	"iter"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

// checkTransitions checks the formulas of each index at -1, …, n+1, for
// polynomials and in the limit, and that those of its tree are among them.
func checkTransitions[I lincomb.Index[I]](t *testing.T, family schubert.Family[I], stable schubert.Stanley[I],
	formula func(I, int) (schubert.Transition[I], error), all func(int) iter.Seq[I], n int,
) {
	sum := func(indices []I) (f poly.Poly) {
		for _, i := range indices {
			f = f.Add(family.At(i))
		}
		return f
	}
	check := func(rule schubert.Transition[I]) {
		require.True(t, rule.Factor().Mul(family.At(rule.Index())).Equal(sum(rule.Plus()).Sub(sum(rule.Minus()))), "%v", rule)
		require.True(t, sumOfStanley(stable, slices.Values(rule.Plus())).Equal(sumOfStanley(stable, slices.Values(rule.Minus()))), "%v", rule)
	}
	for i := range all(n) {
		for r := -1; r <= n+1; r++ {
			rule, err := formula(i, r)
			require.NoError(t, err)
			check(rule)
		}
		tree, err := stable.Tree(t.Context(), i)
		require.NoError(t, err)
		require.True(t, stable.At(i).Equal(sumOfStanley(stable, tree.Leaves())))
		if rule, ok := tree.Transition(); ok {
			check(rule)
			same, err := formula(rule.Index(), rule.Factor().NumX())
			require.NoError(t, err)
			require.Equal(t, []I{i}, same.Plus())
			require.Equal(t, same.Minus(), rule.Minus())
		}
	}
	for _, r := range []int{math.MinInt, math.MaxInt} {
		var identity I
		_, err := formula(identity, r)
		assert.ErrorIs(t, err, limit.ErrSize)
	}
}

func TestTransitionFormulas(t *testing.T) {
	checkTransitions(t, schubert.S, schubert.F, schubert.Monk, perm.All, 5)
	checkTransitions(t, schubert.InvS, schubert.InvF, schubert.InvTransition, involution.All, 6)
	checkTransitions(t, schubert.FpfS, schubert.FpfF, schubert.FpfTransition, involution.AllFPF, 6)
}

// Examples 3.9 and 3.16 of Hamaker, Marberg and Pawlowski.
func TestTransitionExamples(t *testing.T) {
	inv, err := schubert.InvTransition(involution.MustParse("(2,3)(4,7)"), 3)
	require.NoError(t, err)
	assert.Equal(t, "(x2 + x3)*InvS[(2,3)(4,7)] == InvS[(2,4)(3,7)] + InvS[(2,5)(4,7)] + InvS[(2,7)] - InvS[(1,3)(4,7)]", inv.String())

	fpf, err := schubert.FpfTransition(involution.MustParseFPF("(1,2)(3,7)(4,5)(6,8)"), 3)
	require.NoError(t, err)
	assert.Equal(t, "x3 + x7", fpf.Factor().String())
	assert.Equal(t, []involution.FPF{involution.MustParseFPF("(1,2)(3,8)(4,5)(6,7)")}, fpf.Plus())
	assert.Equal(t, []involution.FPF{involution.MustParseFPF("(1,3)(2,7)(4,5)(6,8)")}, fpf.Minus())
}

func TestSchubertProductsAgainstPolynomials(t *testing.T) {
	for u := range perm.All(4) {
		for v := range perm.All(5) {
			product, err := schubert.S.Mul(t.Context(), lincomb.Single("S", u), lincomb.Single("S", v))
			require.NoError(t, err)
			got, err := schubert.S.Sum(t.Context(), product)
			require.NoError(t, err)
			require.True(t, got.Equal(schubert.S.At(u).Mul(schubert.S.At(v))), "%v·%v", u, v)
		}
	}
}
