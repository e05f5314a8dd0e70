package schubert

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/partition"
)

// A short index can name a polynomial that no machine holds. These lower bounds
// on the number of monomials let such a one be refused before any is made.

// termBytes is the least that a term takes: a word of exponents and a coefficient.
const termBytes = 16

// spreadTerms counts the monomials in which each part is spread over its own
// place and the zeros just before it, and keeps at least stay in its own.
func spreadTerms(a partition.Weak, stay int) float64 {
	terms, zeros := 1.0, 0
	for i := 1; i <= a.Len(); i++ {
		part := a.Part(i)
		if part == 0 {
			zeros++
			continue
		}
		free := part - stay
		for k := 1; k <= min(zeros, free) && !math.IsInf(terms, 1); k++ {
			terms = terms * (float64(max(zeros, free)) + float64(k)) / float64(k)
		}
		zeros = 0
	}
	return terms
}

func leastSlideTerms(a partition.Weak) float64 { return spreadTerms(a, 0) }

// leastKeyTerms also counts the monomials on the way from an ascent of a to its
// reverse. It serves for Lascoux polynomials, which hold the key polynomials.
func leastKeyTerms(a partition.Weak) float64 { return max(spreadTerms(a, 0), 1+steepest(a)) }

func leastAtomTerms(a partition.Weak) float64 { return max(spreadTerms(a, 1), steepest(a)) }

// steepest returns the largest rise from a part of a to the next, or 0.
func steepest(a partition.Weak) float64 {
	rise := 0
	for i := 1; i < a.Len(); i++ {
		rise = max(rise, a.Part(i+1)-a.Part(i))
	}
	return float64(rise)
}

// sizedAt is b.at, but refuses a member that is known to be too large.
func (b *Family[I]) sizedAt(m *budget.Meter, i I) mpoly.Poly {
	if b.leastTerms != nil {
		m.ReserveEach(b.leastTerms(i), termBytes)
	}
	return b.at(m, i)
}

// sizedSum is b.sum, but refuses a sum that is known to be too large. With mixed
// signs nothing is known, as monomials may cancel.
func (b *Family[I]) sizedSum(m *budget.Meter, a comb.Ints[I]) mpoly.Poly {
	most := 0.0
	for k, i := range a.Keys {
		if b.leastTerms == nil || a.Coeffs.At(k).Sign() != a.Coeffs.At(0).Sign() {
			return b.sum(m, a)
		}
		m.Tick(16)
		most = max(most, b.leastTerms(i))
	}
	m.ReserveEach(most, termBytes)
	return b.sum(m, a)
}
