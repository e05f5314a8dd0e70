package schubert_test

import (
	"context"
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

// Numbers of statements and figures are those of Hamaker, Marberg and Pawlowski.

// stanleyByWords sums x_{i1}⋯x_{il} over the reduced words a of w and the
// sequences 1 ≤ i1 ≤ … ≤ il ≤ n that rise wherever a does. It takes the
// letters from the end: next is the one after them, and n its variable.
func stanleyByWords(w perm.Perm, next, n int) poly.Poly {
	if w.IsIdentity() {
		return poly.Int(1)
	}
	var sum poly.Poly
	for _, a := range w.Descents() {
		for i := 1; i < n || i == n && a > next; i++ {
			sum = sum.Add(poly.X(i).Mul(stanleyByWords(w.Swap(a, a+1), a, i)))
		}
	}
	return sum
}

func TestStanleyFunctionsByReducedWords(t *testing.T) {
	const variables = 4 // no shape in S_5 has more rows
	for w := range perm.All(5) {
		got, err := schubert.F.At(w).InVars(t.Context(), variables)
		require.NoError(t, err)
		require.Equal(t, stanleyByWords(w, 0, variables).String(), got.String(), "%v", w)
	}
}

func sumOfStanley[I lincomb.Index[I]](f schubert.Stanley[I], indices iter.Seq[I]) (sum symfunc.Func) {
	for i := range indices {
		sum = sum.Add(f.At(i))
	}
	return sum
}

func TestInvolutionStanleyFunctionsByAtoms(t *testing.T) {
	for y := range involution.All(7) {
		require.True(t, schubert.InvF.At(y).Equal(sumOfStanley(schubert.F, y.Atoms())), "%v", y)
	}
	for z := range involution.AllFPF(8) {
		require.True(t, schubert.FpfF.At(z).Equal(sumOfStanley(schubert.F, z.Atoms())), "%v", z)
	}
}

func treeLeaves[I lincomb.Index[I]](t *testing.T, f schubert.Stanley[I], i I) []I {
	tree, err := f.Tree(t.Context(), i)
	require.NoError(t, err)
	return slices.Collect(tree.Leaves())
}

func TestTreeOfExample427(t *testing.T) {
	w := perm.MustParse("1254376")
	assert.Equal(t, "s[3,1] + s[2,2] + s[2,1,1]", schubert.F.At(w).String())
	assert.ElementsMatch(t, []perm.Perm{perm.MustParse("136245"), perm.MustParse("125634"), perm.MustParse("23514")}, treeLeaves(t, schubert.F, w))
}

func TestTreeOfFigure1(t *testing.T) {
	y := involution.MustParse("(2,4)(5,7)")
	tree, err := schubert.InvF.Tree(t.Context(), y)
	require.NoError(t, err)
	var edges []string
	for _, sub := range tree.All() {
		for _, child := range sub.Children() {
			edges = append(edges, sub.Root().String()+" → "+child.Root().String())
		}
	}
	assert.ElementsMatch(t, []string{
		"(2,4)(5,7) → (2,6)", "(2,4)(5,7) → (2,5)(4,6)", "(2,4)(5,7) → (2,4)(3,6)",
		"(2,4)(3,6) → (2,5)(3,4)", "(2,5)(3,4) → (1,4)(3,5)",
	}, edges)
	assert.Equal(t, "P[4] + 2*P[3,1]", schubert.InvF.At(y).String())
}

func TestTreeOfFigure3(t *testing.T) {
	z := involution.MustParseFPF("(1,2)(3,7)(4,6)(5,10)(8,11)(9,12)")
	assert.ElementsMatch(t, []involution.FPF{
		involution.MustParseFPF("(1,3)(2,8)(4,6)(5,9)(7,10)"),
		involution.MustParseFPF("(1,2)(3,8)(4,9)(5,6)(7,10)"),
		involution.MustParseFPF("(1,2)(3,8)(4,7)(5,9)(6,10)"),
	}, treeLeaves(t, schubert.FpfF, z))
	assert.Equal(t, "P[5,2] + P[4,3] + P[4,2,1]", schubert.FpfF.At(z).String())
}

func TestTreesLeaveThePositiveIntegers(t *testing.T) {
	tree, err := schubert.InvF.Tree(t.Context(), involution.MustParse("4321"))
	require.NoError(t, err)
	require.Len(t, tree.Children(), 1)
	child := tree.Children()[0].Root()
	assert.Equal(t, "(0,3)(2,4)", child.String())
	assert.Equal(t, "P[3,1]", schubert.InvF.At(child).String())
}

func TestZeroStanleyValues(t *testing.T) {
	var tree schubert.Tree[perm.Perm]
	assert.Equal(t, []perm.Perm{{}}, slices.Collect(tree.Leaves()))
	_, ok := tree.Transition()
	assert.False(t, ok)
	assert.Equal(t, "0 == 0", schubert.Transition[perm.Perm]{}.String())
	_, err := schubert.Stanley[perm.Perm]{}.AtContext(t.Context(), perm.Perm{})
	assert.ErrorContains(t, err, "zero Stanley")
	_, err = schubert.Stanley[perm.Perm]{}.Tree(t.Context(), perm.Perm{})
	assert.ErrorContains(t, err, "zero Stanley")
}

func TestStanleyObeysTheContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := schubert.F.AtContext(ctx, perm.MustParse("2143"))
	assert.ErrorIs(t, err, context.Canceled)
	_, err = schubert.F.Tree(ctx, perm.MustParse("2143"))
	assert.ErrorIs(t, err, context.Canceled)
}
