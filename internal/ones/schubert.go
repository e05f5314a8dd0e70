package ones

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// Let r be the last descent of w, and v the result of exchanging w(r) with the
// last smaller entry. The transition formula at x = 1 is
//
//	G_w = G_v + (1 + β) Σ β^(k-1) G_{v·(i1,r)⋯(ik,r)},
//
// over the nonempty sets i1 < … < ik < r of places for which v·(i,r) covers v.
// At β = 0 it is that for Schubert polynomials. See Lascoux, "Transition on
// Grothendieck polynomials".
//
// Alone, even with a memo, it meets far too many permutations. But the value of
// a skew sum is the product of the values of its blocks, and that of a direct sum
// u×v is the product for u and for 1×v. Most permutations on the way split so.

// A Counter gives the values of Grothendieck polynomials, and remembers its work.
type Counter struct {
	m      *budget.Meter
	beta   Beta
	bits   int // of an entry in a key
	keys   intern.Table
	values []zint.Int
	key    []uint32
	stack  []uint32 // holds the permutations in use, counted from 0
}

// NewCounter returns a Counter for the permutations of 1, …, n.
func NewCounter(m *budget.Meter, n int, beta Beta) *Counter {
	return &Counter{m: m, beta: beta, bits: bits.Len(uint(max(n, 2) - 1))}
}

// At returns the value for w, which moves nothing below 1.
func (c *Counter) At(w perm.Perm) zint.Int {
	line := seq.Append([]uint32(nil), seq.Perm(w).Row())
	return c.block(line, 1)
}

// push returns a copy of w on the stack. Earlier copies stay valid if the stack moves.
func (c *Counter) push(w []uint32) []uint32 {
	top := len(c.stack)
	c.stack = append(budget.Grow(c.m, c.stack, len(w)), w...)
	return c.stack[top:]
}

func (c *Counter) pop(n int) { c.stack = c.stack[:len(c.stack)-n] }

// block returns the value for w, whose entries count from least.
func (c *Counter) block(w []uint32, least uint32) zint.Int {
	defer c.pop(len(w))
	w = c.push(w)
	for i := range w {
		w[i] -= least
	}
	return c.value(w)
}

// value returns the value for w, which it may overwrite.
func (c *Counter) value(w []uint32) zint.Int {
	c.m.Tick(4 * len(w))
	for len(w) > 0 && int(w[len(w)-1]) == len(w)-1 {
		w = w[:len(w)-1]
	}
	for len(w) > 0 && int(w[0]) == len(w)-1 {
		w = w[1:] // a skew block of one entry
	}
	n := len(w)
	if n <= 2 {
		return zint.Of(1)
	}
	if int(w[n-1]) == n-1 {
		return c.value(w)
	}
	least, greatest, moved := w[0], w[0], false
	for i, v := range w[:n-1] {
		least, greatest, moved = min(least, v), max(greatest, v), moved || int(v) != i
		if int(least) == n-1-i {
			return c.times(c.block(w[:i+1], least), c.value(w[i+1:]))
		}
		if moved && int(greatest) == i {
			first := c.block(w[:i+1], 0)
			for j := range w[:i+1] {
				w[j] = uint32(j)
			}
			return c.times(first, c.value(w))
		}
	}
	id, fresh := c.keys.Add(c.m, c.pack(w))
	if fresh {
		c.values = append(budget.Grow(c.m, c.values, 1), zint.Int{})
		v := c.transition(w)
		c.values[id] = v
	}
	return c.values[id]
}

func (c *Counter) times(a, b zint.Int) zint.Int {
	switch {
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	}
	c.m.Tick((a.BitLen() + b.BitLen()) / 8)
	return a.Mul(b)
}

// pack returns the key of w. Only one entry is 0, so the padding is not ambiguous.
func (c *Counter) pack(w []uint32) []uint32 {
	c.key = c.key[:0]
	for entries := range slices.Chunk(w, 32/c.bits) {
		var word uint32
		for k, v := range entries {
			word |= v << (k * c.bits)
		}
		c.key = append(c.key, word)
	}
	return c.key
}

func (c *Counter) transition(w []uint32) zint.Int {
	r, s := len(w)-2, len(w)-1
	for w[r] < w[r+1] {
		r--
	}
	for w[s] > w[r] {
		s--
	}
	w[r], w[s] = w[s], w[r]
	sum := c.chains(w, 0, r)
	return c.beta.MulAdd(c.m, sum, sum).Add(c.value(w))
}

// chains returns the sum in the transition formula, over the sets with i1 ≥ from.
// It leaves v as it found it.
func (c *Counter) chains(v []uint32, from, r int) (sum zint.Int) {
	var floor uint32 // the least entry that gives a cover
	for i := r - 1; i >= from; i-- {
		if v[i] < floor || v[i] > v[r] {
			continue
		}
		floor = v[i]
		v[i], v[r] = v[r], v[i]
		if term := c.block(v, 0); sum.IsZero() {
			sum = term
		} else {
			sum = sum.Add(term)
		}
		if !c.beta.IsZero() {
			sum = c.beta.MulAdd(c.m, sum, c.chains(v, i+1, r))
		}
		v[i], v[r] = v[r], v[i]
	}
	return sum
}
