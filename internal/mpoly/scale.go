package mpoly

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly/product"
	"github.com/schubkit/schubkit/internal/zint"
)

var errDivZero = errors.New("division by zero")

// Neg returns -f.
func Neg(m *budget.Meter, f Poly) Poly { return Scale(m, f, zint.Of(-1)) }

// Scale returns c·f.
func Scale(m *budget.Meter, f Poly, c zint.Int) Poly {
	if f.d == nil {
		return Const(intMul(m, f.c, c))
	}
	return ScaleFraction(m, f, c, one)
}

// ScaleFraction returns f·num/den. It aborts if den is 0.
func ScaleFraction(m *budget.Meter, f Poly, num, den zint.Int) Poly {
	switch {
	case den.IsZero():
		budget.Abort(errDivZero)
	case f.d == nil || num.IsZero():
		return quotientOf(m, intMul(m, f.c, num), den)
	case num.Cmp(den) == 0:
		return f
	case den.Sign() < 0:
		num, den = num.Neg(), den.Neg()
	}
	d := f.d
	den = intMul(m, den, d.Den)
	g := zint.GCD(m, num, den)
	num, den = zint.QuoExact(m, num, g), zint.QuoExact(m, den, g)
	g = content(m, &d.Coeffs, den)
	coeffs := quoColumn(m, &d.Coeffs, g)
	h := fromReduced(d.Layout, d.Keys, MulColumn(m, &coeffs, num), zint.QuoExact(m, den, g))
	if h.d != nil {
		h.d.spans.Store(d.spans.Load())
	}
	return h
}

// quotientOf is Fraction under the limits of m.
func quotientOf(m *budget.Meter, num, den zint.Int) Poly {
	g := zint.GCD(m, num, den)
	if den.Sign() < 0 {
		g = g.Neg()
	}
	return reducedFraction(zint.QuoExact(m, num, g), zint.QuoExact(m, den, g))
}

// limbs returns about the number of words in c.
func limbs(c zint.Int) int { return 1 + c.BitLen()/64 }

// productWork is the work of multiplying or dividing a and b.
func productWork(a, b zint.Int) int { return int(min(int64(limbs(a))*int64(limbs(b)), 1<<30)) }

// intMul returns a·b, and polls if both are long.
func intMul(m *budget.Meter, a, b zint.Int) zint.Int {
	switch {
	case limbs(a) == 1 && limbs(b) == 1:
		return a.Mul(b)
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	}
	return zint.Adopt(product.MulInts(m, a.View(new(big.Int)), b.View(new(big.Int))))
}

// intPow returns c^e, for e ≥ 0.
func intPow(m *budget.Meter, c zint.Int, e int64) zint.Int {
	if e == 0 || c.IsOne() {
		return one
	}
	return product.PowInt(m, c, uint64(e))
}

// content returns the gcd of g and the entries of c.
func content(m *budget.Meter, c *zint.Column, g zint.Int) zint.Int {
	for i := 0; i < c.Len() && !g.IsOne(); i++ {
		m.Tick(8)
		g = zint.GCD(m, c.At(i), g)
	}
	return g
}

// quoColumn returns c divided by g, which divides every entry.
func quoColumn(m *budget.Meter, c *zint.Column, g zint.Int) (out zint.Column) {
	if g.IsOne() {
		return *c
	}
	out.Grow(m, c.Len())
	for i := range c.Len() {
		m.Tick(8)
		out.Append(zint.QuoExact(m, c.At(i), g))
	}
	return out
}

// longProduct is the work above which one product must poll.
const longProduct = 1 << 22

// MulColumn returns c times k ≠ 0.
func MulColumn(m *budget.Meter, c *zint.Column, k zint.Int) (out zint.Column) {
	if k.IsOne() {
		return *c
	}
	if small, ok := k.Int64(); ok {
		return c.Scaled(m, small)
	}
	width := 1 + c.WideWords()/max(c.Len(), 1)
	out = zint.EmptyColumn(m, c.Len(), int(min(int64(c.WideWords())+int64(c.Len())*int64(limbs(k)+2), math.MaxInt/2)))
	factor, work := columnOf(k), int(min(int64(width)*int64(limbs(k)), 1<<30))
	var term zint.Acc
	for i := range c.Len() {
		if work > longProduct {
			out.Append(intMul(m, c.At(i), k))
			continue
		}
		m.Tick(work)
		term.Reset()
		term.AddProduct(c, i, &factor, 0)
		out.AppendAcc(&term)
	}
	return out
}

// MulMonomial returns f times the powers, whose variables must increase.
// It aborts as NewLayout does.
func MulMonomial(m *budget.Meter, f Poly, powers ...Power) Poly {
	shift := make([]Span, len(powers))
	for k, p := range powers {
		shift[k] = Span{p.Var, int64(p.Exp), int64(p.Exp)}
	}
	return shifted(m, f, shift, 1)
}

// shifted returns f times the monomial with the given spans, to the power ±1.
func shifted(m *budget.Meter, f Poly, monomial []Span, sign int64) Poly {
	if f.IsZero() || len(monomial) == 0 {
		return f
	}
	d := f.Data()
	l := NewLayout(present(joinSpans(d.Spans(), monomial, func(a, b Span) Span {
		return Span{a.Var, a.Min + sign*b.Min, a.Max + sign*b.Min}
	})))
	r := newRepacker(d.Layout, l)
	for _, s := range monomial {
		r.times(s.Var, sign*s.Min)
	}
	return fromReduced(l, r.all(m, d.Keys), d.Coeffs, d.Den)
}

// present removes the spans [0, 0], in place.
func present(spans []Span) []Span {
	return slices.DeleteFunc(spans, func(s Span) bool { return s.Min == 0 && s.Max == 0 })
}
