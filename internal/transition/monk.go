package transition

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// chunkLen is the number of consecutive permutations whose rules are found in one task.
const chunkLen = 256

// A chunk holds Monk's rule, x_r·S_w = Σ ±S_w', for one r and those that are
// wanted among chunkLen consecutive permutations w of a layer. The terms for the
// kth are edges[starts[k]:starts[k+1]], and an edge is twice the number of w',
// plus 1 for a minus sign.
type chunk struct {
	r      int
	first  int32
	wanted [chunkLen / 64]uint64
	starts [chunkLen + 1]int32
	edges  []int32
	done   bool
}

// rules holds the chunks of one layer.
type rules struct {
	at     map[int][]*chunk // by r, and then by place in the layer; nil where none is wanted
	chunks []*chunk         // those in use, and beyond its length those to use again
}

// want marks the rules for x_r·v, where v belongs to a layer of n permutations.
func (t *rules) want(m *budget.Meter, r int, v vector, n int) {
	chunks := t.at[r]
	if chunks == nil {
		chunks = budget.Make[*chunk](m, n/chunkLen+1)
		t.at[r] = chunks
	}
	m.Tick(len(v.ids))
	for _, id := range v.ids {
		k, at := uint32(id)/chunkLen, uint32(id)%chunkLen
		if chunks[k] == nil {
			chunks[k] = t.newChunk(m, r, int32(k*chunkLen))
		}
		chunks[k].wanted[at/64] |= 1 << (at % 64)
	}
}

func (t *rules) newChunk(m *budget.Meter, r int, first int32) *chunk {
	k := len(t.chunks)
	if t.chunks = budget.Grow(m, t.chunks, 1)[:k+1]; t.chunks[k] == nil {
		m.Tick(chunkLen)
		t.chunks[k] = new(chunk)
	}
	c := t.chunks[k]
	c.r, c.first, c.done = r, first, false
	clear(c.wanted[:])
	return c
}

// findRules works out Monk's rule for all terms of the products at the lower
// nodes of a level. It returns the number of those terms.
func (p *product) findRules(level []*node) (terms int64) {
	clear(p.rules.at)
	p.rules.chunks = p.rules.chunks[:0]
	for _, n := range level {
		p.rules.want(p.m, n.r, n.lower.product, p.from.len())
		terms += int64(len(n.lower.product.ids))
	}
	p.to.shared = terms >= minParallelRules && p.m.Threads() > 1
	for {
		p.each(len(p.rules.chunks), p.to.shared, func(w *worker, k int) {
			if c := p.rules.chunks[k]; !c.done && !p.to.full() {
				c.done = w.fill(p, c)
			}
		})
		if !p.to.full() {
			return terms
		}
		p.to.grow(p.m)
	}
}

// fill finds the rules of c, and reports false if the table ran out of room.
// It first lists all the keys, and then looks them up.
func (w *worker) fill(p *product, c *chunk) bool {
	from, r := &p.from, c.r
	w.signs, w.keys = w.signs[:0], w.keys[:0]
	n := max(from.size, r+1) + 1
	w.line, w.moves = extend(w.m, w.line, from.letters)[:n], extend(w.m, w.moves, n)
	for j, word := range c.wanted {
		for ; word != 0; word &= word - 1 {
			at := j*64 + bits.TrailingZeros64(word)
			key := from.key(c.first + int32(at))
			from.unpack(w.line[:from.letters], key)
			w.m.Tick(n)
			c.starts[at] = int32(len(w.signs))
			if p.ceiling == nil || w.below(w.line, p.ceiling) {
				w.listCovers(from.layout, key, r)
			}
			c.starts[at+1] = int32(len(w.signs))
		}
	}
	words := from.words
	w.hashes, c.edges = extend(w.m, w.hashes[:0], len(w.signs)), extend(w.m, c.edges[:0], len(w.signs))
	for e := range w.hashes {
		w.hashes[e] = hashKey(w.keys[e*words:][:words])
	}
	p.to.warm(w.hashes)
	for e, sign := range w.signs {
		id := p.to.intern(&w.block, w.keys[e*words:][:words], w.hashes[e])
		if id < 0 {
			return false
		}
		c.edges[e] = id<<1 | sign
	}
	return true
}

// listCovers appends the keys of the covers w(r,s) of w = w.line to w.keys, and their signs to w.signs.
func (w *worker) listCovers(l layout, key []uint64, r int) {
	line := w.line
	moves := coverPositions(w.moves, line, r)
	w.size = max(w.size, int(moves[len(moves)-1])+1)
	e, words := len(w.signs), len(key)
	w.signs, w.keys = extend(w.m, w.signs, e+len(moves)), extend(w.m, w.keys, (e+len(moves))*words)
	signs, keys := w.signs[e:], w.keys[e*words:]
	wordR, shiftR := l.place(r)
	for j, s := range moves {
		signs[j] = int32(uint32(s-int32(r)) >> 31)
		d := uint64(line[r] ^ line[s])
		wordS, shiftS := l.place(int(s))
		if words == 1 {
			keys[j] = key[0] ^ d<<shiftR ^ d<<shiftS
			continue
		}
		cover := keys[j*words:][:len(key)]
		copy(cover, key)
		cover[wordR] ^= d << shiftR
		cover[wordS] ^= d << shiftS
	}
}

// coverPositions returns, in the array of moves, the s for which exchanging w[r]
// and w[s] adds one inversion. On each side these are the entries that come
// closer to w[r] than any before; entries on the wrong side of it wrap to a
// great distance. The loops compile without branches. If w ends in a fixed point
// after r, the last s is the largest.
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
