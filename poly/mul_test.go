package poly_test

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/poly"
)

// laurentTerms returns random terms with fractions for coefficients.
func laurentTerms(rng *rand.Rand, n, vars, low, high int) (exps [][]int, coeffs []*big.Rat) {
	for range n {
		e := make([]int, vars)
		for range 3 {
			e[rng.IntN(vars)] = low + rng.IntN(high-low+1)
		}
		exps, coeffs = append(exps, e), append(coeffs, big.NewRat(rng.Int64()>>rng.IntN(64)-3, 1+rng.Int64N(3)))
	}
	return exps, coeffs
}

func sumOfTerms(exps [][]int, coeffs []*big.Rat) poly.Poly {
	var terms []poly.Poly
	for i, e := range exps {
		terms = append(terms, poly.Monomial(e...).Mul(poly.Rat(coeffs[i])))
	}
	return poly.Sum(terms...)
}

func TestMulAndPowAcrossLayouts(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		vars, high := []int{1, 2, 8, 17, 33}[trial%5], []int{1, 3, 127, 128, 1 << 15, 1 << 28}[trial%6]
		ea, ca := laurentTerms(rng, rng.IntN(12), vars, -high*rng.IntN(2), high)
		eb, cb := laurentTerms(rng, rng.IntN(16), vars, -high*rng.IntN(2), high)
		var exps [][]int
		var coeffs []*big.Rat
		for i := range ea {
			for j := range eb {
				e := make([]int, vars)
				for k := range e {
					e[k] = ea[i][k] + eb[j][k]
				}
				exps, coeffs = append(exps, e), append(coeffs, new(big.Rat).Mul(ca[i], cb[j]))
			}
		}
		f := sumOfTerms(ea, ca)
		require.True(t, sumOfTerms(exps, coeffs).Equal(f.Mul(sumOfTerms(eb, cb))), trial)
		for n, power := 0, poly.Int(1); n < 4; n, power = n+1, power.Mul(f) {
			require.True(t, power.Equal(f.Pow(n)), "trial %d, power %d", trial, n)
		}
	}
}

func TestPowersAtTheEdges(t *testing.T) {
	x := poly.X(1)
	assert.Equal(t, "-27/8*x1^-3", x.Mul(poly.Rat(big.NewRat(-2, 3))).Pow(-3).String())
	assert.Equal(t, "x1^-2147483648", x.Pow(math.MinInt32).String())
	assert.Equal(t, "1", poly.Int(-1).Pow(math.MinInt).String())
	assert.Equal(t, "-1", poly.Int(-1).Pow(math.MaxInt).String())
	assert.Equal(t, "0", poly.Int(0).Pow(math.MaxInt).String())

	ctx := limit.With(t.Context(), limit.Options{Memory: 200 << 20})
	refused := func(want error, f poly.Poly, n int) {
		_, err := f.PowContext(ctx, n)
		assert.ErrorIs(t, err, want, "(%v)^%d", f, n)
	}
	refused(limit.ErrSize, poly.Int(5), math.MaxInt)
	refused(limit.ErrSize, x.Mul(x), 1<<30)
	refused(limit.ErrMemory, variableSum(12), 60)
	refused(limit.ErrMemory, variableSum(2), 1e6)
	_, err := x.Pow(1<<30).MulContext(ctx, x.Pow(1<<30))
	assert.ErrorIs(t, err, limit.ErrSize)
}

func variableSum(n int) (sum poly.Poly) {
	for i := 1; i <= n; i++ {
		sum = sum.Add(poly.X(i))
	}
	return sum
}

// benchmarkProduct times f·g, with the building of the factors.
func benchmarkProduct(b *testing.B, name string, factors func() (f, g poly.Poly)) {
	b.Run(name, func(b *testing.B) {
		ctx := limit.With(context.Background(), limit.Options{})
		var f, g, h poly.Poly
		for b.Loop() {
			var err error
			f, g = factors()
			if h, err = f.MulContext(ctx, g); err != nil {
				b.Fatal(err)
			}
		}
		each := float64(b.Elapsed().Nanoseconds()) / float64(b.N)
		b.ReportMetric(each/float64(f.Len())/float64(g.Len()), "ns/pair")
		b.ReportMetric(each/float64(h.Len()), "ns/term")
	})
}

func BenchmarkMulFateman(b *testing.B) {
	for _, n := range []int{10, 20, 30} {
		benchmarkProduct(b, fmt.Sprint(n), func() (f, g poly.Poly) {
			f = variableSum(4).Add(poly.Int(1)).Pow(n)
			return f, f.Add(poly.Int(1))
		})
	}
}

// pearceFactor returns (1 + x_a + x_b + 2x_c^2 + 3x_d^3 + 5x_e^5)^n.
func pearceFactor(n int, vars ...int) poly.Poly {
	f := poly.Int(1)
	for k, c := range []int{1, 1, 2, 3, 5} {
		f = f.Add(poly.X(vars[k]).Pow(c).Mul(poly.Int(int64(c))))
	}
	return f.Pow(n)
}

func BenchmarkMulPearce(b *testing.B) {
	benchmarkProduct(b, "12", func() (f, g poly.Poly) {
		return pearceFactor(12, 1, 2, 3, 4, 5), pearceFactor(12, 5, 4, 3, 2, 1)
	})
}

func BenchmarkMulVariables(b *testing.B) {
	for _, n := range []int{16, 17, 32, 33} {
		f := variableSum(n).Pow(3)
		benchmarkProduct(b, fmt.Sprint(n), func() (_, _ poly.Poly) { return f, f })
	}
}

func BenchmarkMulCoefficientBits(b *testing.B) {
	f, g := pearceFactor(7, 1, 2, 3, 4, 5), pearceFactor(7, 5, 4, 3, 2, 1)
	for _, extra := range []int{0, 16, 48, 64, 128} {
		c := poly.Int(3).Pow(extra * 100 / 158)
		f, g := f.Mul(c), g.Mul(c)
		benchmarkProduct(b, fmt.Sprint(2*(22+extra)), func() (_, _ poly.Poly) { return f, g })
	}
}

func BenchmarkMulSmall(b *testing.B) {
	for _, n := range []int{1, 2, 3, 5, 10} {
		f := variableSum(3).Pow(n)
		benchmarkProduct(b, fmt.Sprint(f.Len()), func() (_, _ poly.Poly) { return f, f })
	}
	f := variableSum(8).Pow(12)
	benchmarkProduct(b, "binomial", func() (_, _ poly.Poly) { return f, variableSum(2) })
}
