package partition

import (
	"iter"

	"github.com/schubkit/schubkit/internal/seq"
)

// All yields the partitions of n in decreasing lexicographic order, from [n] to [1,…,1].
// For n = 0 it yields the empty partition, and for n < 0 nothing. The caller may keep each value.
// Like the other enumerators, it panics on reaching a value beyond the limits of the package.
func All(n int) iter.Seq[Partition] { return partitions(n, 0) }

// Strict yields the partitions of n into distinct parts, in decreasing lexicographic order.
// For n = 0 it yields the empty partition, and for n < 0 nothing.
func Strict(n int) iter.Seq[Partition] { return partitions(n, 1) }

// partitions yields the partitions of n whose parts differ by at least gap, which is 0 or 1.
// Each step lowers the last part that can be lowered, and fills in the rest greedily.
func partitions(n, gap int) iter.Seq[Partition] {
	return func(yield func(Partition) bool) {
		if n < 0 {
			return
		}
		var arena seq.Arena
		var parts []int
		for rest, bound := n, n; ; {
			for ; rest > 0; bound -= gap {
				bound = min(bound, rest)
				parts = append(parts, bound)
				rest -= bound
			}
			if !yield(Partition(seq.NewPartition(&arena, parts))) {
				return
			}
			for fits := false; !fits; {
				if len(parts) == 0 {
					return
				}
				last := parts[len(parts)-1]
				parts = parts[:len(parts)-1]
				rest, bound = rest+last, last-1
				// Distinct parts up to b sum to at most b(b+1)/2.
				b := uint64(bound)
				fits = b > 0 && (gap == 0 || b*(b+1)/2 >= uint64(rest))
			}
		}
	}
}

// WeakCompositions yields the weak compositions of n that are 0 after the given number of parts,
// in decreasing lexicographic order. It yields nothing if either argument is negative.
func WeakCompositions(n, parts int) iter.Seq[Weak] {
	return func(yield func(Weak) bool) {
		if n < 0 || parts < 0 || (n > 0 && parts == 0) {
			return
		}
		var arena seq.Arena
		// The list a ends at its last positive part.
		for a := []int{n}; yield(Weak(seq.NewWeak(&arena, a))); {
			i, carried := len(a)-1, 0
			if len(a) == parts {
				i, carried = i-1, a[i]
			}
			for i >= 0 && a[i] == 0 {
				i--
			}
			if i < 0 {
				return
			}
			needParts(i + 2)
			a[i]--
			a = append(a[:i+1], carried+1)
		}
	}
}

// Compositions yields the compositions of n in decreasing lexicographic order.
// For n = 0 it yields the empty composition, and for n < 0 nothing.
func Compositions(n int) iter.Seq[Composition] {
	return func(yield func(Composition) bool) {
		if n < 0 {
			return
		}
		var arena seq.Arena
		for c := []int{n}; yield(Composition(seq.NewComposition(&arena, c))); {
			i := len(c) - 1
			for i >= 0 && c[i] <= 1 {
				i--
			}
			if i < 0 {
				return
			}
			c[i]--
			c = append(c[:i+1], len(c)-i)
		}
	}
}
