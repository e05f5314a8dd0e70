package kbound

// Products of k-Schur functions at t = 1, by the Pieri rule of Lapointe and Morse: h_r·s^(k)_λ is
// the sum over the k-bounded μ for which μ/λ is a horizontal strip of size r, and the k-conjugates
// differ by a vertical strip. A product writes its smaller factor in the h's. Rectangles are taken
// out of both factors first, as they only join the indices of the result.

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// conjugate returns the parts of the k-conjugate: the columns of the core, without the cells of hook length above k.
func conjugate(k int, parts []int) []int {
	if len(parts) == 0 {
		return nil
	}
	rows := coreRows(k, slices.Clone(parts))
	columns := make([]int, rows[0]+1)
	for i, end := range rows {
		columns[end-parts[i]]++
		columns[end]--
	}
	for j := 1; j < len(columns); j++ {
		columns[j] += columns[j-1]
	}
	return columns[:rows[0]]
}

func isVerticalStrip(outer, inner []int) bool {
	for i, part := range outer {
		if i < len(inner) {
			part -= inner[i]
		}
		if part < 0 || part > 1 {
			return false
		}
	}
	return len(outer) >= len(inner)
}

// A pair names a product in the memo.
type pair struct {
	k          int
	lambda, mu partition.Partition
}

var products = budget.NewMemo[pair, Terms]()

// termBytes is about the memory of one term.
const termBytes = 48

func remember(m *budget.Meter, key pair, compute func() Terms) Terms {
	cache := products.In(m)
	f, ok := cache.Get(key)
	if !ok {
		f = compute().Canonical(m)
		cache.Put(key, f, termBytes*int64(f.Len()+2))
	}
	return f
}

// Pieri returns h_r·s^(k)_λ, for 0 ≤ r ≤ k.
func Pieri(m *budget.Meter, k, r int, lambda partition.Partition) Terms {
	return remember(m, pair{k, lambda, fromParts([]int{r})}, func() (sum Terms) {
		old := lambda.Ints()
		oldColumns, parts := conjugate(k, old), append(slices.Clone(old), 0)
		// extend puts the rest of the strip in the rows from i on, where row i may reach the length bound.
		var extend func(i, bound, rest int)
		extend = func(i, bound, rest int) {
			m.Tick(8 * (len(parts) + len(oldColumns)))
			for ; i < len(parts) && parts[i] == bound; i++ {
			}
			switch {
			case rest == 0:
				if mu := fromParts(parts); isVerticalStrip(conjugate(k, parts[:mu.Len()]), oldColumns) {
					sum.Append(mu, zint.Of(1))
				}
			case rest <= bound:
				base := parts[i]
				for cells := min(rest, bound-base); cells >= 0; cells-- {
					parts[i] = base + cells
					extend(i+1, base, rest-cells)
				}
			}
		}
		extend(0, k, r)
		return sum
	})
}

func addScaled(m *budget.Meter, sum *comb.Accumulator[partition.Partition], c zint.Int, f Terms) {
	m.Tick(16 * f.Len())
	for i, lambda := range f.Keys {
		sum.Add(lambda, c.Mul(f.Coeffs.At(i)))
	}
}

// TimesH returns (Σ c·h_μ)·f, where f is in k-Schur functions and h is canonical and k-bounded.
// The μ with a common prefix share its product.
func TimesH(m *budget.Meter, k int, h, f Terms) Terms {
	var (
		sum      comb.Accumulator[partition.Partition]
		previous []int
		partial  = []Terms{f} // f times the first 0, 1, … parts of previous
	)
	for i, mu := range h.Keys {
		parts, shared := mu.Ints(), 0
		for shared < min(len(parts), len(previous)) && parts[shared] == previous[shared] {
			shared++
		}
		partial = partial[:shared+1]
		for _, r := range parts[shared:] {
			var next comb.Accumulator[partition.Partition]
			g := partial[len(partial)-1]
			for j, lambda := range g.Keys {
				addScaled(m, &next, g.Coeffs.At(j), Pieri(m, k, r, lambda))
			}
			partial = append(partial, next.Ints())
		}
		addScaled(m, &sum, h.Coeffs.At(i), partial[len(parts)])
		previous = parts
	}
	return sum.Ints().Canonical(m)
}

// One is the k-Schur function of the empty partition.
func One() Terms { return comb.Unit(partition.Partition{}) }

// ToH rewrites s^(k)_λ in the h's, using that h_μ is s^(k)_μ plus terms of larger index.
func ToH(m *budget.Meter, k int, lambda partition.Partition) (h Terms) {
	for f := comb.Unit(lambda); f.Len() > 0; {
		mu, c := f.Keys[f.Len()-1], f.Coeffs.At(f.Len()-1)
		h.Append(mu, c)
		f = comb.AddScaled(m, f, c.Neg(), TimesH(m, k, comb.Unit(mu), One()))
	}
	return h.Canonical(m)
}

// Mul multiplies two combinations of k-Schur functions.
func Mul(m *budget.Meter, k int, a, b Terms) Terms {
	var sum comb.Accumulator[partition.Partition]
	for i, lambda := range a.Keys {
		left, lambda := factorRectangles(k, lambda)
		for j, mu := range b.Keys {
			right, mu := factorRectangles(k, mu)
			c, rectangles := a.Coeffs.At(i).Mul(b.Coeffs.At(j)), append(left.Ints(), right.Ints()...)
			f := product(m, k, lambda, mu)
			for x, nu := range f.Keys {
				parts := append(nu.Ints(), rectangles...)
				m.Tick(16 * (len(parts) + 1))
				slices.SortFunc(parts, func(p, q int) int { return q - p })
				sum.Add(budget.Must(partition.New(parts...)), c.Mul(f.Coeffs.At(x)))
			}
		}
	}
	return sum.Ints()
}

func product(m *budget.Meter, k int, lambda, mu partition.Partition) Terms {
	if mu.Len() > lambda.Len() {
		lambda, mu = mu, lambda
	}
	if mu.Len() == 1 {
		return Pieri(m, k, mu.Part(1), lambda)
	}
	return remember(m, pair{k, lambda, mu}, func() Terms { return TimesH(m, k, ToH(m, k, mu), comb.Unit(lambda)) })
}
