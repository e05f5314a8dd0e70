package mpoly

import (
	"container/heap"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Division first makes the divisor primitive over the integers; by Gauss's
// lemma an exact quotient then has integer coefficients. The least and the
// greatest exponents of each variable add under multiplication, so the spans of
// the quotient are known beforehand, and a term outside them shows that the
// division is not exact. That is also what ends it for Laurent polynomials.
//
// A long divisor is treated as a polynomial in its first variable, so that
// nearly all the work is done by Mul on the coefficients. A short one goes
// through a heap.

// ErrInexact is the error of a division that leaves a remainder.
var ErrInexact = errors.New("the division is not exact")

// sliceTerms is the least mean number of terms in a coefficient of the
// divisor for which division goes by coefficients.
const sliceTerms = 6

// Div returns f/g. It aborts unless g is not 0 and the quotient is a polynomial.
func Div(m *budget.Meter, f, g Poly) Poly {
	if num, den, ok := g.Number(); ok {
		return ScaleFraction(m, f, den, num)
	}
	if f.IsZero() {
		return f
	}
	c := content(m, &g.d.Coeffs, zint.Int{})
	primitive := FromSorted(g.d.Layout, g.d.Keys, quoColumn(m, &g.d.Coeffs, c))
	q, ok := quotient(m, f.Numerator(), primitive)
	if !ok {
		budget.Abort(fmt.Errorf("%w: %s does not divide %s", ErrInexact, g.brief(), f.brief()))
	}
	return ScaleFraction(m, q, g.Den(), intMul(m, f.Den(), c))
}

// brief names f in a message.
func (f Poly) brief() string {
	const maxTerms, maxBytes = 8, 80
	if f.Len() <= maxTerms && f.Data().Coeffs.MaxBits() <= 4*maxBytes {
		if text := f.String(); len(text) <= maxBytes {
			return text
		}
	}
	if f.Len() == 1 {
		return "a single term"
	}
	return fmt.Sprintf("a polynomial of %d terms", f.Len())
}

// quotient returns f/g if that is a polynomial with integer coefficients, as f
// and g are. Neither may be 0.
func quotient(m *budget.Meter, f, g Poly) (Poly, bool) {
	a, b := f.Data(), g.Data()
	spans := joinSpans(a.Spans(), b.Spans(), func(a, b Span) Span { return Span{a.Var, a.Min - b.Min, a.Max - b.Max} })
	if slices.ContainsFunc(spans, func(s Span) bool { return s.Min > s.Max || s.Min < 0 && !s.Var.IsX() }) ||
		!divides(m, b.Coeffs.Sum(), a.Coeffs.Sum()) || !divides(m, b.Coeffs.At(b.Len()-1), a.Coeffs.At(a.Len()-1)) {
		return Poly{}, false
	}
	if b.Len() == 1 {
		q := ScaleFraction(m, f, one, b.Coeffs.At(0))
		return shifted(m, q, b.Spans(), -1), q.Den().IsOne()
	}
	k := b.Layout.firstChange(b.Key(0), b.Key(b.Len()-1))
	if v := b.Layout.Vars[k]; b.Len() >= sliceTerms*b.countExps(k) && a.Len() >= sliceTerms*b.Len()/2 {
		return quotientBySlices(m, a, b, v, spans)
	}
	return quotientByHeap(m, a, b, spans)
}

func divides(m *budget.Meter, a, b zint.Int) bool {
	if a.IsZero() {
		return b.IsZero()
	}
	_, r := zint.QuoRem(m, b, a)
	return r.IsZero()
}

// countExps returns the number of runs of terms with one exponent in field k.
func (d *Data) countExps(k int) int {
	n := 1
	for i := 1; i < d.Len(); i++ {
		n += bit(d.Layout.Exp(d.Key(i), k) != d.Layout.Exp(d.Key(i-1), k))
	}
	return n
}

// A slice is the coefficient of one power of a variable.
type slice struct {
	exp  int64
	poly Poly
}

// slicesIn returns d as a polynomial in v, by decreasing exponent.
func slicesIn(m *budget.Meter, d *Data, v Var) []slice {
	l, groups := split(m, d, func(u Var) bool { return u == v })
	out := budget.Make[slice](m, len(groups))
	for i, g := range groups {
		out[i] = slice{int64(l.Exp(g.key, 0)), g.poly}
	}
	return out
}

// exponentHeap yields the largest exponent first.
type exponentHeap []int64

func (h exponentHeap) Len() int           { return len(h) }
func (h exponentHeap) Less(i, j int) bool { return h[i] > h[j] }
func (h exponentHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *exponentHeap) Push(e any)        { *h = append(*h, e.(int64)) }
func (h *exponentHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// quotientBySlices is long division in v, in which both a and b vary.
func quotientBySlices(m *budget.Meter, a, b *Data, v Var, spans []Span) (Poly, bool) {
	least := spans[slices.IndexFunc(spans, func(s Span) bool { return s.Var == v })].Min
	divisor := slicesIn(m, b, v)
	remainder := map[int64]Poly{}
	var exps exponentHeap
	for _, s := range slicesIn(m, a, v) {
		remainder[s.exp], exps = s.poly, append(exps, s.exp) // decreasing, so a heap
	}
	var parts []Poly
	for len(exps) > 0 {
		top := heap.Pop(&exps).(int64)
		r, e := remainder[top], top-divisor[0].exp
		delete(remainder, top)
		if r.IsZero() {
			continue
		}
		if e < least {
			return Poly{}, false
		}
		q, ok := quotient(m, r, divisor[0].poly)
		if !ok {
			return Poly{}, false
		}
		part := shifted(m, q, []Span{{v, e, e}}, 1)
		if !within(part.Spans(), spans) {
			return Poly{}, false
		}
		parts = append(parts, part)
		for _, s := range divisor[1:] {
			old, known := remainder[e+s.exp]
			if !known {
				heap.Push(&exps, e+s.exp)
			}
			remainder[e+s.exp] = Sub(m, old, Mul(m, q, s.poly))
		}
	}
	return Sum(m, parts), true
}

func within(inner, outer []Span) bool {
	ok := true
	joinSpans(inner, outer, func(a, b Span) Span {
		ok = ok && b.Min <= a.Min && a.Max <= b.Max
		return a
	})
	return ok
}
