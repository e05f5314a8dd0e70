package transition

import (
	"math"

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
