package mpoly

import (
	"fmt"
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly/product"
	"github.com/schubkit/schubkit/internal/zint"
)

// Pow returns f^n, with 0^0 = 1. For n < 0 it aborts unless f is a single term
// in the x variables. It refuses at once a power that is known to be too large.
func Pow(m *budget.Meter, f Poly, n int) Poly {
	switch {
	case n == 0:
		return Const(one)
	case n == 1:
		return f
	case n < 0 && f.Len() != 1:
		budget.Abort(noInverse(f))
	}
	e := uint64(n)
	if n < 0 {
		e = -e
	}
	if c, ok := f.Integer(); ok && n > 0 {
		return Const(product.PowInt(m, c, e))
	}
	d := f.Data()
	spans := powerSpans(d.Spans(), n)
	l := NewLayout(spans)
	if d.Len() == 1 {
		num, den := d.Coeffs.At(0), d.Den
		if n < 0 {
			num, den = den.Mul(zint.Of(int64(num.Sign()))), num.Abs()
		}
		exps := make([]int, len(spans))
		for k, s := range spans {
			exps[k] = int(s.Max)
		}
		return fromReduced(l, l.AppendKey(nil, exps), columnOf(product.PowInt(m, num, e)), product.PowInt(m, den, e))
	}
	base := *l
	if l.Min != nil {
		base.Min = make([]int32, len(l.Min))
		for k, least := range l.Min {
			base.Min[k] = least / int32(n)
		}
	}
	factor := d.factor(m, &base)
	h := product.Pow(m, l.Bits, &factor, n)
	// By Gauss's lemma the power of a fraction in lowest terms is in lowest terms.
	return fromReduced(l, h.Keys, h.Coeffs, product.PowInt(m, d.Den, e))
}

// SmallExponent returns an n with f^n = f^e and |n| ≤ 2, if f is 0, 1 or -1.
func SmallExponent(f Poly, e zint.Int) (n int, ok bool) {
	if c, ok := f.Integer(); !ok || c.BitLen() > 1 {
		return 0, false
	}
	if _, odd := e.QuoRem(zint.Of(2)); odd.IsZero() {
		return 2 * e.Sign(), true
	}
	return e.Sign(), true
}

// powerSpans multiplies the spans by n.
func powerSpans(spans []Span, n int) []Span {
	scaled := make([]Span, len(spans))
	for k, s := range spans {
		if n := int64(n); n > -math.MinInt32 || n < math.MinInt32 || n > math.MaxInt32 && s.Min != s.Max {
			budget.Abort(budget.TooLarge("the exponent of %v in the power %d does not fit 32 bits", s.Var, n))
		}
		a, b := s.Min*int64(n), s.Max*int64(n)
		scaled[k] = Span{s.Var, min(a, b), max(a, b)}
	}
	return scaled
}

func noInverse(f Poly) error {
	if f.IsZero() {
		return errDivZero
	}
	return fmt.Errorf("a sum of %d terms has no negative power: only a single term has", f.Len())
}
