package product

// The axes are split into outer ones, which lead, and inner ones, whose box of
// exponents fits the cache. The terms of a factor that agree on the outer axes
// form a group, and those of the product a chunk. A chunk is the sum of the
// products of some pairs of groups (schedule.go finds them), and is summed in an
// array with a slot for each point of the box (box.go). So hashing and sorting
// are paid for each pair of groups, and a pair of terms costs one
// multiply-and-add.

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Costs in nanoseconds, and the sizes that they depend on. They were fitted to
// the BenchmarkMul functions of package poly.
const (
	groupPairCost = 15   // to hash a pair of groups
	loopCost      = 20   // to start the loops over its terms
	wordPairCost  = 0.45 // for a pair of terms, for each word of a sum
	longPairCost  = 25   // for a pair of terms that are not cut into limbs
	missCost      = 0.7  // more for a pair of terms when the box passes cacheBytes
	cacheBytes    = 1 << 19
	maxBoxBytes   = 1 << 25
)

const (
	// limbBits is the size of the pieces of a wide coefficient.
	limbBits = 63
	// maxLimbs bounds the limbs of the two factors together. Beyond it the
	// arithmetic outweighs the hashing, and a box gains nothing.
	maxLimbs = 20
)

// chunking is a plan for a product by chunks.
type chunking struct {
	*problem
	cost  float64
	outer int // the number of outer axes
	slots int // the number of points in the box
	// A slot has a cell for each limb of a product, and a cell is a two's
	// complement number of cellWords words. Very long coefficients have no cells.
	cells, cellWords int
	// If the product fits two words, wide coefficients are instead split as low + 2^64·high.
	// A slot is then one cell modulo 2^128, in which a high part reaches only the upper word.
	split bool

	sides    [2]groups
	keyWords int      // the length of an outer key
	offsets  []uint64 // for each slot, its key minus that of slot 0
}

// groups is a factor, divided by its outer exponents.
type groups struct {
	keys  []uint64 // the outer exponents of each group, packed tightly
	terms []int    // group k has the terms from terms[k] to terms[k+1]
	limbs []int    // and the items from limbs[k] to limbs[k+1]
	slots []int32  // the slot of each term
	items []item
	// If coefficients are split, group k has the high parts from upper[k] to upper[k+1].
	upper []int
	highs []item
}

func (g *groups) len() int { return len(g.terms) - 1 }

// An item is a limb of a coefficient, and the index of its first word in the box.
type item struct{ at, value int64 }

func planChunks(m *budget.Meter, p *problem) *chunking {
	c := &chunking{problem: p, outer: len(p.axes), slots: 1}
	limbs := func(t *Terms) int { return (t.Coeffs.MaxBits() + limbBits - 1) / limbBits }
	a, b := limbs(p.factors[0]), limbs(p.factors[1])
	if a+b > maxLimbs {
		c.cost = p.pairs * (groupPairCost + longPairCost + float64(a)*float64(b)/2)
		return c
	}
	c.cells, c.cellWords = a+b-1, min(p.bits/64+1, 3)
	pairCost := wordPairCost * float64(a*b*c.cellWords)
	if c.split = c.cells > 1 && c.cellWords == 2; c.split {
		c.cells, pairCost = 1, wordPairCost*float64(a+b)
	}
	slotWords := float64(c.cells * c.cellWords)
	counts := [2][]int{p.countGroups(m, 0), p.countGroups(m, 1)}
	c.cost = math.Inf(1)
	for outer, slots := len(p.axes), 1.0; 8*slots*slotWords <= maxBoxBytes; outer-- {
		groupPairs := float64(counts[0][outer]) * float64(counts[1][outer])
		cost := groupPairs*groupPairCost + p.pairs*pairCost + slots*2*(slotWords+float64(p.factors[0].Words))
		if slots > 1 {
			// The slots in use are found by a scan of each chunk, or by sorting.
			cost += groupPairs*loopCost + min(min(groupPairs, p.outerBox(outer))*slots/32, p.pairs*groupPairCost/2)
		}
		if 8*slots*slotWords > cacheBytes {
			cost += p.pairs * missCost
		}
		if cost < c.cost {
			c.cost, c.outer, c.slots = cost, outer, int(slots)
		}
		if outer == 0 {
			break
		}
		slots *= float64(p.axes[outer-1].extent)
	}
	return c
}

// outerBox returns the number of points in the box of the first n axes, or a
// number that is too large to matter.
func (p *problem) outerBox(n int) float64 {
	size := 1.0
	for k := 0; k < n && size < p.pairs; k++ {
		size *= float64(p.axes[k].extent)
	}
	return size
}

// countGroups returns the number of groups of a factor for each number of outer axes.
func (p *problem) countGroups(m *budget.Meter, side int) []int {
	t, counts := p.factors[side], make([]int, len(p.axes)+1)
	for i := 1; i < t.Len(); i++ {
		before, key, k := t.key(i-1), t.key(i), 0
		for p.axes[k].of(before) == p.axes[k].of(key) {
			k++
		}
		m.Tick(k + 1)
		counts[k+1]++
	}
	counts[0] = 1
	for k := range p.axes {
		counts[k+1] += counts[k]
	}
	return counts
}

// group divides a factor into groups and cuts its coefficients into items.
func (c *chunking) group(m *budget.Meter, side int, wordOf []int) groups {
	t := c.factors[side]
	g := groups{slots: budget.Make[int32](m, t.Len()), items: budget.Make[item](m, t.Len())[:0]}
	words, _ := t.Coeffs.Words()
	outer := make([]uint64, c.keyWords)
	zero := make([]uint64, c.keyWords)
	var scratch [1]uint64
	for i := range t.Len() {
		m.Tick(len(c.axes))
		key := t.key(i)
		clear(outer)
		for k, w := range wordOf {
			outer[w] = outer[w]*uint64(c.axes[k].extent) + uint64(c.axes[k].coordinate(side, key))
		}
		if i == 0 || compareSum(outer, zero, g.keys[len(g.keys)-len(outer):]) != 0 {
			g.keys = append(budget.Grow(m, g.keys, len(outer)), outer...)
			g.terms = append(budget.Grow(m, g.terms, 2), i)
			g.limbs = append(budget.Grow(m, g.limbs, 2), len(g.items))
			if c.split {
				g.upper = append(budget.Grow(m, g.upper, 2), len(g.highs))
			}
		}
		var slot int64
		for k := c.outer; k < len(c.axes); k++ {
			slot = slot*c.axes[k].extent + c.axes[k].coordinate(side, key)
		}
		g.slots[i] = int32(slot)
		at := slot * int64(c.cells*c.cellWords)
		if c.cells == 0 {
			continue
		}
		if words[i] >= zint.MinWord {
			g.items = append(g.items, item{at, words[i]})
			continue
		}
		neg, mag := t.Coeffs.Limbs(i, &scratch)
		if c.split {
			low, high := splitSigned(neg, mag)
			g.items, g.highs = append(g.items, item{at, low}), append(budget.Grow(m, g.highs, 1), item{at + 1, high})
			continue
		}
		for position := 0; position < 64*len(mag); position += limbBits {
			limb := int64(bitsAt(mag, position) & (1<<limbBits - 1))
			if neg {
				limb = -limb
			}
			if limb != 0 {
				g.items = append(budget.Grow(m, g.items, 1), item{at, limb})
			}
			at += int64(c.cellWords)
		}
	}
	g.terms, g.limbs = append(g.terms, t.Len()), append(g.limbs, len(g.items))
	if c.split {
		g.upper = append(g.upper, len(g.highs))
	}
	return g
}

// splitSigned writes a number of up to two limbs as low + 2^64·high, modulo 2^128.
func splitSigned(neg bool, mag []uint64) (low, high int64) {
	lo, hi := mag[0], bitsAt(mag, 64)
	if neg {
		var borrow uint64
		lo, borrow = bits.Sub64(0, lo, 0)
		hi, _ = bits.Sub64(0, hi, borrow)
	}
	return int64(lo), int64(hi + lo>>63)
}

// prepare groups the factors and tabulates the keys of the box.
func (c *chunking) prepare(m *budget.Meter) {
	// An outer key is a number in mixed radix, cut where a word is full.
	wordOf, size := make([]int, c.outer), uint64(1)
	c.keyWords = 1
	for k := range wordOf {
		var overflow uint64
		if overflow, size = bits.Mul64(size, uint64(c.axes[k].extent)); overflow != 0 {
			c.keyWords, size = c.keyWords+1, uint64(c.axes[k].extent)
		}
		wordOf[k] = c.keyWords - 1
	}
	c.sides = [2]groups{c.group(m, 0, wordOf), c.group(m, 1, wordOf)}

	words := c.factors[0].Words
	c.offsets = budget.Make[uint64](m, c.slots*words)
	step := make([]uint64, words)
	for k, block := len(c.axes)-1, words; k >= c.outer; k-- {
		clear(step)
		c.step(step, &c.axes[k], 1)
		end := block * int(c.axes[k].extent)
		for w, change := range step {
			for i := block + w; i < end; i += words {
				c.offsets[i] = c.offsets[i-block] + change
			}
		}
		block = end
	}
}

// worker is the state of one thread.
type worker struct {
	table
	box
}

func (c *chunking) run(m *budget.Meter) Terms {
	c.prepare(m)
	cuts := c.cutTasks(m)
	workers := make([]*worker, m.Threads())
	return produce(m, c.factors[0].Words, len(cuts)-1, func(m *budget.Meter, id, task int, buffer *Terms) {
		if workers[id] == nil {
			workers[id] = &worker{box: newBox(m, c)}
		}
		w := workers[id]
		w.out = buffer
		for _, chunk := range w.collect(m, c, cuts[task], cuts[task+1]) {
			w.sum(m, w.pairsOf(chunk))
		}
	})
}
