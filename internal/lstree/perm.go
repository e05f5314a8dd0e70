package lstree

import (
	"math/bits"
	"slices"
)

// Perms is the setting of permutations, whose leaves give Schur functions.
var Perms Setting = perms{}

type perms struct{}

func (perms) name() string { return "A" }

func (perms) trim(w *Window) { w.trimBackground(0) }

// lower undoes the lexicographically largest inversion (r, s).
func (perms) lower(w []int32) (int, bool) {
	r := len(w) - 2
	for r >= 0 && w[r] < w[r+1] {
		r--
	}
	first := 0
	for first < r && w[first] < w[first+1] {
		first++
	}
	if first >= r {
		return 0, false
	}
	s := len(w) - 1
	for w[s] > w[r] {
		s--
	}
	w[r], w[s] = w[s], w[r]
	return r, true
}

func (perms) covers(moves []int32, v []int32, r int) []int32 { return leftCovers(moves, v, r) }

func (perms) raise(v *Window, i, r int) {
	if i == outside {
		v.widen(0)
		i, r = 0, r+1
	}
	v.Line[i], v.Line[r] = v.Line[r], v.Line[i]
	v.trimBackground(0)
}

// shapeBuffer holds a shape and the room to find it.
type shapeBuffer struct {
	parts      []int32
	rows, cols []int32  // how many rows and columns of the diagram have each size
	seen       []uint64 // a set of values
	counts     []int32  // a Fenwick tree over the sizes of the words of seen
}

// shape succeeds on every vexillary w, not only on the Grassmannian ones.
//
// Let λ and μ be the sorted codes of w and its inverse. Then λ ≤ μ' in
// dominance order, with equality just when w is vexillary, and then F_w = s_λ.
// The sum of the squares of the parts increases strictly in that order.
func (perms) shape(w []int32, s *shapeBuffer) bool {
	n := len(w)
	s.rows, s.cols = zeros(s.rows, n), zeros(s.cols, n)
	s.seen, s.counts = zeros(s.seen, n/64+1), zeros(s.counts, n/64+1)
	rows, cols, seen, counts := s.rows, s.cols, s.seen, s.counts
	var squares int64
	for i, v := range w {
		word, bit := int(v>>6), uint64(1)<<(v&63)
		smaller := bits.OnesCount64(seen[word] & (bit - 1)) // on the left of i
		seen[word] |= bit
		for k := word; k > 0; k &= k - 1 {
			smaller += int(counts[k])
		}
		for k := word + 1; k < len(counts); k += k & -k {
			counts[k]++
		}
		c := int(v) - smaller
		rows[c]++
		cols[i-smaller]++
		squares += int64(c) * int64(c)
	}
	var part int64
	for size := n - 1; size > 0; size-- {
		part += int64(cols[size])
		squares -= part * part
	}
	if squares != 0 {
		return false
	}
	s.parts = s.parts[:0]
	for size := n - 1; size > 0; size-- {
		for range rows[size] {
			s.parts = append(s.parts, int32(size))
		}
	}
	return true
}

// zeros returns n zeros, in the array of s if it has room.
func zeros[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
