package symfunc_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

var everyBasis = []symfunc.Basis{symfunc.S, symfunc.M, symfunc.E, symfunc.H, symfunc.PowerSum, symfunc.P, symfunc.Q}

// plainPlethysm substitutes in power sums, for coefficients in t alone.
func plainPlethysm(ctx context.Context, f, g symfunc.Func) (sum symfunc.Func) {
	inner := must(symfunc.PowerSum.Expand(ctx, g)).Comb()
	for lambda, c := range must(symfunc.PowerSum.Expand(ctx, f)).Comb().Terms() {
		term := symfunc.MustConst(c)
		for _, k := range lambda.Ints() {
			var factor symfunc.Func
			for mu, d := range inner.Terms() {
				parts := mu.Ints()
				for i := range parts {
					parts[i] *= k
				}
				d = must(d.Subs(ctx, map[poly.Var]poly.Poly{poly.TVar: poly.T().Pow(k)}))
				factor = factor.Add(symfunc.PowerSum.MustAt(parts...).Scale(d))
			}
			term = term.Mul(factor)
		}
		sum = sum.Add(term)
	}
	return sum
}

func requirePlainPlethysm(t *testing.T, f, g symfunc.Func) {
	t.Helper()
	got := must(symfunc.Plethysm(t.Context(), f, g))
	requireSame(t, must(got.Basis().Expand(t.Context(), plainPlethysm(t.Context(), f, g))), got)
}

// mixture returns a sum of three terms of degrees up to the given one, with awkward coefficients.
func mixture(r *rand.Rand, b symfunc.Basis, degree int) (f symfunc.Func) {
	coeffs := []string{"1", "-1", "2", "1/3", "t", "1 - t^2", "2^63"}
	for _, n := range []int{degree, r.IntN(degree + 1), r.IntN(degree + 1)} {
		all := indices(b, n)
		f = f.Add(must(b.At(all[r.IntN(len(all))])).Scale(poly.MustParse(coeffs[r.IntN(len(coeffs))])))
	}
	return f
}

func TestPlethysmMatchesPowerSums(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, outer := range everyBasis {
		for _, inner := range everyBasis {
			for _, degrees := range [][2]int{{0, 2}, {3, 0}, {2, 4}, {3, 3}, {4, 2}} {
				f, g := mixture(r, outer, degrees[0]), mixture(r, inner, degrees[1])
				requirePlainPlethysm(t, f, g)
			}
		}
	}
}

func TestPlethysmOfHighDegree(t *testing.T) {
	ctx, s := t.Context(), symfunc.S.MustAt
	for _, f := range []symfunc.Func{s(15), s(9, 5, 1), s(2, 2, 2, 2, 2, 2, 1, 1, 1), symfunc.E.MustAt(8, 7)} {
		for _, g := range []symfunc.Func{s(1).Neg(), symfunc.PowerSum.MustAt(2), symfunc.MustConst(poly.MustParse("3 - t"))} {
			requirePlainPlethysm(t, f, g)
		}
	}
	// Littlewood: h_n[h_2] sums the shapes with even rows, and h_n[e_2] their conjugates.
	var even symfunc.Func
	for lambda := range partition.All(15) {
		parts := lambda.Ints()
		for i := range parts {
			parts[i] *= 2
		}
		even = even.Add(s(parts...))
	}
	requireSame(t, even, must(symfunc.Plethysm(ctx, s(15), s(2))))
	requireSame(t, must(symfunc.Omega(ctx, even)), must(symfunc.Plethysm(ctx, s(15), s(1, 1))))
	require.Equal(t, "m[300,100]", must(symfunc.Plethysm(ctx, symfunc.PowerSum.MustAt(100), symfunc.M.MustAt(3, 1))).String())

	_, err := symfunc.Plethysm(ctx, s(1<<20), s(1<<20))
	require.ErrorIs(t, err, limit.ErrSize)
}

func TestSkewIsAdjointAndKroneckerIsSymmetric(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(3, 4)), t.Context()
	inner := func(f, g symfunc.Func) string { return must(symfunc.Inner(ctx, f, g)).String() }
	for _, a := range everyBasis {
		for _, b := range everyBasis {
			f, g := mixture(r, a, 6), mixture(r, b, 2)
			skewed := must(symfunc.Skew(ctx, f, g))
			for n := range 7 {
				for lambda := range partition.All(n) {
					h := must(symfunc.S.At(lambda))
					require.Equal(t, inner(f, g.Mul(h)), inner(skewed, h))
				}
			}
			g, h := mixture(r, b, 6), mixture(r, symfunc.S, 6)
			require.Equal(t, inner(must(symfunc.Kronecker(ctx, f, g)), h), inner(must(symfunc.Kronecker(ctx, h, f)), g))
		}
	}
}

func TestSingleCoefficientsMatchExpansions(t *testing.T) {
	ctx := t.Context()
	for n := range 10 {
		for lambda := range partition.All(n) {
			characters := must(symfunc.S.Expand(ctx, must(symfunc.PowerSum.At(lambda)))).Comb()
			kostka := must(symfunc.M.Expand(ctx, must(symfunc.S.At(lambda)))).Comb()
			for mu := range partition.All(n) {
				require.Equal(t, characters.Coeff(mu).String(), must(symfunc.Character(ctx, mu, lambda)).String())
				require.Equal(t, kostka.Coeff(mu).String(), must(symfunc.Kostka(ctx, lambda, mu)).String())
			}
		}
	}
	r := rand.New(rand.NewPCG(5, 6))
	for _, to := range everyBasis {
		for _, from := range everyBasis {
			f := mixture(r, from, 6)
			all, wantErr := to.Expand(ctx, f)
			for _, lambda := range append(indices(to, 6), indices(to, 3)...) {
				c, err := to.Coeff(ctx, f, lambda)
				require.Equal(t, wantErr, err)
				require.Equal(t, all.Comb().Coeff(lambda).String(), c.String())
			}
		}
		for _, lambda := range indices(to, 4) {
			for _, mu := range indices(to, 3) {
				product := must(to.At(lambda)).Mul(must(to.At(mu))).Comb()
				for _, nu := range indices(to, 7) {
					require.Equal(t, product.Coeff(nu).String(), must(to.StructureConstant(ctx, lambda, mu, nu)).String())
				}
			}
		}
	}
	_, err := symfunc.Character(ctx, partition.Must(3), partition.Must(2))
	require.ErrorContains(t, err, "fixed points")
	_, err = symfunc.P.StructureConstant(ctx, partition.Must(1), partition.Must(1), partition.Must(1, 1))
	require.ErrorContains(t, err, "strict")
}

// Both Kostka numbers and characters outgrow a word here. As h_2 = (p_2 + p_1²)/2, each gives the other.
func TestSingleEntriesOfHighDegree(t *testing.T) {
	ctx, lambda := t.Context(), partition.MustParse("20,15,12,8,5")
	kostka := must(symfunc.Kostka(ctx, lambda, partition.MustParse("2^2,1^56")))
	var sum poly.Poly
	for _, mu := range []string{"2^2,1^56", "2,1^58", "2,1^58", "1^60"} {
		sum = sum.Add(poly.BigInt(must(symfunc.Character(ctx, lambda, partition.MustParse(mu)))))
	}
	require.Greater(t, kostka.BitLen(), 64)
	require.Equal(t, sum.String(), kostka.Lsh(kostka, 2).String())
}

func TestKostkaTableOfDegree22(t *testing.T) {
	terms, sum := table(t.Context(), symfunc.S, symfunc.M, 22)
	require.Equal(t, 385192, terms)
	require.Equal(t, "1592723862598", sum)
	require.Equal(t, "5462865408", must(symfunc.Kostka(t.Context(), partition.Must(7, 5, 4, 3, 2, 1), partition.MustParse("1^22"))).String())
}

// The totals are those of Symmetrica.
func BenchmarkPlethysm7x7(b *testing.B) {
	for b.Loop() {
		c := must(symfunc.Plethysm(b.Context(), symfunc.S.MustAt(7), symfunc.S.MustAt(7))).Comb()
		require.Equal(b, 15293, c.Len())
		require.Equal(b, "5882230", c.CoeffSum().RatString())
	}
}

// The value is that of lrcalc.
func BenchmarkStructureConstant(b *testing.B) {
	lambda, mu, nu := partition.Must(21, 18, 14, 11, 7, 3), partition.Must(21, 17, 14, 10, 7, 4), partition.Must(35, 30, 26, 21, 16, 12, 7)
	for b.Loop() {
		require.Equal(b, "26498911", must(symfunc.S.StructureConstant(b.Context(), lambda, mu, nu)).String())
	}
}

func BenchmarkKostkaEntry(b *testing.B) {
	for b.Loop() {
		must(symfunc.Kostka(b.Context(), partition.MustParse("40,30,20,10"), partition.MustParse("10^10")))
	}
}
