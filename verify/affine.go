package verify

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau/kcore"
)

// affineIdentities are about the insertion of Lam, Lapointe, Morse and Shimozono.
var affineIdentities = []Identity{
	rankedTheorem("affine-factorial", "there are m! pairs of a standard strong and a standard weak tableau of one shape (LLMS, formula (9.6))",
		"m = 0, …, N", affineLengths, standardPairs, factorialOfLength),
}

// An affineLength stands for the Grassmannian elements of one rank and length.
type affineLength struct{ rank, m int }

func (c affineLength) String() string { return fmt.Sprint("m = ", c.m) }

func affineLengths(rank, n int) iter.Seq[affineLength] {
	return func(yield func(affineLength) bool) {
		for m := 0; m <= n && yield(affineLength{rank, m}); m++ {
		}
	}
}

// countPairs counts the pairs of a strong and a weak tableau of one Grassmannian shape of length m. It may abort.
func countPairs(ctx context.Context, rank, m int, strong, weak []int) *big.Int {
	id, total := budget.Must(affine.Identity(rank)), new(big.Int)
	for lambda := range partition.Bounded(m, rank-1) {
		w := budget.Must(affine.FromBounded(rank, lambda))
		if count := budget.Must(kcore.Weak.Count(ctx, id, w, weak)); count.Sign() != 0 {
			total.Add(total, count.Mul(count, budget.Must(kcore.Strong.Count(ctx, id, w, strong))))
		}
	}
	return total
}

func standardPairs(ctx context.Context, c affineLength) (f facts, _ error) {
	ones := slices.Repeat([]int{1}, c.m)
	f.add("pairs", phrase(countPairs(ctx, c.rank, c.m, ones, ones).String()))
	return f, nil
}

func factorialOfLength(_ context.Context, c affineLength) (f facts, _ error) {
	f.add("pairs", phrase(new(big.Int).MulRange(1, int64(c.m)).String()))
	return f, nil
}
