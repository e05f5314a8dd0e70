package kbound

import (
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
)

// Check returns an error unless k is in range and the indices are k-bounded.
func Check(k int, indices ...partition.Partition) error {
	switch {
	case k < 1:
		return fmt.Errorf("k must be at least 1, not %d", k)
	case k >= affine.MaxRank:
		return budget.TooLarge("k must be below %d", affine.MaxRank)
	}
	for _, lambda := range indices {
		if lambda.Part(1) > k {
			return fmt.Errorf("%v is not %d-bounded: it has the part %d", lambda, k, lambda.Part(1))
		}
	}
	return nil
}
