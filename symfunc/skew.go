package symfunc

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Skew returns g^⊥ f, the adjoint of the product by g applied to f: ⟨g^⊥ f, h⟩ = ⟨f, g·h⟩ for all h,
// in the product of [Inner]. So s_μ^⊥ s_λ is s_{λ/μ}.
//
// The result is in the basis of f if that is [M] or [PowerSum], and otherwise in [S].
// See Macdonald, Section I.5, Example 3.
func Skew(ctx context.Context, f, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	checkDegree(f.terms)
	g.terms = comb.Filter(m, g.terms, func(mu partition.Partition) bool { return mu.Size() <= f.Degree() })
	basis, dual, rule := S, S, lr.Skew
	switch f.basis {
	case M:
		basis, dual, rule = M, H, skewMonomial
	case PowerSum:
		basis, dual, rule = PowerSum, PowerSum, skewPowerSum
	}
	return basis.with(comb.Bilinear(m, "", f.in(m, basis), g.in(m, dual), func(a, b symbasis.Terms) symbasis.Terms {
		var sum comb.Accumulator[partition.Partition]
		for i, lambda := range a.Keys {
			for j, mu := range b.Keys {
				image, c := rule(m, lambda, mu), a.Coeffs.At(i).Mul(b.Coeffs.At(j))
				m.Tick(16 + lambda.Len() + 32*image.Len())
				for k, nu := range image.Keys {
					sum.Add(nu, c.Mul(image.Coeffs.At(k)))
				}
			}
		}
		return sum.Ints()
	})), nil
}

// skewMonomial returns h_μ^⊥ m_λ, which is m_ν if λ = μ ∪ ν and otherwise 0.
func skewMonomial(_ *budget.Meter, lambda, mu partition.Partition) symbasis.Terms {
	var nu []int
	found := 0
	for _, p := range lambda.Ints() {
		if p == mu.Part(found+1) {
			found++
		} else {
			nu = append(nu, p)
		}
	}
	if found < mu.Len() {
		return symbasis.Terms{}
	}
	return comb.Unit(partition.Must(nu...))
}

// skewPowerSum returns p_μ^⊥ p_λ, which is z_λ/z_ν·p_ν if λ = μ ∪ ν and otherwise 0.
func skewPowerSum(m *budget.Meter, lambda, mu partition.Partition) symbasis.Terms {
	rest := skewMonomial(m, lambda, mu)
	var coeffs zint.Column
	for _, nu := range rest.Keys {
		coeffs.Append(symbasis.Z(m, lambda).QuoExact(symbasis.Z(m, nu)))
	}
	return symbasis.Terms{Keys: rest.Keys, Coeffs: coeffs}
}
