package mpoly

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly/product"
)

// Mul returns f·g. The methods are in package product.
func Mul(m *budget.Meter, f, g Poly) Poly {
	if num, den, ok := g.Number(); ok {
		return ScaleFraction(m, f, num, den)
	}
	if num, den, ok := f.Number(); ok {
		return ScaleFraction(m, g, num, den)
	}
	a, b := f.d, g.d
	l, forA, forB := a.Layout, a.Layout, b.Layout
	if !l.Equal(b.Layout) || !a.halfFull() || !b.halfFull() {
		l, forA, forB = productLayout(a, b)
	}
	h := product.Mul(m, l.Bits, a.factor(m, forA), b.factor(m, forB))
	return FromSortedOver(m, l, h.Keys, h.Coeffs, a.Den.Mul(b.Den))
}

// factor returns the numerator of d in the layout l.
func (d *Data) factor(m *budget.Meter, l *Layout) product.Terms {
	return product.Terms{Words: l.Words, Keys: d.KeysIn(m, l), Coeffs: d.Coeffs}
}

// halfFull reports whether d has no negative exponents, and none above half of
// what its fields and 31 bits allow. Two such keys can simply be added.
func (d *Data) halfFull() bool {
	l := d.Layout
	var union uint64
	for _, word := range d.Keys {
		union |= word
	}
	high := l.Mask() &^ (1<<(min(l.Bits, fullBits-1)-1) - 1)
	for k := range l.PerWord {
		if union>>(uint(k)*l.Bits)&high != 0 {
			return false
		}
	}
	return l.Min == nil
}
