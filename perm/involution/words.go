package involution

import (
	"context"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/words"
)

// Words yields the involution words of y, which are the reduced words of its atoms. A word grows
// outwards, y → s∘y∘s, so its last letter is a descent of y; 321 has the words 2, 1 and 1, 2.
//
// They come in lexicographic order of their reverses. The memory used does not grow with their
// number, and the caller may keep each slice. It panics if the length of y is above 2^20.
func (y Involution) Words() iter.Seq[[]int] { return words.Involutions.All(y.window(), y.Length()) }

// Words yields the FPF-involution words of z, which are the reduced words of its atoms; 4321 has
// the words 2, 1 and 2, 3. The order and the limits are those of [Involution.Words].
func (z FPF) Words() iter.Seq[[]int] { return words.FPFs.All(z.window(), z.Length()) }

// CountWords returns the number of involution words of y without listing them, from the Schur
// P-expansion of its Stanley symmetric function and the shifted hook formula.
func (y Involution) CountWords(ctx context.Context) (c *big.Int, err error) {
	defer budget.Catch(&err)
	return words.Involutions.Count(budget.From(ctx), seq.Involution(y).Row()), nil
}

// CountWords returns the number of FPF-involution words of z, as [Involution.CountWords] does.
func (z FPF) CountWords(ctx context.Context) (c *big.Int, err error) {
	defer budget.Catch(&err)
	return words.FPFs.Count(budget.From(ctx), seq.FPF(z).Row()), nil
}

// IsWord reports whether word is an involution word of some involution of ℤ.
func IsWord(word []int) bool { return words.Involutions.IsWord(word) }

// IsWordFPF reports whether word is an FPF-involution word of some [FPF].
func IsWordFPF(word []int) bool { return words.FPFs.IsWord(word) }
