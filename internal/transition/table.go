package transition

import (
	"math/bits"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
)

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

func mixHash(h, word uint64) uint64 {
	hi, lo := bits.Mul64(h^word, 0x9E3779B97F4A7C15)
	return hi ^ lo
}

func finishHash(h uint64) uint32 { return uint32(h * 0xD6E8FEB86659FD93 >> 32) }

func hashKey(key []uint64) uint32 {
	var h uint64
	for _, word := range key {
		h = mixHash(h, word)
	}
	return finishHash(h)
}

// internAll writes the numbers of the keys to ids, and reports false if the table
// is full. A first pass takes the number in each key's own slot as a guess: with
// no branch between them, its loads from memory overlap. The second checks the guesses.
func (t *table) internAll(b *block, ids []int32, keys []uint64, hashes []uint32) bool {
	slots, words, all := t.slots, t.words, t.keys
	mask, ids := uint32(len(slots)-1), ids[:len(hashes)]
	for e, hash := range hashes {
		ids[e] = int32(atomic.LoadUint32(&slots[hash&mask]) ^ hash&^mask) // small if the hashes agree
	}
	for e, guess := range ids {
		key := keys[e*words:][:words]
		if id := uint32(guess) - 1; id < mask && sameKey(key, all[int(id)*words:]) {
			ids[e] = int32(id)
		} else if ids[e] = t.intern(b, key, hashes[e]); ids[e] < 0 {
			return false
		}
	}
	return true
}

// sameKey reports whether others begins with key.
func sameKey(key, others []uint64) bool {
	var differ uint64
	for k, word := range others[:len(key)] {
		differ |= word ^ key[k]
	}
	return differ == 0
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
			for k, place := 0, t.key(b.next); k < len(key); k++ {
				place[k] = key[k]
			}
			if t.publish(at, hash&^mask|uint32(b.next+1)) {
				b.next++
				return b.next - 1
			}
			slot = atomic.LoadUint32(&t.slots[at])
		}
		if id := int32(slot&mask) - 1; slot^hash <= mask && sameKey(key, t.key(id)) {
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
