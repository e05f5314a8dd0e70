package kschur_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/kschur"
)

func must[T any](v T, err error) T { return budget.Must(v, err) }

func TestExpandInvertsSum(t *testing.T) {
	ctx := t.Context()
	for k := 1; k <= 4; k++ {
		for _, b := range []kschur.Basis{kschur.KS(k), kschur.KST(k), kschur.DKS(k)} {
			var c lincomb.Comb[partition.Partition]
			for n := range 7 {
				for lambda := range partition.Bounded(n, k) {
					c = c.Add(lincomb.Single(b.Name(), lambda).Scale(poly.T().Pow(n % 3).Add(poly.Int(int64(c.Len()) - 4))))
				}
			}
			for _, through := range []symfunc.Basis{symfunc.S, symfunc.H, symfunc.M, symfunc.E} {
				f := must(through.Expand(ctx, must(b.Sum(ctx, c))))
				assert.Equal(t, c.String(), must(b.Expand(ctx, f)).String(), "%s through %v", b.Name(), through)
			}
		}
	}
}

func TestDualityAndOmega(t *testing.T) {
	ctx := t.Context()
	for k := 1; k <= 4; k++ {
		for lambda := range partition.Bounded(7, k) {
			f := must(kschur.KS(k).AtContext(ctx, lambda))
			assert.True(t, must(symfunc.Omega(ctx, f)).Equal(must(kschur.KS(k).AtContext(ctx, must(lambda.KConjugate(k))))))
			for mu := range partition.Bounded(7, k) {
				want := "0"
				if mu == lambda {
					want = "1"
				}
				assert.Equal(t, want, must(symfunc.Inner(ctx, f, must(kschur.DKS(k).AtContext(ctx, mu)))).String())
			}
		}
	}
}

func TestLargeKGivesSchurFunctions(t *testing.T) {
	for lambda := range partition.All(5) {
		for _, b := range []kschur.Basis{kschur.KS(5), kschur.KST(5), kschur.DKS(5), kschur.DKS(40)} {
			assert.True(t, must(b.At(lambda)).Equal(must(symfunc.S.At(lambda))), "%s %v", b.Name(), lambda)
		}
	}
}

func TestWeakOfAPermutationIsAStanleyFunction(t *testing.T) {
	for w := range perm.All(4) {
		u := must(affine.New(w.At(1), w.At(2), w.At(3), w.At(4)))
		assert.True(t, must(kschur.Weak(t.Context(), u, must(affine.Identity(4)))).Equal(schubert.F.At(w)), w)
	}
}

// Examples 2.9 and 3.7, for the elements s_{m−1}⋯s_1·s_0.
func TestSpecialElements(t *testing.T) {
	ctx := t.Context()
	for n := 2; n <= 5; n++ {
		id := must(affine.Identity(n))
		for m, c := 0, id; m < 8; m++ {
			dks := kschur.DKS(n - 1)
			assert.True(t, must(dks.Expand(ctx, must(kschur.Weak(ctx, c, id)))).Equal(must(dks.Expand(ctx, symfunc.H.MustAt(m)))))
			assert.Equal(t, m < n, must(kschur.Strong(ctx, c, id)).Equal(symfunc.H.MustAt(m)))
			c = id.Swap(m, m+1).Mul(c)
		}
	}
}

func TestProductsOutsideTheRingOfKSchurFunctions(t *testing.T) {
	ctx, dks, kst := t.Context(), kschur.DKS(2), kschur.KST(2)
	two, one := partition.Must(2), partition.Must(1)
	assert.Equal(t, "2*dks[2; 2,1] + dks[2; 1,1,1]", must(dks.Mul(ctx, lincomb.Single(dks.Name(), two), lincomb.Single(dks.Name(), one))).String())
	assert.Equal(t, "kst[2; 2] + kst[2; 1,1]", must(kst.Mul(ctx, lincomb.Single(kst.Name(), one), lincomb.Single(kst.Name(), one))).String())
	_, err := kst.Mul(ctx, lincomb.Single(kst.Name(), two), lincomb.Single(kst.Name(), one))
	assert.ErrorIs(t, err, lincomb.ErrSpan)
}

func TestPieriRulesAtTheEdges(t *testing.T) {
	ctx, w := t.Context(), affine.MustParse("-1,3,4")
	for _, rule := range []func(context.Context, affine.Perm, int) (lincomb.Comb[affine.Perm], error){
		kschur.StrongPieri, kschur.DualStrongPieri, kschur.WeakPieri, kschur.DualWeakPieri,
	} {
		c := must(rule(ctx, w, 0))
		assert.True(t, c.Equal(lincomb.Single(c.Basis(), w)))
		_, err := rule(ctx, w, -1)
		assert.ErrorContains(t, err, "-1")
	}
	assert.True(t, must(kschur.StrongPieri(ctx, affine.MustParse("2,1,3"), 1)).IsZero())
	_, err := kschur.StrongPieri(ctx, w, 3)
	assert.ErrorContains(t, err, "from 0 to 2")
}

func TestRefusals(t *testing.T) {
	ctx := t.Context()
	_, err := kschur.Basis{}.AtContext(ctx, partition.Partition{})
	assert.ErrorContains(t, err, "at least 1")
	_, err = kschur.DKS(affine.MaxRank).Expand(ctx, symfunc.Func{})
	assert.ErrorIs(t, err, limit.ErrSize)
	_, err = kschur.KST(2).AtContext(ctx, partition.Must(3))
	assert.ErrorContains(t, err, "not 2-bounded")
	_, err = kschur.Split(2, partition.Must(3))
	assert.ErrorContains(t, err, "not 2-bounded")
	_, err = kschur.KS(2).Expand(ctx, symfunc.H.MustAt(3))
	assert.ErrorIs(t, err, lincomb.ErrSpan)
	_, err = kschur.KS(2).Sum(ctx, lincomb.Single("ks:3", partition.Must(1)))
	assert.ErrorContains(t, err, "in the basis ks:3")
	_, err = kschur.Strong(ctx, affine.MustParse("0,2,4"), affine.Perm{})
	assert.ErrorContains(t, err, "different ranks")
	_, err = kschur.Weak(ctx, must(affine.Translation(1<<20, -1<<20)), affine.Perm{})
	assert.ErrorIs(t, err, limit.ErrSize)

	ended, cancel := context.WithCancel(ctx)
	cancel()
	for _, b := range []kschur.Basis{kschur.KS(6), kschur.KST(6), kschur.DKS(6)} {
		_, err = b.AtContext(ended, partition.Must(slices.Repeat([]int{2}, 60)...))
		require.ErrorIs(t, err, context.Canceled)
	}
}
