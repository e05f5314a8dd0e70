package kbound

// Formula (9.4): k-Schur functions by vertex operators and the k-split basis, in Schur functions.

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

// Eliminate expands f in a unitriangular family of k-bounded partitions: member(λ) is the term λ plus
// terms of larger index, or of smaller index with fromTop. It aborts with lincomb.ErrSpan.
func Eliminate(m *budget.Meter, k int, f Comb, fromTop bool, member func(partition.Partition) Comb) Comb {
	var (
		keys   []partition.Partition
		coeffs []mpoly.Poly
	)
	for f.Len() > 0 {
		i := f.Len() - 1
		if fromTop {
			i = 0
		}
		lambda, c := f.Keys()[i], f.At(i)
		if lambda.Part(1) > k {
			budget.Abort(fmt.Errorf("%w of the k-Schur functions with k = %d: it would need the index %v", lincomb.ErrSpan, k, lambda))
		}
		keys, coeffs = append(keys, lambda), append(coeffs, c)
		f = comb.Sub(m, f, comb.Scale(m, member(lambda), c))
	}
	return comb.FromPolys(m, "", keys, coeffs)
}

// Combine returns Σ c·member(λ) over the terms of f.
func Combine(m *budget.Meter, f Comb, member func(partition.Partition) Comb) Comb {
	parts := make([]Comb, f.Len())
	for i, lambda := range f.Keys() {
		parts[i] = comb.Scale(m, member(lambda), f.At(i))
	}
	return comb.Sum(m, "", parts)
}

// Split cuts a k-bounded λ into pieces whose main hooks, but for the last, have length k.
func Split(k int, lambda partition.Partition) (pieces []partition.Partition) {
	for parts := lambda.Ints(); len(parts) > 0; {
		rows := min(k+1-parts[0], len(parts))
		pieces, parts = append(pieces, fromParts(parts[:rows])), parts[rows:]
	}
	return pieces
}

var splitMemo = budget.NewMemo[pair, Comb]()

// splitFunction returns G_λ.
func splitFunction(m *budget.Meter, k int, lambda partition.Partition) Comb {
	if lambda.Len() == 0 {
		return comb.FromCanonical("", One())
	}
	cache, key := splitMemo.In(m), pair{k: k, lambda: lambda}
	g, ok := cache.Get(key)
	if !ok {
		first := Split(k, lambda)[0].Ints()
		g = vertexWord(m, first, splitFunction(m, k, fromParts(lambda.Ints()[len(first):])), map[string]Comb{})
		cache.Put(key, g, 8*termBytes*int64(g.Len()))
	}
	return g
}

// BySplitting returns the function of formula (9.4).
func BySplitting(m *budget.Meter, k int, lambda partition.Partition) Comb {
	g := func(mu partition.Partition) Comb { return splitFunction(m, k, mu) }
	f := g(partition.Partition{})
	for _, part := range slices.Backward(lambda.Ints()) {
		inG := Eliminate(m, k, vertex(m, part, f), false, g)
		f = Combine(m, comb.Filter(m, inG, func(mu partition.Partition) bool { return mu.Part(1) == part }), g)
	}
	return f
}

func powerOfT(n int) poly.Poly { return poly.T().Pow(n) }

// vertexWord returns Π_{i<j} (1 − t·R_ij) B_{ν_1} B_{ν_2} ⋯ f. It chooses the factors R_1j, and recurs.
// The results for this f are kept in known, by ν.
func vertexWord(m *budget.Meter, nu []int, f Comb, known map[string]Comb) Comb {
	if len(nu) == 0 {
		return f
	}
	m.Tick(64 * len(nu))
	key := fmt.Sprint(nu)
	if g, ok := known[key]; ok {
		return g
	}
	var (
		terms  []Comb
		rest   = slices.Clone(nu[1:])
		choose func(j, raised int)
	)
	choose = func(j, raised int) {
		if j == len(rest) {
			sign := poly.T().Neg().Pow(raised)
			terms = append(terms, comb.Scale(m, vertex(m, nu[0]+raised, vertexWord(m, rest, f, known)), mpoly.Poly(sign)))
			return
		}
		choose(j+1, raised)
		rest[j]--
		choose(j+1, raised+1)
		rest[j]++
	}
	choose(0, 0)
	known[key] = comb.Sum(m, "", terms)
	return known[key]
}

// vertex returns B_a f, where B_a s_λ = Σ t^|λ/μ| s_(a+|λ/μ|, μ) over the horizontal strips λ/μ.
func vertex(m *budget.Meter, a int, f Comb) Comb {
	return Combine(m, f, func(lambda partition.Partition) Comb {
		var (
			keys   []partition.Partition
			coeffs []mpoly.Poly
			mu     = lambda.Ints()
			remove func(row, cells int)
		)
		remove = func(row, cells int) {
			if row < len(mu) {
				for mu[row] = lambda.Part(row + 2); mu[row] <= lambda.Part(row+1); mu[row]++ {
					remove(row+1, cells+lambda.Part(row+1)-mu[row])
				}
				return
			}
			m.Tick(256)
			if nu, sign := straighten(a+cells, mu); sign != 0 {
				keys, coeffs = append(keys, nu), append(coeffs, mpoly.Poly(powerOfT(cells).Mul(poly.Int(sign))))
			}
		}
		remove(0, 0)
		return comb.FromPolys(m, "", keys, coeffs)
	})
}

// straighten returns ν and the sign, or 0, with s_(a, μ) = sign·s_ν by the Jacobi–Trudi determinant.
func straighten(a int, mu []int) (nu partition.Partition, sign int64) {
	parts, sign := append([]int{a}, mu...), 1
	for i := 0; i+1 < len(parts) && parts[i] < parts[i+1]; i++ {
		if parts[i]+1 == parts[i+1] {
			return nu, 0
		}
		parts[i], parts[i+1], sign = parts[i+1]-1, parts[i]+1, -sign
	}
	if parts[len(parts)-1] < 0 {
		return nu, 0
	}
	return fromParts(parts), sign
}
