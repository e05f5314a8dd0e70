package poly

import (
	"io"
	"math/big"

	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/zint"
)

// Poly is a Laurent polynomial with rational coefficients. It is immutable, and
// the zero value is 0.
type Poly mpoly.Poly

func (f Poly) packed() mpoly.Poly { return mpoly.Poly(f) }

// Int returns the constant n.
func Int(n int64) Poly { return Poly(mpoly.Const(zint.Of(n))) }

// BigInt returns the constant n, which it does not keep.
func BigInt(n *big.Int) Poly { return Poly(mpoly.Const(zint.OfBig(n))) }

// Rat returns the constant r, which it does not keep.
func Rat(r *big.Rat) Poly { return Poly(mpoly.Fraction(zint.OfBig(r.Num()), zint.OfBig(r.Denom()))) }

// X returns x_i. It panics unless 1 ≤ i ≤ 2^20.
func X(i int) Poly { return XVar(i).Poly() }

// Y returns y_i. It panics unless 1 ≤ i ≤ 2^20.
func Y(i int) Poly { return YVar(i).Poly() }

// T returns the parameter t.
func T() Poly { return TVar.Poly() }

// Q returns the parameter q.
func Q() Poly { return QVar.Poly() }

// Beta returns the parameter beta.
func Beta() Poly { return BetaVar.Poly() }

// Monomial returns x1^exps[0]·x2^exps[1]⋯. It panics if an exponent does not
// fit 32 bits.
func Monomial(exps ...int) Poly { return Poly(mpoly.Monomial(xPowers(exps)...)) }

func xPowers(exps []int) []mpoly.Power {
	powers := make([]mpoly.Power, 0, len(exps))
	for i, e := range exps {
		if e != 0 {
			powers = append(powers, mpoly.Power{Var: mpoly.X(i + 1), Exp: e})
		}
	}
	return powers
}

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.packed().IsZero() }

// Equal reports whether f and g are the same polynomial.
func (f Poly) Equal(g Poly) bool { return f.packed().Equal(g.packed()) }

// Rat returns the value of f and true if f is a constant, and otherwise nil and false.
func (f Poly) Rat() (*big.Rat, bool) {
	num, den, ok := f.packed().Number()
	if !ok {
		return nil, false
	}
	return mpoly.Rat(num, den), true
}

// Int64 returns the value of f and true if f is an integer that fits an int64.
func (f Poly) Int64() (int64, bool) {
	c, isInteger := f.packed().Integer()
	n, fits := c.Int64()
	return n, isInteger && fits
}

// String returns the terms of f in decreasing order, as in
// "x1^2 + 2*x1*x2^-1 - 1/2*t". [Parse] reads it back.
func (f Poly) String() string { return f.packed().String() }

// AppendText appends the text of [Poly.String] to b. The error is always nil.
func (f Poly) AppendText(b []byte) ([]byte, error) { return f.packed().Append(b), nil }

// WriteTo writes the text of [Poly.String] to w, without holding all of it in
// memory. It returns the number of bytes written and the first error of w.
func (f Poly) WriteTo(w io.Writer) (int64, error) { return f.packed().WriteTo(w) }
