package transition

import (
	"github.com/schubkit/schubkit/internal/budget"
)

// chunkLen is the number of consecutive permutations whose rules are found in one task.
const chunkLen = 256

// A chunk holds Monk's rule, x_r·S_w = Σ ±S_w', for one r and those that are
// wanted among chunkLen consecutive permutations w of a layer. The terms for the
// kth are edges[starts[k]:starts[k+1]], and an edge is twice the number of w',
// plus 1 for a minus sign. After the last edge there is room for copyLen more.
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

// fill finds the rules of c, and reports false if the table ran out of room. It
// lists the moves, makes their keys, and looks those up, each in a loop of its own
// whose branches do not depend on how many moves a permutation has.
func (w *worker) fill(p *product, c *chunk) bool {
	if p.ceiling == nil && p.from.letters <= shortLetters && haveCoverMasks {
		w.listShortMoves(&p.from, c)
	} else {
		w.listMoves(&p.from, c, p.ceiling)
	}
	w.makeCovers(&p.from, c)
	c.edges = extend(w.m, c.edges[:0], len(w.moves)+copyLen)
	if !p.to.internAll(&w.block, c.edges, w.keys, w.hashes) {
		return false
	}
	for e, move := range w.moves {
		c.edges[e] = c.edges[e]<<1 | int32(uint32(move.position()-c.r)>>31)
	}
	return true
}

// makeCovers sets w.keys and w.hashes to those of the results of w.moves.
func (w *worker) makeCovers(from *layer, c *chunk) {
	l, words := from.layout, from.words
	w.keys, w.hashes = makeKeys(w.m, w.keys[:0], len(w.moves), words), extend(w.m, w.hashes[:0], len(w.moves))
	w.m.Tick(len(w.keys))
	sources, keys, hashes := from.keys[int(c.first)*words:], w.keys, w.hashes
	wordR, shiftR := l.place(c.r)
	mask, last := uint64(1)<<(1<<l.logBits)-1, 0
	for e, move := range w.moves {
		last = max(last, move.position())
		wordS, shiftS := l.place(move.position())
		if words == 1 {
			key := sources[move.source()]
			d := (key>>shiftR ^ key>>shiftS) & mask
			key ^= d<<shiftR | d<<shiftS
			keys[e], hashes[e] = key, finishHash(mixHash(0, key))
			continue
		}
		key, cover := sources[move.source()*words:][:words], keys[e*words:][:words]
		d := (key[wordR]>>shiftR ^ key[wordS]>>shiftS) & mask
		for k, word := range key {
			cover[k] = word
		}
		cover[wordR] ^= d << shiftR
		cover[wordS] ^= d << shiftS
		hashes[e] = hashKey(cover)
	}
	w.size = max(w.size, last+1)
}
