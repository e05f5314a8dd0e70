package perm

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/partition"
)

// Length returns ℓ(w), the number of inversions.
func (w Perm) Length() int { return w.window().Length(window.Whole) }

// Inversions yields the pairs i < j with w(i) > w(j), in lexicographic order.
func (w Perm) Inversions() iter.Seq2[int, int] { return w.window().Inversions(window.Whole) }

// MaxInversion returns the lexicographically largest inversion; ok is false for the identity.
func (w Perm) MaxInversion() (i, j int, ok bool) { return w.window().MaxInversion(window.Whole) }

// Descents returns the right descents, the i with w(i) > w(i+1), in increasing order.
// The left descents are those of the inverse.
func (w Perm) Descents() []int { return w.window().Descents(window.Whole) }

// Code returns the Lehmer code, whose part i is the number of j > i with w(j) < w(i).
// If w is not positive, it is the code of the least shift of w that is.
func (w Perm) Code() partition.Weak {
	return partition.Weak(seq.NewWeak(nil, w.window().Code(window.Whole)))
}

// Shape returns λ(w), the code sorted into a partition.
func (w Perm) Shape() partition.Partition { return w.Code().Sorted() }

// Diagram yields the cells (row, column) of the Rothe diagram, in lexicographic order:
// the pairs (i, w(j)) for the inversions (i,j).
func (w Perm) Diagram() iter.Seq2[int, int] { return w.window().Diagram(window.Whole) }

// EssentialSet yields the cells (i,j) of the diagram for which neither (i+1,j) nor (i,j+1) is
// a cell, in lexicographic order. It takes at most one step for each inversion.
func (w Perm) EssentialSet() iter.Seq2[int, int] { return w.window().EssentialSet(window.Whole) }

// ReducedWord returns one shortest word a, b, … with w = s_a s_b ⋯, of [Perm.Length] letters.
// It has a falling run i+c-1, …, i+1, i for each row i of the diagram with c cells;
// so 312 gives 2, 1. It panics if the word does not fit in memory.
func (w Perm) ReducedWord() []int {
	length := w.Length()
	window.NeedMemory(length, bits.UintSize/8)
	return slices.AppendSeq(make([]int, 0, length), w.window().Word())
}
