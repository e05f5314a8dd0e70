package value

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/combtext"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/poly"
)

// A Combination is a [Comb] with any type of index.
type Combination interface {
	Expansion
	// Term returns term k, counting from 0 in the order of printing.
	Term(k int) (Index, poly.Poly)
	// AppendTerms appends the part of the text that belongs to the terms from lo up to hi.
	AppendTerms(b []byte, lo, hi int) []byte
	// TermPrinters returns functions that append the entries of index k, with commas between them, and coefficient k.
	TermPrinters() (entries, coeff func(b []byte, k int) []byte)

	mapCoeffs(ctx context.Context, f func(poly.Poly) (poly.Poly, error)) (Expansion, error)
	withTerms(m *budget.Meter, indices [][]int, coeffs []poly.Poly) Expansion
}

// A Comb is an expansion in a basis with indices of type I, whose zero value indexes 1.
type Comb[I lincomb.Index[I]] struct {
	Of    Basis
	Terms lincomb.Comb[I]
}

// ScalarIn returns c times the element 1 of b.
func ScalarIn[I lincomb.Index[I]](b Basis, c poly.Poly) Expansion {
	var empty I
	return Comb[I]{b, lincomb.Single(b.Name(), empty).Scale(c)}
}

func (c Comb[I]) raw() comb.Comb[I] { return comb.Comb[I](c.Terms) }

// Kind implements [Value].
func (c Comb[I]) Kind() string { return c.Of.Ring().Kind() }

// Basis implements [Algebraic].
func (c Comb[I]) Basis() Basis { return c.Of }

// Len implements [Expansion].
func (c Comb[I]) Len() int { return c.Terms.Len() }

// Total implements [Expansion].
func (c Comb[I]) Total() poly.Poly {
	if a, ok := c.raw().Ints(); ok {
		return poly.Poly(mpoly.Const(a.Coeffs.Sum()))
	}
	return poly.Rat(c.Terms.CoeffSum())
}

// IsNonnegative implements [Expansion].
func (c Comb[I]) IsNonnegative() bool { return c.Terms.IsNonnegative() }

// Term implements [Combination].
func (c Comb[I]) Term(k int) (Index, poly.Poly) { return c.raw().Keys()[k], poly.Poly(c.raw().At(k)) }

// Scalar implements [Expansion].
func (c Comb[I]) Scalar() (poly.Poly, bool) {
	var empty I
	if c.Len() == 1 && c.raw().Keys()[0] == empty {
		return poly.Poly(c.raw().At(0)), true
	}
	return poly.Poly{}, c.Len() == 0
}

func (c Comb[I]) scale(ctx context.Context, f poly.Poly) (_ Expansion, err error) {
	defer budget.Catch(&err)
	return Comb[I]{c.Of, lincomb.Comb[I](comb.Scale(budget.From(ctx), c.raw(), mpoly.Poly(f)))}, nil
}

func (c Comb[I]) divide(ctx context.Context, f poly.Poly) (Expansion, error) {
	return c.mapCoeffs(ctx, func(coeff poly.Poly) (poly.Poly, error) { return coeff.Div(ctx, f) })
}

func (c Comb[I]) mapCoeffs(ctx context.Context, f func(poly.Poly) (poly.Poly, error)) (_ Expansion, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	coeffs := budget.Make[mpoly.Poly](m, c.Len())
	for k := range coeffs {
		coeffs[k] = mpoly.Poly(budget.Must(f(poly.Poly(c.raw().At(k)))))
	}
	return Comb[I]{c.Of, lincomb.Comb[I](comb.FromPolys(m, c.Of.Name(), c.raw().Keys(), coeffs))}, nil
}

// AppendTerms implements [Combination].
func (c Comb[I]) AppendTerms(b []byte, lo, hi int) []byte {
	return combtext.Of(c.raw()).AppendTerms(b, lo, hi)
}

// TermPrinters implements [Combination].
func (c Comb[I]) TermPrinters() (entries, coeff func(b []byte, k int) []byte) {
	p := combtext.Of(c.raw())
	return p.AppendEntries, p.AppendCoeff
}

func (c Comb[I]) sum(ctx context.Context, parts []Expansion) (_ Expansion, err error) {
	defer budget.Catch(&err)
	terms := make([]comb.Comb[I], len(parts))
	for i, part := range parts {
		terms[i] = part.(Comb[I]).raw()
	}
	return Comb[I]{c.Of, lincomb.Comb[I](comb.Sum(budget.From(ctx), c.Of.Name(), terms))}, nil
}

// MapCoeffs applies f to the coefficients of v, which is no polynomial.
func MapCoeffs(ctx context.Context, v Algebraic, f func(poly.Poly) (poly.Poly, error)) (Algebraic, error) {
	// The members of a classical basis are free of t and q; those of others need not be.
	var g Expansion
	var err error
	if v.Basis().Ring() == Quasisymmetric {
		g, err = In(ctx, v, v.Basis())
	} else {
		g, err = FromFunc(ToFunc(ctx, v))
	}
	if err != nil {
		return nil, err
	}
	if g, err = g.(Combination).mapCoeffs(ctx, f); err != nil {
		return nil, err
	}
	return Prefer(g, v.Basis()), nil
}
