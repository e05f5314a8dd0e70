package value

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
)

// FromTerms returns the sum of the coefficients times the members of b, whose
// indices are given as [Index.Ints] gives them. It aborts on an error.
func FromTerms(m *budget.Meter, b Basis, indices [][]int, coeffs []poly.Poly) Expansion {
	one := b.Scalar(poly.Int(1))
	if c, ok := one.(Combination); ok {
		return c.withTerms(m, indices, coeffs)
	}
	terms := budget.Make[poly.Poly](m, len(indices))
	for k, exponents := range indices {
		if len(exponents) > budget.MaxIndex || slices.ContainsFunc(exponents, func(e int) bool { return int(int32(e)) != e }) {
			budget.Abort(budget.TooLarge("a monomial has too many variables or too large an exponent"))
		}
		terms[k] = budget.Must(poly.Monomial(exponents...).MulContext(m.Context(), coeffs[k]))
	}
	return Poly{budget.Must(poly.SumContext(m.Context(), terms...))}
}

func (c Comb[I]) withTerms(m *budget.Meter, indices [][]int, coeffs []poly.Poly) Expansion {
	keys, raw := budget.Make[I](m, len(indices)), budget.Make[mpoly.Poly](m, len(indices))
	for k, ints := range indices {
		keys[k], raw[k] = budget.Must(indexLike(keys[k], ints)).(I), mpoly.Poly(coeffs[k])
	}
	return Comb[I]{c.Of, lincomb.Comb[I](comb.FromPolys(m, c.Terms.Basis(), keys, raw))}
}

// indexLike returns the index with the type of model and the given entries.
func indexLike(model Index, ints []int) (Index, error) {
	switch model.(type) {
	case partition.Partition:
		return partition.New(ints...)
	case partition.Weak:
		return partition.NewWeak(ints...)
	case partition.Composition:
		return partition.NewComposition(ints...)
	case perm.Perm:
		return perm.New(ints...)
	case involution.Involution:
		return involution.New(budget.Must(perm.New(ints...)))
	case involution.FPF:
		return involution.NewFPF(budget.Must(perm.New(ints...)))
	}
	return nil, fmt.Errorf("an index of type %T cannot be read", model)
}
