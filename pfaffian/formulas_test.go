package pfaffian_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

func TestSchursPfaffian(t *testing.T) {
	for n := range 16 {
		for lambda := range partition.Strict(n) {
			pf := must(pfaffian.Pf(t.Context(), must(pfaffian.SchurMatrix(t.Context(), lambda))))
			require.True(t, must(symfunc.P.At(lambda)).Equal(pf), lambda)
		}
	}
	_, err := pfaffian.SchurMatrix(t.Context(), partition.Must(2, 2))
	assert.ErrorContains(t, err, "[2,2] is not strict")
}

// Example 4.66.
func TestSchurMatrix(t *testing.T) {
	a := must(pfaffian.SchurMatrix(t.Context(), partition.Must(3, 2, 1)))
	assert.Equal(t, "[P[3,2] P[3,1] P[3]] [P[2,1] P[2]] [P[1]]", fmt.Sprint(a[0][1:], a[1][2:], a[2][3:]))
}

// pairSums returns the product of x_i + x_j over 1 ≤ i < j ≤ n.
func pairSums(n int) poly.Poly {
	f := poly.Int(1)
	for j := 1; j <= n; j++ {
		for i := 1; i < j; i++ {
			f = f.Mul(poly.X(i).Add(poly.X(j)))
		}
	}
	return f
}

// Example 4.74.
func TestInvSMatrix(t *testing.T) {
	cycles := [][]string{{1: "(1,4)(2,5)", "(1,4)(3,5)", "(1,4)"}, {2: "(2,4)(3,5)", "(2,4)"}, {3: "(3,4)"}}
	want := skew(4, func(i, j int) poly.Poly { return schubert.InvS.At(involution.MustParse(cycles[i-1][j-1])) })
	a := must(pfaffian.InvSMatrix(t.Context(), []int{1, 2, 3}, 3))
	assert.Equal(t, fmt.Sprint(want), fmt.Sprint(a))
	assert.True(t, poly.Monomial(1, 1, 1).Mul(pairSums(3)).Equal(must(pfaffian.Pf(t.Context(), a))))
}

// Example 5.65.
func TestFpfSMatrix(t *testing.T) {
	cycles := [][]string{
		{1: "(1,5)(2,6)(3,4)", "(1,5)(2,4)(3,6)", "(1,5)(2,3)(4,6)"},
		{2: "(1,4)(2,5)(3,6)", "(1,3)(2,5)(4,6)"},
		{3: "(1,2)(3,5)(4,6)"},
	}
	want := skew(4, func(i, j int) poly.Poly { return schubert.FpfS.At(involution.MustParseFPF(cycles[i-1][j-1])) })
	a := must(pfaffian.FpfSMatrix(t.Context(), []int{1, 2, 3}, 4))
	assert.Equal(t, fmt.Sprint(want), fmt.Sprint(a))
	assert.True(t, pairSums(4).Equal(must(pfaffian.Pf(t.Context(), a))))
}

func TestGrassmannianFormulas(t *testing.T) {
	ctx := t.Context()
	for n := 1; n <= 5; n++ {
		for set := range 1 << n {
			var phi []int
			for i := range n {
				if set>>i&1 == 1 {
					phi = append(phi, i+1)
				}
			}
			y, z := must(involution.Grassmannian(phi, n)), must(involution.GrassmannianFPF(phi, n+1))
			require.True(t, schubert.InvS.At(y).Equal(must(pfaffian.Pf(ctx, must(pfaffian.InvSMatrix(ctx, phi, n))))), y)
			require.True(t, schubert.InvF.At(y).Equal(must(pfaffian.Pf(ctx, must(pfaffian.InvFMatrix(ctx, phi, n))))), y)
			require.True(t, schubert.FpfS.At(z).Equal(must(pfaffian.Pf(ctx, must(pfaffian.FpfSMatrix(ctx, phi, n+1))))), z)
			require.True(t, schubert.FpfF.At(z).Equal(must(pfaffian.Pf(ctx, must(pfaffian.FpfFMatrix(ctx, phi, n+1))))), z)
		}
	}
}

func TestBadSequences(t *testing.T) {
	for _, phi := range [][]int{{2, 1}, {1, 1}, {0, 2}, {1, 5}} {
		_, err := pfaffian.InvSMatrix(t.Context(), phi, 4)
		assert.Error(t, err, phi)
	}
	_, err := pfaffian.FpfSMatrix(t.Context(), []int{1, 4}, 4)
	assert.Error(t, err)
}

func BenchmarkInvSPfaffian(b *testing.B) {
	for _, phi := range [][]int{{2, 4, 5, 7}, {1, 2, 3, 4, 5, 6, 7}, {2, 4, 5, 7, 8}, {2, 3, 5, 6, 7, 8}} {
		b.Run(fmt.Sprint(phi), func(b *testing.B) {
			a := must(pfaffian.InvSMatrix(b.Context(), phi, phi[len(phi)-1]))
			for b.Loop() {
				must(pfaffian.Pf(b.Context(), a))
			}
		})
	}
}
