package lr

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

const (
	minRadixSort = 200 // terms
	radixBits    = 11
)

// sorted returns the canonical form of a, which has distinct indices and no zero coefficient.
//
// Each term becomes a word that has its size and as many parts as fit, and then its position.
// The words are sorted by radix, and only those that tie are compared in full.
func sorted(m *budget.Meter, a Ints) Ints {
	n := a.Len()
	if n < minRadixSort {
		return a.Canonical(m)
	}
	m.Tick(n)
	if slices.IsSortedFunc(a.Keys, func(x, y partition.Partition) int { return y.Compare(x) }) {
		return a
	}
	low := bits.Len(uint(n))
	words := radixSort(m, sortWords(m, a.Keys, low), low)
	position := func(word uint64) int { return int(word & (1<<low - 1)) }
	for from, to := 0, 0; from < n; from = to {
		for to < n && words[to]>>low == words[from]>>low {
			to++
		}
		if to-from > 1 {
			slices.SortFunc(words[from:to], func(x, y uint64) int {
				m.Tick(4)
				return a.Keys[position(x)].Compare(a.Keys[position(y)])
			})
		}
	}
	out := Ints{Keys: budget.MakeFull[partition.Partition](m, n)[:0]}
	out.Coeffs.Grow(m, n)
	out.Coeffs.GrowLike(m, &a.Coeffs)
	for _, word := range slices.Backward(words) {
		m.Tick(4)
		out.Keys = append(out.Keys, a.Keys[position(word)])
		out.Coeffs.AppendFrom(&a.Coeffs, position(word), false)
	}
	return out
}

// sortWords returns words that increase weakly with the keys, and have their positions in the low bits.
func sortWords(m *budget.Meter, keys []partition.Partition, low int) []uint64 {
	// The measures of a partition are its size and its first parts.
	const measures = 32
	var least, most, values [measures]int
	measure := func(lambda partition.Partition) {
		m.Tick(measures / 4)
		row := seq.Partition(lambda).Row()
		values = [measures]int{lambda.Size()}
		for i := range min(row.Len(), measures-1) {
			values[i+1] = row.At(i)
		}
	}
	measure(keys[0])
	least, most = values, values
	// Rows that no key has reached so far are 0 in both.
	used := 1
	for _, lambda := range keys {
		measure(lambda)
		used = min(max(used, lambda.Len()+1), measures)
		for i, v := range values[:used] {
			least[i], most[i] = min(least[i], v), max(most[i], v)
		}
	}
	var shifts []int
	for i, free := 0, 64; i < used; i++ {
		if free -= bits.Len(uint(most[i] - least[i])); free < low {
			break
		}
		shifts = append(shifts, free)
	}
	words := budget.MakeFull[uint64](m, len(keys))
	for k, lambda := range keys {
		measure(lambda)
		words[k] = uint64(k)
		for i, shift := range shifts {
			words[k] |= uint64(values[i]-least[i]) << (shift & 63)
		}
	}
	return words
}

// radixSort sorts words by all but their low bits. It returns the result, and spoils words.
func radixSort(m *budget.Meter, words []uint64, low int) []uint64 {
	var all uint64
	for _, word := range words {
		all |= word >> low << low
	}
	other := budget.MakeFull[uint64](m, len(words))
	for shift := bits.TrailingZeros64(all); shift < 64; shift += radixBits {
		m.Tick(len(words))
		var next [1 << radixBits]int
		for _, word := range words {
			next[word>>shift%(1<<radixBits)]++
		}
		start := 0
		for digit, count := range next {
			next[digit], start = start, start+count
		}
		for _, word := range words {
			digit := word >> shift % (1 << radixBits)
			other[next[digit]] = word
			next[digit]++
		}
		words, other = other, words
	}
	return words
}
