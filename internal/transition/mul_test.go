package transition

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

func meter(threads int) *budget.Meter {
	return budget.From(budget.With(context.Background(), threads, 0))
}

func unit(w string) Sum { return comb.Unit(perm.MustParse(w)) }

func terms(a Sum) map[string]string {
	out := map[string]string{}
	for k, w := range a.Keys {
		out[w.String()] = a.Coeffs.At(k).String()
	}
	return out
}

func requireSame(t *testing.T, want, got Sum, about ...any) {
	t.Helper()
	if !slices.Equal(want.Keys, got.Keys) || !want.Coeffs.Equal(&got.Coeffs) {
		require.Equal(t, terms(want), terms(got), about...)
		require.Equal(t, want.Keys, got.Keys, about...)
	}
}

// plainMul applies the transition formula and Monk's rule as they are written.
// Package schubert compares products with those of the polynomials themselves.
func plainMul(a, b Sum) Sum {
	m := meter(1)
	known := map[perm.Perm]Sum{{}: b}
	addTo := func(sum *comb.Accumulator[perm.Perm], c zint.Int, a Sum) {
		for k, w := range a.Keys {
			sum.Add(w, c.Mul(a.Coeffs.At(k)))
		}
	}
	var times func(w perm.Perm) Sum
	times = func(w perm.Perm) Sum {
		if product, ok := known[w]; ok || !w.IsPositive() {
			return product
		}
		r, s, _ := w.MaxInversion()
		v := w.Swap(r, s)
		var sum comb.Accumulator[perm.Perm]
		lower := times(v)
		for k, u := range lower.Keys {
			for _, cover := range u.PhiPlus(r) {
				sum.Add(cover, lower.Coeffs.At(k))
			}
			for _, cover := range u.PhiMinus(r) {
				if cover.IsPositive() {
					sum.Add(cover, lower.Coeffs.At(k).Neg())
				}
			}
		}
		for _, sibling := range v.PhiMinus(r) {
			addTo(&sum, zint.Of(1), times(sibling))
		}
		known[w] = sum.Ints()
		return known[w]
	}
	var sum comb.Accumulator[perm.Perm]
	for k, w := range a.Keys {
		addTo(&sum, a.Coeffs.At(k), times(w))
	}
	return sum.Ints().Canonical(m)
}

func TestSmallProducts(t *testing.T) {
	m := meter(1)
	// x1·x1 = x1², (x1+x2)² = x1x2 + (x1² + x1x2 + x2²).
	assert.Equal(t, map[string]string{"[3,1,2]": "1"}, terms(Mul(m, unit("21"), unit("21"))))
	assert.Equal(t, map[string]string{"[2,3,1]": "1", "[1,4,2,3]": "1"}, terms(Mul(m, unit("132"), unit("132"))))
	assert.Zero(t, Mul(m, Sum{}, unit("21")).Len())
	assert.Zero(t, Mul(m, unit("21"), comb.Unit(perm.MustParse("21").Shift(-1))).Len())
	for u := range perm.All(4) {
		for v := range perm.All(5) {
			requireSame(t, plainMul(comb.Unit(u), comb.Unit(v)), Mul(m, comb.Unit(u), comb.Unit(v)), "%v·%v", u, v)
		}
	}
}

// randomSum has terms with short words in the letters just below top, and coefficients near ±2^bits.
func randomSum(rng *rand.Rand, top, length, bits int) Sum {
	var a Sum
	for range 1 + rng.IntN(3) {
		word := make([]int, rng.IntN(length+1))
		for i := range word {
			word[i] = max(1, top-1-rng.IntN(5))
		}
		c := new(big.Int).Lsh(big.NewInt(int64(1-2*rng.IntN(2))), uint(bits))
		a.Append(budget.Must(perm.FromWord(word...)), zint.OfBig(c.Add(c, big.NewInt(rng.Int64N(3)-1))))
	}
	return a
}

func TestCombinationsAcrossLayoutsAndDigits(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	widths := []int{0, 1, 31, 38, 39, 40, 62, 63, 64, 79, 80, 128, 200}
	for _, top := range []int{3, 6, 14, 15, 16, 17, 23, 24, 32, 33, 254, 255, 256, 257} {
		for k, bits := range widths {
			if top > 100 && k%4 != 0 {
				continue
			}
			a, b := randomSum(rng, min(top, 4+top%13), 4, widths[rng.IntN(len(widths))]), randomSum(rng, top, 8, bits)
			// The term at the top makes the permutations of the product grow.
			a.Append(perm.Perm{}.Swap(top-1, top), zint.Of(3))
			want := plainMul(a, b)
			requireSame(t, want, Mul(meter(1), a, b), "%v·%v", terms(a), terms(b))
			requireSame(t, want, Mul(meter(1), b, a))
		}
	}
}

func TestLettersBeyondSixteenBits(t *testing.T) {
	for _, n := range []int{1<<16 - 1, 1 << 16} {
		b := comb.Unit(budget.Must(perm.FromCode(n - 1))) // x1^(n-1)
		requireSame(t, comb.Unit(budget.Must(perm.FromCode(n+1))), Mul(meter(1), b, unit("312")))
	}
}

// The coefficient of s_(n-k,k) in (x1+x2)^n is a ballot number.
func TestPowersPassEveryWordSize(t *testing.T) {
	const n = 256
	m, power := meter(1), unit("132")
	for e := 1; e < n; e *= 2 {
		if e < 32 {
			power = Mul(m, power, power)
			continue
		}
		for range e / 4 {
			power = Mul(m, power, Mul(m, Mul(m, unit("132"), unit("132")), Mul(m, unit("132"), unit("132"))))
		}
	}
	want := map[string]string{}
	for k := range int64(n/2 + 1) {
		c := new(big.Int).Binomial(n+1, k)
		c.Mul(c, big.NewInt(n+1-2*k)).Quo(c, big.NewInt(n+1))
		want[budget.Must(perm.FromCode(int(k), n-int(k))).String()] = c.String()
	}
	assert.Equal(t, want, terms(power))
}

// The count and sum are those of lrcalc.
func TestThreadsGiveTheSameProduct(t *testing.T) {
	a, b := unit("11,1,3,6,5,10,7,2,8,9,4"), unit("1,5,3,6,11,8,4,2,7,9,10")
	want := Mul(meter(1), a, b)
	assert.Equal(t, 9338, want.Len())
	assert.Equal(t, "32777", want.Coeffs.Sum().String())
	for _, threads := range []int{2, 5} {
		requireSame(t, want, Mul(meter(threads), a, b))
	}
}

func TestCoeff(t *testing.T) {
	m := meter(1)
	for u := range perm.All(4) {
		for v := range perm.All(4) {
			product := terms(Mul(m, comb.Unit(u), comb.Unit(v)))
			for w := range perm.All(5) {
				if got := Coeff(m, u, v, w).String(); got != cmp.Or(product[w.String()], "0") {
					t.Fatalf("%v in %v·%v: got %s", w, u, v, got)
				}
			}
		}
	}
	u, v := perm.MustParse("1,4,7,2,9,3,8,6,5"), perm.MustParse("2,1,6,4,8,3,7,5")
	product := Mul(m, comb.Unit(u), comb.Unit(v))
	for k := 0; k < product.Len(); k += 1 + product.Len()/40 {
		assert.Equal(t, product.Coeffs.At(k).String(), Coeff(m, u, v, product.Keys[k]).String())
	}
}

func TestLimitsStopAProduct(t *testing.T) {
	run := func(ctx context.Context) (err error) {
		defer budget.Catch(&err)
		w := unit("1,2,3,4,14,13,12,11,10,9,8,7,6,5")
		Mul(budget.From(ctx), w, w)
		return nil
	}
	assert.ErrorIs(t, run(budget.With(t.Context(), 2, 16<<20)), budget.ErrMemory)
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	assert.ErrorIs(t, run(budget.With(ctx, 2, 0)), context.DeadlineExceeded)
}

func BenchmarkMul(b *testing.B) {
	for _, c := range []struct{ name, u, v string }{
		{"s10", "7,1,6,9,5,3,10,8,4,2", "1,6,10,8,7,5,4,3,9,2"},
		{"s11", "11,1,3,6,5,10,7,2,8,9,4", "1,5,3,6,11,8,4,2,7,9,10"},
		{"s12", "10,5,3,7,11,1,4,12,8,6,9,2", "8,5,3,11,6,2,9,12,7,1,4,10"},
		{"stair6", "2,4,6,8,10,12,1,3,5,7,9,11", "2,4,6,8,10,12,1,3,5,7,9,11"},
	} {
		for threads := 1; threads <= 2; threads++ {
			b.Run(fmt.Sprintf("%s/threads=%d", c.name, threads), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					Mul(meter(threads), unit(c.u), unit(c.v))
				}
			})
		}
	}
}
