package verify

// Affine insertion at the two ends of the ranks: the counts for ranks 2 and 3, and RSK for large ranks.

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
	"github.com/schubkit/schubkit/tableau/kcore"
)

func matricesBelowRank(rank, n int) iter.Seq[boundedMatrix] {
	return boundedMatrices(rank, min(n, rank-1))
}

func affineRows(ctx context.Context, c boundedMatrix) (f facts, err error) {
	id := budget.Must(affine.Identity(c.rank))
	p, q, err := kcore.Insert(ctx, kcore.Strong.Empty(id), kcore.Weak.Empty(id), c.entries)
	if err != nil {
		return nil, err
	}
	f.add("P", phrase(matrixText(budget.Must(p.Rows(ctx)))))
	f.add("Q", phrase(matrixText(budget.Must(q.Rows(ctx)))))
	return f, nil
}

func starredRSK(ctx context.Context, c boundedMatrix) (f facts, err error) {
	factors := make(tableau.Factorization, len(c.entries))
	for i, row := range c.entries {
		for j, e := range row {
			factors[i] = append(factors[i], slices.Repeat(tableau.WordOf(j+1), e)...)
		}
	}
	p, q, err := insertion.RSK.InsertFactors(ctx, factors)
	f.add("P", phrase(strings.NewReplacer(",", "*,", "/", "*/").Replace(p.String())+"*"))
	f.add("Q", phrase(q.String()))
	return f, err
}

func shapesOfSmallRank(rank, n int) iter.Seq[boundedShape] {
	if rank > 3 {
		n = -1
	}
	return boundedShapes(rank, n)
}

// twos returns the number of parts 2 in the bounded partition of w, for ranks 2 and 3.
func twos(w affine.Perm) int {
	lambda := budget.Must(w.Bounded())
	return lambda.Size() - lambda.Len()
}

// smallRankFacts takes the numbers of covers by the number of parts 2 in their outsides.
func smallRankFacts(strong, weak *big.Int, strongCovers, weakCovers map[int]int) (f facts) {
	byTwos := func(covers map[int]int) phrase {
		var counts []string
		for _, l := range slices.Sorted(maps.Keys(covers)) {
			counts = append(counts, fmt.Sprintf("%d with %d parts 2", covers[l], l))
		}
		return phrase(strings.Join(counts, ", "))
	}
	f.add("marked strong covers", byTwos(strongCovers))
	f.add("weak covers", byTwos(weakCovers))
	f.add("standard strong tableaux", phrase(strong.String()))
	f.add("standard weak tableaux", phrase(weak.String()))
	return f
}

func smallRankCounts(ctx context.Context, c boundedShape) (facts, error) {
	strong, weak := map[int]int{}, map[int]int{}
	for cover := range c.w.MarkedCovers() {
		strong[twos(cover.Outside)]++
	}
	for _, u := range c.w.WeakStrips(1) {
		if u.IsGrassmannian() {
			weak[twos(u)]++
		}
	}
	id, ones := fromIdentity(c.w).v, slices.Repeat([]int{1}, c.lambda.Size())
	return smallRankFacts(budget.Must(kcore.Strong.Count(ctx, id, c.w, ones)), budget.Must(kcore.Weak.Count(ctx, id, c.w, ones)), strong, weak), nil
}

func smallRankFormulas(_ context.Context, c boundedShape) (facts, error) {
	m, l := c.lambda.Size(), twos(c.w)
	factorial, half := new(big.Int).MulRange(1, int64(m)), m/2
	if c.k() == 1 {
		return smallRankFacts(factorial, big.NewInt(1), map[int]int{0: m + 1}, map[int]int{0: 1}), nil
	}
	strong, weak := map[int]int{l: half - l + 1, l + 1: l + 1}, map[int]int{l: 1, l + 1: 1}
	if m%2 == 0 {
		strong, weak = map[int]int{l - 1: half - l + 1, l: half + 1, l + 1: l + 1}, map[int]int{l: 1}
		delete(strong, -1)
		delete(strong, half+1)
	}
	return smallRankFacts(factorial.Rsh(factorial, uint(half)), new(big.Int).Binomial(int64(half), int64(l)), strong, weak), nil
}
