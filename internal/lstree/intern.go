package lstree

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"math"

	"github.com/schubkit/schubkit/internal/budget"
)

// An interner numbers byte strings from 0 in the order of their arrival.
// It holds no pointers but its three arrays.
type interner struct {
	slots []uint64 // open addressing: 32 bits of hash, then the number plus 1
	text  []byte
	ends  []int // key k is text[ends[k]:ends[k+1]]
}

const minSlots = 32

var seed = maphash.MakeSeed()

func (t *interner) reset() {
	t.slots, t.text, t.ends = zeros(t.slots, minSlots), t.text[:0], append(t.ends[:0], 0)
}

func (t *interner) len() int { return len(t.ends) - 1 }

func (t *interner) key(k int) []byte { return t.text[t.ends[k]:t.ends[k+1]] }

// intern returns the number of key.
func (t *interner) intern(m *budget.Meter, key []byte) int32 {
	if 2*t.len() >= len(t.slots) {
		t.grow(m)
	}
	hash, mask := maphash.Bytes(seed, key)>>32, uint64(len(t.slots)-1)
	at := hash & mask
	for ; t.slots[at] != 0; at = (at + 1) & mask {
		if slot := t.slots[at]; slot>>32 == hash && bytes.Equal(t.key(int(uint32(slot))-1), key) {
			return int32(slot) - 1
		}
	}
	t.text = append(budget.Grow(m, t.text, len(key)), key...)
	t.ends = append(budget.Grow(m, t.ends, 1), len(t.text))
	t.slots[at] = hash<<32 | uint64(t.len())
	return int32(t.len() - 1)
}

func (t *interner) grow(m *budget.Meter) {
	if t.len() > math.MaxInt32/8 {
		budget.Abort(budget.TooLarge("a transition graph has over %d vertices", t.len()))
	}
	old := t.slots
	t.slots = budget.Make[uint64](m, 4*len(old))
	mask := uint64(len(t.slots) - 1)
	for _, slot := range old {
		if slot != 0 {
			at := slot >> 32 & mask
			for t.slots[at] != 0 {
				at = (at + 1) & mask
			}
			t.slots[at] = slot
		}
	}
}

// appendKey appends a list of entries: a byte each if all are in 0…255, and
// otherwise four. A first byte says which.
func appendKey(key []byte, entries []int32) []byte {
	start := len(key)
	key = append(key, make([]byte, 1+len(entries))...)
	narrow := key[start+1:][:len(entries)]
	var all int32
	for i, v := range entries {
		narrow[i] = byte(v)
		all |= v
	}
	if uint32(all) <= math.MaxUint8 {
		return key
	}
	key = append(key[:start], 1)
	for _, v := range entries {
		key = binary.BigEndian.AppendUint32(key, uint32(v))
	}
	return key
}

// appendEntries undoes appendKey.
func appendEntries(entries []int32, key []byte) []int32 {
	if key[0] == 0 {
		for _, b := range key[1:] {
			entries = append(entries, int32(b))
		}
		return entries
	}
	for key = key[1:]; len(key) > 0; key = key[4:] {
		entries = append(entries, int32(binary.BigEndian.Uint32(key)))
	}
	return entries
}
