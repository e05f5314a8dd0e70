package perm

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
)

// IsGrassmannian reports whether w has at most one descent.
func (w Perm) IsGrassmannian() bool { return len(w.Descents()) <= 1 }

// IsVexillary reports whether w avoids the pattern 2143. Equivalently, the shapes of w and w⁻¹
// are conjugate; see Macdonald, Notes on Schubert Polynomials (1991), Chapter I.
func (w Perm) IsVexillary() bool { return w.Shape().Conjugate() == w.Inverse().Shape() }

// IsDominant reports whether w is positive and w(1) w(2) … avoids the pattern 132.
// Equivalently, its code is a partition.
func (w Perm) IsDominant() bool {
	code := w.window().Code(window.Whole)
	for k := 1; k < len(code); k++ {
		if code[k] > code[k-1] {
			return false
		}
	}
	return w.IsPositive()
}

// Standardize returns [w]_E, the permutation of 1, …, |E| whose values are in the same relative
// order as those of w on the set E. The order of the arguments and repeats among them do not matter.
// It panics if the result would move an integer above 2^20.
func (w Perm) Standardize(set ...int) Perm {
	return Perm(seq.NewPerm(nil, 0, window.Standardize(w.At, set)))
}

// ContainsPattern reports whether w(1), …, w(n) has a subsequence in the same relative order as
// pattern, which is in one-line notation. Fixed points count on both sides: 21 contains
// the pattern 213 for n = 3, but not for n = 2. For a pattern of k letters the search may take
// about n^k/k! steps.
func (w Perm) ContainsPattern(ctx context.Context, n int, pattern ...int) (found bool, err error) {
	defer budget.Catch(&err)
	if err := checkOneLine(pattern); err != nil {
		return false, err
	}
	n = max(n, 0)
	window.NeedLetters(n)
	m := budget.From(ctx)
	// The first k letters of the pattern are matched at positions[:k].
	positions := make([]int, 0, len(pattern))
	for next := 1; len(positions) < len(pattern); next++ {
		k := len(positions)
		m.Tick(k + 1)
		switch {
		case next+len(pattern)-k-1 <= n:
			if w.extendsMatch(positions, next, pattern) {
				positions = append(positions, next)
			}
		case k == 0:
			return false, nil
		default:
			next, positions = positions[k-1], positions[:k-1]
		}
	}
	return true, nil
}

// extendsMatch reports whether w(next) can be the next letter of the pattern.
func (w Perm) extendsMatch(positions []int, next int, pattern []int) bool {
	v, letter := w.At(next), pattern[len(positions)]
	for k, i := range positions {
		if (w.At(i) < v) != (pattern[k] < letter) {
			return false
		}
	}
	return true
}
