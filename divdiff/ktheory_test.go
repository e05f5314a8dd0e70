package divdiff_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

func TestKTheoreticOperators(t *testing.T) {
	want := poly.MustParse("x1 + x2 + beta*x1*x2")
	assert.True(t, want.Equal(divdiff.KD(1, poly.Monomial(2))))
	assert.True(t, want.Equal(divdiff.KPi(1, poly.X(1))))

	f := poly.MustParse("(x1 - 2*x2 + t*x3 + 1/2)^3*x1^2*x3^-1")
	d, p := divdiff.KD(2, f), divdiff.KPi(2, f)
	assert.True(t, divdiff.KD(2, d).Equal(d.Mul(poly.Beta()).Neg()))
	assert.True(t, divdiff.KPi(2, p).Equal(p))

	got, err := divdiff.KDPerm(t.Context(), perm.MustParse("231"), f)
	require.NoError(t, err)
	assert.True(t, got.Equal(divdiff.KD(1, d)))
	got, err = divdiff.KPiPerm(t.Context(), perm.MustParse("321"), f)
	require.NoError(t, err)
	assert.True(t, got.Equal(divdiff.KPi(2, divdiff.KPi(1, p))))
	assert.True(t, got.Equal(divdiff.KPi(1, divdiff.KPi(2, divdiff.KPi(1, f)))))

	_, err = divdiff.KDWord(t.Context(), []int{0}, f)
	assert.Error(t, err)
}
