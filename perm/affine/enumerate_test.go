package affine_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/perm/affine"
)

func ExampleOfLength() {
	all, _ := affine.OfLength(3, 1)
	fmt.Println(slices.Collect(all))
	// Output: [[2,1,3] [1,3,2] [0,2,4]]
}

func TestOfLengthAgainstProductsOfGenerators(t *testing.T) {
	for n := 2; n <= 5; n++ {
		id, err := affine.Identity(n)
		require.NoError(t, err)
		layer := map[affine.Perm]bool{id: true}
		for length := range 8 {
			all, err := affine.OfLength(n, length)
			require.NoError(t, err)
			assert.Equal(t, slices.SortedFunc(maps.Keys(layer), affine.Perm.Compare), slices.SortedFunc(all, affine.Perm.Compare))
			next := map[affine.Perm]bool{}
			for w := range layer {
				for i := range n {
					if w.At(i) < w.At(i+1) {
						next[w.Swap(i, i+1)] = true
					}
				}
			}
			layer = next
		}
	}
	for _, bad := range [][2]int{{1, 0}, {3, -1}, {3, 1 << 30}} {
		_, err := affine.OfLength(bad[0], bad[1])
		assert.Error(t, err, bad)
	}
}
