package transition

import (
	"math/bits"
	"slices"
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
type block struct {
	next, end       int32
	guessed, missed []int32 // the scratch space of internAll
}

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

func mix(h, word uint64) uint64 { return bits.RotateLeft64((h^word)*0x9E3779B97F4A7C15, 29) }

func finishHash(h uint64) uint32 { return uint32(h * 0xD6E8FEB86659FD93 >> 32) }

func hashKey(key []uint64) uint32 {
	var h uint64
	for _, word := range key {
		h = mix(h, word)
	}
	return finishHash(h)
}

// hashKeys is hashKey for each key, unrolled for up to 24 letters.
func hashKeys(hashes []uint32, keys []uint64, words int) {
	switch words {
	case 1:
		for e, key := range keys[:len(hashes)] {
			hashes[e] = finishHash(mix(0, key))
		}
	case 3:
		for e := range hashes {
			hashes[e] = finishHash(mix(mix(mix(0, keys[3*e]), keys[3*e+1]), keys[3*e+2]))
		}
	default:
		for e := range hashes {
			hashes[e] = hashKey(keys[e*words:][:words])
		}
	}
}

// internAll writes the numbers of the keys to ids, and reports false if the table is
// full. It takes the number in each key's own slot as a guess, and then checks the
// guesses. Neither loop waits for a load from memory before it starts the next.
func (t *table) internAll(b *block, ids []int32, keys []uint64, hashes []uint32) bool {
	b.guessed, b.missed = slices.Grow(b.guessed[:0], len(hashes))[:len(hashes)], slices.Grow(b.missed[:0], len(hashes))[:len(hashes)]
	guessed := t.guess(ids, b.guessed, b.missed, hashes)
	missed := len(hashes) - guessed
	missed += t.check(ids, b.guessed[:guessed], b.missed[missed:], keys)
	for _, e := range b.missed[:missed] {
		if ids[e] = t.intern(b, keys[int(e)*t.words:][:t.words], hashes[e]); ids[e] < 0 {
			return false
		}
	}
	return true
}

// guess lists the keys whose slot has their hash in guessed, and returns their
// number. It lists the others in missed.
//
//go:noinline
func (t *table) guess(ids, guessed, missed []int32, hashes []uint32) (n int) {
	slots, mask := t.slots, uint32(len(t.slots)-1)
	ids = ids[:len(hashes)]
	for e, hash := range hashes {
		id := (atomic.LoadUint32(&slots[hash&mask]) ^ hash&^mask) - 1
		ids[e], guessed[n], missed[e-n] = int32(id), int32(e), int32(e)
		n += int((uint64(id) - uint64(mask)) >> 63) // 1 if id < mask, with no branch
	}
	return n
}

// check lists the wrong guesses in missed, and returns their number.
//
//go:noinline
func (t *table) check(ids, guessed, missed []int32, keys []uint64) (n int) {
	all, words := t.keys, t.words
	for _, e := range guessed {
		i, j := int(e)*words, int(ids[e])*words
		differ := keys[i] ^ all[j]
		for k := 1; k < words; k++ {
			differ |= keys[i+k] ^ all[j+k]
		}
		if differ != 0 {
			missed[n] = e
			n++
		}
	}
	return n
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
			for k, word := range key {
				t.keys[int(b.next)*len(key)+k] = word
			}
			if t.publish(at, hash&^mask|uint32(b.next+1)) {
				b.next++
				return b.next - 1
			}
			slot = atomic.LoadUint32(&t.slots[at])
		}
		if id := int32(slot&mask) - 1; slot^hash <= mask && slices.Equal(key, t.key(id)) {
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
