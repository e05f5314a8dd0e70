package affine

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Cover is a marked strong cover of some w: I ≤ 0 < J, Outside = w·t_IJ has
// length ℓ(w) + 1, and Mark = w(J).
type Cover struct {
	I, J, Mark int
	Outside    Perm
}

// nextAbove returns the first position after i that is congruent to r and has a value above w(i).
func (w Perm) nextAbove(i, r int) int {
	n := w.Rank()
	j := i + 1 + mod(r-i-1, n)
	return j + n*max(0, floorDiv(w.At(i)-w.At(j), n)+1)
}

// isCover reports, for i < j, whether w(i) < w(j) with no point of w between the two.
func (w Perm) isCover(i, j int) bool {
	top := w.At(j)
	if (j-i)%w.Rank() == 0 || w.At(i) > top {
		return false
	}
	for r := range w.Rank() {
		if p := w.nextAbove(i, r); p < j && w.At(p) < top {
			return false
		}
	}
	return true
}

// Cover returns the marked cover (i, j) above w, or the reason that there is none.
func (w Perm) Cover(i, j int) (_ Cover, err error) {
	defer budget.Catch(&err)
	if i > 0 || j <= 0 {
		return Cover{}, fmt.Errorf("a marked cover i:j needs i ≤ 0 < j, unlike %d:%d", i, j)
	}
	checkEntry(i / 3)
	checkEntry(j / 3)
	if !w.isCover(i, j) {
		return Cover{}, fmt.Errorf("%d:%d is not a cover of %v: it does not raise the length by 1", i, j, w)
	}
	return Cover{i, j, w.At(j), w.Swap(i, j)}, nil
}

// MarkedCovers yields the marked covers above w, by the residue of I and then of J, then by decreasing I.
func (w Perm) MarkedCovers() iter.Seq[Cover] {
	return func(yield func(Cover) bool) {
		n := w.Rank()
		order, next := make([]int, n), make([]int, n)
		for i := 1 - n; i <= 0; i++ {
			for r := range n {
				next[r] = w.nextAbove(i, r)
			}
			// Of these candidates, a cover has a smaller value than all to its left.
			copy(order, next)
			slices.Sort(order)
			least := math.MaxInt
			for _, j := range order {
				if v := w.At(j); v < least {
					least = v
				} else {
					next[mod(j, n)] = 0
				}
			}
			for _, j := range next {
				if j <= 0 || j == i+n {
					continue
				}
				u := w.Swap(i, j)
				for shift := 0; shift < j; shift += n {
					if !yield(Cover{i - shift, j - shift, w.At(j - shift), u}) {
						return
					}
				}
			}
		}
	}
}

// StrongStrips yields the chains of size marked covers from w whose marks increase strictly.
// The caller may keep each slice. Package kcore lists strips under a context, as a long
// search may pass between two of them.
func (w Perm) StrongStrips(size int) iter.Seq[[]Cover] {
	return func(yield func([]Cover) bool) {
		if size >= 0 {
			w.extendStrong(nil, math.MinInt, size, yield)
		}
	}
}

func (w Perm) extendStrong(strip []Cover, mark, size int, yield func([]Cover) bool) bool {
	if len(strip) == size {
		return yield(slices.Clone(strip))
	}
	for c := range w.MarkedCovers() {
		if c.Mark > mark && !c.Outside.extendStrong(append(strip, c), c.Mark, size, yield) {
			return false
		}
	}
	return true
}

// Cyclic returns c_A, the cyclically decreasing product of the s_a for a in a proper
// subset A of the residues 0, …, n−1: s_{a+1} stands to the left of s_a.
func Cyclic(n int, residues ...int) (Perm, error) {
	if err := checkRank(n); err != nil {
		return Perm{}, err
	}
	in := make([]bool, n)
	for _, a := range residues {
		if a < 0 || a >= n {
			return Perm{}, fmt.Errorf("a residue must lie in 0, …, %d, unlike %d", n-1, a)
		}
		if in[a] {
			return Perm{}, fmt.Errorf("the residue %d is repeated", a)
		}
		in[a] = true
	}
	if len(residues) == n {
		return Perm{}, fmt.Errorf("a weak strip must leave out one of the %d residues", n)
	}
	return build(n, func(x int) int {
		if in[x-1] {
			return x - 1
		}
		for in[x%n] {
			x++
		}
		return x
	}), nil
}

// WeakStrips yields each proper set A of size residues with ℓ(c_A·w) = ℓ(w) + size, together
// with c_A·w. The sets increase, come in lexicographic order, and may be kept.
func (w Perm) WeakStrips(size int) iter.Seq2[[]int, Perm] {
	return func(yield func([]int, Perm) bool) {
		if size >= 0 && size < w.Rank() {
			w.extendWeak(nil, 0, size, yield)
		}
	}
}

func (w Perm) extendWeak(set []int, from, size int, yield func([]int, Perm) bool) bool {
	n := w.Rank()
	if len(set) == size {
		u := budget.Must(Cyclic(n, set...)).Mul(w)
		return u.Length() != w.Length()+int64(size) || yield(slices.Clone(set), u)
	}
	for a := from; a <= n-size+len(set); a++ {
		// A run of residues from start to a needs the value start to the left of a+1.
		// A run from 0 may go on round the circle, so only the length can judge it.
		start := a
		for i := len(set) - 1; i >= 0 && set[i] == start-1; i-- {
			start--
		}
		if start > 0 && w.Position(start) > w.Position(a+1) {
			continue
		}
		if !w.extendWeak(append(set, a), a+1, size, yield) {
			return false
		}
	}
	return true
}

// DualWeakStrips is like [Perm.WeakStrips] for the cyclically increasing elements c_A⁻¹.
// Its order is that of the weak strips on w*.
func (w Perm) DualWeakStrips(size int) iter.Seq2[[]int, Perm] {
	return func(yield func([]int, Perm) bool) {
		for set, u := range w.Star().WeakStrips(size) {
			for i, a := range set {
				set[i] = mod(-a, w.Rank())
			}
			slices.Sort(set)
			if !yield(set, u.Star()) {
				return
			}
		}
	}
}
