package mpoly

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// A ranked is the index of a term, with the word of its key being sorted on.
type ranked struct {
	word  uint64
	index int
}

// insertionSortMax is the longest list that is sorted by insertion.
const insertionSortMax = 40

// sortedOrder returns the indices of the keys by decreasing key. Equal keys
// keep their order.
func sortedOrder(m *budget.Meter, keys []uint64, words int) []ranked {
	n := len(keys) / words
	order := budget.Make[ranked](m, n)
	for i := range order {
		order[i].index = i
	}
	var scratch []ranked
	if n > insertionSortMax {
		scratch = budget.Make[ranked](m, n)
	}
	sortFromWord(m, order, scratch, keys, words, 0)
	return order
}

// sortFromWord sorts terms that agree on the words before w.
func sortFromWord(m *budget.Meter, order, scratch []ranked, keys []uint64, words, w int) {
	for i := range order {
		order[i].word = keys[order[i].index*words+w]
	}
	sortRanked(m, order, scratch)
	if w+1 == words {
		return
	}
	for start, end := 0, 0; start < len(order); start = end {
		for end < len(order) && order[end].word == order[start].word {
			end++
		}
		if end-start > 1 {
			sortFromWord(m, order[start:end], scratch, keys, words, w+1)
		}
	}
}

// sortRanked is a stable sort by decreasing word. It distributes on the
// highest eight bits in which the words differ, and sorts each bucket in turn.
func sortRanked(m *budget.Meter, list, scratch []ranked) {
	m.Tick(2 * len(list))
	if len(list) <= insertionSortMax {
		for i, r := range list {
			for ; i > 0 && list[i-1].word < r.word; i-- {
				list[i] = list[i-1]
			}
			list[i] = r
		}
		return
	}
	var differ uint64
	for _, r := range list {
		differ |= r.word ^ list[0].word
	}
	if differ == 0 {
		return
	}
	shift := uint(max(bits.Len64(differ)-8, 0))
	var next [256]int
	for _, r := range list {
		next[^uint8(r.word>>shift)]++
	}
	start := 0
	for digit, count := range &next {
		next[digit], start = start, start+count
	}
	for _, r := range list {
		digit := ^uint8(r.word >> shift)
		scratch[next[digit]] = r
		next[digit]++
	}
	copy(list, scratch)
	start = 0
	for _, end := range &next {
		if end-start > 1 {
			sortRanked(m, list[start:end], scratch)
		}
		start = end
	}
}
