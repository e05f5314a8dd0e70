package window

import "iter"

// Directions in which to look for the other end of a transposition.
const (
	Right = 1
	Left  = -1
)

// BruhatLeq reports whether u ≤ w, for permutations of the same window. That holds when, for all
// i and v, w has at least as many values above v in the positions up to i as u has.
// The time is the sum of |u(i) - w(i)|.
func BruhatLeq(u, w Window) bool {
	excess := make([]int32, len(w.Values))
	for k := range w.Values {
		a, b := u.Values[k]-w.First(), w.Values[k]-w.First()
		for v := a; v < b; v++ {
			excess[v]++
		}
		for v := b; v < a; v++ {
			if excess[v]--; excess[v] < 0 {
				return false
			}
		}
	}
	return true
}

// Raising yields the s of the window, on the given side of r, for which w(r,s) covers w.
func (w Window) Raising(r, side int) iter.Seq[int] { return w.nearest(r, side, side) }

// Lowering yields the s of the window, right of r, for which w covers w(r,s).
func (w Window) Lowering(r int) iter.Seq[int] { return w.nearest(r, Right, -1) }

// nearest walks from r to one side, and yields each s at which sign·(w(s) - w(r)) is positive
// and smaller than it has been.
func (w Window) nearest(r, side, sign int) iter.Seq[int] {
	return func(yield func(int) bool) {
		best := len(w.Values)
		for s := r + side; best > 1 && w.First() <= s && s <= w.Last(); s += side {
			if gap := sign * (w.At(s) - w.At(r)); 0 < gap && gap < best {
				if !yield(s) {
					return
				}
				best = gap
			}
		}
	}
}

// NoneBetween reports whether no e between i and j has w(i) < w(e) < w(j).
// It looks from both ends, since such an e is usually near one.
func (w Window) NoneBetween(i, j int) bool {
	low, high := w.At(i), w.At(j)
	for e, f := i+1, j-1; e <= f; e, f = e+1, f-1 {
		if a, b := w.At(e), w.At(f); low < a && a < high || low < b && b < high {
			return false
		}
	}
	return true
}

// Word yields the reduced word (s_c … s_1)(s_{d+1} … s_2)… of a permutation with code c, d, ….
func (w Window) Word() iter.Seq[int] {
	return func(yield func(int) bool) {
		for k, c := range w.Code(Whole) {
			for ; c > 0; c-- {
				if !yield(w.Offset + k + c) {
					return
				}
			}
		}
	}
}
