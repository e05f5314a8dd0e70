package partition

// The beads of λ are the integers λ_r − r for r ≥ 1. A hook of length h is a bead with a gap
// h places below it, so an n-core is a partition whose beads are closed under subtracting n.

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"sort"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// beadsAbove returns the number of rows r with λ_r − r > x.
func beadsAbove(parts []int, x int64) int64 {
	if x < -int64(len(parts)) {
		return -x - 1
	}
	return int64(sort.Search(len(parts), func(i int) bool { return int64(parts[i]-i-1) <= x }))
}

func isBead(parts []int, x int64) bool {
	return x < -int64(len(parts)) || beadsAbove(parts, x-1) > beadsAbove(parts, x)
}

func checkRank(n int) error {
	if n < 2 {
		return fmt.Errorf("the rank n = k + 1 must be at least 2, not %d", n)
	}
	if n > budget.MaxIndex {
		return budget.TooLarge("the rank %d is above %d", n, budget.MaxIndex)
	}
	return nil
}

// CheckCore returns nil if p is an n-core, that is, has no hook of length n. It needs n ≥ 2.
func (p Partition) CheckCore(n int) error {
	if err := checkRank(n); err != nil {
		return err
	}
	parts := p.Ints()
	for i, v := range parts {
		if !isBead(parts, int64(v-i-1)-int64(n)) {
			return fmt.Errorf("%v is not a %d-core: row %d has a hook of length %d", p, n, i+1, n)
		}
	}
	return nil
}

// CoreToBounded returns the (n−1)-bounded partition of the n-core p.
// It counts, row by row, the cells of hook length below n.
func (p Partition) CoreToBounded(n int) (Partition, error) {
	if err := p.CheckCore(n); err != nil {
		return Partition{}, err
	}
	parts := p.Ints()
	bounded := make([]int, len(parts))
	for i, v := range parts {
		bounded[i] = n + i - int(beadsAbove(parts, int64(v-i-1)-int64(n)))
	}
	return New(bounded...)
}

// BoundedToCore is the inverse of [Partition.CoreToBounded]. The parts of p must be below n.
func (p Partition) BoundedToCore(n int) (Partition, error) {
	if err := checkRank(n); err != nil {
		return Partition{}, err
	}
	if p.Part(1) >= n {
		return Partition{}, fmt.Errorf("%v is not %d-bounded: it has the part %d", p, n-1, p.Part(1))
	}
	parts := p.Ints()
	for i, v := range slices.Backward(parts) {
		// The cells with long hooks are those above the row n − v places further down.
		if below := i + n - v; below < len(parts) {
			if parts[below] > seq.MaxPart-v {
				return Partition{}, budget.TooLarge("the core has a part above %d", seq.MaxPart)
			}
			parts[i] += parts[below]
		}
	}
	return New(parts...)
}

// KConjugate returns the k-conjugate of the k-bounded partition p: the bounded partition
// of the conjugate of its (k+1)-core.
func (p Partition) KConjugate(k int) (_ Partition, err error) {
	defer budget.Catch(&err)
	core, err := p.BoundedToCore(min(k, budget.MaxIndex) + 1)
	if err != nil {
		return Partition{}, err
	}
	return core.Conjugate().CoreToBounded(k + 1)
}

// EdgeSequence returns the steps p_i along the rim of p, for −p.Len() ≤ i < p.Part(1): p_i is 1 if i = λ_r − r
// for a row r, and otherwise 0. So 1 is a step along a column, and 0 one along a row. All earlier steps are 1,
// and all later ones 0.
func (p Partition) EdgeSequence() ([]int, error) {
	if p.Part(1) > budget.MaxIndex {
		return nil, budget.TooLarge("an edge sequence needs parts of at most %d", budget.MaxIndex)
	}
	steps := make([]int, p.Len()+p.Part(1))
	for r, part := range p.Ints() {
		steps[p.Len()+part-r-1] = 1
	}
	return steps, nil
}

// Offsets returns (d_1, …, d_n) for the n-core p, where i − 1 + n·d_i is the first index of
// its residue at which the edge sequence is 0. The offsets sum to 0.
func (p Partition) Offsets(n int) ([]int, error) {
	if err := p.CheckCore(n); err != nil {
		return nil, err
	}
	parts := p.Ints()
	floor := len(parts)/n + 1
	d := slices.Repeat([]int{-floor}, n)
	for r := 1; r <= floor*n; r++ {
		bead := int64(floor*n - r)
		if r <= len(parts) {
			bead += int64(parts[r-1])
		}
		d[bead%int64(n)]++
	}
	return d, nil
}

// FromOffsets returns the n-core with the n given offsets. See [Partition.Offsets].
func FromOffsets(d ...int) (Partition, error) {
	n := len(d)
	if err := checkRank(n); err != nil {
		return Partition{}, err
	}
	low, sum := slices.Min(d), int64(0)
	if low < -budget.MaxIndex/n-1 || slices.Max(d) > 2*budget.MaxIndex {
		return Partition{}, budget.TooLarge("the offsets are too large: a core has at most %d rows", budget.MaxIndex)
	}
	for _, v := range d {
		sum += int64(v)
	}
	if sum != 0 {
		return Partition{}, fmt.Errorf("offsets must sum to 0, not %d", sum)
	}
	var beads []int64
	for i, v := range d {
		for level := low; level < v; level++ {
			beads = append(beads, int64(i)+int64(n)*int64(level))
		}
	}
	slices.Sort(beads)
	parts := make([]int, len(beads))
	for i := range parts {
		part := beads[len(beads)-1-i] + int64(i) + 1
		if part > seq.MaxPart {
			return Partition{}, budget.TooLarge("the core has a part above %d", seq.MaxPart)
		}
		parts[i] = int(part)
	}
	return New(parts...)
}

// Bounded yields the partitions of size with no part above k, in decreasing lexicographic order.
func Bounded(size, k int) iter.Seq[Partition] {
	return func(yield func(Partition) bool) {
		if size < 0 || size > 0 && k < 1 {
			return
		}
		var parts []int
		for rest, bound := size, k; ; {
			if rest > 0 {
				needParts(len(parts) + (rest-1)/bound + 1)
			}
			for ; rest > 0; rest -= bound {
				bound = min(bound, rest)
				parts = append(parts, bound)
			}
			if !yield(fromParts(parts)) {
				return
			}
			// Take off the ones and the part before them, which is then laid down smaller.
			for bound = 0; bound == 0; parts = parts[:len(parts)-1] {
				if len(parts) == 0 {
					return
				}
				last := parts[len(parts)-1]
				rest, bound = rest+last, last-1
			}
		}
	}
}

// CountBounded returns the number of partitions that [Bounded] yields, without listing them.
func CountBounded(ctx context.Context, size, k int) (_ *big.Int, err error) {
	defer budget.Catch(&err)
	if size < 0 {
		return new(big.Int), nil
	}
	needParts(size)
	m := budget.From(ctx)
	ways := budget.Make[big.Int](m, size+1)
	ways[0].SetInt64(1)
	for v := 1; v <= min(k, size); v++ {
		m.Tick(size)
		for s := v; s <= size; s++ {
			ways[s].Add(&ways[s], &ways[s-v])
		}
	}
	return new(big.Int).Set(&ways[size]), nil
}
