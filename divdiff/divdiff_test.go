package divdiff_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

var mixed = poly.MustParse("(x1^2 - y1*x2 + x3^-1/2 + 2^70*t*x4)^2*x1^3*x2")

func TestOperatorsAreTheirDefinitions(t *testing.T) {
	for _, f := range []poly.Poly{{}, poly.Int(7), poly.T(), mixed} {
		for i := 1; i <= 5; i++ {
			x, y := poly.X(i), poly.X(i+1)
			swapped, err := f.Subs(t.Context(), map[poly.Var]poly.Poly{poly.XVar(i): y, poly.XVar(i + 1): x})
			require.NoError(t, err)
			assert.True(t, divdiff.D(i, f).Mul(x.Sub(y)).Equal(f.Sub(swapped)))
			assert.True(t, divdiff.Pi(i, f).Equal(divdiff.D(i, x.Mul(f))))
			assert.True(t, divdiff.Atom(i, f).Equal(divdiff.Pi(i, f).Sub(f)))
		}
	}
}

// Whenever i is a descent of w, op_w = op_{w·s_i} op_i.
func TestPermutationsActByAnyReducedWord(t *testing.T) {
	for _, op := range []struct {
		byWord func(context.Context, []int, poly.Poly) (poly.Poly, error)
		byPerm func(context.Context, perm.Perm, poly.Poly) (poly.Poly, error)
	}{{divdiff.DWord, divdiff.DPerm}, {divdiff.PiWord, divdiff.PiPerm}, {divdiff.AtomWord, divdiff.AtomPerm}} {
		for w := range perm.All(4) {
			want, err := op.byPerm(t.Context(), w, mixed)
			require.NoError(t, err)
			for _, i := range w.Descents() {
				got, err := op.byWord(t.Context(), append(w.Swap(i, i+1).ReducedWord(), i), mixed)
				require.NoError(t, err)
				assert.True(t, want.Equal(got), "w = %v, i = %d", w, i)
			}
		}
	}
}

func TestIndicesStartAtOne(t *testing.T) {
	_, err := divdiff.DWord(t.Context(), []int{1, 0}, poly.Poly{})
	assert.ErrorContains(t, err, "variables count from 1")
	_, err = divdiff.PiPerm(t.Context(), perm.MustParse("21").Shift(-1), mixed)
	assert.ErrorContains(t, err, "moves an integer below 1")
	assert.Panics(t, func() { divdiff.D(0, mixed) })
}
