package qsym

import (
	"context"
	"errors"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

type (
	combination = comb.Comb[partition.Composition]
	terms       = comb.Ints[partition.Composition]
)

// A Func is a quasisymmetric function written in one basis. It is immutable, and the zero value is 0.
//
// The methods that take no context panic with the error that their twin would return.
type Func struct {
	basis Basis
	terms combination
}

func checkScalar(c poly.Poly) error {
	if i := c.NumX(); i > 0 {
		return fmt.Errorf("a coefficient of a quasisymmetric function cannot involve x%d; restrict the function to x1, …, xn first", i)
	}
	return nil
}

// Basis returns the basis in which f is written.
func (f Func) Basis() Basis { return f.basis }

// Comb returns the terms of f in its basis, in decreasing lexicographic order.
func (f Func) Comb() lincomb.Comb[partition.Composition] {
	return lincomb.Comb[partition.Composition](f.terms.WithBasis(f.basis.Name()))
}

// String returns f in the form "M[2] + 2*M[1,1]".
func (f Func) String() string { return f.Comb().String() }

// IsZero reports whether f is 0.
func (f Func) IsZero() bool { return f.terms.Len() == 0 }

// Degree returns the greatest degree of a term of f, and 0 if f is 0, as [poly.Poly.Degree] does.
func (f Func) Degree() int {
	degree := 0
	for _, alpha := range f.terms.Keys() {
		degree = max(degree, alpha.Size())
	}
	return degree
}

// Neg returns -f.
func (f Func) Neg() Func { return f.Scale(poly.Int(-1)) }

// Scale returns c·f. It panics if c involves some x_i.
func (f Func) Scale(c poly.Poly) Func {
	return f.basis.with(comb.Scale(budget.Unlimited(), f.terms, mpoly.Poly(budget.Must(c, checkScalar(c)))))
}

// meet returns the basis of the sum and the product of f and g. The zero value goes with either.
func (f Func) meet(g Func) Basis {
	switch {
	case f.IsZero():
		return g.basis
	case g.IsZero() || f.basis == g.basis:
		return f.basis
	}
	return M
}

// Add returns f + g.
func (f Func) Add(g Func) Func {
	m, b := budget.Unlimited(), f.meet(g)
	return b.with(comb.Add(m, f.in(m, b), g.in(m, b)))
}

// Sub returns f - g.
func (f Func) Sub(g Func) Func { return f.Add(g.Neg()) }

// Equal reports whether f and g are the same function, in whatever bases they are written.
// To add or compare under limits, first bring both into one basis by [Basis.Expand].
func (f Func) Equal(g Func) bool { return f.Sub(g).IsZero() }

// Mul returns f·g: in M by the overlapping shuffles of the indices, and in L by the
// shuffles of two words that have them as descent compositions.
func (f Func) Mul(g Func) Func { return f.mul(budget.Unlimited(), g) }

// MulContext is [Func.Mul] under the limits of ctx.
func (f Func) MulContext(ctx context.Context, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	return f.mul(budget.From(ctx), g), nil
}

func (f Func) mul(m *budget.Meter, g Func) Func {
	if f.Degree() > symbasis.MaxDegree || g.Degree() > symbasis.MaxDegree {
		budget.Abort(budget.TooLarge("a factor has degree %d, above %d", max(f.Degree(), g.Degree()), symbasis.MaxDegree))
	}
	b := f.meet(g)
	return b.with(comb.Bilinear(m, "", f.in(m, b), g.in(m, b), func(x, y terms) terms { return multiply(m, b, x, y) }))
}

// Pow returns f^n in the basis of f, where f^0 = 1. Only a nonzero number has negative powers.
func (f Func) Pow(n int) Func { return f.pow(budget.Unlimited(), n) }

// PowContext is [Func.Pow] under the limits of ctx.
func (f Func) PowContext(ctx context.Context, n int) (h Func, err error) {
	defer budget.Catch(&err)
	return f.pow(budget.From(ctx), n), nil
}

func (f Func) pow(m *budget.Meter, n int) Func {
	switch degree := f.Degree(); {
	case n == 0 || degree == 0:
		c := budget.Must(poly.Poly(f.terms.Coeff(partition.Composition{})).PowContext(m.Context(), n))
		return f.basis.At(partition.Composition{}).Scale(c)
	case n < 0:
		budget.Abort(fmt.Errorf("a quasisymmetric function of degree %d has no power with the negative exponent %d", degree, n))
	case degree > symbasis.MaxDegree/n:
		budget.Abort(budget.TooLarge("the power %d of a function of degree %d has degree above %d", n, degree, symbasis.MaxDegree))
	}
	// Shuffles are far cheaper with one small factor than with two large ones.
	h := f
	for range n - 1 {
		h = h.mul(m, f)
	}
	return h
}

// Div returns the h with f = g·h, in M. If there is none the error wraps [poly.ErrInexact]; g = 0 is an error too.
func (f Func) Div(ctx context.Context, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	if g.IsZero() {
		return Func{}, errors.New("division by zero")
	}
	m, degree := budget.From(ctx), f.Degree()-g.Degree()
	rest, divisor := f.in(m, M), M.with(g.in(m, M))
	var quotient []combination
	// The leading index of a product is the sum, part by part, of those of its factors.
	for lead := divisor.terms.Keys()[0]; rest.Len() > 0; {
		parts := rest.Keys()[0].Ints()
		for i := range parts {
			parts[i] -= lead.Part(i + 1)
		}
		long := len(parts) >= lead.Len()
		for len(parts) > 0 && parts[len(parts)-1] == 0 {
			parts = parts[:len(parts)-1]
		}
		alpha, err := partition.NewComposition(parts...)
		if err != nil || !long || alpha.Size() > degree {
			return Func{}, fmt.Errorf("%w: the quotient is no quasisymmetric function", poly.ErrInexact)
		}
		term := comb.Scale(m, M.At(alpha).terms, mpoly.Div(m, rest.At(0), divisor.terms.At(0)))
		quotient, rest = append(quotient, term), comb.Sub(m, rest, divisor.mul(m, M.with(term)).terms)
	}
	return M.with(comb.Sum(m, "", quotient)), nil
}

// InVars returns the polynomial f(x1, …, xn), in which all later variables are 0.
// It meets no composition with more than n parts.
func (f Func) InVars(ctx context.Context, n int) (g poly.Poly, err error) {
	defer budget.Catch(&err)
	if n < 0 {
		return poly.Poly{}, fmt.Errorf("the number of variables cannot be negative, and is %d", n)
	}
	if n > budget.MaxIndex {
		return poly.Poly{}, budget.TooLarge("%d variables are more than %d", n, budget.MaxIndex)
	}
	m := budget.From(ctx)
	var parts []mpoly.Poly
	short := comb.Filter(m, f.terms, func(alpha partition.Composition) bool { return alpha.Len() <= n })
	for _, layer := range comb.Layers(m, short) {
		a := layer.Terms
		if f.basis == L {
			a = refine(m, a, zint.Of(1), n)
		}
		parts = append(parts, mpoly.Mul(m, layer.Weight, monomials(m, a, n)))
	}
	return poly.Poly(mpoly.Sum(m, parts)), nil
}

// monomials returns Σ c·M_α(x1, …, xn).
func monomials(m *budget.Meter, a terms, n int) mpoly.Poly {
	highest := 0
	for _, alpha := range a.Keys {
		highest = max(highest, alpha.Sorted().Part(1))
	}
	sum, exponents := mpoly.NewBuilder(m, mpoly.XLayout(n, highest)), budget.Make[int](m, n)
	var place func(parts []int, first int, c zint.Int)
	place = func(parts []int, first int, c zint.Int) {
		if len(parts) == 0 {
			m.Tick(8 + first)
			sum.Add(exponents[:first], c)
			return
		}
		for i := first; i+len(parts) <= n; i++ {
			exponents[i] = parts[0]
			place(parts[1:], i+1, c)
			exponents[i] = 0
		}
	}
	for k, alpha := range a.Keys {
		place(alpha.Ints(), 0, a.Coeffs.At(k))
	}
	return sum.Poly()
}
