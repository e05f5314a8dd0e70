package pfaff

// The analogue for Pfaffians of Berkowitz's method, in O(n⁴) ring operations.
//
// Let J be block diagonal with blocks [[0, 1], [-1, 0]], and A_k the leading
// 2k×2k part of A. Then p_k(t) = pf(J + t A_k) has degree k, and its top
// coefficient is pf A_k. If A_{k+1} adds the columns u and v and the corner
// entry α, the Schur complement gives
//
//	p_{k+1} = p_k · (1 + αt - Σ_{i≥0} t^{i+2} uᵀ (J A_k)^i J v),
//
// in which only the terms up to t^{k+1} matter.

import "github.com/schubkit/schubkit/internal/budget"

func bySeries[T any](m *budget.Meter, r Ring[T], a Matrix[T]) T {
	// rowTimes returns ± row i of a, cut to the length of w, times w.
	rowTimes := func(m *budget.Meter, i int, w []T, negate bool) T {
		p := products[T]{ring: r}
		for j := range w {
			v, neg := a.at(i, j)
			p.add(m, v, w[j], neg != negate)
		}
		return p.sum(m)
	}
	entry := func(i, j int, negate bool) T {
		v, neg := a.at(i, j)
		if neg != negate {
			return r.Neg(v)
		}
		return v
	}
	p := []T{r.One}
	for k := range a.size() / 2 {
		// Row i of J M is row i^1 of M, negated when i is odd.
		w := make([]T, 2*k)
		for i := range w {
			w[i] = entry(i^1, 2*k+1, i%2 == 1)
		}
		factor := []T{r.One, entry(2*k, 2*k+1, false)}
		for power := range k {
			if power > 0 {
				w = tabulate(m, 2*k, func(m *budget.Meter, i int) T { return rowTimes(m, i^1, w, i%2 == 1) })
			}
			factor = append(factor, rowTimes(m, 2*k, w, false)) // row 2k is -uᵀ
		}
		p = tabulate(m, k+2, func(m *budget.Meter, degree int) T {
			c := products[T]{ring: r}
			for i := range min(degree, k) + 1 {
				c.add(m, p[i], factor[degree-i], false)
			}
			return c.sum(m)
		})
	}
	return p[len(p)-1]
}

// tabulate returns f(0), …, f(n-1), computed in parallel.
func tabulate[T any](m *budget.Meter, n int, f func(*budget.Meter, int) T) []T {
	values := make([]T, n)
	budget.Parallel(m, n, func(m *budget.Meter, _, i int) { values[i] = f(m, i) })
	return values
}
