package partition_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/schubkit/schubkit/partition"
)

func ExampleSubsets() {
	fmt.Println(slices.Collect(partition.Subsets(3)))
	// Output: [[] [1] [1 2] [1 2 3] [1 3] [2] [2 3] [3]]
}

func TestSubsetsAreThoseOfTheBitMasks(t *testing.T) {
	assert.Empty(t, slices.Collect(partition.Subsets(-1)))
	for n := range 8 {
		want := make([][]int, 1<<n)
		for mask := range want {
			for i := range n {
				if mask>>i&1 == 1 {
					want[mask] = append(want[mask], i+1)
				}
			}
		}
		slices.SortFunc(want, slices.Compare)
		assert.Equal(t, want, slices.Collect(partition.Subsets(n)))
	}
}
