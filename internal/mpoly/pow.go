package mpoly

import (
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
)

// Pow returns f^n, with 0^0 = 1. For n < 0 it aborts unless f is a single term
// in the x variables.
func Pow(m *budget.Meter, f Poly, n int) Poly {
	e := uint(n)
	if n < 0 {
		f, e = inverse(m, f), -e
	}
	power := Const(one)
	for ; e > 0; e >>= 1 {
		if e&1 != 0 {
			power = Mul(m, power, f)
		}
		if e > 1 {
			f = Mul(m, f, f)
		}
	}
	return power
}

// inverse returns 1/f, for a single term f.
func inverse(m *budget.Meter, f Poly) Poly {
	switch {
	case f.IsZero():
		budget.Abort(errDivZero)
	case f.Len() > 1:
		budget.Abort(fmt.Errorf("a sum of %d terms has no negative power: only a single term has", f.Len()))
	}
	d := f.Data()
	return shifted(m, Fraction(d.Den, d.Coeffs.At(0)), d.Spans(), -1)
}
