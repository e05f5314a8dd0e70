// Package count computes the products that count sets of indices, under a meter.
package count

import (
	"math/big"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// Product returns first·(first+step)·(first+2·step)⋯, with the given number of factors.
// It splits the factors in halves, so that large multiplications are balanced.
func Product(m *budget.Meter, first, step uint64, factors int) *big.Int {
	m.Reserve(int64(factors) * int64(bits.Len64(first+step*uint64(factors))) / 2)
	return product(m, first, step, factors)
}

func product(m *budget.Meter, first, step uint64, factors int) *big.Int {
	switch factors {
	case 0:
		return big.NewInt(1)
	case 1:
		return new(big.Int).SetUint64(first)
	}
	half := factors / 2
	a := product(m, first, step, half)
	b := product(m, first+step*uint64(half), step, factors-half)
	m.Tick(16 * factors)
	return a.Mul(a, b)
}

// NeedSize aborts if n is too large to be the size of a set's indices.
func NeedSize(n int) {
	if n > budget.MaxIndex {
		budget.Abort(budget.TooLarge("the size %d is above %d", n, budget.MaxIndex))
	}
}
