package symfunc

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/poly"
)

// InVars returns the polynomial f(x1, …, xn), in which all later variables are 0.
//
// It finds the coefficients of the m_μ with at most n parts, and no others,
// and then writes out each monomial once, in order.
func (f Func) InVars(ctx context.Context, n int) (g poly.Poly, err error) {
	defer budget.Catch(&err)
	if n < 0 {
		return poly.Poly{}, fmt.Errorf("the number of variables cannot be negative, and is %d", n)
	}
	if n > budget.MaxIndex {
		return poly.Poly{}, budget.TooLarge("%d variables are more than %d", n, budget.MaxIndex)
	}
	checkDegree(f.terms)
	m := budget.From(ctx)
	var parts []mpoly.Poly
	for _, layer := range comb.Layers(m, converter{m}.toMonomial(f.terms, f.basis.kind, n)) {
		parts = append(parts, mpoly.Mul(m, layer.Weight, monomials(m, layer.Terms, n)))
	}
	return poly.Poly(mpoly.Sum(m, parts)), nil
}

// monomials returns Σ c·m_μ(x1, …, xn).
func monomials(m *budget.Meter, a symbasis.Terms, n int) mpoly.Poly {
	orbits := symbasis.NewOrbits(m, a, n)
	layout := mpoly.XLayout(n, orbits.MaxExponent())
	m.Reserve(8 * int64(orbits.Len()) * int64(layout.Words+1))
	keys := make([]uint64, 0, orbits.Len()*layout.Words)
	var coeffs zint.Column
	coeffs.Grow(m, orbits.Len())
	orbits.Each(func(exponents []int, c zint.Int) {
		keys = layout.AppendKey(keys, exponents)
		coeffs.Append(c)
	})
	return mpoly.FromSorted(layout, keys, coeffs)
}
