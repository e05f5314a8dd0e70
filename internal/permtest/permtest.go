// Package permtest gives tests the plain definitions for sets of pairs of integers.
package permtest

import (
	"iter"
	"slices"
)

// Collect lists the pairs that a sequence yields.
func Collect(pairs iter.Seq2[int, int]) (list [][2]int) {
	for i, j := range pairs {
		list = append(list, [2]int{i, j})
	}
	return list
}

// Where lists the pairs of integers from first to last that pass a test, in lexicographic order.
func Where(first, last int, test func(i, j int) bool) (list [][2]int) {
	for i := first; i <= last; i++ {
		for j := first; j <= last; j++ {
			if test(i, j) {
				list = append(list, [2]int{i, j})
			}
		}
	}
	return list
}

// Corners turns the test for a diagram into the test for its essential set.
func Corners(in func(i, j int) bool) func(i, j int) bool {
	return func(i, j int) bool { return in(i, j) && !in(i+1, j) && !in(i, j+1) }
}

// RowLengths counts the cells in each row from first on, up to the last row that has one.
func RowLengths(first int, cells [][2]int) []int {
	lengths := []int{}
	for _, cell := range cells {
		lengths = append(lengths, make([]int, cell[0]-first+1-len(lengths))...)
		lengths[cell[0]-first]++
	}
	return lengths
}

// Adjacent lists the i for which (i,i+1) is among the pairs.
func Adjacent(pairs [][2]int) (list []int) {
	for _, pair := range pairs {
		if pair[1] == pair[0]+1 {
			list = append(list, pair[0])
		}
	}
	return list
}

// Set sorts a list and drops its repeats.
func Set[T interface {
	comparable
	Compare(T) int
}](list []T) []T {
	return slices.Compact(slices.SortedFunc(slices.Values(list), T.Compare))
}
