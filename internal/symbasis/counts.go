package symbasis

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Z returns z_μ = ∏ i^m_i·m_i!, the order of the centraliser of a permutation of cycle type μ.
func Z(m *budget.Meter, mu partition.Partition) zint.Int {
	z := Symmetries(m, mu)
	for i, p := range mu.Ints() {
		m.Tick(1 + i)
		z = z.Mul(zint.Of(int64(p)))
	}
	return z
}

// Symmetries returns ∏ m_i!, where μ has m_i parts equal to i.
func Symmetries(m *budget.Meter, mu partition.Partition) zint.Int {
	product, parts, repeat := one, mu.Ints(), int64(1)
	for i := 1; i < len(parts); i++ {
		m.Tick(i)
		if repeat++; parts[i] != parts[i-1] {
			repeat = 1
		}
		product = product.Mul(zint.Of(repeat))
	}
	return product
}

func binomial(m *budget.Meter, n, k int) zint.Int {
	b := one
	for i := range min(k, n-k) {
		m.Tick(4 + i)
		b = b.Mul(zint.Of(int64(n - i))).QuoExact(zint.Of(int64(i + 1)))
	}
	return b
}

// orderings returns the number of distinct rearrangements of the parts.
func orderings(m *budget.Meter, parts []int) zint.Int {
	count := one
	for len(parts) > 0 {
		r := run(parts)
		count, parts = count.Mul(binomial(m, len(parts), r)), parts[r:]
	}
	return count
}

// shuffles returns z_{x∪y}/(z_x·z_y).
func shuffles(m *budget.Meter, x, y []int) zint.Int {
	count := one
	for len(x) > 0 && len(y) > 0 {
		switch {
		case x[0] > y[0]:
			x = x[1:]
		case x[0] < y[0]:
			y = y[1:]
		default:
			r, s := run(x), run(y)
			count, x, y = count.Mul(binomial(m, r+s, r)), x[r:], y[s:]
		}
	}
	return count
}
