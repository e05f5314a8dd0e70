package qsym_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/symfunc/qsym"
)

var bases = []qsym.Basis{qsym.M, qsym.L}

func random(r *rand.Rand, b qsym.Basis, degree int) (f qsym.Func) {
	coeffs := []string{"1", "-1", "2", "1/3", "t", "1 - q", "2^62", "-2^63"}
	for _, n := range []int{degree, degree, r.IntN(degree + 1)} {
		all := slices.Collect(partition.Compositions(n))
		f = f.Add(b.At(all[r.IntN(len(all))]).Scale(poly.MustParse(coeffs[r.IntN(len(coeffs))])))
	}
	return f
}

func TestArithmeticCommutesWithVars(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	for round := range 160 {
		f, g, n := random(r, bases[round%2], r.IntN(5)), random(r, bases[round/2%2], r.IntN(4)), r.IntN(7)
		vars := func(f qsym.Func) poly.Poly { return budget.Must(f.InVars(ctx, n)) }
		require.Equal(t, vars(f).Mul(vars(g)).String(), vars(f.Mul(g)).String())
		require.Equal(t, vars(f).Sub(vars(g)).String(), vars(f.Sub(g)).String())
		for _, b := range bases {
			h := budget.Must(b.Expand(ctx, f))
			require.Equal(t, vars(f).String(), vars(h).String())
			require.Equal(t, f.String(), budget.Must(f.Basis().Expand(ctx, h)).String())
		}
		if g.Degree() > 0 {
			require.True(t, f.Equal(budget.Must(f.Mul(g).Div(ctx, g))))
			_, err := f.Mul(g).Add(qsym.M.MustAt()).Div(ctx, g)
			require.ErrorIs(t, err, poly.ErrInexact)
		}
	}
}

func TestPow(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(3, 4)), t.Context()
	for round := range 24 {
		f, n := random(r, bases[round%2], round%3), round/6
		power := f.Pow(n)
		require.Equal(t, f.Basis(), power.Basis())
		require.Equal(t, budget.Must(f.InVars(ctx, 4)).Pow(n).String(), budget.Must(power.InVars(ctx, 4)).String())
	}
	var zero qsym.Func
	require.Zero(t, zero.Degree())
	require.True(t, zero.Pow(0).Equal(qsym.M.MustAt()))
	require.True(t, zero.Pow(2).IsZero())
	require.True(t, qsym.L.MustAt().Scale(poly.Int(2)).Pow(-2).Scale(poly.Int(4)).Equal(qsym.L.MustAt()))
	_, err := zero.PowContext(ctx, -1)
	require.Error(t, err)
	_, err = qsym.L.MustAt(1).PowContext(ctx, -1)
	require.ErrorContains(t, err, "negative exponent")
	_, err = qsym.L.MustAt(2).PowContext(ctx, 1<<30)
	require.ErrorIs(t, err, budget.ErrSize)
}

func TestSymmetricFunctionsGoAndReturn(t *testing.T) {
	ctx := t.Context()
	for n := range 7 {
		for lambda := range partition.All(n) {
			for _, from := range []symfunc.Basis{symfunc.S, symfunc.M, symfunc.PowerSum} {
				f := budget.Must(from.At(lambda)).Add(symfunc.H.MustAt(2).Scale(poly.T()))
				for _, b := range bases {
					g := budget.Must(b.FromSymmetric(ctx, f))
					require.Equal(t, budget.Must(f.InVars(ctx, n)).String(), budget.Must(g.InVars(ctx, n)).String())
					require.True(t, f.Equal(budget.Must(g.Symmetric(ctx))))
					for _, stray := range []qsym.Func{b.MustAt(1, 2), b.MustAt(1, 2, 1), b.MustAt(2, 1, 2)} {
						_, err := g.Add(stray).Symmetric(ctx)
						require.ErrorIs(t, err, lincomb.ErrSpan)
					}
				}
			}
		}
	}
}

func TestSparseInputsOfHighDegree(t *testing.T) {
	ctx := t.Context()
	require.Equal(t, "M[256] + M[255,1] + M[1,255]", qsym.M.MustAt(255).Mul(qsym.M.MustAt(1)).String())
	f := qsym.L.MustAt(256).Mul(qsym.L.MustAt(1))
	require.Equal(t, "s[257] + s[256,1]", budget.Must(f.Symmetric(ctx)).String())
	require.Equal(t, 301, budget.Must(qsym.L.MustAt(300).InVars(ctx, 2)).Len())
}

func TestErrorsAndLimits(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	_, err := qsym.M.Sum(qsym.L.MustAt(1).Comb())
	require.ErrorContains(t, err, "basis")
	_, err = qsym.M.Sum(qsym.M.MustAt(1).Comb().Scale(poly.X(2)))
	require.ErrorContains(t, err, "x2")
	_, err = qsym.Func{}.Div(ctx, qsym.Func{})
	require.ErrorContains(t, err, "zero")
	stop()
	large := qsym.L.MustAt(60)
	_, err = qsym.M.Expand(ctx, large)
	require.ErrorIs(t, err, context.Canceled)
	_, err = large.MulContext(ctx, large)
	require.ErrorIs(t, err, context.Canceled)
	_, err = qsym.L.FromSymmetric(ctx, symfunc.S.MustAt(30, 30))
	require.ErrorIs(t, err, context.Canceled)
}

func BenchmarkExpand(b *testing.B) {
	for b.Loop() {
		budget.Must(qsym.M.Expand(b.Context(), qsym.L.MustAt(18)))
	}
}
