package poly

import (
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
)

// Degree returns the greatest total degree in x of a term of f. The variables
// y, t, q and beta count as coefficients. Like any constant, 0 has degree 0;
// a negative degree, such as that of 1/x1, always comes from negative exponents.
func (f Poly) Degree() int64 {
	_, greatest := f.packed().XDegrees()
	return greatest
}

// DegreesIn returns the least and the greatest exponent of v among the terms
// of f. Both are 0 if v does not occur.
func (f Poly) DegreesIn(v Var) (least, greatest int) {
	for _, s := range f.packed().Spans() {
		if Var(s.Var) == v {
			return int(s.Min), int(s.Max)
		}
	}
	return 0, 0
}

// IsHomogeneous reports whether all terms of f have one total degree in x.
func (f Poly) IsHomogeneous() bool {
	least, greatest := f.packed().XDegrees()
	return least == greatest
}

// HomogeneousPart returns the sum of the terms of f with the given total degree in x.
func (f Poly) HomogeneousPart(degree int64) Poly {
	return Poly(mpoly.HomogeneousPart(budget.Unlimited(), f.packed(), degree))
}

// HomogeneousParts yields each total degree in x that occurs in f, in
// increasing order, with the sum of the terms of that degree.
func (f Poly) HomogeneousParts() iter.Seq2[int64, Poly] {
	return func(yield func(int64, Poly) bool) {
		for _, part := range mpoly.HomogeneousParts(budget.Unlimited(), f.packed()) {
			if !yield(part.Degree, Poly(part.Poly)) {
				return
			}
		}
	}
}
