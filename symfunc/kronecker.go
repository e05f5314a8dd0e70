package symfunc

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/partition"
)

// Kronecker returns the internal product f ∗ g, for which p_λ ∗ p_μ is z_λ·p_λ if λ = μ and
// otherwise 0. So s_λ ∗ s_μ is the characteristic of a tensor product of representations of S_n,
// and parts of different degrees multiply to 0.
//
// The result is in [PowerSum] if f or g is, and otherwise in [S]. See Macdonald, Section I.7.
func Kronecker(ctx context.Context, f, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	a := f.basis.with(sameDegrees(m, f.terms, g.terms)).in(m, PowerSum)
	b := g.basis.with(sameDegrees(m, g.terms, f.terms)).in(m, PowerSum)
	shared := comb.Filter(m, a, func(mu partition.Partition) bool { return !b.Coeff(mu).IsZero() })
	h = PowerSum.with(comb.ScaleEach(m, shared, func(mu partition.Partition) mpoly.Poly {
		return mpoly.Scale(m, b.Coeff(mu), symbasis.Z(m, mu))
	}))
	if f.basis == PowerSum || g.basis == PowerSum {
		return h, nil
	}
	return S.with(h.in(m, S)), nil
}
