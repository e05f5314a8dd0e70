package schubert_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

func ExampleFamily_Ones() {
	ctx := context.Background()
	fmt.Println(schubert.G.Ones(ctx, perm.MustParse("1432")))
	fmt.Println(schubert.S.Ones(ctx, perm.Longest(15).Shift(1))) // a Catalan number
	// Output:
	// beta^2 + 5*beta + 5 <nil>
	// 9694845 <nil>
}

func TestOnesOfLargerPermutations(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 2))
	for range 100 {
		w := randomPerm(rng, 10)
		require.True(t, schubert.S.At(w).Ones().Equal(ok(schubert.S.Ones(t.Context(), w))), "S%v", w)
		w = randomPerm(rng, 8)
		require.True(t, schubert.G.At(w).Ones().Equal(ok(schubert.G.Ones(t.Context(), w))), "G%v", w)
	}
}

// The value for 1^m × w0(n) is Proctor's count of plane partitions in a staircase.
func TestOnesPastOneWord(t *testing.T) {
	const m, n = 12, 9
	want := big.NewRat(1, 1)
	for j := int64(1); j <= n; j++ {
		for i := int64(1); i < j; i++ {
			want.Mul(want, big.NewRat(2*m+i+j-1, i+j-1))
		}
	}
	require.Greater(t, want.Num().BitLen(), 64)
	assert.Equal(t, want.RatString(), ok(schubert.S.Ones(t.Context(), perm.Longest(n).Shift(m))).String())

	// Both are the complete symmetric polynomial of degree 10^9 in four variables.
	a, h := partition.MustParseWeak("0,0,0,1000000000"), new(big.Int).Binomial(1e9+3, 3).String()
	assert.Equal(t, h, ok(schubert.Key.Ones(t.Context(), a)).String())
	assert.Equal(t, h, ok(schubert.Slide.Ones(t.Context(), a)).String())

	// 1 + β·G is the product of the 1 + β·x_i.
	g := ok(schubert.G.Ones(t.Context(), perm.MustParse("(80,81)")))
	assert.True(t, poly.MustParse("((1 + beta)^80 - 1)/beta").Equal(g))
}

func TestOnesObeysLimits(t *testing.T) {
	ctx := limit.With(t.Context(), limit.Options{Memory: 1})
	_, err := schubert.G.Ones(ctx, perm.Longest(20).Shift(20))
	require.ErrorIs(t, err, limit.ErrMemory)
	_, err = schubert.DoubleS.AtContext(t.Context(), perm.Longest(12))
	require.ErrorIs(t, err, limit.ErrSize)
}

func benchOnes[I lincomb.Index[I]](b *testing.B, name string, family schubert.Family[I], i I) {
	b.Run(family.Name()+"/"+name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			ok(family.Ones(b.Context(), i))
		}
	})
}

// BenchmarkOnes takes elements of S_16. The hardest known are nearly layered, but do not split.
func BenchmarkOnes(b *testing.B) {
	const layered = "1,3,2,7,6,5,4,16,15,14,13,12,11,10,9,8"
	benchOnes(b, "1×w0", schubert.S, perm.Longest(15).Shift(1))
	benchOnes(b, "layered", schubert.S, perm.MustParse(layered))
	benchOnes(b, "nearly-layered", schubert.S, perm.MustParse("1,7,5,4,3,2,16,15,14,13,12,11,10,9,8,6"))
	benchOnes(b, "1×w0", schubert.G, perm.Longest(15).Shift(1))
	benchOnes(b, "layered", schubert.G, perm.MustParse(layered))
	benchOnes(b, "nearly-layered", schubert.G, perm.MustParse("1,3,2,7,6,5,16,4,15,14,13,12,11,10,9,8"))
	benchOnes(b, "layered", schubert.InvS, involution.MustParse(layered))
	benchOnes(b, "layered", schubert.FpfS, involution.MustParseFPF("2,1,4,3,16,15,14,13,12,11,10,9,8,7,6,5"))
}
