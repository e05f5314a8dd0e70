package mpoly

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Add returns f + g.
func Add(m *budget.Meter, f, g Poly) Poly {
	switch {
	case f.d == nil && g.d == nil:
		return Const(f.c.Add(g.c))
	case f.IsZero():
		return g
	}
	return combine(m, f, g, false)
}

// Sub returns f - g.
func Sub(m *budget.Meter, f, g Poly) Poly {
	switch {
	case f.d == nil && g.d == nil:
		return Const(f.c.Sub(g.c))
	case f.IsZero():
		return Neg(m, g)
	}
	return combine(m, f, g, true)
}

// combine returns f + g, or f - g if neg is set.
func combine(m *budget.Meter, f, g Poly, neg bool) Poly {
	if g.IsZero() {
		return f
	}
	a, b := f.Data(), g.Data()
	l := a.Layout
	switch {
	case l == constantLayout:
		l = b.Layout
	case b.Layout != constantLayout && !l.Equal(b.Layout):
		l = NewLayout(joinSpans(a.Spans(), b.Spans(), hull))
	}
	den := lcm(m, a.Den, b.Den)
	sum := merge(m, l.Words, a.termsOver(m, l, den), b.termsOver(m, l, den), neg)
	return sum.poly(m, l, den)
}

func lcm(m *budget.Meter, a, b zint.Int) zint.Int {
	if a.Cmp(b) == 0 {
		return a
	}
	return intMul(m, zint.QuoExact(m, a, zint.GCD(m, a, b)), b)
}

// termsOver returns the terms of den·d in the layout l, for reading only.
func (d *Data) termsOver(m *budget.Meter, l *Layout, den zint.Int) terms {
	t := terms{constantKey, d.Coeffs}
	if d.Layout != constantLayout || l.Words > 1 || l.Min != nil {
		t.keys = d.KeysIn(m, l)
	}
	if den.Cmp(d.Den) != 0 {
		t.coeffs = MulColumn(m, &d.Coeffs, zint.QuoExact(m, den, d.Den))
	}
	return t
}

// Sum returns the sum of fs, by a balanced tree of merges in one layout.
func Sum(m *budget.Meter, fs []Poly) Poly {
	var constant zint.Acc
	var ds []*Data
	for _, f := range fs {
		m.Tick(1)
		if f.d == nil {
			constant.Add(f.c)
		} else {
			ds = append(ds, f.d)
		}
	}
	if !constant.IsZero() && len(ds) > 0 {
		ds = append(ds, Const(constant.Int()).Data())
	}
	switch len(ds) {
	case 0:
		return Const(constant.Int())
	case 1:
		return Poly{d: ds[0]}
	}
	l, den := commonLayout(m, ds), one
	for _, d := range ds {
		m.Tick(productWork(den, d.Den))
		den = lcm(m, den, d.Den)
	}
	sum := mergeAll(m, l, den, ds)
	return sum.poly(m, l, den)
}

func commonLayout(m *budget.Meter, ds []*Data) *Layout {
	if !slices.ContainsFunc(ds, func(d *Data) bool { return !d.Layout.Equal(ds[0].Layout) }) {
		return ds[0].Layout
	}
	return NewLayout(commonSpans(m, ds))
}

func commonSpans(m *budget.Meter, ds []*Data) []Span {
	if len(ds) == 1 {
		m.Tick(ds[0].Len())
		return ds[0].Spans()
	}
	return joinSpans(commonSpans(m, ds[:len(ds)/2]), commonSpans(m, ds[len(ds)/2:]), hull)
}

func mergeAll(m *budget.Meter, l *Layout, den zint.Int, ds []*Data) terms {
	if len(ds) == 1 {
		return ds[0].termsOver(m, l, den)
	}
	half := len(ds) / 2
	return merge(m, l.Words, mergeAll(m, l, den, ds[:half]), mergeAll(m, l, den, ds[half:]), false)
}

// merge returns a + b, or a - b if neg is set, in new storage.
func merge(m *budget.Meter, words int, a, b terms, neg bool) terms {
	as, plainA := a.coeffs.Words()
	bs, plainB := b.coeffs.Words()
	narrow, size := words == 1 && plainA && plainB, len(as)+len(bs)
	if !narrow && size > pollTerms { // counting is cheaper than trimming
		size -= countCommon(m, words, a.keys, b.keys)
	}
	out := terms{keys: makeKeys(m, size, words)[:0]}
	coeffs := budget.Make[int64](m, size)[:0]
	i, j := 0, 0
	if narrow {
		out.keys, coeffs, i, j = mergeWords(m, out.keys, coeffs, a.keys, as, b.keys, bs, neg)
	}
	out.coeffs = zint.PlainColumn(coeffs)
	if len(as) >= len(bs) {
		out.coeffs.GrowAsWide(m, &a.coeffs, size)
	} else {
		out.coeffs.GrowAsWide(m, &b.coeffs, size)
	}
	if words == 1 {
		i, j = out.mergeWide(m, &a, i, &b, j, neg)
	}
	sign := int64(1 - 2*bit(neg))
	for i < len(as) && j < len(bs) {
		m.Tick(2 * words)
		keyA, keyB := a.keys[i*words:][:words], b.keys[j*words:][:words]
		takeA, takeB := notBelow(keyA, keyB)
		x, y := as[i]&-int64(takeA), bs[j]&-int64(takeB)
		kept := true
		switch {
		case uint64(x+narrowBound)|uint64(y+narrowBound) < 2*narrowBound:
			if kept = x+sign*y != 0; kept {
				out.coeffs.AppendInt64(x + sign*y)
			}
		case takeB == 0:
			out.coeffs.AppendFrom(&a.coeffs, i, false)
		case takeA == 0:
			out.coeffs.AppendFrom(&b.coeffs, j, neg)
		default:
			kept = out.coeffs.AppendSum(&a.coeffs, i, &b.coeffs, j, neg)
		}
		if takeA == 0 {
			keyA = keyB
		}
		if kept {
			out.appendKey(keyA)
		}
		i, j = i+takeA, j+takeB
	}
	out.keys = append(append(out.keys, a.keys[i*words:]...), b.keys[j*words:]...)
	for ; i < len(as); i++ {
		out.coeffs.AppendFrom(&a.coeffs, i, false)
	}
	for ; j < len(bs); j++ {
		out.coeffs.AppendFrom(&b.coeffs, j, neg)
	}
	return out
}

// mergeWide continues a merge of one-word keys, for which t has room, to the
// end of either list. It returns how far it has read.
func (t *terms) mergeWide(m *budget.Meter, a *terms, i int, b *terms, j int, neg bool) (int, int) {
	for i < len(a.keys) && j < len(b.keys) {
		m.Tick(2)
		switch keyA, keyB := a.keys[i], b.keys[j]; {
		case keyA > keyB:
			t.keys = append(t.keys, keyA)
			t.coeffs.AppendFrom(&a.coeffs, i, false)
			i++
		case keyA < keyB:
			t.keys = append(t.keys, keyB)
			t.coeffs.AppendFrom(&b.coeffs, j, neg)
			j++
		default:
			if t.coeffs.AppendSum(&a.coeffs, i, &b.coeffs, j, neg) {
				t.keys = append(t.keys, keyA)
			}
			i, j = i+1, j+1
		}
	}
	return i, j
}

// notBelow returns whether a ≥ b and whether b ≥ a, as 0 or 1, with no branch.
func notBelow(a, b []uint64) (int, int) {
	var below, above uint64
	for w := len(a) - 1; w >= 0; w-- {
		_, below = bits.Sub64(a[w], b[w], below)
		_, above = bits.Sub64(b[w], a[w], above)
	}
	return int(1 - below), int(1 - above)
}

// countCommon returns the number of keys that are in both sorted lists.
func countCommon(m *budget.Meter, words int, a, b []uint64) (n int) {
	if words == 1 {
		m.Tick(len(a) + len(b))
		for i, j := 0, 0; i < len(a) && j < len(b); {
			takeA, takeB := bit(a[i] >= b[j]), bit(b[j] >= a[i])
			i, j, n = i+takeA, j+takeB, n+takeA&takeB
		}
		return n
	}
	for i, j := 0, 0; i < len(a) && j < len(b); {
		m.Tick(words)
		takeA, takeB := notBelow(a[i:i+words], b[j:])
		i, j, n = i+words&-takeA, j+words&-takeB, n+takeA&takeB
	}
	return n
}

// mergeWords starts a merge of one-word keys and plain coefficients, with no
// branch on the data. It stops at the end of either list or before a sum that
// is not plain, and returns how far it has read.
func mergeWords(m *budget.Meter, keys []uint64, coeffs []int64, aKeys []uint64, as []int64, bKeys []uint64, bs []int64, neg bool) (_ []uint64, _ []int64, i, j int) {
	keys, coeffs = keys[:cap(keys)], coeffs[:cap(keys)]
	as, bs = as[:len(aKeys)], bs[:len(bKeys)]
	sign, n := int64(1-2*bit(neg)), 0
	for i < len(as) && j < len(bs) {
		endA, endB := min(i+pollTerms, len(as)), min(j+pollTerms, len(bs))
		m.Tick(endA - i + endB - j)
		for i < endA && j < endB {
			keyA, keyB := aKeys[i], bKeys[j]
			takeA, takeB := bit(keyA >= keyB), bit(keyB >= keyA)
			x, y := as[i]&-int64(takeA), sign*bs[j]&-int64(takeB)
			sum := x + y
			if (x^sum)&(y^sum) < 0 || !zint.IsWord(sum) {
				return keys[:n], coeffs[:n], i, j
			}
			keys[n], coeffs[n] = max(keyA, keyB), sum
			n, i, j = n+bit(sum != 0), i+takeA, j+takeB
		}
	}
	return keys[:n], coeffs[:n], i, j
}
