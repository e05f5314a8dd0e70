// Package window holds the algorithms that permutations and both kinds of involutions share.
// They work on a mutable copy of a permutation of ℤ, restricted to an interval that it preserves.
package window

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// A Window is a permutation of the integers Offset+1, …, Offset+len(Values).
type Window struct {
	Offset int
	Values []int // the images of those integers, in order
}

// Of copies the window of l.
func Of[K comparable](l seq.Line[K]) Window {
	w := Window{l.Offset(), l.Row().Ints()}
	if w.Offset != 0 {
		for k := range w.Values {
			w.Values[k] += w.Offset
		}
	}
	return w
}

// Lookup returns the image of i under l, and whether i lies in the window of l.
func Lookup[K comparable](l seq.Line[K], i int) (int, bool) {
	offset, row := l.Offset(), l.Row()
	if i <= offset || i > offset+row.Len() {
		return 0, false
	}
	return offset + row.At(i-offset-1), true
}

// CheckLetter refuses an integer that no permutation may move.
func CheckLetter(i int) error {
	if i > budget.MaxIndex || i < -budget.MaxIndex {
		return budget.TooLarge("a permutation may move integers up to ±%d, and %d is beyond", budget.MaxIndex, i)
	}
	return nil
}

// NeedLetters aborts unless a permutation may move all the given integers.
func NeedLetters(letters ...int) {
	for _, i := range letters {
		if err := CheckLetter(i); err != nil {
			budget.Abort(err)
		}
	}
}

// uncheckedBytes is the size up to which a result is too small to be worth a look at the heap.
const uncheckedBytes = 1 << 24

// NeedMemory aborts if a list of count items of the given size would not fit in the default
// memory limit. It serves the methods without a context whose results can be quadratic in size,
// where running out of memory would end the process.
func NeedMemory(count, bytesEach int) {
	if bytes := int64(count) * int64(bytesEach); bytes > uncheckedBytes {
		budget.From(context.Background()).Reserve(bytes)
	}
}

// StoredBytes bounds the size of w when stored.
func (w Window) StoredBytes() int { return 4 * len(w.Values) }

// First returns the least integer of the window.
func (w Window) First() int { return w.Offset + 1 }

// Last returns the greatest integer of the window, or Offset if it is empty.
func (w Window) Last() int { return w.Offset + len(w.Values) }

// At returns w(i), for i in the window.
func (w Window) At(i int) int { return w.Values[i-w.Offset-1] }

// Set makes w(i) = v.
func (w Window) Set(i, v int) { w.Values[i-w.Offset-1] = v }

// Pair makes w(i) = j and w(j) = i.
func (w Window) Pair(i, j int) {
	w.Set(i, j)
	w.Set(j, i)
}

// Swap multiplies w on the right by the transposition (i,j).
func (w Window) Swap(i, j int) {
	a, b := w.At(i), w.At(j)
	w.Set(i, b)
	w.Set(j, a)
}

// Conjugate replaces the involution w by (i,j)w(i,j).
func (w Window) Conjugate(i, j int) {
	a, b := w.At(i), w.At(j)
	w.Swap(a, b) // exchanges the values i and j
	w.Swap(i, j)
}

// Clone returns a copy of w.
func (w Window) Clone() Window { return Window{w.Offset, slices.Clone(w.Values)} }

// Widen returns a copy of w whose window reaches first and last, with new points fixed.
func (w Window) Widen(first, last int) Window {
	offset := min(w.Offset, first-1)
	wide := Window{offset, make([]int, max(w.Last(), last)-offset)}
	for k := range wide.Values {
		wide.Values[k] = offset + k + 1
	}
	copy(wide.Values[w.Offset-offset:], w.Values)
	return wide
}

// WidenEven is like Widen, but rounds the window out to whole pairs 2i-1, 2i.
func (w Window) WidenEven(first, last int) Window {
	return w.Widen(min(w.Offset, first-1)&^1+1, (max(w.Last(), last)+1)&^1)
}

// WidenFPF is like WidenEven, but continues w by Θ.
func (w Window) WidenFPF(first, last int) Window {
	wide := w.WidenEven(first, last)
	for i := wide.First(); i < wide.Last(); i += 2 {
		if wide.At(i) == i {
			wide.Pair(i, i+1)
		}
	}
	return wide
}

// Inverse returns the inverse of w on the same window.
func (w Window) Inverse() Window {
	inverse := Window{w.Offset, make([]int, len(w.Values))}
	for k, v := range w.Values {
		inverse.Set(v, w.First()+k)
	}
	return inverse
}

// Shift returns the permutation i ↦ w(i-n)+n. It may be stored, but is in no other way valid
// if its offset is positive.
func (w Window) Shift(n int) Window {
	if len(w.Values) == 0 {
		return w
	}
	if n > 2*budget.MaxIndex || n < -2*budget.MaxIndex {
		NeedLetters(n)
	}
	shifted := Window{w.Offset + n, make([]int, len(w.Values))}
	for k, v := range w.Values {
		shifted.Values[k] = v + n
	}
	return shifted
}

// relative returns the values less the offset, as package seq takes them.
func (w Window) relative() []int {
	if w.Offset == 0 {
		return w.Values
	}
	line := make([]int, len(w.Values))
	for k, v := range w.Values {
		line[k] = v - w.Offset
	}
	return line
}

// Perm stores w as a permutation.
func (w Window) Perm() seq.Perm { return seq.NewPerm(nil, w.Offset, w.relative()) }

// Involution stores w as an involution.
func (w Window) Involution() seq.Involution { return seq.AsInvolution(w.Perm()) }

// FPF stores w, whose offset is even, as a fixed-point-free involution.
func (w Window) FPF() seq.FPF { return seq.NewFPF(nil, w.Offset, w.relative()) }

// Cycles returns the cycles of length above 1, each from its least element, in order of those.
func (w Window) Cycles() [][]int {
	var cycles [][]int
	seen := make([]bool, len(w.Values))
	letters := make([]int, 0, len(w.Values))
	for start := w.First(); start <= w.Last(); start++ {
		from := len(letters)
		for i := start; !seen[i-w.First()]; i = w.At(i) {
			seen[i-w.First()] = true
			letters = append(letters, i)
		}
		if to := len(letters); to-from > 1 {
			cycles = append(cycles, letters[from:to:to])
		}
	}
	return cycles
}

// CycleString returns w in the form "(2,4)(5,7)", or "()" if it moves nothing.
func (w Window) CycleString() string {
	var b []byte
	for _, cycle := range w.Cycles() {
		separator := byte('(')
		for _, i := range cycle {
			b = strconv.AppendInt(append(b, separator), int64(i), 10)
			separator = ','
		}
		b = append(b, ')')
	}
	return cmp.Or(string(b), "()")
}

// Standardize returns the one-line notation of the pattern that f makes on a set of integers.
func Standardize(f func(int) int, set []int) []int {
	line := slices.Compact(slices.Sorted(slices.Values(set)))
	for k, i := range line {
		line[k] = f(i)
	}
	images := slices.Sorted(slices.Values(line))
	for k, v := range line {
		rank, _ := slices.BinarySearch(images, v)
		line[k] = rank + 1
	}
	return line
}
