package peel

import (
	"maps"
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// At returns one element of the basis in monomials.
func (b *Basis[I]) At(m *budget.Meter, i I) mpoly.Poly { return b.Sum(m, comb.Unit(i)) }

// Sum returns a combination in monomials. Its indices are distinct, in any
// order, and no coefficient is zero.
func (b *Basis[I]) Sum(m *budget.Meter, a comb.Ints[I]) mpoly.Poly {
	return b.sumBy(m, a, func() branching { return b.newRule() })
}

func (b *Basis[I]) sumBy(m *budget.Meter, a comb.Ints[I], newRule func() branching) mpoly.Poly {
	return b.sumByDegree(m, a, func(roots *intern.Table, coeffs *zint.Column, degree int64) mpoly.Poly {
		g := newGraph(m, newRule, roots, degree)
		start, signed := startVector(m, coeffs, g.layers[0].ones)
		return meet(m, g, start).multiply(m, signed)
	})
}

// sumByDegree adds up what kernel makes of the rows and coefficients of each degree.
func (b *Basis[I]) sumByDegree(m *budget.Meter, a comb.Ints[I], kernel func(roots *intern.Table, coeffs *zint.Column, degree int64) mpoly.Poly) mpoly.Poly {
	terms := make(map[int64][]int)
	for k, i := range a.Keys {
		exps, only := b.leading(i)
		m.Tick(16 * len(exps))
		if only && a.Len() == 1 {
			return monomial(m, exps, a.Coeffs.At(0))
		}
		degree := total(exps)
		terms[degree] = append(budget.Grow(m, terms[degree], 1), k)
	}
	var parts []mpoly.Poly
	for _, degree := range slices.Sorted(maps.Keys(terms)) {
		var (
			roots  intern.Table
			coeffs zint.Column
			row    []uint32
		)
		coeffs.Grow(m, len(terms[degree]))
		for _, k := range terms[degree] {
			row = b.row(row, a.Keys[k])
			roots.Add(m, row)
			coeffs.AppendFrom(&a.Coeffs, k, false)
		}
		parts = append(parts, kernel(&roots, &coeffs, degree))
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return mpoly.Sum(m, parts)
}

func total(exps []int) (degree int64) {
	for _, e := range exps {
		degree += int64(e)
	}
	return degree
}

func monomial(m *budget.Meter, exps []int, c zint.Int) mpoly.Poly {
	powers := make([]mpoly.Power, len(exps))
	for k, e := range exps {
		powers[k] = mpoly.Power{Var: mpoly.X(k + 1), Exp: e}
	}
	return mpoly.Scale(m, mpoly.Monomial(powers...), c)
}

// startVector returns coeffs as one row, and whether any is negative. The row
// has limbs enough for every sum that can arise, when ones bounds the sum of the
// coefficients of each root. With one limb, every such sum is a plain word.
func startVector(m *budget.Meter, coeffs *zint.Column, ones float64) (start matrix, signed bool) {
	n := coeffs.Len()
	bound := ones * float64(n)
	if math.IsInf(bound, 0) {
		budget.Abort(budget.TooLarge("the coefficients of the polynomial sum to more than 10^300"))
	}
	const spareBits = 2 // for the sign, and for rounding in ones
	_, boundBits := math.Frexp(bound)
	limbs := (coeffs.MaxBits() + boundBits + spareBits + 63) / 64
	m.Reserve(8 * int64(n) * int64(limbs))
	start = matrix{limbs: limbs, rows: []span{{0, n}}, vector: vector{make([]int32, n), make([]uint64, n*limbs)}}
	var scratch [1]uint64
	for k := range n {
		neg, magnitude := coeffs.Limbs(k, &scratch)
		c := start.coeff[k*limbs:][:limbs]
		copy(c, magnitude)
		if neg {
			negate(c)
		}
		start.index[k], signed = int32(k), signed || neg
	}
	return start, signed
}
