package perm

import (
	"context"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/words"
)

// ReducedWords yields the shortest words a, b, … with w = s_a s_b ⋯, in lexicographic order.
// So 312 has the one word 2, 1, and the identity has the empty word. The memory used does not
// grow with their number, and the caller may keep each slice. It panics if the length of w is above 2^20.
func (w Perm) ReducedWords() iter.Seq[[]int] { return words.Perms.All(w.window(), w.Length()) }

// CountReducedWords returns the number of reduced words of w without listing them, from the Schur
// expansion of its Stanley symmetric function and the hook length formula.
func (w Perm) CountReducedWords(ctx context.Context) (c *big.Int, err error) {
	defer budget.Catch(&err)
	return words.Perms.Count(budget.From(ctx), seq.Perm(w).Row()), nil
}

// IsReduced reports whether word is a reduced word of some permutation of ℤ.
func IsReduced(word []int) bool { return words.Perms.IsWord(word) }
