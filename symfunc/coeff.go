package symfunc

import (
	"context"
	"fmt"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

// maxEntryTerms is the number of terms up to which a coefficient is summed from single entries of a table.
const maxEntryTerms = 8

// Character returns χ^λ(μ), the irreducible character λ of the symmetric group at the cycle type μ.
// It is the coefficient of s_λ in p_μ. It is an error if the sizes of λ and μ differ.
//
// It meets only shapes within λ, and the parts 1 of μ cost next to nothing.
func Character(ctx context.Context, lambda, mu partition.Partition) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if lambda.Size() != mu.Size() {
		return nil, fmt.Errorf("the character %v is one of S_%d, but %v is a cycle type in S_%d: write fixed points as parts 1", lambda, lambda.Size(), mu, mu.Size())
	}
	checkDegree(single(lambda))
	return symbasis.Character(budget.From(ctx), lambda, mu).Big(), nil
}

// Kostka returns K(λ, μ), the number of semistandard tableaux of shape λ and weight μ. It is the
// coefficient of m_μ in s_λ, and 0 unless λ dominates μ. Its cost is like that of [Character].
func Kostka(ctx context.Context, lambda, mu partition.Partition) (c *big.Int, err error) {
	defer budget.Catch(&err)
	checkDegree(single(lambda))
	return symbasis.Kostka(budget.From(ctx), lambda, mu).Big(), nil
}

func single(lambda partition.Partition) combination { return comb.FromCanonical("", comb.Unit(lambda)) }

// StructureConstant returns the coefficient of b_ν in b_λ·b_μ. In [S] that is a Littlewood–Richardson
// coefficient. There and in [P] and [Q], it is found without the rest of the product.
func (b Basis) StructureConstant(ctx context.Context, lambda, mu, nu partition.Partition) (c *big.Int, err error) {
	defer budget.Catch(&err)
	for _, index := range [...]partition.Partition{lambda, mu, nu} {
		checkDegree(budget.Must(b.At(index)).terms)
	}
	m := budget.From(ctx)
	switch b {
	case S:
		return lr.Coeff(m, nu, lambda, mu).Big(), nil
	case P:
		return lr.CoeffP(m, nu, lambda, mu).Big(), nil
	case Q:
		// No term has more parts than the two factors together.
		c = lr.CoeffP(m, nu, lambda, mu).Big()
		return c.Lsh(c, uint(max(0, lambda.Len()+mu.Len()-nu.Len()))), nil
	}
	n, _ := product(m, b, single(lambda), single(mu)).Coeff(nu).Integer()
	return n.Big(), nil
}

// Coeff returns the coefficient of b_λ in f, or the error of [Basis.Expand]. If f has few terms
// and the change of basis is by characters or Kostka numbers, it computes only those it needs.
func (b Basis) Coeff(ctx context.Context, f Func, lambda partition.Partition) (c poly.Poly, err error) {
	defer budget.Catch(&err)
	m, target := budget.From(ctx), budget.Must(b.At(lambda)).terms
	if !b.shifted() {
		f.terms = sameDegrees(m, f.terms, target)
	}
	entry := tableEntry(m, f.basis, b, lambda)
	if entry == nil || f.terms.Len() > maxEntryTerms {
		return poly.Poly(f.in(m, b).Coeff(lambda)), nil
	}
	checkDegree(f.terms)
	var terms []mpoly.Poly
	for k, mu := range f.terms.Keys() {
		terms = append(terms, mpoly.Mul(m, f.terms.At(k), entry(mu)))
	}
	return poly.Poly(mpoly.Sum(m, terms)), nil
}

// tableEntry returns the coefficient of to_λ in from_μ as a function of μ, or nil if it has no rule of its own.
func tableEntry(m *budget.Meter, from, to Basis, lambda partition.Partition) func(mu partition.Partition) mpoly.Poly {
	type route [2]Basis
	switch (route{from, to}) {
	case route{PowerSum, S}:
		return func(mu partition.Partition) mpoly.Poly { return mpoly.Const(symbasis.Character(m, lambda, mu)) }
	case route{S, PowerSum}:
		return func(mu partition.Partition) mpoly.Poly {
			return mpoly.Fraction(symbasis.Character(m, mu, lambda), symbasis.Z(m, lambda))
		}
	case route{S, M}:
		return func(mu partition.Partition) mpoly.Poly { return mpoly.Const(symbasis.Kostka(m, mu, lambda)) }
	case route{H, S}:
		return func(mu partition.Partition) mpoly.Poly { return mpoly.Const(symbasis.Kostka(m, lambda, mu)) }
	case route{E, S}:
		return func(mu partition.Partition) mpoly.Poly {
			if lambda.Part(1) > mu.Len() {
				return mpoly.Poly{}
			}
			return mpoly.Const(symbasis.Kostka(m, lambda.Conjugate(), mu))
		}
	}
	return nil
}
