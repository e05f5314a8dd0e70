package mpoly

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Mul returns f·g.
func Mul(m *budget.Meter, f, g Poly) Poly {
	if num, den, ok := g.Number(); ok {
		return ScaleFraction(m, f, num, den)
	}
	if num, den, ok := f.Number(); ok {
		return ScaleFraction(m, g, num, den)
	}
	a, b := f.d, g.d
	l, forA, forB := productLayout(a, b)
	aKeys, bKeys := a.KeysIn(m, forA), b.KeysIn(m, forB)
	sum, key := NewBuilder(m, l), make([]uint64, l.Words)
	var c zint.Acc
	for i := range a.Len() {
		for j := range b.Len() {
			for w := range key {
				key[w] = aKeys[i*l.Words+w] + bKeys[j*l.Words+w]
			}
			c.Reset()
			c.AddProduct(&a.Coeffs, i, &b.Coeffs, j)
			sum.addAcc(key, &c)
		}
	}
	return ScaleFraction(m, sum.Poly(), one, a.Den.Mul(b.Den))
}
