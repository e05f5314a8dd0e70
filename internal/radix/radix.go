// Package radix sorts keys of several words, the most significant first, into
// decreasing order. Equal keys keep their order.
package radix

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Record is the index of a key, and the word of it that is being sorted.
type Record struct {
	Word  uint64
	Index int
}

// A Sorter holds the buffers of a sort. The zero value is ready.
type Sorter struct{ records, spare []Record }

// insertionLength is the length up to which a run is sorted by insertion.
const insertionLength = 24

// Sort returns a record for each key, in order. They are valid until the next call.
func (s *Sorter) Sort(m *budget.Meter, keys []uint64, words int) []Record {
	n := len(keys) / words
	s.records = budget.Grow(m, s.records[:0], n)[:n]
	if n > insertionLength {
		s.spare = budget.Grow(m, s.spare[:0], n)[:n]
	}
	for i := range s.records {
		s.records[i].Index = i
	}
	s.sortFrom(m, s.records, keys, words, 0)
	return s.records
}

// sortFrom sorts records whose keys agree before the word w.
func (s *Sorter) sortFrom(m *budget.Meter, r []Record, keys []uint64, words, w int) {
	for i := range r {
		r[i].Word = keys[r[i].Index*words+w]
	}
	SortWords(m, r, s.spare)
	for from, to := 0, 0; w+1 < words && from < len(r); from = to {
		for to < len(r) && r[to].Word == r[from].Word {
			to++
		}
		if to-from > 1 {
			s.sortFrom(m, r[from:to], keys, words, w+1)
		}
	}
}

// SortWords sorts r by its words alone, with a spare list as long. It distributes
// them by the top byte of their range, and recurs.
func SortWords(m *budget.Meter, r, spare []Record) {
	m.Tick(len(r))
	if len(r) <= insertionLength {
		for i, v := range r {
			for ; i > 0 && r[i-1].Word < v.Word; i-- {
				r[i] = r[i-1]
			}
			r[i] = v
		}
		return
	}
	low, high := r[0].Word, r[0].Word
	for _, v := range r {
		low, high = min(low, v.Word), max(high, v.Word)
	}
	if low == high {
		return
	}
	shift := uint(max(bits.Len64(high-low)-8, 0)) & 63
	var next [256]int
	for _, v := range r {
		next[uint8((high-v.Word)>>shift)]++
	}
	var start int
	for digit, count := range &next {
		next[digit], start = start, start+count
	}
	for _, v := range spare[:copy(spare, r)] {
		digit := uint8((high - v.Word) >> shift)
		r[next[digit]] = v
		next[digit]++
	}
	start = 0
	for _, end := range &next {
		if end-start > 1 && shift > 0 {
			SortWords(m, r[start:end], spare)
		}
		start = end
	}
}
