package poly_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/poly"
)

func ExamplePoly_Factor() {
	p, _ := poly.MustParse("x1^5 - x1*x2^4").Factor(context.Background())
	fmt.Println(p)
	// Output: x1*(x1 + x2)*(x1 - x2)*(x1^2 + x2^2)
}

func ExamplePoly_Principal() {
	f, _ := poly.MustParse("x1*x2 + t*x3").Principal(context.Background())
	fmt.Println(f.Equal(poly.MustParse("q + t*q^2")))
	// Output: true
}

func TestFactorFindsWhatWasMultiplied(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 1))
	for _, text := range []string{"1", "-1", "-2/3", "2^64*x1 + x3", "x1*x2 + t", "x1^2 + x2^2"} {
		for range 20 {
			rest := poly.MustParse(text)
			f, want := rest, map[string]int{}
			for _, base := range []string{"x1", "x4", "y2", "x1 + x2", "x1 - x2", "x2 - x4", "x3 + x4"} {
				k := r.IntN(3)
				if base == "x4" {
					k--
				}
				if k != 0 {
					f, want[base] = f.Mul(poly.MustParse(base).Pow(k)), k
				}
			}
			p, err := f.Factor(t.Context())
			require.NoError(t, err)
			got := map[string]int{}
			for base, k := range p.Factors() {
				got[base.String()] = k
			}
			assert.Equal(t, want, got, "%v", f)
			assert.True(t, p.Rest().Equal(rest), "%v", f)
			assert.True(t, poly.MustParse(p.String()).Equal(f), "%v", p)
		}
	}
	p, err := poly.Poly{}.Factor(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "0", p.String())
}

func TestIsNonnegative(t *testing.T) {
	for text, want := range map[string]bool{"0": true, "1/2": true, "-1/2": false, "2^70*x1 + t": true, "x1 - 2^70": false, "(t-1)*x1": false} {
		assert.Equal(t, want, poly.MustParse(text).IsNonnegative(), text)
	}
}
