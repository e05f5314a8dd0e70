package involution

import (
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
)

// Patterns yields the involutions other than y that come from deleting whole cycles and fixed
// points and standardizing, in the manner of [perm.Perm.Patterns].
func (y Involution) Patterns() iter.Seq[Involution] { return patterns(y, New) }

// Patterns yields the elements other than z that come from deleting whole cycles and
// standardizing, in the manner of [perm.Perm.Patterns].
func (z FPF) Patterns() iter.Seq[FPF] { return patterns(z, NewFPF) }

func patterns[T interface {
	comparable
	Ints() []int
}](start T, narrow func(perm.Perm) (T, error)) iter.Seq[T] {
	return seq.Patterns(start, true, func(row []int) T { return budget.Must(narrow(budget.Must(perm.New(row...)))) })
}
