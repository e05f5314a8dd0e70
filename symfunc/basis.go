package symfunc

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

// A Basis is a family of symmetric functions indexed by partitions.
// Bases are comparable, and the zero value is [S].
type Basis struct{ kind kind }

type kind uint8

const (
	schur kind = iota
	monomial
	elementary
	complete
	power
	schurP
	schurQ
)

var (
	// M is the monomial basis: m_λ is the sum of the distinct rearrangements of x^λ.
	M = Basis{monomial}
	// E is the elementary basis: e_λ = e_{λ1}·e_{λ2}⋯, where e_k sums the squarefree monomials of degree k.
	E = Basis{elementary}
	// H is the complete basis: h_λ = h_{λ1}·h_{λ2}⋯, where h_k sums all monomials of degree k.
	H = Basis{complete}
	// PowerSum is the power sum basis: p_λ = p_{λ1}·p_{λ2}⋯, where p_k = x1^k + x2^k + ⋯.
	PowerSum = Basis{power}
	// S is the Schur basis: s_λ sums the weights of the semistandard tableaux of shape λ.
	S = Basis{schur}
	// P is the family of Schur P-functions: for strict λ, P_λ sums the weights of the
	// semistandard shifted tableaux of shape λ with no primed entry on the diagonal.
	P = Basis{schurP}
	// Q is the family of Schur Q-functions, Q_λ = 2^ℓ(λ)·P_λ for strict λ.
	Q = Basis{schurQ}
)

// Name returns the letter with which the elements print: m, e, h, p, s, P or Q.
func (b Basis) Name() string { return "smehpPQ"[b.kind : b.kind+1] }

// String returns b.Name().
func (b Basis) String() string { return b.Name() }

func (b Basis) shifted() bool { return b.kind == schurP || b.kind == schurQ }

func (b Basis) multiplicative() bool {
	return b.kind == elementary || b.kind == complete || b.kind == power
}

func (b Basis) checkIndex(lambda partition.Partition) error {
	if b.shifted() && !lambda.IsStrict() {
		return fmt.Errorf("%s needs a strict partition, with distinct parts, and %s repeats a part", b, lambda)
	}
	return nil
}

// with returns the function whose terms in b are those of c.
func (b Basis) with(c combination) Func {
	return Func{basis: b, chosen: true, terms: c.WithBasis(b.Name())}
}

// At returns the element indexed by λ. For P and Q it is an error if λ is not strict.
func (b Basis) At(lambda partition.Partition) (Func, error) {
	if err := b.checkIndex(lambda); err != nil {
		return Func{}, err
	}
	return b.with(comb.FromCanonical("", comb.Unit(lambda))), nil
}

// MustAt is [Basis.At] on a list of parts. It panics if they are not a valid index.
func (b Basis) MustAt(parts ...int) Func { return budget.Must(b.At(partition.Must(parts...))) }

// Sum returns the function whose coefficients in b are those of c. It is an error if c
// names another basis, has a coefficient that involves some x_i, or has an invalid index.
func (b Basis) Sum(c lincomb.Comb[partition.Partition]) (Func, error) {
	terms := combination(c)
	if c.Len() > 0 && c.Basis() != b.Name() {
		return Func{}, fmt.Errorf("a combination in the basis %q is not one in the basis %q", c.Basis(), b)
	}
	_, integral := terms.Ints()
	for k, lambda := range terms.Keys() {
		err := b.checkIndex(lambda)
		if err == nil && !integral {
			err = checkScalar(poly.Poly(terms.At(k)))
		}
		if err != nil {
			return Func{}, err
		}
	}
	return b.with(terms), nil
}

// Skew returns the skew function of shape outer/inner, written in b, which is S, P or Q.
// It is 0 if outer does not contain inner.
//
// Q_{λ/μ} sums over all semistandard fillings of the shifted skew shape, and P_{λ/μ} over
// those with no primed entry on the diagonal, so Q_{λ/μ} = 2^(ℓ(λ)-ℓ(μ))·P_{λ/μ}.
func (b Basis) Skew(ctx context.Context, outer, inner partition.Partition) (f Func, err error) {
	defer budget.Catch(&err)
	if b.kind != schur && !b.shifted() {
		return Func{}, fmt.Errorf("the basis %s has no skew functions; only s, P and Q have", b)
	}
	for _, lambda := range [...]partition.Partition{outer, inner} {
		if err := b.checkIndex(lambda); err != nil {
			return Func{}, err
		}
	}
	m := budget.From(ctx)
	switch {
	case !outer.Contains(inner):
		return b.with(combination{}), nil
	case inner.Len() == 0:
		return b.At(outer)
	case b.kind == schur:
		return b.with(comb.FromInts(m, "", lr.Skew(m, outer, inner))), nil
	}
	c := comb.FromInts(m, "", lr.SkewQ(m, outer, inner))
	if b.kind == schurP {
		c = comb.ScaleEach(m, c, func(nu partition.Partition) mpoly.Poly {
			return powerOfTwo(nu.Len() + inner.Len() - outer.Len())
		})
	}
	return b.with(c), nil
}

// Expand returns f rewritten in b. If b is P or Q and f is outside their span,
// the error wraps [lincomb.ErrSpan].
//
// S.Expand of p_μ gives the characters χ^λ(μ) of the symmetric group,
// and M.Expand of s_λ the Kostka numbers K(λ, μ).
func (b Basis) Expand(ctx context.Context, f Func) (g Func, err error) {
	defer budget.Catch(&err)
	return b.with(f.in(budget.From(ctx), b)), nil
}
