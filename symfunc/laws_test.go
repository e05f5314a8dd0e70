package symfunc_test

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

var coefficients = []poly.Poly{
	poly.Int(1), poly.Int(-2), poly.Int(math.MaxInt64), poly.Int(math.MinInt64).Pow(3),
	poly.Rat(big.NewRat(2, 3)), poly.T(), poly.Q().Sub(poly.Y(2)).Mul(poly.Rat(big.NewRat(1, 4))),
}

func random(r *rand.Rand, b symfunc.Basis, degree int) symfunc.Func {
	all, kinds := indices(b, degree), 1+r.IntN(len(coefficients))
	f := b.MustAt()
	for range r.IntN(16) {
		f = f.Add(must(b.At(all[r.IntN(len(all))])).Scale(coefficients[r.IntN(kinds)]))
	}
	return f
}

func requireSame(t *testing.T, want, got symfunc.Func) {
	t.Helper()
	require.Equal(t, want.String(), got.String())
}

func TestRoutesAgree(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(5, 6)), t.Context()
	for _, from := range bases {
		for _, to := range bases {
			for range 3 {
				f := random(r, from, 10)
				if shifted(to) {
					f = must(from.Expand(ctx, random(r, to, 10)))
				}
				g := must(to.Expand(ctx, f))
				requireSame(t, f, must(from.Expand(ctx, g)))
				requireSame(t, g, must(to.Expand(ctx, must(bases[r.IntN(5)].Expand(ctx, f)))))
				require.True(t, f.Equal(g))
				require.False(t, f.Equal(g.Add(to.MustAt(1))))
			}
		}
	}
}

func TestBarsAgreeWithHooks(t *testing.T) {
	ctx := t.Context()
	for _, lambda := range indices(symfunc.P, 15) {
		f := must(symfunc.P.At(lambda))
		g := must(symfunc.PowerSum.Expand(ctx, f))
		requireSame(t, must(symfunc.PowerSum.Expand(ctx, must(symfunc.S.Expand(ctx, f)))), g)
		requireSame(t, f, must(symfunc.P.Expand(ctx, g)))
	}
}

func TestProductsOmegaAndInnerCommuteWithExpand(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(7, 8)), t.Context()
	inPower := func(f symfunc.Func) symfunc.Func { return must(symfunc.PowerSum.Expand(ctx, f)) }
	inSchur := func(f symfunc.Func) symfunc.Func { return must(symfunc.S.Expand(ctx, f)) }
	for _, a := range bases {
		for _, b := range bases {
			f, g := random(r, a, 6), random(r, b, 6)
			requireSame(t, inPower(f).Mul(inPower(g)), inPower(f.Mul(g)))
			requireSame(t, inPower(f).Sub(inPower(g)), inPower(f.Sub(g)))
			requireSame(t, must(symfunc.Omega(ctx, inSchur(f))), inSchur(must(symfunc.Omega(ctx, f))))
			var want poly.Poly
			other := inSchur(g).Comb()
			for lambda, c := range inSchur(f).Comb().Terms() {
				want = want.Add(c.Mul(other.Coeff(lambda)))
			}
			require.Equal(t, want.String(), must(symfunc.Inner(ctx, f, g)).String(), "%s and %s", f, g)
		}
		f := random(r, a, 3)
		requireSame(t, f.Mul(f).Mul(f), f.Pow(3))
	}
}

func TestSparseInputsOfHighDegree(t *testing.T) {
	ctx := t.Context()
	s, h, m, p := symfunc.S, symfunc.H, symfunc.M, symfunc.PowerSum
	require.Equal(t, "s[128] + s[127,1] + s[126,2] + s[125,3]", s.MustAt(125).Mul(s.MustAt(3)).String())
	require.Equal(t, "-h[61,39] + h[60,40]", must(h.Expand(ctx, s.MustAt(60, 40))).String())
	require.Equal(t, "-p[70000] + p[40000,30000]", must(p.Expand(ctx, m.MustAt(40000, 30000))).String())
	require.Equal(t, "e[300]", must(symfunc.E.Expand(ctx, must(m.At(partition.Must(300).Conjugate())))).String())
	require.Equal(t, "m[256] + 2*m[128,128]", m.MustAt(128).Pow(2).String())
	require.Equal(t, "-m[1000]", must(symfunc.Omega(ctx, m.MustAt(1000))).String())
	require.Equal(t, 260, must(s.Expand(ctx, p.MustAt(260))).Comb().Len())
	require.Equal(t, 301, must(h.MustAt(300).InVars(ctx, 2)).Len())
	require.Equal(t, 4950, must(symfunc.E.MustAt(2).InVars(ctx, 100)).Len())

	require.Equal(t, 201, must(m.Expand(ctx, symfunc.E.MustAt(200, 200))).Comb().Len())
	odd := p.MustAt(21, 11, 5)
	requireSame(t, odd, must(p.Expand(ctx, must(symfunc.Q.Expand(ctx, odd)))))
	require.Equal(t, "1", must(symfunc.Inner(ctx, h.MustAt(1).Pow(100), h.MustAt(100))).String())

	// The coefficients 1/z_μ are the probabilities of the cycle types.
	classes := must(p.Expand(ctx, h.MustAt(30))).Comb()
	require.Equal(t, 5604, classes.Len())
	require.Equal(t, "1", classes.CoeffSum().RatString())
}

// standardTableaux counts by the hook length formula.
func standardTableaux(lambda partition.Partition) string {
	count, columns := new(big.Int).MulRange(1, int64(lambda.Size())), lambda.Conjugate()
	for i := 1; i <= lambda.Len(); i++ {
		for j := 1; j <= lambda.Part(i); j++ {
			count.Quo(count, big.NewInt(int64(lambda.Part(i)-j+columns.Part(j)-i+1)))
		}
	}
	return count.String()
}

func TestDimensionsCrossWordSize(t *testing.T) {
	ctx := t.Context()
	for _, parts := range [][]int{{6, 6, 6, 6, 6, 6}, {9, 7, 5, 4, 3, 2, 1, 1, 1}, {9, 7, 6, 5, 4, 3, 2, 2, 1, 1}, {60, 40}} {
		lambda := partition.Must(parts...)
		f, want := must(symfunc.S.At(lambda)), standardTableaux(lambda)
		for _, b := range []symfunc.Basis{symfunc.E, symfunc.H, symfunc.PowerSum} {
			require.Equal(t, want, must(symfunc.Inner(ctx, b.MustAt(1).Pow(lambda.Size()), f)).String())
		}
	}
	for lambda, c := range must(symfunc.S.Expand(ctx, symfunc.PowerSum.MustAt(1).Pow(33))).Comb().Terms() {
		require.Equal(t, standardTableaux(lambda), c.String())
	}
}

func TestBasisOfResult(t *testing.T) {
	half := symfunc.MustConst(poly.Rat(big.NewRat(1, 2)))
	require.Equal(t, "0", symfunc.Func{}.String())
	require.Equal(t, "P[2] + 1/2*P[]", half.Add(symfunc.P.MustAt(2)).String())
	require.Equal(t, "4*h[2]", half.Pow(-2).Mul(symfunc.H.MustAt(2)).String())
	require.Equal(t, "s[2] + s[1,1]", symfunc.H.MustAt(2).Add(symfunc.E.MustAt(2)).String())
	require.Equal(t, "2*s[2] + 2*s[1,1]", symfunc.P.MustAt(1).Mul(symfunc.Q.MustAt(1)).String())
	require.Equal(t, "e[]", symfunc.E.MustAt(4).Pow(0).String())
	require.Equal(t, "t^2*s[2] + t^2*s[1,1] + t*s[1] + 1/4*s[]", symfunc.S.MustAt(1).Scale(poly.T()).Add(half).Pow(2).String())
}

func TestErrors(t *testing.T) {
	ctx, square := t.Context(), partition.Must(2, 2)
	for _, f := range []symfunc.Func{
		symfunc.S.MustAt(2), symfunc.PowerSum.MustAt(3, 2), symfunc.M.MustAt(2, 1),
		symfunc.S.MustAt(2).Add(symfunc.S.MustAt(1, 1).Scale(poly.T())),
	} {
		for _, b := range []symfunc.Basis{symfunc.P, symfunc.Q} {
			_, err := b.Expand(ctx, f)
			require.ErrorIs(t, err, lincomb.ErrSpan)
		}
	}
	_, err := symfunc.P.At(square)
	require.ErrorContains(t, err, "strict")
	_, err = symfunc.Q.Skew(ctx, partition.Must(1), square)
	require.ErrorContains(t, err, "strict")
	_, err = symfunc.H.Skew(ctx, square, square)
	require.ErrorContains(t, err, "no skew")
	_, err = symfunc.P.Sum(lincomb.Single("P", square))
	require.ErrorContains(t, err, "strict")
	_, err = symfunc.S.Sum(lincomb.Single("h", square))
	require.ErrorContains(t, err, "basis")
	_, err = symfunc.S.Sum(lincomb.Single("s", square).Scale(poly.X(2)))
	require.ErrorContains(t, err, "x2")
	_, err = symfunc.Const(poly.X(1))
	require.ErrorContains(t, err, "x1")
	_, err = symfunc.S.MustAt(1).PowContext(ctx, -1)
	require.ErrorContains(t, err, "negative")
	_, err = symfunc.S.MustAt(1).InVars(ctx, -1)
	require.ErrorContains(t, err, "negative")
	_, err = symfunc.H.MustAt(1<<20).PowContext(ctx, 1<<20)
	require.ErrorIs(t, err, limit.ErrSize)
	_, err = symfunc.PowerSum.MustAt(1).PowContext(ctx, 1<<20+1)
	require.ErrorIs(t, err, limit.ErrSize)
	_, err = symfunc.E.MustAt(50).InVars(ctx, 100)
	require.ErrorIs(t, err, limit.ErrSize)
}

func TestLimitsStopEveryRoute(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, from := range bases {
		for _, to := range bases {
			if from != to {
				_, err := to.Expand(ctx, from.MustAt(91, 71, 51, 31))
				require.ErrorIs(t, err, context.Canceled, "%s to %s", from, to)
			}
		}
	}
	_, err := symfunc.E.Expand(limit.With(t.Context(), limit.Options{Memory: 32 << 20}), symfunc.H.MustAt(200))
	require.ErrorIs(t, err, limit.ErrMemory)
}

func TestZeroHasTheDegreeOfAConstant(t *testing.T) {
	var zero symfunc.Func
	one := symfunc.S.MustAt()
	require.Equal(t, []int{0, 0}, []int{zero.Degree(), one.Degree()})
	require.Zero(t, poly.Poly{}.Degree())
	require.False(t, zero.Equal(one))
	require.True(t, zero.Pow(0).Equal(one))
	skew, err := symfunc.Skew(t.Context(), zero, one)
	require.NoError(t, err)
	require.True(t, skew.IsZero())
}
