package schubert

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/peel"
	"github.com/schubkit/schubkit/perm"
)

// DoubleS is the basis of double Schubert polynomials, over the polynomials in
// y. For the longest permutation of 1, …, n the member is the product of
// x_i - y_j over i + j ≤ n, and ∂_i acts on the x's as in [S]. Thus that of 231 is
// (x1 - y1)(x2 - y1). See Macdonald, Notes on Schubert Polynomials, Chapter VI.
var DoubleS = Family[perm.Perm]{
	name:     "DoubleS",
	vanishes: movesBelowOne,
	at:       peel.DoubleAt,
	ones:     peel.DoubleOnes,
	define:   defineDouble,
	sum:      sumEach(peel.DoubleAt),
	expandWhole: func(m *budget.Meter, f mpoly.Poly) comb.Comb[perm.Perm] {
		return peel.SingleToDouble(m, S.expandPoly(m, f))
	},
}

// sumEach extends a function of one index linearly.
func sumEach[I comb.Index[I]](at func(*budget.Meter, I) mpoly.Poly) func(*budget.Meter, comb.Ints[I]) mpoly.Poly {
	return func(m *budget.Meter, a comb.Ints[I]) mpoly.Poly {
		terms := budget.Make[mpoly.Poly](m, a.Len())
		for k, i := range a.Keys {
			terms[k] = mpoly.Scale(m, at(m, i), a.Coeffs.At(k))
		}
		return mpoly.Sum(m, terms)
	}
}
