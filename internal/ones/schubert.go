package ones

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/intern"
	"github.com/schubkit/schubkit/internal/mpoly"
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
// a skew sum is the product of the values of its two parts. And if consecutive
// places hold consecutive entries in the pattern u, with only larger entries before
// them, the value is that of u times that of w with this block sorted. (For u the
// longest, the polynomials differ by a monomial; apply divided differences for the
// rest.) Most permutations on the way split in one of these ways.

// A Counter gives the values of Grothendieck polynomials, and remembers its work.
type Counter struct {
	m      *budget.Meter
	beta   Beta
	bits   int // of an entry in a key
	keys   intern.Table
	values []zint.Int // 0 where not known
	// uses counts the requests for each value: up, and then down in a replay.
	uses []uint32
	// trace lists the requests in order, so that a replay looks nothing up.
	trace  []int32
	replay bool
	key    []uint32
	stack  []uint32 // holds the permutations in use, counted from 0
}

// NewCounter returns a Counter for the Schubert polynomials of permutations of 1, …, n.
func NewCounter(m *budget.Meter, n int) *Counter {
	return &Counter{m: m, bits: bits.Len(uint(max(n, 2) - 1))}
}

// Grothendieck returns the value of G_w. The second evaluation has long numbers,
// but makes the same requests as the first, and so needs no keys and can drop each
// number after its last use.
func Grothendieck(m *budget.Meter, w perm.Perm) mpoly.Poly {
	c := NewCounter(m, w.Size())
	return InBeta(m, func(beta Beta) zint.Int {
		c.beta, c.replay = beta, !c.beta.IsZero()
		c.keys = intern.Table{}
		clear(c.values)
		return c.At(w)
	})
}

// At returns the value for w, which moves nothing below 1.
func (c *Counter) At(w perm.Perm) zint.Int {
	// The inverse has the same value. The one that ends higher tends to take half the work.
	if n, inverse := w.Size(), w.Inverse(); inverse.At(n) > w.At(n) {
		w = inverse
	}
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
	least := w[0]
	for i, v := range w[:n-1] {
		if least = min(least, v); int(least) == n-1-i {
			return c.times(c.block(w[:i+1], least), c.value(w[i+1:]))
		}
	}
	r := n - 2
	for w[r] < w[r+1] {
		r--
	}
	if block, least := exposedBlock(w, r); block != nil {
		factor := c.block(block, least)
		for i := range block {
			block[i] = least + uint32(i)
		}
		return c.times(factor, c.value(w))
	}
	id := c.request(w)
	v := c.values[id]
	if v.IsZero() {
		v = c.transition(w, r)
		c.values[id] = v
	}
	if c.replay {
		if c.uses[id]--; c.uses[id] == 0 {
			c.values[id] = zint.Int{}
		}
	}
	return v
}

// request returns the place of w in the memo.
func (c *Counter) request(w []uint32) (id int32) {
	if c.replay {
		id, c.trace = c.trace[0], c.trace[1:]
		return id
	}
	id, fresh := c.keys.Add(c.m, c.pack(w))
	if fresh {
		c.values = append(budget.Grow(c.m, c.values, 1), zint.Int{})
	}
	if !c.beta.IsZero() { // a replay follows
		if fresh {
			c.uses = append(budget.Grow(c.m, c.uses, 1), 0)
		}
		c.uses[id]++
		c.trace = append(budget.Grow(c.m, c.trace, 1), id)
	}
	return id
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

// exposedBlock returns a block of w that is out of order and has only larger
// entries before it, and its least entry. The block ends before the last descent
// r, so sorting it undoes no progress of the transition. It may be nil.
func exposedBlock(w []uint32, r int) (block []uint32, least uint32) {
	ceiling := uint32(len(w)) // the least entry so far
	for i, first := range w[:r] {
		if first > ceiling {
			continue
		}
		least, greatest, sorted := first, first, true
		for j := i + 1; j < r && w[j] < ceiling; j++ {
			least, greatest, sorted = min(least, w[j]), max(greatest, w[j]), sorted && w[j-1] < w[j]
			if !sorted && int(greatest-least) == j-i {
				return w[i : j+1], least
			}
		}
		ceiling = first
	}
	return nil, 0
}

// transition applies the formula at the last descent r.
func (c *Counter) transition(w []uint32, r int) zint.Int {
	s := len(w) - 1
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
