package mpoly

import (
	"math/big"
	"slices"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Poly is an immutable Laurent polynomial with rational coefficients.
// The zero value is 0. It is not comparable.
type Poly struct {
	c zint.Int // the value, if d is nil
	d *Data    // nil exactly for an integer
}

// Data is the packed form of a polynomial. Polynomials share its parts, so
// none of them may be changed.
type Data struct {
	Layout *Layout
	Keys   []uint64    // Layout.Words words a term, strictly decreasing
	Coeffs zint.Column // the numerators, none of them 0
	Den    zint.Int    // positive, and prime to the gcd of Coeffs

	spans atomic.Pointer[[]Span]
}

var (
	one = zint.Of(1)
	// constantLayout has no variables, and constantKey is its one key.
	constantLayout = parameterLayouts[0]
	constantKey    = []uint64{0}
)

// pollTerms is the number of terms that a tight loop handles between ticks.
const pollTerms = 1 << 13

// Const returns the integer c.
func Const(c zint.Int) Poly { return Poly{c: c} }

// Fraction returns num/den, for den ≠ 0.
func Fraction(num, den zint.Int) Poly {
	if den.IsOne() {
		return Const(num)
	}
	g := num.GCD(den)
	if den.Sign() < 0 {
		g = g.Neg()
	}
	return reducedFraction(num.QuoExact(g), den.QuoExact(g))
}

// reducedFraction returns num/den, which is in lowest terms with den > 0.
func reducedFraction(num, den zint.Int) Poly {
	if den.IsOne() {
		return Const(num)
	}
	return Poly{d: &Data{Layout: constantLayout, Keys: constantKey, Coeffs: columnOf(num), Den: den}}
}

func columnOf(c zint.Int) (column zint.Column) {
	column.Append(c)
	return column
}

// Variable returns v as a polynomial.
func Variable(v Var) Poly { return Monomial(Power{v, 1}) }

// Monomial returns the product of the powers, whose variables must increase.
// It aborts as NewLayout does.
func Monomial(powers ...Power) Poly {
	spans, exps := make([]Span, 0, len(powers)), make([]int, 0, len(powers))
	for _, p := range powers {
		if p.Exp != 0 {
			spans, exps = append(spans, Span{p.Var, int64(p.Exp), int64(p.Exp)}), append(exps, p.Exp)
		}
	}
	if len(spans) == 0 {
		return Const(one)
	}
	l := NewLayout(spans)
	d := &Data{Layout: l, Keys: l.AppendKey(nil, exps), Coeffs: columnOf(one), Den: one}
	d.spans.Store(&spans)
	return Poly{d: d}
}

// FromSorted returns the polynomial with the given terms, in constant time.
// The keys must strictly decrease and no coefficient may be 0. It takes
// ownership of both.
func FromSorted(l *Layout, keys []uint64, coeffs zint.Column) Poly {
	return fromReduced(l, keys, coeffs, one)
}

// fromReduced is FromSorted over a denominator that is in lowest terms.
func fromReduced(l *Layout, keys []uint64, coeffs zint.Column, den zint.Int) Poly {
	switch {
	case coeffs.Len() == 0:
		return Poly{}
	case coeffs.Len() == 1 && l.isOne(keys):
		return reducedFraction(coeffs.At(0), den)
	}
	return Poly{d: &Data{Layout: l, Keys: keys, Coeffs: coeffs, Den: den}}
}

// FromSortedOver is FromSorted divided by den > 0.
func FromSortedOver(m *budget.Meter, l *Layout, keys []uint64, coeffs zint.Column, den zint.Int) Poly {
	if g := content(m, &coeffs, den); !g.IsOne() {
		coeffs, den = quoColumn(m, &coeffs, g), zint.QuoExact(m, den, g)
	}
	return fromReduced(l, keys, coeffs, den)
}

// isOne reports whether key is that of the monomial 1.
func (l *Layout) isOne(key []uint64) bool {
	if l.Min == nil {
		return !slices.ContainsFunc(key, func(word uint64) bool { return word != 0 })
	}
	return slices.Equal(key, l.AppendKey(nil, nil))
}

// Data returns the packed form of f. For an integer it makes one.
func (f Poly) Data() *Data {
	switch {
	case f.d != nil:
		return f.d
	case f.c.IsZero():
		return &Data{Layout: constantLayout, Den: one}
	}
	return &Data{Layout: constantLayout, Keys: constantKey, Coeffs: columnOf(f.c), Den: one}
}

// Len returns the number of terms.
func (d *Data) Len() int { return d.Coeffs.Len() }

// Key returns the key of term i.
func (d *Data) Key(i int) []uint64 { return d.Keys[i*d.Layout.Words : (i+1)*d.Layout.Words] }

// Len returns the number of terms.
func (f Poly) Len() int {
	switch {
	case f.d != nil:
		return f.d.Len()
	case f.c.IsZero():
		return 0
	}
	return 1
}

// Bytes estimates the memory that f holds.
func (f Poly) Bytes() int64 {
	if f.d == nil {
		return int64(f.c.BitLen() / 8)
	}
	const header = 128
	return header + 8*int64(cap(f.d.Keys)) + f.d.Coeffs.Bytes()
}

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.d == nil && f.c.IsZero() }

// Integer returns f and true if f is an integer.
func (f Poly) Integer() (zint.Int, bool) { return f.c, f.d == nil }

// Number returns f in lowest terms and true if f is a constant.
func (f Poly) Number() (num, den zint.Int, ok bool) {
	switch {
	case f.d == nil:
		return f.c, one, true
	case f.d.Layout == constantLayout:
		return f.d.Coeffs.At(0), f.d.Den, true
	}
	return zint.Int{}, one, false
}

// Den returns the least positive integer that clears the denominators of f.
func (f Poly) Den() zint.Int {
	if f.d == nil {
		return one
	}
	return f.d.Den
}

// Numerator returns f times its Den, in constant time.
func (f Poly) Numerator() Poly {
	if f.Den().IsOne() {
		return f
	}
	return FromSorted(f.d.Layout, f.d.Keys, f.d.Coeffs)
}

// CoeffSum returns the sum of the coefficients.
func (f Poly) CoeffSum() *big.Rat {
	if f.d == nil {
		return Rat(f.c, one)
	}
	return Rat(f.d.Coeffs.Sum(), f.d.Den)
}

// Rat returns num/den, for den ≠ 0.
func Rat(num, den zint.Int) *big.Rat {
	var scratch big.Int
	if den.IsOne() {
		return new(big.Rat).SetInt(num.View(&scratch))
	}
	return new(big.Rat).SetFrac(num.View(&scratch), den.Big())
}

// Spans returns the least and the greatest exponent of each variable that
// occurs in f, by increasing variable, for reading only.
func (f Poly) Spans() []Span {
	if f.d == nil {
		return nil
	}
	return f.d.Spans()
}

// Spans is as Poly.Spans. The first call reads all keys.
func (d *Data) Spans() []Span {
	l := d.Layout
	if len(l.Vars) == 0 {
		return nil
	}
	if known := d.spans.Load(); known != nil {
		return *known
	}
	spans := make([]Span, 0, len(l.Vars))
	var few [2 * 4]uint64
	bounds := append(append(few[:0], d.Key(0)...), d.Key(0)...)
	lo, hi := bounds[:l.Words], bounds[l.Words:]
	ends, w := l.fieldEnds(), 0
	for _, word := range d.Keys {
		if exceeds(word, hi[w], ends) || exceeds(lo[w], word, ends) {
			lo[w], hi[w] = l.stretch(lo[w], hi[w], word)
		}
		if w++; w == len(lo) {
			w = 0
		}
	}
	for k, v := range l.Vars {
		if s := (Span{v, int64(l.Exp(lo, k)), int64(l.Exp(hi, k))}); s.Min != 0 || s.Max != 0 {
			spans = append(spans, s)
		}
	}
	d.spans.Store(&spans)
	return spans
}

// stretch returns the fieldwise minimum of lo and word, and maximum of hi and word.
func (l *Layout) stretch(lo, hi, word uint64) (newLo, newHi uint64) {
	for k, mask := 0, l.Mask(); k < l.PerWord; k, mask = k+1, mask<<l.Bits {
		newLo |= min(lo&mask, word&mask)
		newHi |= max(hi&mask, word&mask)
	}
	return newLo, newHi
}

// NumX returns the largest i such that x_i occurs in f, or 0.
func (f Poly) NumX() int {
	for _, s := range slices.Backward(f.Spans()) {
		if s.Var.IsX() {
			return s.Var.Index()
		}
	}
	return 0
}

// HasParams reports whether f involves a variable other than the x_i.
func (f Poly) HasParams() bool {
	if f.d == nil || f.d.Layout.numXFields() == len(f.d.Layout.Vars) {
		return false
	}
	spans := f.Spans()
	return len(spans) > 0 && !spans[len(spans)-1].Var.IsX()
}

// Equal reports whether f = g.
func (f Poly) Equal(g Poly) bool {
	a, b := f.d, g.d
	switch {
	case a == nil || b == nil:
		return a == b && f.c.Cmp(g.c) == 0
	case a.Den.Cmp(b.Den) != 0 || !a.Coeffs.Equal(&b.Coeffs):
		return false
	case a.Layout.Equal(b.Layout):
		return slices.Equal(a.Keys, b.Keys)
	case !slices.Equal(a.Spans(), b.Spans()):
		return false
	}
	r := newRepacker(a.Layout, b.Layout)
	keys := make([]uint64, min(a.Len(), pollTerms)*b.Layout.Words)
	for i := 0; i < a.Len(); i += pollTerms {
		end := min(i+pollTerms, a.Len())
		want := b.Keys[i*b.Layout.Words : end*b.Layout.Words]
		r.repack(keys[:len(want)], a.Keys[i*a.Layout.Words:end*a.Layout.Words])
		if !slices.Equal(keys[:len(want)], want) {
			return false
		}
	}
	return true
}
