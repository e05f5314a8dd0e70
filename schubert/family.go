package schubert

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/transition"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

// A Family is a linearly independent set of polynomials, indexed by I.
// Use the values of this package: the zero Family has no members, and its
// methods return an error.
type Family[I lincomb.Index[I]] struct {
	name string
	// vanishes reports whether an index stands for 0. It is nil if none does.
	// The kernels below never see such an index.
	vanishes func(I) bool
	// leastTerms, unless it is nil, bounds the number of monomials of a member from
	// below. The members then have no negative coefficient.
	leastTerms func(I) float64

	at     func(*budget.Meter, I) mpoly.Poly
	define func(*budget.Meter, I) mpoly.Poly
	ones   func(*budget.Meter, I) mpoly.Poly
	sum    func(*budget.Meter, comb.Ints[I]) mpoly.Poly
	// expand takes a polynomial in the x's with integer coefficients.
	expand func(*budget.Meter, mpoly.Poly) comb.Ints[I]
	// expandWhole replaces expand where the members involve y or beta. It takes
	// any polynomial with no negative exponent.
	expandWhole func(*budget.Meter, mpoly.Poly) comb.Comb[I]

	// The routes that avoid monomials, each nil where there is none.
	// They take canonical terms.
	toSchubert   func(*budget.Meter, comb.Ints[I]) comb.Ints[perm.Perm]
	fromSchubert func(*budget.Meter, comb.Ints[perm.Perm]) comb.Ints[I]
}

var errZeroFamily = errors.New("the zero Family has no members; use one such as schubert.S")

// Name returns the name under which the members print, such as "S" or "key".
// It is the basis of the combinations that the family takes and returns.
func (b Family[I]) Name() string { return b.name }

// At returns the member with index i. It panics if the machine cannot hold the
// result; [Family.AtContext] returns an error instead.
func (b Family[I]) At(i I) poly.Poly { return b.member(budget.Unlimited(), b.sizedAt, i) }

// AtContext is [Family.At] under the limits on ctx. The cost is close to
// proportional to the number of terms. Calls under one limit.With share work on
// small members.
func (b Family[I]) AtContext(ctx context.Context, i I) (f poly.Poly, err error) {
	defer budget.Catch(&err)
	return b.member(budget.From(ctx), b.sizedAt, i), nil
}

// ByDividedDifferences returns the same polynomial as [Family.At], by the
// definition: it applies divided difference operators to a dominant member,
// which is an explicit product. ([Slide] and [MSlide] have no such operators, so
// there it lists the monomials of the definition.) It shares no algorithm with
// At, and its use is to check results.
// The polynomials on the way can be far larger than the last,
// so beyond a dozen letters give ctx a limit.
func (b Family[I]) ByDividedDifferences(ctx context.Context, i I) (f poly.Poly, err error) {
	defer budget.Catch(&err)
	return b.member(budget.From(ctx), b.define, i), nil
}

func (b *Family[I]) member(m *budget.Meter, route func(*budget.Meter, I) mpoly.Poly, i I) poly.Poly {
	b.begin(m)
	if b.vanishes != nil && b.vanishes(i) {
		return poly.Poly{}
	}
	return poly.Poly(route(m, i))
}

// begin aborts if the family is zero or the context has ended.
func (b *Family[I]) begin(m *budget.Meter) {
	if b.name == "" {
		budget.Abort(errZeroFamily)
	}
	m.Tick(1)
}

// Expand writes f as a combination of members, whose coefficients are
// polynomials in y1, y2, …, t, q and beta with rational coefficients.
// The expansion is always finite; see [G] for why it is in K-theory.
// If f has a negative exponent, or lies outside the span of [InvS] or [FpfS],
// the error wraps [lincomb.ErrSpan].
func (b Family[I]) Expand(ctx context.Context, f poly.Poly) (c lincomb.Comb[I], err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	b.begin(m)
	return lincomb.Comb[I](b.expandPoly(m, mpoly.Poly(f))), nil
}

func (b *Family[I]) expandPoly(m *budget.Meter, f mpoly.Poly) comb.Comb[I] {
	for _, s := range f.Spans() {
		if s.Min < 0 {
			factor := s.Var.String()
			if s.Min < -1 {
				factor = fmt.Sprintf("%s^%d", factor, -s.Min) // Min has 64 bits, and an exponent 32
			}
			budget.Abort(fmt.Errorf("%w of %s: the polynomial has a negative exponent of %v; multiply it by %s first",
				lincomb.ErrSpan, b.name, s.Var, factor))
		}
	}
	if b.expandWhole != nil {
		return b.expandWhole(m, f).WithBasis(b.name)
	}
	parts, den := mpoly.SplitParams(m, f)
	images := make([]comb.Comb[I], len(parts))
	for k, part := range parts {
		weight := mpoly.ScaleFraction(m, part.Monomial, zint.Of(1), den)
		images[k] = comb.Scale(m, comb.FromInts(m, b.name, b.expand(m, part.Poly)), weight)
	}
	return comb.Sum(m, b.name, images)
}

// Sum returns the polynomial that c stands for, and so undoes [Family.Expand].
// It is faster than adding up the members. The basis of c must be b.Name(),
// unless c is 0.
func (b Family[I]) Sum(ctx context.Context, c lincomb.Comb[I]) (f poly.Poly, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	return poly.Poly(b.sumComb(m, b.accept(m, c))), nil
}

func (b *Family[I]) sumComb(m *budget.Meter, c comb.Comb[I]) mpoly.Poly {
	if a, ok := c.Ints(); ok {
		return b.sizedSum(m, a)
	}
	var parts []mpoly.Poly
	for _, layer := range comb.Layers(m, c) {
		parts = append(parts, mpoly.Mul(m, layer.Weight, b.sizedSum(m, layer.Terms)))
	}
	return mpoly.Sum(m, parts)
}

// Mul returns the product of two combinations of members, in the same family.
// In [S], [InvS] and [FpfS] no monomials are formed. A product in the last two
// seldom lies in their span, and then the error wraps [lincomb.ErrSpan].
func (b Family[I]) Mul(ctx context.Context, c, d lincomb.Comb[I]) (product lincomb.Comb[I], err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	left, right := b.accept(m, c), b.accept(m, d)
	if b.toSchubert == nil || b.fromSchubert == nil {
		return lincomb.Comb[I](b.expandPoly(m, mpoly.Mul(m, b.sumComb(m, left), b.sumComb(m, right)))), nil
	}
	inS := comb.Bilinear(m, S.name, apply(m, S.name, left, b.toSchubert), apply(m, S.name, right, b.toSchubert),
		func(u, v comb.Ints[perm.Perm]) comb.Ints[perm.Perm] { return transition.Mul(m, u, v) })
	return lincomb.Comb[I](apply(m, b.name, inS, b.fromSchubert)), nil
}

// Convert rewrites a combination of the members of one family in those of
// another. It gives what from.Sum and then to.Expand would, but forms no
// monomials on the way from [S], [InvS] or [FpfS] to one of these or to [Key].
func Convert[I lincomb.Index[I], J lincomb.Index[J]](ctx context.Context, from Family[I], to Family[J], c lincomb.Comb[I]) (d lincomb.Comb[J], err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	terms := from.accept(m, c)
	to.begin(m)
	if same, ok := any(terms).(comb.Comb[J]); ok && from.name == to.name {
		return lincomb.Comb[J](same), nil
	}
	if from.toSchubert != nil && to.fromSchubert != nil {
		return lincomb.Comb[J](apply(m, to.name, apply(m, S.name, terms, from.toSchubert), to.fromSchubert)), nil
	}
	return lincomb.Comb[J](to.expandPoly(m, from.sumComb(m, terms))), nil
}

// apply extends an integer kernel linearly.
func apply[I lincomb.Index[I], J lincomb.Index[J]](m *budget.Meter, basis string, c comb.Comb[I], kernel func(*budget.Meter, comb.Ints[I]) comb.Ints[J]) comb.Comb[J] {
	return comb.Linear(m, basis, c, func(a comb.Ints[I]) comb.Ints[J] { return kernel(m, a) })
}

// accept checks a caller's combination, and drops the terms that stand for 0.
func (b *Family[I]) accept(m *budget.Meter, given lincomb.Comb[I]) comb.Comb[I] {
	b.begin(m)
	c := comb.Comb[I](given)
	if c.Len() > 0 && c.Basis() != b.name {
		budget.Abort(fmt.Errorf("the combination is in the basis %q, not in %q; use Convert to change it", c.Basis(), b.name))
	}
	if b.vanishes != nil && slices.ContainsFunc(c.Keys(), b.vanishes) {
		var keys []I
		var coeffs []mpoly.Poly
		for k, i := range c.Keys() {
			if m.Tick(8); !b.vanishes(i) {
				keys, coeffs = append(keys, i), append(coeffs, c.At(k))
			}
		}
		c = comb.FromPolys(m, b.name, keys, coeffs)
	}
	return c.WithBasis(b.name)
}
