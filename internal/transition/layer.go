package transition

import (
	"math"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
)

// A layout packs a permutation of 0, …, letters-1 into words. The first entry is
// the most significant, so that keys compare as permutations do.
type layout struct {
	logBits uint // an entry takes 1<<logBits bits
	words   int
	letters int
}

// layoutFor returns the shortest layout for at least n letters.
func layoutFor(n int) layout {
	logBits := uint(2)
	for int64(n) > 1<<(1<<logBits) {
		logBits++
	}
	perWord := 64 >> logBits
	words := (max(n, 1) + perWord - 1) / perWord
	return layout{logBits, words, words * perWord}
}

// place returns the word of a key that holds entry i, and its shift there.
func (l layout) place(i int) (word, shift uint) {
	bit := uint(i) << (l.logBits & 7)
	return bit >> 6, (-bit - 1<<(l.logBits&7)) & 63
}

// pack stores w, continued by fixed points.
func (l layout) pack(key []uint64, w []int32) {
	clear(key)
	for i := range l.letters {
		v := uint64(i)
		if i < len(w) {
			v = uint64(w[i])
		}
		word, shift := l.place(i)
		key[word] |= v << shift
	}
}

// unpack fills w, which has room for all letters, from key.
func (l layout) unpack(w []int32, key []uint64) {
	switch l.logBits {
	case 2:
		const nibbles = 0x0F0F0F0F0F0F0F0F
		even, odd, out := key[0]>>4&nibbles, key[0]&nibbles, (*[16]int32)(w)
		out[0], out[2], out[4], out[6], out[8], out[10], out[12], out[14] = bytesOf(even)
		out[1], out[3], out[5], out[7], out[9], out[11], out[13], out[15] = bytesOf(odd)
	case 3:
		for k, word := range key {
			out := (*[8]int32)(w[8*k:])
			out[0], out[1], out[2], out[3], out[4], out[5], out[6], out[7] = bytesOf(word)
		}
	default:
		mask := uint64(1)<<(1<<l.logBits) - 1
		for i := range w[:l.letters] {
			word, shift := l.place(i)
			w[i] = int32(key[word] >> shift & mask)
		}
	}
}

func bytesOf(x uint64) (_, _, _, _, _, _, _, _ int32) {
	return int32(x >> 56), int32(byte(x >> 48)), int32(byte(x >> 40)), int32(byte(x >> 32)),
		int32(byte(x >> 24)), int32(byte(x >> 16)), int32(byte(x >> 8)), int32(byte(x))
}

// A layer is a list of permutations, which vectors refer to by number.
// Some numbers may be unused.
type layer struct {
	layout
	keys []uint64
	size int // all permutations fix the letters from this one on
}

func (l *layer) len() int { return len(l.keys) / l.words }

func (l *layer) key(id int32) []uint64 { return l.keys[int(id)*l.words:][:l.words] }

// makeRoom repacks the layer, if need be, to have n letters.
func (l *layer) makeRoom(m *budget.Meter, n int) {
	if n <= l.letters {
		return
	}
	if l.size > budget.MaxIndex {
		budget.Abort(budget.TooLarge("a permutation moves an integer beyond %d", budget.MaxIndex))
	}
	wide := layer{layout: layoutFor(n), size: l.size}
	wide.keys = makeKeys(m, nil, l.len(), wide.words)
	w := make([]int32, l.letters)
	for id := range int32(l.len()) {
		m.Tick(n)
		l.unpack(w, l.key(id))
		wide.pack(wide.key(id), w[:l.size])
	}
	*l = wide
}

// makeKeys extends keys to hold n permutations. What is added is not cleared.
func makeKeys(m *budget.Meter, keys []uint64, n, words int) []uint64 {
	if n > math.MaxInt/words {
		m.Reserve(-1)
	}
	return extend(m, keys, n*words)
}

// extend returns s at length n, with anything in the new places. Unlike append,
// it does not touch the memory that it takes ahead.
func extend[T any](m *budget.Meter, s []T, n int) []T {
	if n <= cap(s) {
		return s[:n]
	}
	const maxAhead = 1 << 21
	longer := budget.MakeFull[T](m, n+min(n, maxAhead, math.MaxInt-n))
	copy(longer, s)
	return longer[:n]
}

// A table builds a layer, numbering each permutation once. Workers add to it at
// the same time and without locks: each takes a block of numbers, writes a key
// under its next one, and publishes it by a compare-and-swap on a slot. The
// numbers depend on timing, but no result depends on the numbers.
type table struct {
	layer
	// Open addressing. The bits of a slot that index the slots hold the number
	// plus 1, and the others the same bits of the hash.
	slots  []uint32
	shared bool // whether several workers are adding
	_      [64]byte
	taken  atomic.Int64 // numbers handed out, perhaps more than there are
	_      [64]byte
}

// A block is the range of numbers that a worker has yet to use.
type block struct{ next, end int32 }

const (
	// A block holds about this many words of keys.
	blockWords = 256
	// maxTerms keeps numbers within 31 bits, and slots within reach of the hash.
	maxTerms = 1 << 29
)

func (t *table) blockLen() int { return max(1, blockWords/t.words) }

// reset empties the table, and prepares it for about n permutations in the array of keys.
func (t *table) reset(m *budget.Meter, l layout, keys []uint64, n int) {
	t.layer = layer{layout: l, keys: keys[:0]}
	t.taken.Store(0)
	t.resize(m, t.slots[:0], min(n, maxTerms))
}

// resize makes room for n permutations or more, and puts empty slots in the given array.
func (t *table) resize(m *budget.Meter, slots []uint32, n int) {
	if n > maxTerms {
		budget.Abort(budget.TooLarge("a Schubert product needs over %d terms", maxTerms))
	}
	logSlots := bits.Len(uint(2*max(n, t.blockLen()) - 1))
	t.slots = extend(m, slots, 1<<logSlots)
	clear(t.slots)
	room := len(t.slots) / 2
	t.keys = makeKeys(m, t.keys, room-room%t.blockLen(), t.words)
}

// used returns a bound on the numbers in use.
func (t *table) used() int { return int(min(t.taken.Load(), int64(t.len()))) }

// full reports whether a worker has been refused a block.
func (t *table) full() bool { return t.taken.Load() > int64(t.len()) }

// grow doubles the room. No worker may be running.
func (t *table) grow(m *budget.Meter) {
	t.taken.Store(int64(t.used()))
	old := t.slots
	t.resize(m, nil, len(old))
	oldMask, mask := uint32(len(old)-1), uint32(len(t.slots)-1)
	// Keys are read in order, so first find which numbers are in use.
	used := bitset(nil).reset(m, len(old))
	for _, slot := range old {
		used.add(int32(slot & oldMask))
	}
	for id := range int32(t.used()) {
		if m.Tick(t.words); used.has(id + 1) {
			hash := hashKey(t.key(id))
			at := hash & mask
			for t.slots[at] != 0 {
				at = (at + 1) & mask
			}
			t.slots[at] = hash&^mask | uint32(id+1)
		}
	}
}

// finish returns the layer. Its array of keys is no longer the table's.
func (t *table) finish() layer {
	l := t.layer
	l.keys = l.keys[:t.used()*l.words]
	return l
}

// refill gives b a new range, and reports false if the table is full.
func (t *table) refill(b *block) bool {
	n := int64(t.blockLen())
	end := t.taken.Add(n)
	if end > int64(t.len()) {
		return false
	}
	b.next, b.end = int32(end-n), int32(end)
	return true
}

func hashKey(key []uint64) uint32 {
	var h uint64
	for _, word := range key {
		hi, lo := bits.Mul64(h^word, 0x9E3779B97F4A7C15)
		h = hi ^ lo
	}
	return uint32(h * 0xD6E8FEB86659FD93 >> 32)
}

// intern returns the number of key, or -1 if it is new and the table is full.
func (t *table) intern(b *block, key []uint64, hash uint32) int32 {
	mask := uint32(len(t.slots) - 1)
	for at := hash & mask; ; at = (at + 1) & mask {
		slot := atomic.LoadUint32(&t.slots[at])
		if slot == 0 {
			if b.next == b.end && !t.refill(b) {
				return -1
			}
			copy(t.key(b.next), key)
			if t.publish(at, hash&^mask|uint32(b.next+1)) {
				b.next++
				return b.next - 1
			}
			slot = atomic.LoadUint32(&t.slots[at])
		}
		if id := int32(slot&mask) - 1; slot^hash <= mask && slices.Equal(t.key(id), key) {
			return id
		}
	}
}

// publish fills an empty slot, unless another worker has just done so.
func (t *table) publish(at, slot uint32) bool {
	if t.shared {
		return atomic.CompareAndSwapUint32(&t.slots[at], 0, slot)
	}
	t.slots[at] = slot
	return true
}

// warm brings the slots of these hashes into the cache. With no branch between
// them, the loads overlap.
func (t *table) warm(hashes []uint32) {
	mask := uint32(len(t.slots) - 1)
	for _, hash := range hashes {
		atomic.LoadUint32(&t.slots[hash&mask])
	}
}
