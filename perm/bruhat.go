package perm

import (
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/window"
)

// BruhatLeq reports whether w ≤ v in Bruhat order: whether a reduced word of v has a subword
// that is one of w. It takes time proportional to the sum of |w(i) - v(i)|.
func (w Perm) BruhatLeq(v Perm) bool { return window.BruhatLeq(common(w, v)) }

// Covers reports whether w covers v in Bruhat order: v ≤ w and ℓ(w) = ℓ(v) + 1.
func (w Perm) Covers(v Perm) bool { return w.Length() == v.Length()+1 && v.BruhatLeq(w) }

// LowerCovers yields the permutations w·(i,j) that w covers, in lexicographic order of (i,j).
// Infinitely many permutations cover w; [Perm.PhiPlus] gives those with a fixed i.
func (w Perm) LowerCovers() iter.Seq[Perm] {
	return func(yield func(Perm) bool) {
		a := w.window()
		for k, cells := range a.Code(window.Whole) {
			if cells == 0 {
				continue
			}
			for j := range a.Lowering(a.First() + k) {
				if !yield(swapped(a, a.First()+k, j)) {
					return
				}
			}
		}
	}
}

// PhiPlus returns Φ⁺(w,r), the permutations w·(r,s) with s > r that cover w, in lexicographic
// order. It panics if one of them would move an integer beyond ±2^20, or they do not fit in memory.
func (w Perm) PhiPlus(r int) []Perm { return w.phi(r, window.Right) }

// PhiMinus returns Φ⁻(w,r), the permutations w·(s,r) with s < r that cover w, in lexicographic
// order. Here s may be below 1. It panics as [Perm.PhiPlus] does.
func (w Perm) PhiMinus(r int) []Perm { return w.phi(r, window.Left) }

func (w Perm) phi(r, side int) []Perm {
	window.NeedLetters(r)
	a := w.window()
	a = a.Widen(min(a.First(), r)-1, max(a.Last(), r)+1)
	ends := slices.Collect(a.Raising(r, side))
	window.NeedMemory(len(ends), a.StoredBytes())
	var covers []Perm
	for _, s := range ends {
		covers = append(covers, swapped(a, r, s))
	}
	slices.SortFunc(covers, Perm.Compare)
	return covers
}

// swapped returns a·(i,j), and leaves a as it was.
func swapped(a window.Window, i, j int) Perm {
	a.Swap(i, j)
	defer a.Swap(i, j)
	return store(a)
}
