package hook

import (
	"math/big"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly/product"
)

const (
	// maxFactors bounds the number of factors in a formula.
	maxFactors = 1 << 24
	// A formula of n factors splits those below sieveReach·n into primes. That takes in all the
	// factors, but for a very long first row or a very large bound on the entries.
	sieveReach = 4
)

// A ratio is an integer given as a quotient of products. Small factors cancel prime by prime,
// so that as a rule nothing is divided and no number larger than the result is formed.
type ratio struct {
	m            *budget.Meter
	reach        uint64
	exponents    []int32  // of the factors below reach
	above, below []uint64 // the other factors
}

// newRatio returns 1, after a check on about how many factors will follow.
func newRatio(m *budget.Meter, factors uint64) *ratio {
	if factors > maxFactors {
		budget.Abort(budget.TooLarge("the hook formula for this shape has %d factors: the limit is %d", factors, maxFactors))
	}
	return &ratio{m: m, reach: sieveReach * factors}
}

func (r *ratio) mul(k uint64) { r.include(k, 1, &r.above) }
func (r *ratio) div(k uint64) { r.include(k, -1, &r.below) }

func (r *ratio) include(k uint64, exponent int32, large *[]uint64) {
	r.m.Tick(1)
	if k >= r.reach {
		*large = append(budget.Grow(r.m, *large, 1), k)
		return
	}
	if extra := int(k) + 1 - len(r.exponents); extra > 0 {
		r.exponents = append(budget.Grow(r.m, r.exponents, extra), make([]int32, extra)...)
	}
	r.exponents[k] += exponent
}

// value returns the integer, and leaves r unusable.
func (r *ratio) value() *big.Int {
	n := len(r.exponents)
	divisor := budget.Make[int32](r.m, n) // a proper divisor of each composite number
	for p := 2; p*p < n; p++ {
		if divisor[p] == 0 {
			r.m.Tick(n / p)
			for k := p * p; k < n; k += p {
				divisor[k] = int32(p)
			}
		}
	}
	for k := n - 1; k >= 2; k-- {
		e := r.exponents[k]
		if d := int(divisor[k]); d != 0 {
			r.exponents[d] += e
			r.exponents[k/d] += e
			continue
		}
		for ; e > 0; e-- {
			r.above = r.appendPacked(r.above, uint64(k))
		}
		for ; e < 0; e++ {
			r.below = r.appendPacked(r.below, uint64(k))
		}
	}
	result := r.product(r.above)
	return result.Quo(result, r.product(r.below))
}

// appendPacked adds a factor to a list, within its last word if there is room.
func (r *ratio) appendPacked(factors []uint64, k uint64) []uint64 {
	r.m.Tick(1)
	if n := len(factors); n > 0 {
		if high, low := bits.Mul64(factors[n-1], k); high == 0 {
			factors[n-1] = low
			return factors
		}
	}
	return append(budget.Grow(r.m, factors, 1), k)
}

func (r *ratio) product(factors []uint64) *big.Int {
	switch len(factors) {
	case 0:
		return big.NewInt(1)
	case 1:
		return new(big.Int).SetUint64(factors[0])
	}
	half := len(factors) / 2
	return product.MulInts(r.m, r.product(factors[:half]), r.product(factors[half:]))
}
