package affine

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/partition"
)

// FromCore returns the Grassmannian element w of rank n with w·∅ = core.
func FromCore(n int, core partition.Partition) (Perm, error) {
	d, err := core.Offsets(n)
	if err != nil {
		return Perm{}, err
	}
	t, err := Translation(d...)
	if err != nil {
		return Perm{}, err
	}
	return New(slices.Sorted(slices.Values(t.Ints()))...)
}

// FromBounded returns the Grassmannian element of rank n of an (n−1)-bounded partition.
func FromBounded(n int, lambda partition.Partition) (Perm, error) {
	core, err := lambda.BoundedToCore(n)
	if err != nil {
		return Perm{}, err
	}
	return FromCore(n, core)
}

// Core returns the n-core w·∅ of a Grassmannian w.
func (w Perm) Core() (partition.Partition, error) {
	if !w.IsGrassmannian() {
		return partition.Partition{}, fmt.Errorf("%v is not Grassmannian: its window does not increase", w)
	}
	n := w.Rank()
	d := make([]int, n)
	for _, v := range w.Ints() {
		d[mod(v-1, n)] = floorDiv(v-1, n)
	}
	return partition.FromOffsets(d...)
}

// Bounded returns the (n−1)-bounded partition of a Grassmannian w. Its size is the length of w.
func (w Perm) Bounded() (partition.Partition, error) {
	core, err := w.Core()
	if err != nil {
		return core, err
	}
	return core.CoreToBounded(w.Rank())
}
