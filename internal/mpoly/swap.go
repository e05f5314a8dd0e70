package mpoly

import (
	"slices"
	"sort"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/radix"
)

// Swapping two adjacent variables x and y only reorders runs: stretches of
// terms that agree on x, y and all before them. Within a block, which agrees on
// all before x, the runs are sorted by x and then y, so a stable sort by y puts
// them in the new order. One counting sort does that for all the blocks of a
// chunk, whose runs are then dealt back to their own blocks.

// chunkTerms is the number of terms after which a chunk ends with its block.
const chunkTerms = 1 << 10

// A place is the position of a field in a key.
type place struct {
	word  int
	shift uint
}

// A unit is what a monomial in one variable adds to one word of a key.
type unit struct {
	word   int
	amount uint64
}

func (p place) unit() unit { return unit{p.word, 1 << p.shift} }

func (u unit) key(words int) []uint64 {
	key := make([]uint64, words)
	key[u.word] = u.amount
	return key
}

// differ returns 1 if the keys at the offsets i and j differ in a word before
// p, or in the bits of its word from p.shift up; otherwise 0.
func (p place) differ(keys []uint64, i, j int) int {
	diff := (keys[i+p.word] ^ keys[j+p.word]) >> p.shift
	for w := range p.word {
		diff |= keys[i+w] ^ keys[j+w]
	}
	return bit(diff != 0)
}

// A run is known by its first term, counted from the start of the chunk.
type run struct {
	start  int
	block  int // the first run of its block
	target int // where its first term goes
	fill   int // in the first run of a block, where the block's next run goes
	y      uint64
}

// A swapper swaps two adjacent fields, which have the same Min.
type swapper struct {
	m      *budget.Meter
	layout *Layout
	x, y   place

	keys   []uint64 // the swapped keys of the chunk, in order
	source []int    // the term of the chunk that each came from

	runs        []run
	order, next []int
}

// aim chooses the fields k and k+1.
func (sw *swapper) aim(k int) {
	sw.x.word, sw.x.shift = sw.layout.Field(k)
	sw.y.word, sw.y.shift = sw.layout.Field(k + 1)
}

// swapChunk swaps the chunk that begins at term start, multiplies it by v, and
// returns its end.
func (sw *swapper) swapChunk(keys []uint64, start int, v unit) (end int) {
	words, n := sw.layout.Words, len(keys)/sw.layout.Words
	end = min(start+chunkTerms, n)
	last, before := (end-1)*words, place{sw.x.word, sw.x.shift + sw.layout.Bits}
	end += sort.Search(n-end, func(i int) bool { return before.differ(keys, last, (end+i)*words) != 0 })
	keys = keys[start*words : end*words]
	sw.findRuns(keys)
	sw.placeRuns(keys, before)
	sw.moveRuns(keys, v)
	return end
}

// findRuns sets the starts of the runs, and of one more that marks their end.
func (sw *swapper) findRuns(keys []uint64) {
	words, y := sw.layout.Words, sw.y
	n := len(keys) / words
	runs := append(sw.runs[:0], run{})
	for i := 1; i < n; {
		stop, count := min(i+pollTerms, n), len(runs)
		sw.m.Tick(stop - i)
		runs = budget.Grow(sw.m, runs, stop-i+1)
		for runs = runs[:cap(runs)]; i < stop; i++ {
			runs[count].start = i
			count += y.differ(keys, i*words, (i-1)*words)
		}
		runs = runs[:count]
	}
	sw.runs = append(runs, run{start: n})
}

// placeRuns sets the target of each run.
func (sw *swapper) placeRuns(keys []uint64, before place) {
	words, mask, y := sw.layout.Words, sw.layout.Mask(), sw.y
	runs := sw.runs[:len(sw.runs)-1]
	sw.m.Tick(len(runs))
	block, previous, top := 0, 0, uint64(0)
	for r := range runs {
		this := &runs[r]
		at := this.start * words
		block = max(block, r&-before.differ(keys, at, previous))
		this.block, this.fill, this.y = block, this.start, keys[at+y.word]>>(y.shift&63)&mask
		previous, top = at, max(top, this.y)
	}
	for _, r := range sw.byDecreasingY(runs, top) {
		this := &sw.runs[r]
		fill := &runs[this.block].fill
		this.target = *fill
		*fill += sw.runs[r+1].start - this.start
	}
}

// byDecreasingY returns a stable order of the runs, whose y is at most top.
func (sw *swapper) byDecreasingY(runs []run, top uint64) []int {
	order := budget.Grow(sw.m, sw.order[:0], len(runs))[:len(runs)]
	sw.order = order
	if top > 4*uint64(len(runs))+64 { // too few runs to count the values of y
		list := budget.Make[radix.Record](sw.m, 2*len(runs))
		for r := range runs {
			list[r] = radix.Record{Word: runs[r].y, Index: r}
		}
		radix.SortWords(sw.m, list[:len(runs)], list[len(runs):])
		for r := range order {
			order[r] = list[r].Index
		}
		return order
	}
	next := budget.Grow(sw.m, sw.next[:0], int(top)+1)[:top+1]
	sw.next = next
	clear(next)
	for r := range runs {
		next[runs[r].y]++
	}
	total := 0
	for y, count := range slices.Backward(next) {
		next[y], total = total, total+count
	}
	for r := range runs {
		order[next[runs[r].y]] = r
		next[runs[r].y]++
	}
	return order
}

// moveRuns fills sw.keys and sw.source.
func (sw *swapper) moveRuns(keys []uint64, v unit) {
	words, mask, x, y := sw.layout.Words, sw.layout.Mask(), sw.x, sw.y
	n := len(keys) / words
	sw.keys = budget.Grow(sw.m, sw.keys[:0], len(keys))[:len(keys)]
	sw.source = budget.Grow(sw.m, sw.source[:0], n)[:n]
	sw.m.Tick(n)
	out, source, runs, r := sw.keys, sw.source, sw.runs, 0
	if words == 1 {
		gap := uint64(1)<<x.shift - uint64(1)<<y.shift
		for i, key := range keys {
			r += bit(i == runs[r+1].start)
			to := runs[r].target + i - runs[r].start
			out[to], source[to] = key+(runs[r].y-key>>(x.shift&63)&mask)*gap+v.amount, i
		}
		return
	}
	for i := range n {
		r += bit(i == runs[r+1].start)
		to := runs[r].target + i - runs[r].start
		key := out[to*words:][:words]
		for w := range key {
			key[w] = keys[i*words+w]
		}
		change := runs[r].y - key[x.word]>>(x.shift&63)&mask
		key[x.word] += change << (x.shift & 63)
		key[y.word] -= change << (y.shift & 63)
		key[v.word] += v.amount
		source[to] = i
	}
}
