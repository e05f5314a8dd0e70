// Package ones evaluates polynomials at x1 = x2 = … = 1 by recursions on their
// indices, without forming a monomial.
package ones

import (
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// Beta is a value of the parameter β: either 0, which is the zero value, or a power of 2.
type Beta struct {
	nonzero bool
	shift   uint
}

// IsZero reports whether β is 0.
func (b Beta) IsZero() bool { return !b.nonzero }

// MulAdd returns a + β·c.
func (b Beta) MulAdd(m *budget.Meter, a, c zint.Int) zint.Int {
	switch {
	case !b.nonzero || c.IsZero():
		return a
	case b.shift == 0:
		return a.Add(c)
	}
	var scratch big.Int
	sum := new(big.Int).Lsh(c.View(&scratch), b.shift)
	m.Tick(16 + len(sum.Bits()))
	return zint.Adopt(sum.Add(sum, a.View(&scratch)))
}

// InBeta returns a nonzero polynomial in β with no negative coefficient, from two of
// its values.
// The value at 1 bounds the coefficients, which are then the digits of the value
// at a larger power of 2.
func InBeta(m *budget.Meter, at func(Beta) zint.Int) mpoly.Poly {
	width := at(Beta{nonzero: true}).BitLen()
	digits := at(Beta{true, uint(width)}).Big()
	degree := (digits.BitLen() - 1) / width
	sum := mpoly.NewBuilder(m, mpoly.NewLayout([]mpoly.Span{{Var: mpoly.Beta, Max: int64(degree)}}))
	base := new(big.Int).Lsh(big.NewInt(1), uint(width))
	mask := base.Sub(base, big.NewInt(1))
	for k := range degree + 1 {
		m.Tick(len(digits.Bits()))
		sum.Add([]int{k}, zint.Adopt(new(big.Int).And(digits, mask)))
		digits.Rsh(digits, uint(width))
	}
	return sum.Poly()
}
