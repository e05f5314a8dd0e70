// Package hook counts tableaux of straight and shifted shapes by product formulas.
// A shape is the list of its positive parts, in decreasing order.
//
// See Macdonald, Symmetric Functions and Hall Polynomials, I.1 Example 1, I.3 Example 4,
// I.5 Example 2 and III.8 Example 12.
package hook

import (
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
)

func size(shape []int) (n uint64) {
	for _, part := range shape {
		n += uint64(part)
	}
	return n
}

// divHooks divides by the hook lengths of the cells in the first columns of the shape.
func (r *ratio) divHooks(shape []int, columns int) {
	height := len(shape)
	for col := range columns {
		for shape[height-1] <= col {
			height--
		}
		for row, part := range shape[:height] {
			r.div(uint64(part-col) + uint64(height-row-1))
		}
	}
}

// Standard returns the number of standard tableaux: n! over the product of the hook lengths.
func Standard(m *budget.Meter, shape []int) *big.Int {
	if len(shape) < 2 {
		return big.NewInt(1)
	}
	// The cells past the end of row 2 cancel the start of n!.
	n, overhang := size(shape), uint64(shape[0]-shape[1])
	r := newRatio(m, n-overhang)
	for k := n; k > overhang; k-- {
		r.mul(k)
	}
	r.divHooks(shape, shape[1])
	return r.value()
}

// Semistandard returns the number of semistandard tableaux with entries at most bound, by the
// hook-content formula or by Weyl's, whichever has fewer factors.
func Semistandard(m *budget.Meter, shape []int, bound int) *big.Int {
	switch {
	case len(shape) == 0:
		return big.NewInt(1)
	case bound < len(shape):
		return new(big.Int)
	case size(shape)/uint64(len(shape)) > uint64(bound):
		return weyl(m, shape, bound)
	}
	r := newRatio(m, size(shape))
	for row, part := range shape {
		for col := range part {
			r.mul(uint64(bound-row) + uint64(col))
		}
	}
	r.divHooks(shape, shape[0])
	return r.value()
}

// weyl returns the product of (λ_i - λ_j + j - i)/(j - i) over i < j ≤ bound.
func weyl(m *budget.Meter, shape []int, bound int) *big.Int {
	r := newRatio(m, uint64(len(shape))*uint64(bound))
	for i, part := range shape {
		for j := i + 1; j < bound; j++ {
			gap := part
			if j < len(shape) {
				gap -= shape[j]
			}
			r.mul(uint64(gap) + uint64(j-i))
			r.div(uint64(j - i))
		}
	}
	return r.value()
}

// Shifted returns the number of standard shifted tableaux of a strict shape, without primes:
// the multinomial coefficient of λ times the product of (λ_i - λ_j)/(λ_i + λ_j) over i < j.
func Shifted(m *budget.Meter, shape []int) *big.Int {
	if len(shape) < 2 {
		return big.NewInt(1)
	}
	r := newRatio(m, size(shape[1:]))
	n := uint64(shape[0])
	for j := 1; j < len(shape); j++ {
		part := uint64(shape[j])
		for k := range part {
			n++
			r.mul(n)
			r.div(k + 1)
		}
		for _, longer := range shape[:j] {
			r.mul(uint64(longer) - part)
			r.div(uint64(longer) + part)
		}
	}
	return r.value()
}

// Primed returns the number of standard shifted tableaux in which the given number of cells
// may each have a prime or not.
func Primed(m *budget.Meter, shape []int, cells int) *big.Int {
	count := Shifted(m, shape)
	m.Reserve(int64(cells) / 8)
	return count.Lsh(count, uint(cells))
}
