package symfunc

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/symbasis"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

type combination = comb.Comb[partition.Partition]

// A Func is a symmetric function written in one basis. It is immutable, and the zero value is 0.
//
// The methods that take no context panic with the error that their twin would return.
type Func struct {
	basis  Basis
	chosen bool // false for a constant that takes the basis of whatever it meets
	terms  combination
}

func checkScalar(c poly.Poly) error {
	if i := c.NumX(); i > 0 {
		return fmt.Errorf("a coefficient of a symmetric function cannot involve x%d; restrict the function to x1, …, xn first", i)
	}
	return nil
}

// Const returns c as a symmetric function of degree 0. It prints in S, but in a sum or
// product it takes the basis of the other operand. It is an error if c involves some x_i.
func Const(c poly.Poly) (Func, error) {
	if err := checkScalar(c); err != nil {
		return Func{}, err
	}
	unit := lincomb.Single(S.Name(), partition.Partition{})
	return Func{terms: combination(unit.Scale(c))}, nil
}

// MustConst is [Const] for a c known to be free of the x_i. It panics otherwise.
func MustConst(c poly.Poly) Func { return budget.Must(Const(c)) }

// Basis returns the basis in which f is written.
func (f Func) Basis() Basis { return f.basis }

// Comb returns the terms of f in its basis, by decreasing degree and then in
// decreasing lexicographic order.
func (f Func) Comb() lincomb.Comb[partition.Partition] {
	return lincomb.Comb[partition.Partition](f.terms.WithBasis(f.basis.Name()))
}

// String returns f in the form "P[4] + 2*P[3,1]".
func (f Func) String() string { return f.Comb().String() }

// IsZero reports whether f is 0.
func (f Func) IsZero() bool { return f.terms.Len() == 0 }

// Degree returns the greatest degree of a term of f, and 0 if f is 0, as [poly.Poly.Degree] does.
func (f Func) Degree() int {
	if f.IsZero() {
		return 0
	}
	return f.terms.Keys()[0].Size()
}

// Neg returns -f.
func (f Func) Neg() Func { return f.Scale(poly.Int(-1)) }

// Scale returns c·f. It panics if c involves some x_i; for a c from
// outside the program, use [Const] and [Func.MulContext].
func (f Func) Scale(c poly.Poly) Func { return f.Mul(MustConst(c)) }

// Add returns f + g.
func (f Func) Add(g Func) Func { return f.combine(budget.Unlimited(), g, comb.Add) }

// AddContext is [Func.Add] under the limits of ctx.
func (f Func) AddContext(ctx context.Context, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	return f.combine(budget.From(ctx), g, comb.Add), nil
}

// Sub returns f - g.
func (f Func) Sub(g Func) Func { return f.combine(budget.Unlimited(), g, comb.Sub) }

// SubContext is [Func.Sub] under the limits of ctx.
func (f Func) SubContext(ctx context.Context, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	return f.combine(budget.From(ctx), g, comb.Sub), nil
}

// Equal reports whether f and g are the same function, in whatever bases they are written.
// To compare under limits, test the result of [Func.SubContext].
func (f Func) Equal(g Func) bool {
	b := f.meet(g).basis
	if f.basis.shifted() && g.basis.shifted() {
		b = f.basis
	}
	m := budget.Unlimited()
	return f.Degree() == g.Degree() && f.in(m, b).Equal(g.in(m, b))
}

// meet returns 0 in the basis that the sum and the product of f and g have.
func (f Func) meet(g Func) Func {
	switch {
	case !f.chosen:
		return Func{basis: g.basis, chosen: g.chosen}
	case !g.chosen || f.basis == g.basis:
		return Func{basis: f.basis, chosen: true}
	}
	return Func{basis: S, chosen: true}
}

func (f Func) combine(m *budget.Meter, g Func, op func(*budget.Meter, combination, combination) combination) Func {
	h := f.meet(g)
	h.terms = op(m, f.in(m, h.basis), g.in(m, h.basis))
	return h
}

// Mul returns f·g. In S this is the Littlewood–Richardson rule, and in P and Q its shifted form.
func (f Func) Mul(g Func) Func { return f.mul(budget.Unlimited(), g) }

// MulContext is [Func.Mul] under the limits of ctx.
func (f Func) MulContext(ctx context.Context, g Func) (h Func, err error) {
	defer budget.Catch(&err)
	return f.mul(budget.From(ctx), g), nil
}

func (f Func) mul(m *budget.Meter, g Func) Func {
	h := f.meet(g)
	switch {
	case f.IsZero() || g.IsZero():
	case f.Degree() == 0:
		h.terms = comb.Scale(m, g.in(m, h.basis), f.terms.At(0))
	case g.Degree() == 0:
		h.terms = comb.Scale(m, f.in(m, h.basis), g.terms.At(0))
	case f.basis.shifted() && g.basis.shifted():
		h.terms = P.with(product(m, P, f.in(m, P), g.in(m, P))).in(m, h.basis)
	default:
		h.terms = product(m, h.basis, f.in(m, h.basis), g.in(m, h.basis))
	}
	return h
}

// product multiplies two combinations in b, which is not Q.
func product(m *budget.Meter, b Basis, x, y combination) combination {
	checkDegree(x)
	checkDegree(y)
	rule := symbasis.MulJoin
	switch b.kind {
	case schur:
		rule = lr.Mul
	case schurP:
		rule = lr.MulP
	case monomial:
		rule = symbasis.MulMonomial
	}
	return comb.Bilinear(m, b.Name(), x, y, func(x, y symbasis.Terms) symbasis.Terms { return rule(m, x, y) })
}

// Pow returns f^n, where f^0 = 1. Only a nonzero number has negative powers.
func (f Func) Pow(n int) Func { return f.pow(budget.Unlimited(), n) }

// PowContext is [Func.Pow] under the limits of ctx.
func (f Func) PowContext(ctx context.Context, n int) (h Func, err error) {
	defer budget.Catch(&err)
	return f.pow(budget.From(ctx), n), nil
}

func (f Func) pow(m *budget.Meter, n int) Func {
	switch {
	case n == 0 || f.Degree() == 0:
		c := budget.Must(poly.Poly(f.terms.Coeff(partition.Partition{})).PowContext(m.Context(), n))
		f.terms = constant(m, mpoly.Poly(c))
		return f
	case n < 0:
		budget.Abort(fmt.Errorf("a symmetric function of degree %d has no power with the negative exponent %d", f.Degree(), n))
	case n > 1 && n > symbasis.MaxDegree/f.Degree():
		budget.Abort(budget.TooLarge("the power %d of a symmetric function of degree %d has degree above %d", n, f.Degree(), symbasis.MaxDegree))
	case n > 1 && f.terms.Len() == 1 && f.basis.multiplicative():
		half := f.pow(m, n/2)
		return half.mul(m, half).mul(m, f.pow(m, n%2))
	}
	// The rules are far cheaper with one small factor than with two large ones.
	h := f
	for range n - 1 {
		h = h.mul(m, f)
	}
	return h
}
