package perm

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/count"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
)

// A Perm is a permutation of ℤ that moves finitely many integers.
type Perm seq.Perm

func (w Perm) window() window.Window { return window.Of(seq.Perm(w)) }

func store(w window.Window) Perm { return Perm(w.Perm()) }

// common returns u and v on one window.
func common(u, v Perm) (window.Window, window.Window) {
	a, b := u.window(), v.window()
	return a.Widen(b.First(), b.Last()), b.Widen(a.First(), a.Last())
}

// At returns w(i), in constant time.
func (w Perm) At(i int) int {
	if v, ok := window.Lookup(seq.Perm(w), i); ok {
		return v
	}
	return i
}

// Size returns the largest positive integer that w moves, or 0 if there is none.
// For a positive w it is the least n with w in S_n.
func (w Perm) Size() int { return max(0, seq.Perm(w).Offset()+seq.Perm(w).Row().Len()) }

// IsPositive reports whether w fixes every integer below 1.
func (w Perm) IsPositive() bool { return seq.Perm(w).Offset() == 0 }

// IsIdentity reports whether w moves nothing.
func (w Perm) IsIdentity() bool { return w == Perm{} }

// Ints returns the one-line notation without trailing fixed points, in a new slice.
// If w is not positive, the list starts at the least integer that w moves, and not at 1.
func (w Perm) Ints() []int { return w.window().Values }

// Cycles returns the cycles of two or more integers. Each starts at its least element,
// and they come in increasing order of those.
func (w Perm) Cycles() [][]int { return w.window().Cycles() }

// String returns the one-line notation, as in "[2,3,1]", or the cycles if w is not positive.
// [Parse] reads both.
func (w Perm) String() string {
	if w.IsPositive() {
		return seq.Perm(w).Row().String()
	}
	return w.window().CycleString()
}

// Compare returns -1, 0 or +1 as w is before, equal to or after v in lexicographic order:
// the first integer at which they differ decides.
func (w Perm) Compare(v Perm) int { return seq.Perm(w).Compare(seq.Perm(v)) }

// Mul returns the product wv, which sends i to w(v(i)).
func (w Perm) Mul(v Perm) Perm {
	a, b := common(w, v)
	for k, i := range b.Values {
		b.Values[k] = a.At(i)
	}
	return store(b)
}

// Inverse returns w⁻¹.
func (w Perm) Inverse() Perm { return store(w.window().Inverse()) }

// Swap returns the product w·(i,j), which is w with the positions i and j exchanged.
// It panics if i or j is beyond ±2^20.
func (w Perm) Swap(i, j int) Perm {
	window.NeedLetters(i, j)
	a := w.window().Widen(min(i, j), max(i, j))
	a.Swap(i, j)
	return store(a)
}

// Demazure returns w∘v, for the associative product with u∘s_i = us_i if u(i) < u(i+1),
// and u∘s_i = u otherwise. It takes one step for each inversion of v.
func (w Perm) Demazure(v Perm) Perm {
	a, b := common(w, v)
	for i := range b.Word() {
		if a.At(i) < a.At(i+1) {
			a.Swap(i, i+1)
		}
	}
	return store(a)
}

// Shift returns w ≫ n, which sends i to w(i-n)+n; so 21 shifted by 1 is 132. The shift may be
// negative. It panics if the result would move an integer beyond ±2^20.
func (w Perm) Shift(n int) Perm { return store(w.window().Shift(n)) }

// Longest returns the longest element n … 2 1 of S_n, or the identity if n < 2.
// It panics if n is above 2^20.
func Longest(n int) Perm {
	line := identityLine(max(n, 0))
	slices.Reverse(line)
	return Perm(seq.NewPerm(nil, 0, line))
}

func identityLine(n int) []int {
	window.NeedLetters(n)
	return window.Window{}.Widen(1, n).Values
}

// All yields the permutations of 1, …, n in lexicographic order. For n = 0 it yields the identity,
// and for n < 0 nothing. The caller may keep each value. It panics if n is above 2^20.
func All(n int) iter.Seq[Perm] {
	return func(yield func(Perm) bool) {
		if n < 0 {
			return
		}
		var arena seq.Arena
		for line := identityLine(n); yield(Perm(seq.NewPerm(&arena, 0, line))); {
			i, j := n-2, n-1
			for i >= 0 && line[i] > line[i+1] {
				i--
			}
			if i < 0 {
				return
			}
			for line[j] < line[i] {
				j--
			}
			line[i], line[j] = line[j], line[i]
			slices.Reverse(line[i+1:])
		}
	}
}

// Count returns the number of values that [All] yields: n!, or 0 if n < 0.
func Count(ctx context.Context, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if n < 0 {
		return new(big.Int), nil
	}
	count.NeedSize(n)
	return count.Product(budget.From(ctx), 1, 1, n), nil
}

// checkOneLine explains why line is not a permutation of 1, …, len(line).
func checkOneLine(line []int) error {
	n := len(line)
	seen := make([]bool, n+1)
	for _, v := range line {
		switch {
		case v < 1:
			return fmt.Errorf("not a permutation: one-line notation takes values from 1, but has %d; use cycles to move an integer below 1", v)
		case v > n:
			return fmt.Errorf("not a permutation: the value %d is above the number of entries, %d", v, n)
		case seen[v]:
			return fmt.Errorf("not a permutation: the value %d is repeated", v)
		}
		seen[v] = true
	}
	return nil
}
