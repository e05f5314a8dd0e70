package value

import (
	"context"
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/poly"
)

// A Poly is an expansion in monomials. One that is free of x is a scalar, and
// combines with the members of every ring.
type Poly struct{ poly.Poly }

// Kind implements [Value].
func (f Poly) Kind() string {
	if _, ok := f.Rat(); ok {
		return "a number"
	}
	return Polynomials.Kind()
}

// Basis implements [Algebraic].
func (Poly) Basis() Basis { return Monomials }

// Scalar implements [Expansion].
func (f Poly) Scalar() (poly.Poly, bool) { return f.Poly, f.NumX() == 0 }

// Total implements [Expansion].
func (f Poly) Total() poly.Poly {
	if _, ok := mpoly.Poly(f.Poly).Integer(); ok {
		return f.Poly
	}
	d := mpoly.Poly(f.Poly).Data()
	return poly.Poly(mpoly.Fraction(d.Coeffs.Sum(), d.Den))
}

func (f Poly) scale(ctx context.Context, c poly.Poly) (Expansion, error) {
	return FromPoly(f.MulContext(ctx, c))
}

func (f Poly) divide(ctx context.Context, c poly.Poly) (Expansion, error) {
	return FromPoly(f.Div(ctx, c))
}

func (Poly) sum(ctx context.Context, parts []Expansion) (Expansion, error) {
	terms := make([]poly.Poly, len(parts))
	for i, part := range parts {
		terms[i] = part.(Poly).Poly
	}
	return FromPoly(poly.SumContext(ctx, terms...))
}

// FromPoly wraps the results of a library call.
func FromPoly(f poly.Poly, err error) (Expansion, error) {
	if err != nil {
		return nil, err
	}
	return Poly{f}, nil
}

// ToPoly returns v in monomials.
func ToPoly(ctx context.Context, v Algebraic) (poly.Poly, error) {
	e, err := In(ctx, v, Monomials)
	if err != nil {
		return poly.Poly{}, err
	}
	return e.(Poly).Poly, nil
}

// Monomials is the basis x.
var Monomials Algebra = monomials{}

type monomials struct{}

func (monomials) Name() string                 { return "x" }
func (monomials) Ring() Ring                   { return Polynomials }
func (monomials) Scalar(c poly.Poly) Expansion { return Poly{c} }

func (monomials) Expand(ctx context.Context, e Expansion) (Expansion, error) {
	return e.Basis().Lower(ctx, e)
}

func (monomials) Lower(_ context.Context, e Expansion) (Expansion, error) { return e, nil }

func (monomials) Mul(ctx context.Context, a, b Expansion) (Expansion, error) {
	f, err := ToPoly(ctx, a)
	if err != nil {
		return nil, err
	}
	g, err := ToPoly(ctx, b)
	if err != nil {
		return nil, err
	}
	return FromPoly(f.MulContext(ctx, g))
}

func (monomials) Pow(ctx context.Context, a Expansion, n int) (Expansion, error) {
	f, err := ToPoly(ctx, a)
	if err != nil {
		return nil, err
	}
	return FromPoly(f.PowContext(ctx, n))
}

// ToInt returns v, which must be an integer. It must lie from -bound-1 to bound, like a
// machine integer.
func ToInt(ctx context.Context, v Value, bound int) (int, error) {
	a, ok := v.(Algebraic)
	if !ok {
		return 0, fmt.Errorf("expected an integer, found %s", v.Kind())
	}
	c, scalar, err := AsScalar(ctx, a)
	if err != nil {
		return 0, err
	}
	n, integer := mpoly.Poly(c).Integer()
	if !scalar || !integer {
		if _, number := c.Rat(); scalar && number {
			return 0, errors.New("expected an integer, found a fraction")
		}
		return 0, fmt.Errorf("expected an integer, found %s", v.Kind())
	}
	word, fits := n.Int64()
	if !fits || word > int64(bound) || word < -int64(bound)-1 {
		return 0, budget.TooLarge("this integer must not be above %d in size", bound)
	}
	return int(word), nil
}
