package mpoly

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Division through a heap makes the terms of a - q·b in decreasing order, and
// each one that is not 0 gives a term of the quotient q (Monagan and Pearce,
// Sparse polynomial division using a heap). Each later term of b has a cursor
// into q, and the heap orders the cursors by the product they point at.
//
// All keys are in the layout of a. A term of q is stored times the leading
// monomial of b, and a term of b as its difference from that monomial.

// A cursor stands for the product of a term of b and a term of q.
type cursor struct {
	lead uint64 // the first word of the product's key
	b, q int
}

type divider struct {
	words    int
	deltas   []uint64 // the keys of b less the first, word by word
	quotient terms
	heap     []cursor
}

// word returns word w of the key that c points at.
func (dv *divider) word(c cursor, w int) uint64 {
	return dv.quotient.keys[c.q*dv.words+w] + dv.deltas[c.b*dv.words+w]
}

func (dv *divider) above(x, y cursor) bool {
	return x.lead > y.lead || x.lead == y.lead && dv.words > 1 && dv.tailAbove(x, y)
}

func (dv *divider) tailAbove(x, y cursor) bool {
	for w := 1; w < dv.words; w++ {
		if u, v := dv.word(x, w), dv.word(y, w); u != v {
			return u > v
		}
	}
	return false
}

// compare returns the sign of the key that c points at less key.
func (dv *divider) compare(c cursor, key []uint64) int {
	word := c.lead
	for w := 0; ; word = dv.word(c, w) {
		if word != key[w] {
			return 2*bit(word > key[w]) - 1
		}
		if w++; w == len(key) {
			return 0
		}
	}
}

func (dv *divider) push(c cursor) {
	c.lead = dv.word(c, 0)
	i := len(dv.heap)
	dv.heap = append(dv.heap, c)
	for ; i > 0 && dv.above(c, dv.heap[(i-1)/2]); i = (i - 1) / 2 {
		dv.heap[i] = dv.heap[(i-1)/2]
	}
	dv.heap[i] = c
}

// replaceTop puts c in place of the top of the heap.
func (dv *divider) replaceTop(c cursor) {
	h, i := dv.heap, 0
	for child := 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && dv.above(h[child+1], h[child]) {
			child++
		}
		if !dv.above(h[child], c) {
			break
		}
		h[i] = h[child]
	}
	h[i] = c
}

// advance moves the top cursor on. If q has no further term yet, it removes the
// cursor and returns false.
func (dv *divider) advance() bool {
	c := dv.heap[0]
	if c.q++; c.q < dv.quotient.coeffs.Len() {
		c.lead = dv.word(c, 0)
		dv.replaceTop(c)
		return true
	}
	last := len(dv.heap) - 1
	c, dv.heap = dv.heap[last], dv.heap[:last]
	if last > 0 {
		dv.replaceTop(c)
	}
	return false
}

// quotientByHeap is quotient, given the spans that the result must have.
func quotientByHeap(m *budget.Meter, a, b *Data, spans []Span) (Poly, bool) {
	l, words := a.Layout, a.Layout.Words
	// A variable that a lacks has one exponent throughout b, and drops out here.
	r := newRepacker(b.Layout, l)
	dv := divider{words: words, deltas: r.all(m, b.Keys)}
	for i := len(dv.deltas) - 1; i >= 0; i-- {
		dv.deltas[i] -= dv.deltas[i%words]
	}
	lead := Poly{d: b}.Term(0).Spans()
	lo, hi := l.AppendKey(nil, nil), l.AppendKey(nil, nil)
	for _, s := range joinSpans(spans, lead, func(a, b Span) Span { return Span{a.Var, a.Min + b.Min, a.Max + b.Min} }) {
		if k, ok := l.Find(s.Var); ok {
			word, shift := l.Field(k)
			lo[word] += uint64(s.Min) << shift
			hi[word] += uint64(s.Max) << shift
		}
	}

	waiting := budget.Make[int](m, b.Len()-1) // the terms of b whose cursor is at the end of q
	for j := range waiting {
		waiting[j] = j + 1
	}
	negated, leadCoeff := MulColumn(m, &b.Coeffs, zint.Of(-1)), b.Coeffs.At(0)
	q, key, ends := &dv.quotient, make([]uint64, words), l.fieldEnds()
	var sum zint.Acc
	for i := 0; i < a.Len() || len(dv.heap) > 0; {
		sum.Reset()
		if i < a.Len() && (len(dv.heap) == 0 || dv.compare(dv.heap[0], a.Key(i)) <= 0) {
			copy(key, a.Key(i))
			sum.AddAt(&a.Coeffs, i, false)
			i++
		} else {
			for w := range key {
				key[w] = dv.word(dv.heap[0], w)
			}
		}
		for len(dv.heap) > 0 && dv.compare(dv.heap[0], key) == 0 {
			m.Tick(8)
			c := dv.heap[0]
			sum.AddProduct(&q.coeffs, c.q, &negated, c.b)
			if !dv.advance() {
				waiting = append(waiting, c.b)
			}
		}
		if sum.IsZero() {
			continue
		}
		for w, word := range key {
			if exceeds(word, hi[w], ends) || exceeds(lo[w], word, ends) {
				return Poly{}, false
			}
		}
		q.grow(m, 1, words)
		q.appendKey(key)
		if leadCoeff.IsOne() {
			q.coeffs.AppendAcc(&sum)
		} else if c, rest := sum.Int().QuoRem(leadCoeff); rest.IsZero() {
			q.coeffs.Append(c)
		} else {
			return Poly{}, false
		}
		for _, j := range waiting {
			dv.push(cursor{b: j, q: q.coeffs.Len() - 1})
		}
		waiting = waiting[:0]
	}
	return shifted(m, q.poly(m, l, one), lead, -1), true
}
