package linalg_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/mat"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/numeric/linalg"
	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/poly"
)

func ExamplePf() {
	a := mat.NewDense(4, 4, []float64{
		0, 1, 2, 3,
		-1, 0, 4, 5,
		-2, -4, 0, 6,
		-3, -5, -6, 0,
	})
	pf, _ := linalg.Pf(context.Background(), a)
	fmt.Printf("%.6f\n", pf)
	// Output: 8.000000
}

func skew(n int, entry func() float64) *mat.Dense {
	a := mat.NewDense(n, n, nil)
	for i := range n {
		for j := range i {
			c := entry()
			a.Set(j, i, c)
			a.Set(i, j, -c)
		}
	}
	return a
}

func TestMatchesExactPfaffian(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 360 {
		// Many entries are 0, which no method without pivots survives.
		n := 1 + round%12
		a := skew(n, func() float64 { return float64(r.IntN(2) * (r.IntN(9) - 4)) })
		exact := make([][]poly.Poly, n)
		for i := range exact {
			for _, c := range a.RawRowView(i) {
				exact[i] = append(exact[i], poly.Int(int64(c)))
			}
		}
		want, _ := budget.Must(pfaffian.Pf(t.Context(), exact)).Int64()
		require.InDelta(t, want, budget.Must(linalg.Pf(t.Context(), a)), 1e-8)
		log, sign, err := linalg.LogPf(t.Context(), a)
		require.NoError(t, err)
		require.InDelta(t, want, sign*math.Exp(log), 1e-8)
	}
	require.InDelta(t, 1, budget.Must(linalg.Pf(t.Context(), &mat.Dense{})), 0)
}

func TestLogarithmBeyondTheRange(t *testing.T) {
	const n = 40
	r := rand.New(rand.NewPCG(3, 4))
	a := skew(n, func() float64 { return 2*r.Float64() - 1 })
	logDet, _ := mat.LogDet(a)
	for _, scale := range []float64{1e-300, 1e30, 1.7e308} {
		var scaled mat.Dense
		scaled.Scale(scale, a)
		log, _, err := linalg.LogPf(t.Context(), &scaled)
		require.NoError(t, err)
		require.InDelta(t, logDet/2+n/2*math.Log(scale), log, 1e-9)
		_, err = linalg.Pf(t.Context(), &scaled)
		require.ErrorIs(t, err, limit.ErrSize)
	}
}

func TestBadMatrices(t *testing.T) {
	for message, a := range map[string]mat.Matrix{
		"not square":                             mat.NewDense(1, 2, nil),
		"entry (1,2) is 1, and entry (2,1) is 2": mat.NewDense(2, 2, []float64{0, 1, 2, 0}),
		"entry (1,2) is NaN":                     mat.NewDense(2, 2, []float64{0, math.NaN(), 2, 0}),
	} {
		_, err := linalg.Pf(t.Context(), a)
		require.ErrorContains(t, err, message)
	}
}
