package verify

import (
	"context"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
)

func TestSmallest(t *testing.T) {
	// In S_5 the first failure is 12543. S_4 has three, of which 2143 is shortest but not first.
	wrong := []perm.Perm{perm.MustParse("12543"), perm.MustParse("1432"), perm.MustParse("2143"), perm.MustParse("4321")}
	id := theorem("", "", "", perm.All,
		func(_ context.Context, w perm.Perm) (poly.Poly, error) {
			return poly.Int(int64(slices.Index(wrong, w))), nil
		},
		func(context.Context, perm.Perm) (poly.Poly, error) { return poly.Int(-1), nil })
	for _, threads := range []int{1, 4} {
		ctx := budget.With(t.Context(), threads, 0)
		f, size, err := id.Smallest(ctx, 5)
		require.NoError(t, err)
		assert.Equal(t, &Failure{Case: "[2,1,4,3]", Left: "2", Right: "-1"}, f)
		assert.Equal(t, 4, size)
		f, _, err = id.Smallest(ctx, 3)
		require.NoError(t, err)
		assert.Nil(t, f)
	}
	_, _, err := Identity{}.Smallest(t.Context(), 1)
	assert.ErrorContains(t, err, "zero Identity")
	assert.EqualValues(t, 2, lengthOf(site[involution.Involution]{involution.MustParse("321"), 1}))
}
