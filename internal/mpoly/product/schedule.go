package product

// The outer keys of the product are cut into ranges at the quantiles of a
// sample, and each range is a task. A task finds its pairs of groups by binary
// search, gathers them by key in a hash table that is small enough to stay in
// the cache, and sorts the keys.

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

const (
	// A task has about taskGroupPairs pairs of groups, or else taskRowPairs for
	// each group of the smaller factor, which pays for the binary searches.
	taskGroupPairs = 1 << 14
	taskRowPairs   = 128
	// Tasks are cut finer, down to taskCost nanoseconds, to share out the work
	// and to keep their output in the cache.
	taskCost       = 2e5
	tasksPerThread = 128
	samplesPerTask = 8
	maxTasks       = 1 << 20
)

// A pair is a group of each factor.
type pair [2]int32

// A link is a pair, and one more than the index of the next link of its chunk.
type link struct {
	pair
	next int32
}

// cutTasks returns decreasing keys, with nil at both ends. Task k has the
// chunks below the key k and not below the key k+1.
func (c *chunking) cutTasks(m *budget.Meter) [][]uint64 {
	f, g, words := &c.sides[0], &c.sides[1], c.keyWords
	groupPairs := float64(f.len()) * float64(g.len())
	tasks := int(min(maxTasks, groupPairs, max(
		groupPairs/max(taskGroupPairs, taskRowPairs*float64(min(f.len(), g.len()))),
		min(c.cost/taskCost, float64(tasksPerThread*m.Threads())))))
	cuts := [][]uint64{nil}
	if tasks > 1 {
		rng := rand.New(rand.NewPCG(1, 1))
		keys := budget.Make[uint64](m, tasks*samplesPerTask*words)
		for i := 0; i < len(keys); i += words {
			m.Tick(8)
			setSum(keys[i:i+words], f.keys[rng.IntN(f.len())*words:], g.keys[rng.IntN(g.len())*words:])
		}
		order := new(sorter).sort(m, keys, words)
		for i := samplesPerTask; i < len(order); i += samplesPerTask {
			if key := keys[int(order[i].index)*words:][:words]; !slices.Equal(key, cuts[len(cuts)-1]) {
				cuts = append(cuts, key)
			}
		}
	}
	return append(cuts, nil)
}

// table gathers the pairs of one task by chunk.
type table struct {
	sorter
	spans   [][2]int32 // the groups of the long factor that go with each of the short
	buckets []int32    // one more than the index of a chunk
	keys    []uint64   // of the chunks
	heads   []int32    // one more than the index of the first link of each chunk
	links   []link
	pairs   []pair
}

// firstBelow returns the first group of g, not after end, whose key plus a is below cut.
func firstBelow(g *groups, a, cut []uint64, end int) int {
	// The answer is usually close to end, so gallop down before bisecting.
	low := end
	for step := 1; low > 0 && compareSum(a, g.keys[(low-1)*len(a):], cut) < 0; step *= 2 {
		end, low = low-1, max(low-1-step, 0)
	}
	for low < end {
		if mid := int(uint(low+end) / 2); compareSum(a, g.keys[mid*len(a):], cut) < 0 {
			end = mid
		} else {
			low = mid + 1
		}
	}
	return low
}

// collect returns the chunks between two cuts, in decreasing order.
func (t *table) collect(m *budget.Meter, c *chunking, above, least []uint64) []record {
	short, words := 0, c.keyWords
	if c.sides[0].len() > c.sides[1].len() {
		short = 1
	}
	f, g := &c.sides[short], &c.sides[1-short]
	t.spans = budget.Grow(m, t.spans[:0], f.len())
	var count int64
	for i, from, to := 0, g.len(), g.len(); i < f.len() && to > 0; i++ {
		m.Tick(16)
		a := f.keys[i*words:][:words]
		if above == nil {
			from = 0
		} else {
			from = firstBelow(g, a, above, from)
		}
		if least != nil {
			to = firstBelow(g, a, least, to)
		}
		t.spans = append(t.spans, [2]int32{int32(from), int32(to)})
		count += int64(to - from)
	}
	if count >= 1<<29 {
		budget.Abort(budget.TooLarge("a product of %d by %d terms", c.factors[0].Len(), c.factors[1].Len()))
	}
	n := int(count)
	tableBits := bits.Len(uint(n + n/2))
	t.buckets = budget.Grow(m, t.buckets[:0], 1<<tableBits)[:1<<tableBits]
	clear(t.buckets)
	buckets := t.buckets
	keys := budget.Grow(m, t.keys[:0], n*words)[:n*words]
	heads, links := budget.Grow(m, t.heads[:0], n), budget.Grow(m, t.links[:0], n)
	for i, span := range t.spans {
		m.Tick(4 * words * int(span[1]-span[0]))
		a := f.keys[i*words:][:words]
		for j := span[0]; j < span[1]; j++ {
			// The key is written where it belongs if it is new.
			key, b := keys[len(heads)*words:][:words], g.keys[int(j)*words:][:words]
			var hash uint64
			for w := range key {
				key[w] = a[w] + b[w]
				hash = (hash ^ key[w]) * 0x9e3779b97f4a7c15
				hash ^= hash >> 32
			}
			at := int(hash * 0x9e3779b97f4a7c15 >> (64 - tableBits))
			for buckets[at] != 0 && !slices.Equal(key, keys[int(buckets[at]-1)*words:][:words]) {
				at = (at + 1) & (len(buckets) - 1)
			}
			if buckets[at] == 0 {
				heads = append(heads, 0)
				buckets[at] = int32(len(heads))
			}
			p, head := pair{int32(i), j}, &heads[buckets[at]-1]
			if short == 1 {
				p = pair{j, int32(i)}
			}
			links = append(links, link{p, *head})
			*head = int32(len(links))
		}
	}
	t.keys, t.heads, t.links = keys, heads, links
	return t.sort(m, keys[:len(heads)*words], words)
}

// pairsOf returns the pairs of a chunk. They are valid until the next call.
func (t *table) pairsOf(m *budget.Meter, chunk record) []pair {
	pairs := t.pairs[:0]
	for at := t.heads[chunk.index]; at != 0; at = t.links[at-1].next {
		pairs = append(pairs, t.links[at-1].pair)
	}
	m.Tick(len(pairs))
	t.pairs = pairs
	return pairs
}
