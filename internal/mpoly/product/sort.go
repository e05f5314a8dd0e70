package product

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// A record is the index of a key, and the word of it that is being sorted.
type record struct {
	word  uint64
	index int32
}

// sorter holds the buffers of a radix sort.
type sorter struct{ records, spare []record }

// insertionLength is the length up to which a run is sorted by insertion.
const insertionLength = 24

// sort returns a record for each key, in decreasing order of the keys.
func (s *sorter) sort(m *budget.Meter, keys []uint64, words int) []record {
	n := len(keys) / words
	s.records, s.spare = resized(m, s.records, n), resized(m, s.spare, n)
	for i := range s.records {
		s.records[i].index = int32(i)
	}
	s.sortFrom(m, s.records, keys, words, 0)
	return s.records
}

// sortFrom sorts records whose keys agree before the word w.
func (s *sorter) sortFrom(m *budget.Meter, r []record, keys []uint64, words, w int) {
	for i := range r {
		r[i].word = keys[int(r[i].index)*words+w]
	}
	s.sortWords(m, r)
	for from, to := 0, 0; w+1 < words && from < len(r); from = to {
		for to < len(r) && r[to].word == r[from].word {
			to++
		}
		if to-from > 1 {
			s.sortFrom(m, r[from:to], keys, words, w+1)
		}
	}
}

// sortWords distributes r by the top byte of the range of its words, and recurs.
func (s *sorter) sortWords(m *budget.Meter, r []record) {
	m.Tick(len(r))
	if len(r) <= insertionLength {
		for i, v := range r {
			for ; i > 0 && r[i-1].word < v.word; i-- {
				r[i] = r[i-1]
			}
			r[i] = v
		}
		return
	}
	low, high := r[0].word, r[0].word
	for _, v := range r {
		low, high = min(low, v.word), max(high, v.word)
	}
	if low == high {
		return
	}
	shift := uint(max(bits.Len64(high-low)-8, 0)) & 63
	var next [256]int32
	for _, v := range r {
		next[uint8((high-v.word)>>shift)]++
	}
	var start int32
	for digit, count := range &next {
		next[digit], start = start, start+count
	}
	for _, v := range s.spare[:copy(s.spare, r)] {
		digit := uint8((high - v.word) >> shift)
		r[next[digit]] = v
		next[digit]++
	}
	start = 0
	for _, end := range &next {
		if end-start > 1 && shift > 0 {
			s.sortWords(m, r[start:end])
		}
		start = end
	}
}
