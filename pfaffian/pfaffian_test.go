package pfaffian_test

import (
	"context"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// square returns the matrix [entry(i, j)] for i and j from 1 to n.
func square[T pfaffian.Entry](n int, entry func(i, j int) T) [][]T {
	a := make([][]T, n)
	for i := range a {
		for j := range n {
			a[i] = append(a[i], entry(i+1, j+1))
		}
	}
	return a
}

// skew returns the skew-symmetric matrix with entry(i, j) above the diagonal.
func skew(n int, entry func(i, j int) poly.Poly) [][]poly.Poly {
	a := square(n, func(int, int) (zero poly.Poly) { return zero })
	for i := range n {
		for j := i + 1; j < n; j++ {
			a[i][j] = entry(i+1, j+1)
			a[j][i] = a[i][j].Neg()
		}
	}
	return a
}

// Example 4.63, and the sizes below it.
func TestSmallPfaffians(t *testing.T) {
	for n, want := range []string{"1", "0", "x12", "0", "x12*x34 - x13*x24 + x14*x23", "0"} {
		a := skew(n, func(i, j int) poly.Poly { return poly.X(10*i + j) })
		assert.Equal(t, want, must(pfaffian.Pf(t.Context(), a)).String())
	}
	assert.Equal(t, "1", must(pfaffian.Det(t.Context(), [][]poly.Poly{})).String())
	assert.True(t, symfunc.S.MustAt().Equal(must(pfaffian.Pf(t.Context(), [][]symfunc.Func{}))))
}

// Lemma 4.64, scaled. The largest size is past the expansion by minors.
func TestPfaffianOfOnes(t *testing.T) {
	for _, n := range []int{2, 8, 32} {
		for _, c := range []poly.Poly{poly.Int(1), poly.Rat(big.NewRat(-2, 3)), poly.T()} {
			a := skew(n, func(int, int) poly.Poly { return c })
			assert.Equal(t, c.Pow(n/2).String(), must(pfaffian.Pf(t.Context(), a)).String())
		}
	}
}

func TestDeterminantIsTheSquareOfThePfaffian(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for n := range 21 {
		a := skew(n, func(int, int) poly.Poly {
			c := poly.Rat(big.NewRat(rng.Int64()>>rng.IntN(64)-1, 1+rng.Int64N(4)))
			if n < 7 {
				return c.Mul(poly.X(1 + rng.IntN(3)).Pow(rng.IntN(3) - 1)).Add(poly.Q())
			}
			return c
		})
		assert.True(t, must(pfaffian.Pf(t.Context(), a)).Pow(2).Equal(must(pfaffian.Det(t.Context(), a))), n)
	}
}

func TestVandermonde(t *testing.T) {
	want := poly.Int(1)
	for n := 1; n <= 6; n++ {
		for i := 1; i < n; i++ {
			want = want.Mul(poly.X(n).Sub(poly.X(i)))
		}
		a := square(n, func(i, j int) poly.Poly { return poly.X(i).Pow(j - 1) })
		assert.True(t, want.Equal(must(pfaffian.Det(t.Context(), a))), n)
	}
}

func TestJacobiTrudi(t *testing.T) {
	lambda := []int{3, 2, 2, 1}
	a := square(len(lambda), func(i, j int) (zero symfunc.Func) {
		if degree := lambda[i-1] - i + j; degree >= 0 {
			return symfunc.H.MustAt(degree)
		}
		return zero
	})
	det := must(pfaffian.Det(t.Context(), a))
	assert.Equal(t, symfunc.H, det.Basis())
	assert.True(t, symfunc.S.MustAt(lambda...).Equal(det))
}

func TestErrorsNameThePlace(t *testing.T) {
	var zero poly.Poly
	x := poly.X(1)
	_, err := pfaffian.Det(t.Context(), [][]poly.Poly{{x, x}, {x}})
	assert.ErrorContains(t, err, "not square: row 2 has length 1")
	_, err = pfaffian.Pf(t.Context(), [][]poly.Poly{{zero, x}})
	assert.ErrorContains(t, err, "not square: row 1 has length 2")
	_, err = pfaffian.Pf(t.Context(), [][]poly.Poly{{zero, x}, {x, zero}})
	assert.ErrorContains(t, err, "not skew-symmetric: entry (2, 1) is x1")
	_, err = pfaffian.Pf(t.Context(), [][]symfunc.Func{{symfunc.S.MustAt(2)}})
	assert.ErrorContains(t, err, "not skew-symmetric: entry (1, 1) is s[2]")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = pfaffian.Det(ctx, [][]poly.Poly{{x}})
	require.ErrorIs(t, err, context.Canceled)
}
