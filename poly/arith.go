package poly

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// ErrInexact is wrapped by the error of a division that leaves a remainder.
var ErrInexact = mpoly.ErrInexact

// integers returns f and g if both are integers, which need no meter.
func integers(f, g Poly) (a, b zint.Int, ok bool) {
	a, okF := f.packed().Integer()
	b, okG := g.packed().Integer()
	return a, b, okF && okG
}

// Add returns f + g, in time linear in their terms.
func (f Poly) Add(g Poly) Poly {
	if a, b, ok := integers(f, g); ok {
		return Poly(mpoly.Const(a.Add(b)))
	}
	return Poly(mpoly.Add(budget.Unlimited(), f.packed(), g.packed()))
}

// Sub returns f - g.
func (f Poly) Sub(g Poly) Poly {
	if a, b, ok := integers(f, g); ok {
		return Poly(mpoly.Const(a.Sub(b)))
	}
	return Poly(mpoly.Sub(budget.Unlimited(), f.packed(), g.packed()))
}

// Neg returns -f.
func (f Poly) Neg() Poly { return Poly{}.Sub(f) }

// Sum returns the sum of fs. For many summands it is much faster than
// repeated calls of [Poly.Add].
func Sum(fs ...Poly) Poly { return sum(budget.Unlimited(), fs) }

// SumContext is [Sum] under the limits of ctx.
func SumContext(ctx context.Context, fs ...Poly) (h Poly, err error) {
	defer budget.Catch(&err)
	return sum(budget.From(ctx), fs), nil
}

func sum(m *budget.Meter, fs []Poly) Poly {
	packed := budget.Make[mpoly.Poly](m, len(fs))
	for i, f := range fs {
		packed[i] = f.packed()
	}
	return Poly(mpoly.Sum(m, packed))
}

// Mul returns f·g. It panics where [Poly.MulContext] returns an error.
func (f Poly) Mul(g Poly) Poly {
	if a, b, ok := integers(f, g); ok {
		return Poly(mpoly.Const(a.Mul(b)))
	}
	return Poly(mpoly.Mul(budget.Unlimited(), f.packed(), g.packed()))
}

// MulContext returns f·g under the limits of ctx. An exponent that does not
// fit 32 bits is an error.
func (f Poly) MulContext(ctx context.Context, g Poly) (h Poly, err error) {
	defer budget.Catch(&err)
	return Poly(mpoly.Mul(budget.From(ctx), f.packed(), g.packed())), nil
}

// Pow returns f^n. It panics where [Poly.PowContext] returns an error.
func (f Poly) Pow(n int) Poly { return Poly(mpoly.Pow(budget.Unlimited(), f.packed(), n)) }

// PowContext returns f^n under the limits of ctx, with 0^0 = 1. For n < 0 it is
// an error unless f is a single term in the x variables.
func (f Poly) PowContext(ctx context.Context, n int) (h Poly, err error) {
	defer budget.Catch(&err)
	return Poly(mpoly.Pow(budget.From(ctx), f.packed(), n)), nil
}

// Div returns the polynomial h with f = g·h. Numbers other than 0 and monomials
// in x divide everything: x1/(2*x2) is 1/2*x1*x2^-1. If there is no such h the
// error wraps [ErrInexact]; g = 0 is an error too.
func (f Poly) Div(ctx context.Context, g Poly) (h Poly, err error) {
	defer budget.Catch(&err)
	return Poly(mpoly.Div(budget.From(ctx), f.packed(), g.packed())), nil
}
