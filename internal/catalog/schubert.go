package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
)

var schubertTopic = Topic{
	Families: []Family{
		{Name: "S", Index: permutations, Of: members(basisS), Doc: "Schubert polynomial"},
		{Name: "InvS", Index: involutions, Of: members(basisInvS), Doc: "involution Schubert polynomial"},
		{Name: "FpfS", Index: fpfInvolutions, Of: members(basisFpfS), Doc: "fixed-point-free involution Schubert polynomial"},
		{Name: "DoubleS", Index: permutations, Of: members(basisDoubleS), Doc: "double Schubert polynomial; DoubleS[21] = x1 - y1"},
		{Name: "G", Index: permutations, Of: members(basisG), Doc: "Grothendieck polynomial; G[132] = x1 + x2 + beta*x1*x2"},
		{Name: "key", Index: weakCompositions, Of: members(basisKey), Doc: "key polynomial; key[0,1] = x1 + x2"},
		{Name: "atom", Index: weakCompositions, Of: members(basisAtom), Doc: "Demazure atom; atom[0,1] = x2"},
		{Name: "slide", Index: weakCompositions, Of: members(basisSlide), Doc: "fundamental slide polynomial; slide[0,2] = x1^2 + x1*x2 + x2^2"},
		{Name: "mslide", Index: weakCompositions, Of: members(basisMSlide), Doc: "monomial slide polynomial; mslide[0,2] = x1^2 + x2^2"},
		{Name: "Lascoux", Index: weakCompositions, Of: members(basisLascoux), Doc: "Lascoux polynomial; Lascoux[0,1] = x1 + x2 + beta*x1*x2"},
	},
	Bases: []Basis{
		{Name: "S", Of: basisS, Doc: "Schubert polynomials"},
		{Name: "InvS", Of: basisInvS, Doc: "involution Schubert polynomials"},
		{Name: "FpfS", Of: basisFpfS, Doc: "fixed-point-free involution Schubert polynomials"},
		{Name: "DoubleS", Of: basisDoubleS, Doc: "double Schubert polynomials"},
		{Name: "G", Of: basisG, Doc: "Grothendieck polynomials"},
		{Name: "key", Of: basisKey, Doc: "key polynomials"},
		{Name: "atom", Of: basisAtom, Doc: "Demazure atoms"},
		{Name: "slide", Of: basisSlide, Doc: "fundamental slide polynomials"},
		{Name: "mslide", Of: basisMSlide, Doc: "monomial slide polynomials"},
		{Name: "Lascoux", Of: basisLascoux, Doc: "Lascoux polynomials"},
	},
}

var (
	basisS    = withProducts(schubert.S)
	basisInvS = linear(schubert.InvS)
	basisFpfS = linear(schubert.FpfS)
	basisKey  = linear(schubert.Key)
	basisAtom = linear(schubert.Atom)

	basisSlide   = linear(schubert.Slide)
	basisMSlide  = linear(schubert.MSlide)
	basisDoubleS = linear(schubert.DoubleS)
	basisG       = linear(schubert.G)
	basisLascoux = linear(schubert.Lascoux)
)

// A polyBasis is a family of package schubert as a basis.
type polyBasis[I lincomb.Index[I]] struct {
	family schubert.Family[I]
	// self is the basis that expansions carry: this one, or the polyAlgebra around it.
	self value.Basis
}

// A polyAlgebra is a polyBasis whose products do not go through monomials.
type polyAlgebra[I lincomb.Index[I]] struct{ *polyBasis[I] }

// familyBasis is a polyBasis or a polyAlgebra.
type familyBasis[I lincomb.Index[I]] interface {
	value.Basis
	source() *polyBasis[I]
}

// linear returns the basis of a family whose products are best taken in monomials.
func linear[I lincomb.Index[I]](family schubert.Family[I]) familyBasis[I] {
	b := &polyBasis[I]{family: family}
	b.self = b
	return b
}

// withProducts returns the basis of a family that has a product rule.
func withProducts[I lincomb.Index[I]](family schubert.Family[I]) familyBasis[I] {
	b := polyAlgebra[I]{&polyBasis[I]{family: family}}
	b.self = b
	return b
}

func (b *polyBasis[I]) source() *polyBasis[I] { return b }
func (b *polyBasis[I]) Name() string          { return b.family.Name() }
func (b *polyBasis[I]) Ring() value.Ring      { return value.Polynomials }

func (b *polyBasis[I]) Scalar(c poly.Poly) value.Expansion { return value.ScalarIn[I](b.self, c) }

func (b *polyBasis[I]) wrap(c lincomb.Comb[I], err error) (value.Expansion, error) {
	if err != nil {
		return nil, err
	}
	return value.Comb[I]{Of: b.self, Terms: c}, nil
}

func (b *polyBasis[I]) Lower(ctx context.Context, e value.Expansion) (value.Expansion, error) {
	return value.FromPoly(b.family.Sum(ctx, e.(value.Comb[I]).Terms))
}

func (b *polyBasis[I]) Expand(ctx context.Context, e value.Expansion) (value.Expansion, error) {
	switch from := e.Basis().(type) {
	case familyBasis[perm.Perm]:
		return convert(ctx, from, b, e)
	case familyBasis[involution.Involution]:
		return convert(ctx, from, b, e)
	case familyBasis[involution.FPF]:
		return convert(ctx, from, b, e)
	case familyBasis[partition.Weak]:
		return convert(ctx, from, b, e)
	}
	f, err := value.ToPoly(ctx, e)
	if err != nil {
		return nil, err
	}
	return b.wrap(b.family.Expand(ctx, f))
}

func convert[I lincomb.Index[I], J lincomb.Index[J]](ctx context.Context, from familyBasis[I], to *polyBasis[J], e value.Expansion) (value.Expansion, error) {
	return to.wrap(schubert.Convert(ctx, from.source().family, to.family, e.(value.Comb[I]).Terms))
}

func (b polyAlgebra[I]) Mul(ctx context.Context, f, g value.Expansion) (value.Expansion, error) {
	f, err := value.Rewrite(ctx, f, b)
	if err != nil {
		return nil, err
	}
	if g, err = value.Rewrite(ctx, g, b); err != nil {
		return nil, err
	}
	return b.wrap(b.family.Mul(ctx, f.(value.Comb[I]).Terms, g.(value.Comb[I]).Terms))
}

func (b polyAlgebra[I]) Pow(ctx context.Context, f value.Expansion, n int) (value.Expansion, error) {
	if n > budget.MaxIndex {
		// Some exponent is at least n, and so is a letter of the index that it leads.
		return nil, budget.TooLarge("a power in the basis %s must not be above %d", b.Name(), budget.MaxIndex)
	}
	return value.RepeatedMul(ctx, b, f, n)
}

// polyMembers is the members of a polyBasis as a family.
type polyMembers[I lincomb.Index[I]] struct{ basis *polyBasis[I] }

func members[I lincomb.Index[I]](b familyBasis[I]) value.Family { return polyMembers[I]{b.source()} }

func (m polyMembers[I]) Basis(value.Index) value.Basis { return m.basis.self }

func (m polyMembers[I]) At(ctx context.Context, i value.Index, want value.Basis) (value.Expansion, error) {
	if want == value.Monomials {
		return value.FromPoly(m.basis.family.AtContext(ctx, i.(I)))
	}
	if p, ok := i.(interface{ IsPositive() bool }); ok && !p.IsPositive() {
		return m.basis.Scalar(poly.Poly{}), nil // it moves an integer below 1
	}
	return m.basis.wrap(lincomb.Single(m.basis.Name(), i.(I)), nil)
}
