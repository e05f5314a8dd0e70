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
	short, long, den := a.factor(m, forA), b.factor(m, forB), a.Den.Mul(b.Den)
	if short.Len() > long.Len() {
		short, long = long, short
	}
	if short.Len() <= mergeRows && long.Len() >= mergeColumns {
		h := mulRows(m, l, &short, &long, 0, short.Len())
		return FromSortedOver(m, l, h.keys, h.coeffs, den)
	}
	h := product.Mul(m, l.Bits, short, long)
	return FromSortedOver(m, l, h.Keys, h.Coeffs, den)
}

// A factor of up to mergeRows terms times one of at least mergeColumns is a
// merge of shifted copies, which takes less time than a study of the exponents.
// See BenchmarkMulSmall in package poly.
const (
	mergeRows    = 6
	mergeColumns = 12
)

// mulRows multiplies g by the terms of f from start to end.
func mulRows(m *budget.Meter, l *Layout, f, g *product.Terms, start, end int) terms {
	if end-start == 1 {
		h := product.MulTerm(m, f, start, g)
		return terms{keys: h.Keys, coeffs: h.Coeffs}
	}
	middle := (start + end) / 2
	return merge(m, l.Words, mulRows(m, l, f, g, start, middle), mulRows(m, l, f, g, middle, end), false)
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
