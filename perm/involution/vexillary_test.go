package involution_test

import (
	"context"
	"fmt"
	"iter"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/involution"
)

type patterned[I any] interface {
	IsVexillary(context.Context) (bool, error)
	Shift(int) I
}

func countVexillary[I patterned[I]](t *testing.T, all iter.Seq[I]) (count int) {
	for y := range all {
		is, err := y.IsVexillary(t.Context())
		require.NoError(t, err)
		shifted, err := y.Shift(-4).IsVexillary(t.Context())
		require.NoError(t, err)
		require.Equal(t, is, shifted, y)
		if is {
			count++
		}
	}
	return count
}

// Remarks 4.53 and 5.48.
func TestVexillarySequences(t *testing.T) {
	for n, want := range []int{1, 1, 2, 4, 10, 24, 63, 159, 423, 1099, 2962, 7868} {
		assert.Equal(t, want, countVexillary(t, involution.All(n)), n)
	}
	for n, want := range []int{1, 1, 3, 15, 92, 617, 4354} {
		assert.Equal(t, want, countVexillary(t, involution.AllFPF(2*n)), 2*n)
	}
}

// Example 4.48, and the example before Corollary 4.52.
func TestSkewStaircaseExamples(t *testing.T) {
	y, err := involution.SkewStaircase(partition.Must(5, 3, 2, 2), 6)
	require.NoError(t, err)
	assert.Equal(t, "(1,3)(2,4)(5,7)(6,9)(8,10)(11,12)", y.String())
	y, err = involution.SkewStaircase(partition.Must(3, 3, 1), 5)
	require.NoError(t, err)
	assert.Equal(t, partition.Must(5, 3), y.Shape())

	for _, mu := range []partition.Partition{partition.Must(4), partition.Must(3, 3), partition.Must(1, 1, 1, 1)} {
		_, err = involution.SkewStaircase(mu, 3)
		assert.ErrorContains(t, err, "does not fit")
	}
	_, err = involution.SkewStaircase(partition.Partition{}, -1)
	assert.Error(t, err)
	_, err = involution.SkewStaircase(partition.Partition{}, 1<<20)
	assert.ErrorIs(t, err, limit.ErrSize)
}

func ExampleInvolution_IsVexillary() {
	fmt.Println(involution.MustParse("(1,2)(3,4)").IsVexillary(context.Background()))
	fmt.Println(involution.MustParse("(1,2)(3,5)").IsVexillary(context.Background()))
	// Output:
	// true <nil>
	// false <nil>
}
