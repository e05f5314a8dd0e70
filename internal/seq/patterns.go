package seq

import (
	"iter"
	"slices"
)

// Patterns yields, breadth first and once each, the elements other than start that repeated
// deletions reach from it. It deletes positions, or with pairs set the cycles and fixed points
// of an involution. The function build makes an element from its one-line notation.
func Patterns[T interface {
	comparable
	Ints() []int
}](start T, pairs bool, build func(row []int) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		seen := map[T]bool{start: true}
		for queue := []T{start}; len(queue) > 0; queue = queue[1:] {
			for row := range deletions(queue[0].Ints(), pairs) {
				next := build(row)
				if seen[next] {
					continue
				}
				if !yield(next) {
					return
				}
				seen[next], queue = true, append(queue, next)
			}
		}
	}
}

// deletions yields the standardized rest of a row after each single deletion.
// The row lists the values on an interval that the permutation maps to itself.
func deletions(row []int, pairs bool) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if len(row) == 0 {
			return
		}
		least := slices.Min(row)
		for i, a := range row {
			b := a
			// Neighbours with consecutive values, or neighbouring fixed points, leave the same rest.
			if i > 0 && (!pairs && row[i-1] == a+1 || row[i-1] == a-1 && (!pairs || a == i+least)) {
				continue
			}
			if pairs {
				if b = i + least; b > a {
					continue
				}
			}
			if !yield(without(row, a, b)) {
				return
			}
		}
	}
}

// without standardizes the values of row other than a and b, where a ≥ b.
func without(row []int, a, b int) (rest []int) {
	shift := 1 - slices.Min(row)
	for _, v := range row {
		switch {
		case v == a || v == b:
		case v > a && a != b:
			rest = append(rest, v+shift-2)
		case v > b:
			rest = append(rest, v+shift-1)
		default:
			rest = append(rest, v+shift)
		}
	}
	return rest
}
