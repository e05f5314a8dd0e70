package perm

import (
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// Patterns yields, once each, the permutations other than w that come from deleting entries of
// its one-line notation and standardizing. Those that take fewer deletions come first. As trailing
// fixed points do not count, the patterns of 132 are 21 and the identity. The memory used grows
// with their number, which may be exponential in the size of w.
func (w Perm) Patterns() iter.Seq[Perm] {
	return seq.Patterns(w, false, func(row []int) Perm { return budget.Must(New(row...)) })
}
