package value

import (
	"context"
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/poly"
)

// written records the basis of a lazy value.
type written struct{ basis Basis }

func (w written) Basis() Basis { return w.basis }
func (w written) Kind() string { return w.basis.Ring().Kind() }

// A Sum has not been added up. At most one of its terms is a [Poly].
type Sum struct {
	written
	Terms []Algebraic
}

// A Product is Coeff, which is free of x, times one or more factors that have
// not been multiplied. No factor is a Product, and at most one is a [Poly].
type Product struct {
	written
	Coeff   poly.Poly
	Factors []Algebraic
}

// A Power is Base^N with N ≥ 2, not yet computed.
type Power struct {
	written
	Base Algebraic
	N    int
}

// Prefer returns e as a value that is written in b unless another basis is asked
// for. A function uses it to answer in the basis of its argument at no cost.
func Prefer(e Expansion, b Basis) Algebraic {
	if sameBasis(e.Basis(), b) || !e.Basis().Ring().meets(b.Ring()) {
		return e
	}
	return Sum{written{b}, []Algebraic{e}}
}

// An OperandError is the fault of one operand or argument, which Position counts from 0.
type OperandError struct {
	Position int
	Err      error
}

func (e *OperandError) Error() string { return e.Err.Error() }
func (e *OperandError) Unwrap() error { return e.Err }

// Join returns the basis of a combination of the operands, or an [*OperandError]
// if a polynomial in x meets a symmetric function. In that company it replaces,
// in place, a polynomial that turns out to be free of x by its value.
func Join(ctx context.Context, operands []Algebraic) (Basis, error) {
	var joint Basis
	for _, v := range operands {
		switch b := v.Basis(); {
		case b.Ring() == Polynomials:
		case joint == nil:
			joint = b
		case !sameBasis(joint, b):
			joint = max(joint.Ring(), b.Ring()).Common()
		}
	}
	if joint == nil {
		return joinPolynomials(operands), nil
	}
	for i, v := range operands {
		if v.Basis().Ring() != Polynomials {
			continue
		}
		c, ok, err := AsScalar(ctx, v)
		if err != nil {
			return nil, err
		}
		if !ok {
			return nil, &OperandError{i, fmt.Errorf(
				"a polynomial in x cannot be combined with %s: use vars(n, f) for f in x1…xn", joint.Ring().Kind())}
		}
		operands[i] = Poly{c}
	}
	return joint, nil
}

func joinPolynomials(operands []Algebraic) Basis {
	var joint Basis
	for _, v := range operands {
		if f, ok := v.(Poly); ok && f.NumX() == 0 {
			continue
		}
		if joint != nil && !sameBasis(joint, v.Basis()) {
			return Monomials
		}
		joint = v.Basis()
	}
	if joint == nil {
		return Monomials
	}
	return joint
}

// AsScalar returns v as a coefficient, if it is one.
func AsScalar(ctx context.Context, v Algebraic) (poly.Poly, bool, error) {
	e, err := Force(ctx, v, nil)
	if err != nil {
		return poly.Poly{}, false, err
	}
	c, ok := e.Scalar()
	return c, ok, nil
}

// Add returns the sum of the terms, and may overwrite their slice.
func Add(ctx context.Context, terms []Algebraic) (Algebraic, error) {
	if anyReal(terms...) {
		return foldReals(ctx, terms, addReals)
	}
	basis, err := Join(ctx, terms)
	if err != nil {
		return nil, err
	}
	var explicit []Expansion
	lazy := terms[:0]
	for _, v := range terms {
		if f, ok := v.(Poly); ok {
			explicit = append(explicit, f)
		} else {
			lazy = append(lazy, v)
		}
	}
	if len(explicit) > 0 || len(lazy) == 0 {
		f, err := Poly{}.sum(ctx, explicit)
		if err != nil || len(lazy) == 0 {
			return f, err
		}
		lazy = append(lazy, f)
	}
	return Sum{written{basis}, lazy}, nil
}

// Mul returns the product of the factors, and may overwrite their slice.
func Mul(ctx context.Context, factors []Algebraic) (Algebraic, error) {
	if anyReal(factors...) {
		return foldReals(ctx, factors, mulReals)
	}
	basis, err := Join(ctx, factors)
	if err != nil {
		return nil, err
	}
	explicit, lazy := splitFactors(make([]poly.Poly, 0, 8), nil, factors)
	f := poly.Int(1)
	for i, g := range explicit {
		if i == 0 {
			f = g
		} else if f, err = f.MulContext(ctx, g); err != nil {
			return nil, err
		}
	}
	switch {
	case len(lazy) == 0:
		return Poly{f}, nil
	case f.NumX() == 0:
		return Product{written{basis}, f, lazy}, nil
	}
	return Product{written{basis}, poly.Int(1), append(lazy, Poly{f})}, nil
}

// splitFactors appends each factor, and each factor of a Product, to one of two lists.
func splitFactors(explicit []poly.Poly, lazy, factors []Algebraic) ([]poly.Poly, []Algebraic) {
	for _, v := range factors {
		switch f := v.(type) {
		case Poly:
			explicit = append(explicit, f.Poly)
		case Product:
			explicit, lazy = splitFactors(append(explicit, f.Coeff), lazy, f.Factors)
		default:
			lazy = append(lazy, v)
		}
	}
	return explicit, lazy
}

// Neg returns -v.
func Neg(v Algebraic) Algebraic {
	switch v := v.(type) {
	case Poly:
		return Poly{v.Neg()}
	case Real:
		return Real{v.Neg()}
	case Product:
		v.Coeff = v.Coeff.Neg()
		return v
	}
	return Product{written{v.Basis()}, poly.Int(-1), []Algebraic{v}}
}

// Pow returns base^n. A negative n needs a number or a monomial in x.
func Pow(ctx context.Context, base Algebraic, n int) (Algebraic, error) {
	if f, ok := base.(Poly); ok {
		return FromPoly(f.PowContext(ctx, n))
	}
	switch b := base.Basis(); {
	case n > 1:
		return Power{written{b}, base, n}, nil
	case n == 1:
		return base, nil
	case n == 0:
		return b.Scalar(poly.Int(1)), nil
	case b.Ring() == Polynomials:
		f, err := ToPoly(ctx, base)
		if err != nil {
			return nil, err
		}
		return FromPoly(f.PowContext(ctx, n))
	}
	c, ok, err := AsScalar(ctx, base)
	if err != nil {
		return nil, err
	}
	if !ok {
		return nil, errors.New(base.Kind() + " has no negative powers")
	}
	if c, err = c.PowContext(ctx, n); err != nil {
		return nil, err
	}
	return base.Basis().Scalar(c), nil
}
