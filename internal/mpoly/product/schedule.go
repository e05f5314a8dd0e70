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
	"github.com/schubkit/schubkit/internal/radix"
)

const (
	// A task has about taskGroupPairs pairs of groups, or else taskRowPairs for
	// each group of the smaller factor, which pays for the binary searches.
	taskGroupPairs = 1 << 14
	taskRowPairs   = 32
	// Tasks are cut finer, down to taskCost nanoseconds, to share out the work
	// and to keep their output in the cache.
	taskCost       = 2e5
	tasksPerThread = 256
	samplesPerTask = 16
	maxTasks       = 1 << 17
)

// A pair is a group of each factor.
type pair [2]int32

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
		order := new(radix.Sorter).Sort(m, keys, words)
		for i := samplesPerTask; i < len(order); i += samplesPerTask {
			if key := keys[order[i].Index*words:][:words]; !slices.Equal(key, cuts[len(cuts)-1]) {
				cuts = append(cuts, key)
			}
		}
	}
	return append(cuts, nil)
}

// table gathers the pairs of one task by chunk.
type table struct {
	radix.Sorter
	spans   [][2]int32 // the groups of the long factor that go with each of the short
	buckets []int32    // one more than the index of a chunk
	shift   uint       // from a hash to a bucket
	keys    []uint64   // of the chunks
	chunks  []int32    // the chunk of each pair in the spans
	starts  []int32    // of each chunk in pairs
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

// findSpans sets t.spans to the pairs between two cuts, and returns their number.
func (t *table) findSpans(m *budget.Meter, f, g *groups, words int, above, least []uint64) int {
	t.spans = budget.Grow(m, t.spans[:0], f.len())
	var count int64
	for i, from, to := 0, g.len(), g.len(); i < f.len() && to > 0; i++ {
		m.Tick(8)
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
		budget.Abort(budget.TooLarge("a product of %d by %d groups of terms", f.len(), g.len()))
	}
	return int(count)
}

// collect returns the chunks between two cuts, in decreasing order.
func (t *table) collect(m *budget.Meter, c *chunking, above, least []uint64) []radix.Record {
	short, words := 0, c.keyWords
	if c.sides[0].len() > c.sides[1].len() {
		short = 1
	}
	f, g := &c.sides[short], &c.sides[1-short]
	n := t.findSpans(m, f, g, words, above, least)
	t.chunks, t.pairs = resized(m, t.chunks, n), resized(m, t.pairs, n)
	// The table is sized for the keys of the last task, and grows if it must.
	last := len(t.keys) / words
	t.keys = budget.Grow(m, t.keys[:0], (n+1)*words)
	t.rehash(m, words, min(last, n))
	chunks := t.chunks
	for i, span := range t.spans {
		length := int(span[1] - span[0])
		m.Tick(4 * words * length)
		if most := len(t.keys)/words + length; 2*most > len(t.buckets) {
			t.rehash(m, words, most)
		}
		t.lookUp(chunks[:length], f.keys[i*words:][:words], g.keys[int(span[0])*words:])
		chunks = chunks[length:]
	}

	// A counting sort brings the pairs of each chunk together.
	t.starts = resized(m, t.starts, len(t.keys)/words+1)
	starts := t.starts
	clear(starts)
	for _, chunk := range t.chunks {
		starts[chunk]++
	}
	for k := 1; k < len(starts); k++ {
		starts[k] += starts[k-1]
	}
	chunks = t.chunks
	for i, span := range t.spans {
		m.Tick(int(span[1] - span[0]))
		for k, chunk := range chunks[:span[1]-span[0]] {
			starts[chunk]--
			p := &t.pairs[starts[chunk]]
			p[short], p[1-short] = int32(i), span[0]+int32(k)
		}
		chunks = chunks[span[1]-span[0]:]
	}
	return t.Sort(m, t.keys, words)
}

func resized[T int32 | pair](m *budget.Meter, s []T, n int) []T {
	return budget.Grow(m, s[:0], n)[:n]
}

func mix(hash, word uint64) uint64 { return (hash ^ hash>>29 ^ word) * 0x9e3779b97f4a7c15 }

// rehash makes the table at most a quarter full with n keys.
func (t *table) rehash(m *budget.Meter, words, n int) {
	size := min(bits.Len(uint(n))+2, 30)
	t.buckets, t.shift = resized(m, t.buckets, 1<<size), uint(64-size)
	clear(t.buckets)
	for k := range len(t.keys) / words {
		var hash uint64
		for _, w := range t.keys[k*words:][:words] {
			hash = mix(hash, w)
		}
		at := int(mix(hash, 0) >> t.shift)
		for t.buckets[at] != 0 {
			at = (at + 1) & (len(t.buckets) - 1)
		}
		t.buckets[at] = int32(k + 1)
	}
}

// lookUp sets chunks[j] to the chunk of a plus key j of b, which it adds if it is new.
func (t *table) lookUp(chunks []int32, a, b []uint64) {
	keys, buckets, words := t.keys, t.buckets, len(a)
	count := int32(len(keys) / words)
	for j := range chunks {
		b := b[j*words:][:words]
		var hash uint64
		for w, v := range a {
			hash = mix(hash, v+b[w])
		}
		at := int(mix(hash, 0) >> (t.shift & 63))
		for buckets[at] != 0 && compareSum(a, b, keys[int(buckets[at]-1)*words:][:words]) != 0 {
			at = (at + 1) & (len(buckets) - 1)
		}
		if buckets[at] == 0 {
			keys = keys[:len(keys)+words]
			setSum(keys[len(keys)-words:], a, b)
			count++
			buckets[at] = count
		}
		chunks[j] = buckets[at] - 1
	}
	t.keys = keys
}

// pairsOf returns the pairs of a chunk.
func (t *table) pairsOf(chunk radix.Record) []pair {
	return t.pairs[t.starts[chunk.Index]:t.starts[chunk.Index+1]]
}
