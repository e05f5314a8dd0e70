package mpoly

import (
	"cmp"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// One term with far-apart exponents has a vast image, so the terms of an image
// are counted beforehand where that can happen. Up to a monomial factor, an
// operator sends x^a·y^b with a > b to the sum of the x^c·y^(a+b-1-c) for
// b ≤ c < a, and x^b·y^a to its negative. The terms that agree on a+b and on the
// other variables give nested intervals, and between two neighbouring ends the
// coefficient is constant.

// wideExponents is the range of exponents from which an image is counted.
const wideExponents = 1 << 16

// An interval is the image of one term: length monomials around a centre.
type interval struct {
	centre []int
	length int64
	coeff  zint.Int
}

// imageTerms returns the number of terms in the image of in, for the fields k and k+1.
func (op Operator) imageTerms(m *budget.Meter, l *Layout, k int, in *terms) (n int64) {
	intervals := budget.Make[interval](m, in.coeffs.Len())
	for i := range intervals {
		exps := budget.Make[int](m, len(l.Vars))
		l.Unpack(exps, in.keys[i*l.Words:(i+1)*l.Words])
		a, b, c := int64(exps[k]), int64(exps[k+1]), in.coeffs.At(i)
		// The sum may not fit an int, so it is kept in two halves.
		exps[k], exps[k+1] = int((a+b)>>1), int((a+b)&1)
		if op == Pi {
			a++
		}
		if a < b {
			a, b, c = b, a, c.Neg()
		}
		intervals[i] = interval{exps, a - b, c}
	}
	slices.SortFunc(intervals, func(p, q interval) int {
		m.Tick(len(p.centre))
		return cmp.Or(slices.Compare(p.centre, q.centre), cmp.Compare(q.length, p.length))
	})
	var sum zint.Int
	for i, outer := range intervals {
		nested := i+1 < len(intervals) && slices.Equal(outer.centre, intervals[i+1].centre)
		if sum = sum.Add(outer.coeff); !sum.IsZero() {
			if n += outer.length; nested {
				n -= intervals[i+1].length
			}
		}
		if !nested {
			sum = zint.Int{}
		}
	}
	return n
}

// reserveImage aborts if the image of in, for the fields k and k+1, cannot be held.
func (op Operator) reserveImage(m *budget.Meter, l *Layout, k int, in *terms) {
	termBytes := int64(8 * (l.Words + 1))
	// Counting is dear, so it waits until the image might be too large.
	var most float64
	for i := range in.coeffs.Len() {
		m.Tick(4)
		key := in.keys[i*l.Words : (i+1)*l.Words]
		gap := float64(l.Exp(key, k)) - float64(l.Exp(key, k+1))
		most += max(gap, -gap)
	}
	if most*float64(termBytes) > float64(m.Memory()) && most > wideExponents*float64(in.coeffs.Len()) {
		m.ReserveEach(float64(op.imageTerms(m, l, k, in)), termBytes)
	}
}
