package partition

import (
	"iter"
	"slices"
)

// Subsets yields the subsets of 1, …, n as increasing lists, in lexicographic order, which
// begins with the empty one. For n < 0 it yields nothing. The caller may keep each value.
func Subsets(n int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var set []int
		for n >= 0 && yield(slices.Clone(set)) {
			switch last := len(set) - 1; {
			case last < 0 && n > 0:
				set = append(set, 1)
			case last >= 0 && set[last] < n:
				set = append(set, set[last]+1)
			case last > 0:
				set = set[:last]
				set[last-1]++
			default:
				return
			}
		}
	}
}
