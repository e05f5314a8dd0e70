package window

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Region is a part of the plane, to which the Rothe diagram
// D(w) = {(i,j) : j < w(i), i < w⁻¹(j)} is cut down. The cell (i, w(k)) stands for the inversion
// (i,k), so a region also selects inversions and descents: all, the visible or the FPF-visible.
type Region int

// The value of a region is the least i-j over its cells (i,j).
const (
	Whole         Region = -4 * budget.MaxIndex // for permutations
	Lower         Region = 0                    // for involutions
	StrictlyLower Region = 1                    // for fixed-point-free involutions
)

// reach returns the last column in which row i may have a cell.
func (w Window) reach(region Region, i int) int { return min(w.At(i)-1, i-int(region)) }

// Code returns the number of cells in each row of the window, in time O(n log n).
func (w Window) Code(region Region) []int {
	n := len(w.Values)
	code := make([]int, n)
	if n <= 64 {
		var later uint64
		for k := n - 1; k >= 0; k-- {
			columns := w.reach(region, w.First()+k) - w.Offset
			code[k] = bits.OnesCount64(later & (1<<uint(columns) - 1))
			later |= 1 << uint(w.Values[k]-w.First())
		}
		return code
	}
	later := make(fenwick, n+1)
	for k := n - 1; k >= 0; k-- {
		code[k] = later.sum(w.reach(region, w.First()+k) - w.Offset)
		later.add(w.Values[k]-w.Offset, 1)
	}
	return code
}

// Length returns the number of cells. It aborts if that does not fit in an int.
func (w Window) Length(region Region) int {
	length := 0
	for _, c := range w.Code(region) {
		if c > math.MaxInt-length {
			budget.Abort(budget.TooLarge("the length of a permutation is above %d", math.MaxInt))
		}
		length += c
	}
	return length
}

// FromCode returns the permutation of 1, …, n with the given code, in time O(n log n).
// Entry i of the code, counted from 1, is at most n-i.
func FromCode(n int, code []int) Window {
	unused := make(fenwick, n+1)
	for v := range unused {
		unused[v] = int32(v & -v)
	}
	w := Window{Values: make([]int, n)}
	for k := range w.Values {
		skip := 0
		if k < len(code) {
			skip = code[k]
		}
		w.Values[k] = unused.find(skip)
		unused.add(w.Values[k], -1)
	}
	return w
}

// Diagram yields the cells row by row, in constant time each.
func (w Window) Diagram(region Region) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		// The columns whose values are still to come form a linked list, with its head at 0.
		next := make([]int, len(w.Values)+1)
		prev := make([]int, len(w.Values)+2)
		for c := range next {
			next[c], prev[c+1] = c+1, c
		}
		for i := w.First(); i <= w.Last(); i++ {
			for c, end := next[0], w.reach(region, i)-w.Offset; c <= end; c = next[c] {
				if !yield(i, c+w.Offset) {
					return
				}
			}
			c := w.At(i) - w.Offset
			next[prev[c]], prev[next[c]] = next[c], prev[c]
		}
	}
}

// EssentialSet yields the cells with no cell just below or just to the right, row by row.
func (w Window) EssentialSet(region Region) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		inverse := w.Inverse()
		for i := w.First(); i < w.Last(); i++ {
			for j, end := w.At(i+1), w.reach(region, i); j <= end; j++ {
				if inverse.At(j) > i && (j == end || inverse.At(j+1) <= i) && !yield(i, j) {
					return
				}
			}
		}
	}
}

// Inversions yields the inversions in lexicographic order.
func (w Window) Inversions(region Region) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		inverse, code := w.Inverse(), w.Code(region)
		var row []int
		for i, j := range w.Diagram(region) {
			if row = append(row, inverse.At(j)); len(row) < code[i-w.First()] {
				continue
			}
			slices.Sort(row)
			for _, k := range row {
				if !yield(i, k) {
					return
				}
			}
			row = row[:0]
		}
	}
}

// Descents returns the i for which (i,i+1) is an inversion, in increasing order.
func (w Window) Descents(region Region) []int {
	var descents []int
	for i := w.First(); i < w.Last(); i++ {
		if w.At(i+1) <= w.reach(region, i) {
			descents = append(descents, i)
		}
	}
	return descents
}

// MaxInversion returns the lexicographically largest inversion, if there is one.
func (w Window) MaxInversion(region Region) (i, j int, ok bool) {
	descents := w.Descents(region)
	if len(descents) == 0 {
		return 0, 0, false
	}
	i, j = descents[len(descents)-1], w.Last()
	for w.At(j) > w.reach(region, i) {
		j--
	}
	return i, j, true
}

// A fenwick tree holds a count for each of 1, …, len-1.
type fenwick []int32

func (f fenwick) add(v int, delta int32) {
	for ; v < len(f); v += v & -v {
		f[v] += delta
	}
}

// sum returns the total of the counts up to v.
func (f fenwick) sum(v int) int {
	var total int32
	for ; v > 0; v &= v - 1 {
		total += f[v]
	}
	return int(total)
}

// find returns the least v with sum(v) > skip.
func (f fenwick) find(skip int) int {
	v := 0
	for step := 1 << bits.Len(uint(len(f))); step > 0; step >>= 1 {
		if v+step < len(f) && int(f[v+step]) <= skip {
			v += step
			skip -= int(f[v])
		}
	}
	return v + 1
}
