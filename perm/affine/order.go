package affine

import (
	"math"
	"slices"
)

// WeakLeq reports whether w ≤ u in the left weak order: u = x·w with lengths adding.
func (w Perm) WeakLeq(u Perm) bool {
	n := w.commonRank(u)
	for j := range n {
		for i := range j {
			a, b := floorDiv(w.entry(j)-w.entry(i), n), floorDiv(u.entry(j)-u.entry(i), n)
			if a < min(b, 0) || a > max(b, 0) {
				return false
			}
		}
	}
	return true
}

// BruhatLeq reports whether w ≤ u in the strong (Bruhat) order: for all i and v, u has at
// least as many values ≥ v at positions ≤ i as w has. The cost depends only on the rank.
// See Björner and Brenti, Combinatorics of Coxeter Groups.
func (w Perm) BruhatLeq(u Perm) bool {
	n := w.commonRank(u)
	levels := n
	if w.IsGrassmannian() {
		levels = 1
	}
	low, high := w.Ints(), u.Ints()
	for i := range levels {
		if !dominated(low, high) {
			return false
		}
		low[i] += n
		high[i] += n
	}
	return true
}

// dominated reports whether countFrom(low, v) ≤ countFrom(high, v) for every v. On each residue
// of v the difference is linear between the entries, so its peaks are within n of an entry.
func dominated(low, high []int) bool {
	n := len(low)
	tops := make([][2]int, n)
	for i := range n {
		tops[mod(low[i], n)][0], tops[mod(high[i], n)][1] = low[i], high[i]
	}
	entries := slices.Concat(low, high)
	slices.Sort(entries)
	v, slack := math.MinInt, int64(0)
	for _, near := range entries {
		if v < near-n {
			v = near - n
			slack = countFrom(high, v) - countFrom(low, v)
		}
		for ; v <= near+n; v++ {
			if slack < 0 {
				return false
			}
			top := tops[mod(v, n)]
			if v <= top[0] {
				slack++
			}
			if v <= top[1] {
				slack--
			}
		}
	}
	return true
}

// countFrom counts the integers t − rn ≥ v, for t in tops and r ≥ 0.
func countFrom(tops []int, v int) (count int64) {
	for _, t := range tops {
		if t >= v {
			count += int64((t-v)/len(tops) + 1)
		}
	}
	return count
}
