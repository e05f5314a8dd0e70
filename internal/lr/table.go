package lr

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// A table maps keys of a fixed number of words to integers, which widen as needed.
// It has no pointers inside, and keeps its entries in the order of their arrival.
type table struct {
	words, limbs int
	len          int
	entries      []uint64 // each is a key, then a value
	slots        []uint32 // open addressing: 0, or the number of an entry from 1
}

const (
	minSlots = 16
	maxSlots = 1 << 30
	golden   = 0x9E3779B97F4A7C15 // the multiplier of the hashes
)

// reset empties t, and keeps its memory. It makes room for adding about expected entries.
func (t *table) reset(m *budget.Meter, words, limbs, expected int) {
	t.words, t.limbs, t.len = words, limbs, 0
	t.entries = budget.Grow(m, t.entries[:0], product(expected+expected/4, words+limbs))
	t.clearSlots(m, max(minSlots, 2<<bits.Len(uint(min(expected, maxSlots/4)))))
}

func (t *table) clearSlots(m *budget.Meter, n int) {
	if n > cap(t.slots) {
		t.slots = budget.MakeFull[uint32](m, n)
		return
	}
	t.slots = t.slots[:n]
	clear(t.slots)
}

func (t *table) at(i int) (key, value []uint64) {
	stride := t.words + t.limbs
	entry := t.entries[i*stride : (i+1)*stride]
	return entry[:t.words], entry[t.words:]
}

// home returns the first slot to try for key.
func (t *table) home(key []uint64) int {
	var h uint64
	for _, v := range key {
		hi, lo := bits.Mul64(h^v, golden)
		h = hi ^ lo
	}
	return int((h * golden) >> 32 & uint64(len(t.slots)-1))
}

// add adds value to the entry of key.
func (t *table) add(m *budget.Meter, key, value []uint64) {
	if len(value) > t.limbs {
		t.widen(m, len(value))
	}
	stride, mask := t.words+t.limbs, len(t.slots)-1
	slot := t.home(key)
probe:
	for ; t.slots[slot] != 0; slot = (slot + 1) & mask {
		i := int(t.slots[slot] - 1)
		entry := t.entries[i*stride:][:stride]
		for j, v := range key {
			if entry[j] != v {
				continue probe
			}
		}
		if t.limbs == 1 {
			a, b := entry[stride-1], value[0]
			if sum := a + b; int64((a^sum)&(b^sum)) >= 0 {
				entry[stride-1] = sum
				return
			}
		}
		t.addWide(m, i, value)
		return
	}
	t.push(m, key, value)
	t.slots[slot] = uint32(t.len)
	if 2*t.len > mask {
		t.rehash(m)
	}
}

// push appends an entry that add will not find. The value is no longer than those of t.
func (t *table) push(m *budget.Meter, key, value []uint64) {
	end, stride := len(t.entries), t.words+t.limbs
	t.entries = budget.Grow(m, t.entries, stride)[:end+stride]
	entry := t.entries[end:]
	copy(entry, key)
	extend(entry[len(key):], value)
	t.len++
}

// addWide adds value to entry i, and widens the table if the sum does not fit.
func (t *table) addWide(m *budget.Meter, i int, value []uint64) {
	_, sum := t.at(i)
	before, sign := signOf(sum), signOf(value)
	var carry uint64
	for j := range sum {
		v := sign
		if j < len(value) {
			v = value[j]
		}
		sum[j], carry = bits.Add64(sum[j], v, carry)
	}
	if top := before + sign + carry; top != signOf(sum) {
		t.widen(m, t.limbs+1)
		_, sum = t.at(i)
		sum[t.limbs-1] = top
	}
}

func (t *table) widen(m *budget.Meter, limbs int) {
	old := *t
	t.limbs = limbs
	t.entries = budget.Make[uint64](m, product(t.len, t.words+limbs))
	for i := range t.len {
		oldKey, oldValue := old.at(i)
		key, value := t.at(i)
		copy(key, oldKey)
		extend(value, oldValue)
	}
}

func (t *table) rehash(m *budget.Meter) {
	if len(t.slots) >= maxSlots {
		budget.Abort(budget.TooLarge("the computation has more than %d partial tableaux", t.len))
	}
	t.clearSlots(m, 2*len(t.slots))
	mask := len(t.slots) - 1
	for i := range t.len {
		m.Tick(t.words)
		key, _ := t.at(i)
		slot := t.home(key)
		for t.slots[slot] != 0 {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = uint32(i + 1)
	}
}

// product returns the length a·b, or -1, which no allocation accepts, if it would wrap.
func product(a, b int) int {
	if b != 0 && a > math.MaxInt/b {
		return -1
	}
	return a * b
}
