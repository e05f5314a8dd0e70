// Package backtrack runs depth-first searches of a fixed depth, without recursion.
package backtrack

import "github.com/schubkit/schubkit/internal/budget"

// NeedDepth aborts if objects of the given size are too large to be listed.
func NeedDepth(size int) {
	if size > budget.MaxIndex {
		budget.Abort(budget.TooLarge("objects of size %d are not listed: the limit is %d", size, budget.MaxIndex))
	}
}

// Run makes the choices 0, …, depth-1 in every way, and calls visit after each full set of them
// until it returns false.
//
// The call step(k, true) makes the first choice at depth k. The call step(k, false) undoes the
// present one and makes the next. Either returns false if there is no such choice.
func Run(depth int, step func(k int, first bool) bool, visit func() bool) {
	for k, first := 0, true; k >= 0; {
		if k == depth {
			if !visit() {
				return
			}
			k, first = k-1, false
		} else if first = step(k, first); first {
			k++
		} else {
			k--
		}
	}
}
