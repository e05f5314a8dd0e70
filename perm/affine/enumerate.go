package affine

import (
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
)

// OfLength yields the elements of rank n with the given length. Their codes are the weak compositions
// of the length into n parts of which one at least is 0, and come in the order of [partition.WeakCompositions].
func OfLength(n, length int) (iter.Seq[Perm], error) {
	switch err := checkRank(n); {
	case err != nil:
		return nil, err
	case length < 0:
		return nil, fmt.Errorf("the length %d is negative", length)
	case length > budget.MaxIndex:
		return nil, budget.TooLarge("the length %d is above %d", length, budget.MaxIndex)
	}
	return func(yield func(Perm) bool) {
		code := make([]int, n)
		for c := range partition.WeakCompositions(length, n) {
			clear(code)
			copy(code, c.Ints())
			if slices.Contains(code, 0) && !yield(sortCode(code, length)) {
				return
			}
		}
	}, nil
}

// sortCode returns the element with the given code, which it reduces to zeros. If c_i > c_{i+1},
// then w has a descent at i, and the code of w·s_i has c_{i+1}, c_i − 1 in their place.
func sortCode(code []int, length int) Perm {
	n := len(code)
	origin := make([]int, n) // the position in w of the value that is now at each position
	for i := range origin {
		origin[i] = i + 1
	}
	for i := 0; length > 0; i = (i + 1) % n {
		j := (i + 1) % n
		if code[i] > code[j] {
			wrap := i + 1 - j
			code[i], code[j] = code[j], code[i]-1
			origin[i], origin[j] = origin[j]+wrap, origin[i]-wrap
			length--
		}
	}
	window := make([]int, n)
	for i, p := range origin {
		r := mod(p-1, n)
		window[r] = i + 2 + r - p
	}
	return build(n, func(i int) int { return window[i-1] })
}
