package partition

import (
	"context"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/count"
)

// Count returns the number of values that [All] yields, by Euler's pentagonal number theorem.
func Count(ctx context.Context, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	return eulerQuotient(budget.From(ctx), n, nil), nil
}

// CountStrict returns the number of values that [Strict] yields.
func CountStrict(ctx context.Context, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	count.NeedSize(n)
	// The generating function is ∏(1 + x^i) = ∏(1 - x^2i) / ∏(1 - x^i).
	numerator := map[int]int64{}
	for k, sign := 1, int64(-1); k*(3*k-1) <= n; k, sign = k+1, -sign {
		numerator[k*(3*k-1)], numerator[k*(3*k+1)] = sign, sign
	}
	return eulerQuotient(budget.From(ctx), n, numerator), nil
}

// eulerQuotient returns the coefficient of x^n in (1 + Σ numerator[i]·x^i) / ∏(1 - x^i).
func eulerQuotient(m *budget.Meter, n int, numerator map[int]int64) *big.Int {
	if n < 0 {
		return new(big.Int)
	}
	count.NeedSize(n)
	series := budget.Make[big.Int](m, n+1)
	series[0].SetInt64(1)
	for i := 1; i <= n; i++ {
		c := series[i].SetInt64(numerator[i])
		for k, pentagonal := 1, 1; pentagonal <= i; k, pentagonal = k+1, pentagonal+3*k+1 {
			combine := c.Add
			if k%2 == 0 {
				combine = c.Sub
			}
			combine(c, &series[i-pentagonal])
			if pentagonal+k <= i {
				combine(c, &series[i-pentagonal-k])
			}
			m.Tick(8 + len(c.Bits()))
		}
	}
	return new(big.Int).Set(&series[n])
}

// CountWeak returns the number of values that [WeakCompositions] yields.
func CountWeak(ctx context.Context, n, parts int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	switch {
	case n < 0 || parts < 0 || (n > 0 && parts == 0):
		return new(big.Int), nil
	case n == 0:
		return big.NewInt(1), nil
	}
	count.NeedSize(parts)
	m, k := budget.From(ctx), min(n, parts-1)
	c = count.Product(m, uint64(max(n, parts-1))+1, 1, k)
	return c.Quo(c, count.Product(m, 1, 1, k)), nil
}

// CountCompositions returns the number of values that [Compositions] yields.
func CountCompositions(ctx context.Context, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if n < 0 {
		return new(big.Int), nil
	}
	count.NeedSize(n)
	budget.From(ctx).Reserve(int64(n / 8))
	return new(big.Int).Lsh(big.NewInt(1), uint(max(n-1, 0))), nil
}
