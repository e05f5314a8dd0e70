package symbasis

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/hook"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// One entry of the character or the Kostka table meets only shapes within λ. The parts of μ are
// removed from the largest down, and the hook length formula accounts for all those equal to 1.

// Character returns χ^λ(μ), for partitions of one size.
func Character(m *budget.Meter, lambda, mu partition.Partition) zint.Int {
	return removeParts(m, lambda, mu, func(from *space, v vector, parts []int) *space {
		to, remove := newSpace(m), removeHooks()
		var shape []int
		for _, t := range v {
			shape = from.shape(t.id, shape)
			m.Tick(len(shape))
			remove(shape, step{k: parts[0]}, func(rest []int, sign int64) { to.add(to.id(rest), t.c.Mul(zint.Of(sign))) })
		}
		return to
	})
}

// Kostka returns K(λ, μ).
func Kostka(m *budget.Meter, lambda, mu partition.Partition) zint.Int {
	if !lambda.Dominates(mu) {
		return zint.Int{}
	}
	return removeParts(m, lambda, mu, removeStripByRows)
}

// removeParts calls remove for each part of μ above 1, with that part and the later ones.
// It returns a new space with the image of v as its sum, so that old shapes are freed.
func removeParts(m *budget.Meter, lambda, mu partition.Partition, remove func(sp *space, v vector, parts []int) *space) zint.Int {
	sp := newSpace(m)
	sp.add(sp.id(lambda.Ints()), one)
	for parts := mu.Ints(); len(parts) > 0 && parts[0] > 1; parts = parts[1:] {
		sp = remove(sp, sp.take(), parts)
	}
	var sum zint.Int
	for _, t := range sp.take() {
		sum = sum.Add(t.c.Mul(zint.Adopt(hook.Standard(m, sp.shape(t.id, nil)))))
	}
	return sum
}

// removeStripByRows removes a horizontal strip of parts[0] cells from the top row down, and merges
// equal shapes after each row, which is far cheaper than listing the strips. It keeps the
// shapes that dominate the later parts: those, and no others, have a tableau of that weight.
func removeStripByRows(sp *space, v vector, parts []int) *space {
	rows, target := 0, sumOf(parts[1:])
	for _, t := range v {
		rows = max(rows, len(sp.stored(t.id)))
	}
	var shape []int
	need := 0 // the least number of cells in the rows so far
	for row := 0; ; row++ {
		need += part(parts, row+1)
		to := newSpace(sp.m)
		for _, t := range v {
			shape = sp.shape(t.id, shape)
			if row >= len(shape) {
				to.add(to.id(shape), t.c)
				continue
			}
			length, below, rest := shape[row], part(shape, row+1), sumOf(shape)-target
			most := min(rest, length-below, sumOf(shape[:row+1])-need)
			for cells := max(0, rest-below); cells <= most; cells++ {
				shape[row] = length - cells
				to.add(to.id(trim(shape)), t.c)
			}
		}
		if row+1 >= rows {
			return to
		}
		sp, v = to, to.take()
	}
}

func sumOf(parts []int) (sum int) {
	for _, p := range parts {
		sum += p
	}
	return sum
}

// Orderings returns the number of distinct rearrangements of the parts of μ.
func Orderings(m *budget.Meter, mu partition.Partition) zint.Int { return orderings(m, mu.Ints()) }
