package transition

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// chunkLen is the number of consecutive permutations whose rules are found in one task.
const chunkLen = 256

// A rules value holds Monk's rule, x_r·S_w = Σ ±S_w', for one r and the
// permutations w of a layer that are wanted.
type rules struct {
	wanted bitset
	chunks []chunk
}

// A chunk holds the rules of chunkLen permutations. Those of the kth are
// edges[starts[k]:starts[k+1]], and an edge is twice the number of w', plus 1 for a minus sign.
type chunk struct {
	starts [chunkLen + 1]int32
	edges  []int32
	done   bool
}

// findRules works out Monk's rule at the common r of the nodes, for all terms of
// the products at their lower nodes. It returns the number of those terms.
func (p *product) findRules(nodes []*node) (terms int) {
	n := (p.from.len() + chunkLen - 1) / chunkLen
	p.rules.wanted = p.rules.wanted.reset(p.m, n*chunkLen)
	for _, node := range nodes {
		ids := node.lower.product.ids
		p.m.Tick(len(ids))
		p.rules.wanted.addAll(ids)
		terms += len(ids)
	}
	if extra := n - len(p.rules.chunks); extra > 0 {
		p.rules.chunks = budget.Grow(p.m, p.rules.chunks, extra)[:n]
	}
	chunks := p.rules.chunks[:n]
	for k := range chunks {
		chunks[k].done = false
	}
	for {
		p.each(n, terms >= minParallelRules, func(w *worker, k int) {
			if !chunks[k].done && !p.to.full() {
				chunks[k].done = w.findChunk(p, k, nodes[0].r)
			}
		})
		if !p.to.full() {
			return terms
		}
		p.to.grow(p.m)
	}
}

// findChunk fills chunk k, and reports false if the table ran out of room.
//
// It first lists the keys and then looks them all up, so that the processor can
// wait for many slots of the table at once.
func (w *worker) findChunk(p *product, k, r int) bool {
	c, from := &p.rules.chunks[k], &p.from
	c.edges, w.keys = c.edges[:0], w.keys[:0]
	n := max(from.size, r+1) + 1
	w.line, w.moves = slices.Grow(w.line[:0], n)[:n], slices.Grow(w.moves[:0], n)[:n]
	for j, word := range p.rules.wanted[k*chunkLen/64 : (k+1)*chunkLen/64] {
		for ; word != 0; word &= word - 1 {
			at := j*64 + bits.TrailingZeros64(word)
			key := from.key(int32(k*chunkLen + at))
			from.unpack(w.line, key)
			w.m.Tick(n)
			c.starts[at] = int32(len(c.edges))
			if p.ceiling == nil || w.below(w.line, p.ceiling) {
				w.listCovers(c, from.layout, key, r)
			}
			c.starts[at+1] = int32(len(c.edges))
		}
	}
	words := from.words
	for e := range c.edges {
		key := w.keys[e*words:][:words]
		id := p.to.intern(&w.block, key, hashKey(key))
		if id < 0 {
			return false
		}
		c.edges[e] |= id << 1
	}
	return true
}

// listCovers appends the keys of the covers w(r,s) of w = w.line to w.keys, and their signs to c.edges.
func (w *worker) listCovers(c *chunk, l layout, key []uint64, r int) {
	line := w.line
	moves := coverPositions(w.moves, line, r)
	e := len(c.edges)
	c.edges = budget.Grow(w.m, c.edges, len(moves))[:e+len(moves)]
	at := len(w.keys)
	w.keys = budget.Grow(w.m, w.keys, len(moves)*len(key))[:at+len(moves)*len(key)]
	for j, s := range moves {
		cover := w.keys[at+j*len(key):][:len(key)]
		for k, word := range key {
			cover[k] = word
		}
		d := line[r] ^ line[s]
		l.flip(cover, r, d)
		l.flip(cover, int(s), d)
		c.edges[e+j] = int32(uint32(s-int32(r)) >> 31)
		w.size = max(w.size, int(s)+1)
	}
}

// coverPositions returns, in the array of moves, the s for which exchanging w[r]
// and w[s] adds one inversion. On each side these are the entries that come
// closer to w[r] than any before; entries on the wrong side of it wrap to a
// great distance. The loops compile without branches.
func coverPositions(moves, w []int32, r int) []int32 {
	const far = 1 << 31
	k, pivot := 0, w[r]
	gap := uint32(far)
	for s := r - 1; s >= 0; s-- {
		moves[k] = int32(s)
		d := uint32(pivot - w[s])
		if d < gap {
			k++
		}
		gap = min(gap, d)
	}
	gap = far
	for s := r + 1; s < len(w); s++ {
		moves[k] = int32(s)
		d := uint32(w[s] - pivot)
		if d < gap {
			k++
		}
		gap = min(gap, d)
	}
	return moves[:k]
}

// below reports whether v ≤ top in Bruhat order. Both continue as fixed points.
// After each position, slack[k] is the number of entries of top so far that
// exceed k, less that number for v.
func (w *worker) below(v, top []int32) bool {
	n := max(len(v), len(top))
	w.slack = slices.Grow(w.slack[:0], n)[:n]
	clear(w.slack)
	at := func(line []int32, i int) int32 {
		if i < len(line) {
			return line[i]
		}
		return int32(i)
	}
	for i := range n {
		a, b := at(v, i), at(top, i)
		w.m.Tick(int(max(a-b, b-a)))
		for k := a; k < b; k++ {
			w.slack[k]++
		}
		for k := b; k < a; k++ {
			if w.slack[k]--; w.slack[k] < 0 {
				return false
			}
		}
	}
	return true
}
