package kbound

import (
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// shapes yields k and λ for every k up to most, and every k-bounded λ up to the given size.
func shapes(most, size int) iter.Seq2[int, partition.Partition] {
	return func(yield func(int, partition.Partition) bool) {
		for k := 1; k <= most; k++ {
			for n := range size + 1 {
				for lambda := range partition.Bounded(n, k) {
					if !yield(k, lambda) {
						return
					}
				}
			}
		}
	}
}

func ends(k int, lambda partition.Partition) (w, id affine.Perm) {
	return budget.Must(affine.FromBounded(k+1, lambda)), budget.Must(affine.Identity(k + 1))
}

func text(c Comb) string { return lincomb.Comb[partition.Partition](c.WithBasis("b")).String() }

func schurInMonomials(t *testing.T, c Comb) Comb {
	f := budget.Must(symfunc.S.Sum(lincomb.Comb[partition.Partition](c.WithBasis("s"))))
	return Comb(budget.Must(symfunc.M.Expand(t.Context(), f)).Comb())
}

func TestBranchingAgainstStrongTableaux(t *testing.T) {
	m := budget.Unlimited()
	for k, lambda := range shapes(6, 8) {
		w, id := ends(k, lambda)
		plain := comb.FromInts(m, "", ToSchur(m, k, comb.Unit(lambda)))
		require.Equal(t, text(Strong(m, w, id, false)), text(schurInMonomials(t, plain)), "%d %v", k, lambda)
		require.Equal(t, text(Strong(m, w, id, true)), text(schurInMonomials(t, ToSchurT(m, k, comb.Unit(lambda)))), "%d %v", k, lambda)
	}
}

func TestAtomsAgainstBranching(t *testing.T) {
	m := budget.Unlimited()
	for k, lambda := range shapes(5, 9) {
		require.Equal(t, text(ToSchurT(m, k, comb.Unit(lambda))), text(ByAtoms(m, k, lambda)), "%d %v", k, lambda)
	}
}

func TestCountsAndSpinsAgainstListedTableaux(t *testing.T) {
	m := budget.Unlimited()
	for k, lambda := range shapes(4, 5) {
		w, id := ends(k, lambda)
		strong, weak := Strong(m, w, id, true), Weak(m, w, id)
		for mu := range partition.All(lambda.Size()) {
			var spins poly.Poly
			for tableau, err := range kcore.Strong.All(t.Context(), id, w, mu.Ints()) {
				require.NoError(t, err)
				spins = spins.Add(poly.T().Pow(int(budget.Must(tableau.Spin()))))
			}
			require.Equal(t, spins.String(), poly.Poly(strong.Coeff(mu)).String(), "%d %v %v", k, lambda, mu)
			require.Equal(t, budget.Must(kcore.Weak.Count(t.Context(), id, w, mu.Ints())).String(), poly.Poly(weak.Coeff(mu)).String())
		}
	}
}

func TestSkewShapesAgainstCountedTableaux(t *testing.T) {
	m := budget.Unlimited()
	for rank := 2; rank <= 4; rank++ {
		for u := range budget.Must(affine.OfLength(rank, 7-rank)) {
			for length := range 3 {
				for v := range budget.Must(affine.OfLength(rank, length)) {
					for kind, f := range map[kcore.Kind]Comb{kcore.Strong: Strong(m, u, v, false), kcore.Weak: Weak(m, u, v)} {
						for mu := range partition.All(7 - rank - length) {
							want := budget.Must(kind.Count(t.Context(), v, u, mu.Ints()))
							require.Equal(t, want.String(), poly.Poly(f.Coeff(mu)).String(), "%v / %v at %v", u, v, mu)
						}
					}
				}
			}
		}
	}
}

func TestPieriAgainstWeakStrips(t *testing.T) {
	m := budget.Unlimited()
	for k, lambda := range shapes(5, 9) {
		w, _ := ends(k, lambda)
		for r := range k + 1 {
			var want Terms
			for _, z := range w.WeakStrips(r) {
				if z.IsGrassmannian() {
					want.Append(budget.Must(z.Bounded()), zint.Of(1))
				}
			}
			require.Equal(t, text(comb.FromInts(m, "", want)), text(comb.FromInts(m, "", Pieri(m, k, r, lambda))), "%d %v %d", k, lambda, r)
		}
	}
}

func requireProduct(t *testing.T, m *budget.Meter, k int, a, b Terms) {
	t.Helper()
	want := lr.Mul(m, ToSchur(m, k, a), ToSchur(m, k, b))
	require.Equal(t, text(comb.FromInts(m, "", want)), text(comb.FromInts(m, "", ToSchur(m, k, Mul(m, k, a, b)))), "%d %v %v", k, a.Keys, b.Keys)
}

func TestProductsAgainstLittlewoodRichardson(t *testing.T) {
	m := budget.From(t.Context())
	for k, lambda := range shapes(4, 5) {
		for j, mu := range shapes(k, 5) {
			if j == k {
				requireProduct(t, m, k, comb.Unit(lambda), comb.Unit(mu))
			}
		}
	}
}

func TestRandomCombinationsWithWideCoefficients(t *testing.T) {
	m, random := budget.From(t.Context()), rand.New(rand.NewPCG(4, 11))
	for range 20 {
		k := 2 + random.IntN(4)
		draw := func() Terms {
			var sum comb.Accumulator[partition.Partition]
			for range 3 {
				all := slices.Collect(partition.Bounded(random.IntN(9), k))
				sum.Add(all[random.IntN(len(all))], zint.Of(int64(random.Uint64())))
			}
			return sum.Ints().Canonical(m)
		}
		a := draw()
		requireProduct(t, m, k, a, draw())
		oneByOne := Combine(m, comb.FromInts(m, "", a), func(lambda partition.Partition) Comb { return BySplitting(m, k, lambda) })
		require.Equal(t, text(oneByOne), text(ToSchurT(m, k, a)))
	}
}

// In rank 2 there are m! standard strong tableaux (Section 9.4.1), which is above 2^64 for m = 21.
func TestCountsBeyondAWord(t *testing.T) {
	m, ones := budget.Unlimited(), partition.Must(slices.Repeat([]int{1}, 21)...)
	w, id := ends(1, ones)
	assert.Equal(t, "51090942171709440000", poly.Poly(Strong(m, w, id, false).Coeff(ones)).String())
}

// In the finite flag variety, the square of ξ^{s_1} is ξ^{s_2 s_1}; the affine one adds ξ^{s_0 s_1}.
func TestFlagProduct(t *testing.T) {
	s1 := affine.MustParse("2,1,3")
	square := FlagProduct(budget.Unlimited(), s1, s1)
	assert.ElementsMatch(t, []affine.Perm{affine.MustParse("3,1,2"), affine.MustParse("2,0,4")}, square.Keys())
	for i := range square.Len() {
		assert.Equal(t, mpoly.Const(zint.Of(1)), square.At(i))
	}
}

func BenchmarkToSchurT(b *testing.B) {
	for b.Loop() {
		ToSchurT(budget.Unlimited(), 4, comb.Unit(partition.Must(4, 3, 3, 2, 2, 2, 1, 1, 1)))
	}
}
