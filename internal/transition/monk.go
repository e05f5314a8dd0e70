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
	if p.ceiling == nil && p.from.letters <= shortLetters && haveShortMoves {
		w.listShortMoves(&p.from, c)
	} else {
		w.listMoves(&p.from, c, p.ceiling)
	}
	l, n := p.from.layout, len(w.moves)
	w.keys, w.hashes = makeKeys(w.m, w.keys[:0], n, l.words), extend(w.m, w.hashes[:0], n)
	w.m.Tick(len(w.keys))
	if sources := p.from.keys[int(c.first)*l.words:]; l.words == 1 {
		moveNibbles(w.keys, sources, w.moves, c.r)
	} else {
		copySources(w.keys, sources, w.moves, l.words)
		l.exchange(w.keys, w.moves, c.r)
	}
	hashKeys(w.hashes, w.keys, l.words)
	c.edges = extend(w.m, c.edges[:0], n+copyLen)
	if !p.to.internAll(&w.block, c.edges, w.keys, w.hashes) {
		return false
	}
	w.size = max(w.size, addSigns(c.edges, w.moves, c.r)+1)
	return true
}

// The loops below stay apart to keep their values in registers.

// moveNibbles writes the results of moves on keys of one word.
//
//go:noinline
func moveNibbles(keys, sources []uint64, moves []move, r int) {
	keys, shiftR := keys[:len(moves)], 60-4*uint(r)
	for e, move := range moves {
		key, shiftS := sources[move.source()], 60-4*uint(move.position())
		d := (key>>(shiftR&63) ^ key>>(shiftS&63)) & 15
		keys[e] = key ^ d<<(shiftR&63) ^ d<<(shiftS&63)
	}
}

//go:noinline
func copySources(keys, sources []uint64, moves []move, words int) {
	at := 0
	for _, move := range moves {
		from := move.source() * words
		if words == 3 {
			keys[at+2], keys[at+1], keys[at] = sources[from+2], sources[from+1], sources[from]
		} else {
			copy(keys[at:at+words], sources[from:])
		}
		at += words
	}
}

// exchange makes each move on its own key.
//
//go:noinline
func (l layout) exchange(keys []uint64, moves []move, r int) {
	wordR, shiftR := l.place(r)
	mask, at := uint64(1)<<(1<<l.logBits)-1, uint(0)
	for _, move := range moves {
		wordS, shiftS := l.place(move.position())
		a, b := &keys[at+wordR], &keys[at+wordS]
		d := (*a>>(shiftR&63) ^ *b>>shiftS) & mask
		*b ^= d << shiftS
		*a ^= d << (shiftR & 63)
		at += uint(l.words)
	}
}

// addSigns turns the numbers of the results of moves into edges, and returns the last position moved.
//
//go:noinline
func addSigns(edges []int32, moves []move, r int) (last int) {
	edges = edges[:len(moves)]
	for e, move := range moves {
		edges[e], last = edges[e]<<1|int32(uint32(move.position()-r)>>31), max(last, move.position())
	}
	return last
}
