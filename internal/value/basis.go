package value

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc/qsym"
)

// A Ring is a class of values that can be combined with each other.
type Ring int

// The rings. Those of functions are listed so that each lies in the next.
const (
	Polynomials Ring = iota
	Symmetric
	Quasisymmetric
)

// Kind names a member of r for a message.
func (r Ring) Kind() string {
	return [...]string{Polynomials: "a polynomial", Symmetric: "a symmetric function", Quasisymmetric: "a quasisymmetric function"}[r]
}

// Common returns the basis that spans all of r and that mixtures are written in.
func (r Ring) Common() Algebra {
	return [...]Algebra{Polynomials: Monomials, Symmetric: Schur, Quasisymmetric: Quasi{qsym.M}}[r]
}

// meets reports whether members of r and of s can be combined.
func (r Ring) meets(s Ring) bool { return (r == Polynomials) == (s == Polynomials) }

// A Basis is a basis of a ring, or of a part of it. Two with one name are the same.
type Basis interface {
	Name() string
	Ring() Ring
	// Scalar returns c times the element 1.
	Scalar(c poly.Poly) Expansion
	// Expand rewrites e, which is in another basis of a ring that meets this one.
	// It wraps lincomb.ErrSpan if e is outside the span.
	Expand(ctx context.Context, e Expansion) (Expansion, error)
	// Lower rewrites e, which is in this basis, in the terms that every basis can
	// read: monomials for a polynomial, and otherwise any [Classical] basis.
	// It wraps lincomb.ErrSpan for a function that is not symmetric.
	Lower(ctx context.Context, e Expansion) (Expansion, error)
}

// An Algebra is a basis with its own rule for products. The operands may be in
// any basis of the ring, and so may the result.
type Algebra interface {
	Basis
	Mul(ctx context.Context, a, b Expansion) (Expansion, error)
	// Pow returns a^n for n ≥ 2.
	Pow(ctx context.Context, a Expansion, n int) (Expansion, error)
}

func sameBasis(a, b Basis) bool { return a != nil && b != nil && a.Name() == b.Name() }

// Rewrite returns e in the basis b.
func Rewrite(ctx context.Context, e Expansion, b Basis) (Expansion, error) {
	from := e.Basis()
	if sameBasis(from, b) {
		return e, nil
	}
	if c, ok := e.Scalar(); ok {
		return b.Scalar(c), nil
	}
	if !from.Ring().meets(b.Ring()) {
		return nil, foreignError(from.Ring(), b)
	}
	return b.Expand(ctx, e)
}

func foreignError(r Ring, b Basis) error {
	if r == Polynomials {
		return fmt.Errorf("a polynomial in x cannot be written in the basis %s, whose members are not polynomials", b.Name())
	}
	return fmt.Errorf("%s cannot be written in the basis %s: use vars(n, f) for f in x1…xn", r.Kind(), b.Name())
}

// RepeatedMul returns a^n for n ≥ 1, one factor at a time. This suits a basis in
// which a product costs what its smaller factor does.
func RepeatedMul(ctx context.Context, b Algebra, a Expansion, n int) (power Expansion, err error) {
	for power = a; n > 1 && err == nil; n-- {
		power, err = b.Mul(ctx, power, a)
	}
	return power, err
}
