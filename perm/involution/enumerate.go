package involution

import (
	"context"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/count"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
)

// All yields the involutions of 1, …, n in lexicographic order of their one-line notation.
// For n = 0 it yields the identity, and for n < 0 nothing. The caller may keep each value.
// It panics if n is above 2^20.
func All(n int) iter.Seq[Involution] {
	return func(yield func(Involution) bool) {
		var arena seq.Arena
		matchings(n, 0, func(line []int32) bool { return yield(Involution(seq.NewInvolution(&arena, 0, line))) })
	}
}

// AllFPF yields the fixed-point-free involutions of 1, …, n, continued by Θ, in lexicographic
// order of their one-line notation. For n = 0 it yields Θ, and for odd or negative n nothing.
// The caller may keep each value. It panics if n is even and above 2^20.
func AllFPF(n int) iter.Seq[FPF] {
	return func(yield func(FPF) bool) {
		if n%2 != 0 {
			return
		}
		var arena seq.Arena
		matchings(n, 1, func(line []int32) bool { return yield(FPF(seq.NewFPF(&arena, 0, line))) })
	}
}

// matchings visits the involutions of 1, …, n whose cycles a ≤ b have b - a ≥ gap, which is 0 or 1.
// Each step undoes cycles from the right until one can take a later free partner, and then
// gives the free points their earliest partners.
func matchings(n, gap int, visit func(line []int32) bool) {
	if n < 0 {
		return
	}
	window.NeedLetters(n)
	line := make([]int32, n+2) // line[a] is the partner of a, or 0; line[n+1] stays free
	freeFrom := func(b int) int {
		for line[b] != 0 {
			b++
		}
		return b
	}
	for a := 1; a > 0; {
		for a = freeFrom(a); a <= n; a = freeFrom(a) {
			b := freeFrom(a + gap)
			line[a], line[b] = int32(b), int32(a)
		}
		if !visit(line[1 : n+1]) {
			return
		}
		for a = n; a > 0; a-- {
			b := int(line[a])
			if b < a {
				continue
			}
			line[a], line[b] = 0, 0
			if b = freeFrom(b + 1); b <= n {
				line[a], line[b] = int32(b), int32(a)
				break
			}
		}
	}
}

// Count returns the number of values that [All] yields, by the recurrence
// t(n) = t(n-1) + (n-1)·t(n-2).
func Count(ctx context.Context, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if n < 0 {
		return new(big.Int), nil
	}
	count.NeedSize(n)
	m := budget.From(ctx)
	before, last := big.NewInt(1), big.NewInt(1)
	for k := 1; k < n; k++ {
		m.Tick(16 + len(last.Bits()))
		before.Mul(before, big.NewInt(int64(k)))
		before, last = last, before.Add(before, last)
	}
	return last, nil
}

// CountFPF returns the number of values that [AllFPF] yields: 1·3·5⋯(n-1) for even n ≥ 0.
func CountFPF(ctx context.Context, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if n < 0 || n%2 != 0 {
		return new(big.Int), nil
	}
	count.NeedSize(n)
	return count.Product(budget.From(ctx), 1, 2, n/2), nil
}
