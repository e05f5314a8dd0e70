package symfunc

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

// Omega returns ω(f), where ω is the ring involution that swaps e_k and h_k. It sends s_λ to
// the Schur function of the conjugate shape, fixes P_λ and Q_λ, and leaves coefficients alone.
//
// The result is in the basis of f, except that ω of a combination of the h_λ
// is the same combination of the e_λ, and conversely.
func Omega(ctx context.Context, f Func) (g Func, err error) {
	defer budget.Catch(&err)
	v := converter{budget.From(ctx)}
	switch f.basis.kind {
	case elementary:
		return H.with(f.terms), nil
	case complete:
		return E.with(f.terms), nil
	case power:
		f.terms = v.omegaPower(f.terms)
	case schur:
		f.terms = v.conjugate(f.terms)
	case monomial:
		// The power sums of m_μ are indexed by the coarsenings of μ, and so are the terms of the result.
		f.terms = PowerSum.with(v.omegaPower(f.in(v.m, PowerSum))).in(v.m, M)
	}
	return f, nil
}

// Inner returns the Hall inner product ⟨f, g⟩, in which the Schur functions are orthonormal.
// It is linear over the coefficients. It is not the product in which P and Q are dual bases:
// here ⟨P[3,1], Q[3,1]⟩ = 12.
func Inner(ctx context.Context, f, g Func) (c poly.Poly, err error) {
	defer budget.Catch(&err)
	v := converter{budget.From(ctx)}
	if f.basis.kind > g.basis.kind {
		f, g = g, f
	}
	a, b := sameDegrees(v.m, f.terms, g.terms), sameDegrees(v.m, g.terms, f.terms)
	checkDegree(a)
	switch from, to := f.basis.kind, g.basis.kind; {
	case from == monomial && to == complete:
	case (from == monomial || from == power) && to == power:
		a = comb.ScaleEach(v.m, v.convert(a, from, power), func(mu partition.Partition) mpoly.Poly {
			return mpoly.Const(symbasis.Z(v.m, mu))
		})
	default:
		// Only a is expanded in full, and a product of few factors has few Schur terms.
		if f.basis.multiplicative() && g.basis.multiplicative() && mostParts(a) > mostParts(b) {
			a, b, from, to = b, a, to, from
		}
		a = v.toSchur(a, from)
		shapes := a
		if to == elementary {
			shapes = v.conjugate(a)
		}
		b = v.toSchurWithin(b, to, symbasis.Hull(shapes.Keys()))
	}
	var products []mpoly.Poly
	for k, lambda := range a.Keys() {
		v.m.Tick(32)
		if d := b.Coeff(lambda); !d.IsZero() {
			products = append(products, mpoly.Mul(v.m, a.At(k), d))
		}
	}
	return poly.Poly(mpoly.Sum(v.m, products)), nil
}

func mostParts(c combination) int {
	most := 0
	for _, lambda := range c.Keys() {
		most = max(most, lambda.Len())
	}
	return most
}

// sameDegrees returns the terms of c whose degree occurs in other.
func sameDegrees(m *budget.Meter, c, other combination) combination {
	degrees := map[int]bool{}
	for _, lambda := range other.Keys() {
		degrees[lambda.Size()] = true
	}
	return comb.Filter(m, c, func(lambda partition.Partition) bool { return degrees[lambda.Size()] })
}
