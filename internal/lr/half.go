package lr

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// An edge joins a shape to the one with a cell less in some row. Both are numbered within their level.
type edge struct{ to, from uint32 }

// A half lists the shapes of a region of few rows. They are numbered by level, and within a
// level in increasing lexicographic order.
type half struct {
	region
	shift  []int      // of each row in a key
	keys   []uint64   // by number
	first  []int      // number of the first shape of each level, and the count at the end
	lex    []int32    // the numbers in increasing lexicographic order
	levels []int32    // by number
	edges  [][][]edge // by row and by the level of to, in order
}

func newHalf(m *budget.Meter, r region) *half {
	r.most = r.highest()
	n := len(r.base)
	h := &half{region: r, shift: make([]int, n), first: make([]int, r.most+2), edges: make([][][]edge, n)}
	for i := n - 2; i >= 0; i-- {
		h.shift[i] = h.shift[i+1] + bits.Len(uint(r.top[i+1]-r.base[i+1]))
	}
	var (
		keys   []uint64
		levels []int32
		list   func(i, above, level int, key uint64)
	)
	list = func(i, above, level int, key uint64) {
		if i == n {
			m.Tick(n)
			keys, levels = append(budget.Grow(m, keys, 1), key), append(budget.Grow(m, levels, 1), int32(level))
			h.first[level+1]++
			return
		}
		for x := range min(min(above, r.top[i])-r.base[i], r.most-level) + 1 {
			list(i+1, r.under(r.base[i]+x), level+x, key|uint64(x)<<h.shift[i])
		}
	}
	list(0, r.top[0], 0, 0)
	for level := range r.most + 1 {
		h.first[level+1] += h.first[level]
	}
	h.keys, h.lex, h.levels = budget.Make[uint64](m, len(keys)), budget.Make[int32](m, len(keys)), budget.Make[int32](m, len(keys))
	next := slices.Clone(h.first)
	for k, level := range levels {
		number := next[level]
		next[level]++
		h.keys[number], h.lex[k], h.levels[number] = keys[k], int32(number), level
	}
	share(m, n*len(keys), n, h.link)
	return h
}

// link finds the edges of row i. To remove a cell from a row keeps the lexicographic order.
func (h *half) link(m *budget.Meter, i int) {
	h.edges[i] = make([][]edge, h.most+1)
	if h.top[i] == h.base[i] {
		return
	}
	all := budget.Make[edge](m, len(h.keys))
	for level := 1; level <= h.most; level++ {
		lower, from, count := h.at(level-1), 0, 0
		m.Tick(len(lower))
		for to, key := range h.at(level) {
			if part := h.part(key, i); part == h.base[i] || i+1 < len(h.base) && h.under(part-1) < h.part(key, i+1) {
				continue
			}
			for key -= 1 << h.shift[i]; lower[from] != key; {
				from++
			}
			all[count] = edge{uint32(to), uint32(from)}
			count++
		}
		h.edges[i][level], all = all[:count], all[count:]
	}
}

// at returns the keys of one level.
func (h *half) at(level int) []uint64 { return h.keys[h.first[level]:h.first[level+1]] }

func (h *half) part(key uint64, i int) int {
	if i > 0 {
		key &= 1<<h.shift[i-1] - 1
	}
	return h.base[i] + int(key>>h.shift[i])
}

// read writes the parts of a shape.
func (h *half) read(parts []int, key uint64) {
	for i, shift := range h.shift {
		x := key >> shift
		parts[i] = h.base[i] + int(x)
		key -= x << shift
	}
}

// find returns the level of a shape, and its number within that level.
func (h *half) find(parts []int) (level, number int) {
	var key uint64
	for i, base := range h.base {
		x := partAt(parts, i) - base
		level += x
		key |= uint64(x) << h.shift[i]
	}
	number, _ = slices.BinarySearch(h.at(level), key)
	return level, number
}
