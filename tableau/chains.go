package tableau

// Some families have no product formula. Their tableaux are chains of shapes, one step for each
// letter, and are counted by carrying the number of chains to each shape from step to step.

import (
	"context"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// A layer holds the number of chains that end at each shape.
type layer map[seq.Weak]zint.Int

// next returns the layer after one more step. The function moves reports each shape that may follow
// the given one, with the number of ways.
func (l layer) next(m *budget.Meter, rows int, moves func(shape []int, reach func(shape []int, ways int))) layer {
	next, shape := layer{}, make([]int, rows)
	for key, chains := range l {
		clear(shape)
		seq.Append(shape[:0], key.Row())
		moves(shape, func(shape []int, ways int) {
			m.Tick(32 + rows + chains.BitLen()/32)
			key := seq.NewWeak(nil, shape)
			next[key] = next[key].Add(chains.Mul(zint.Of(int64(ways))))
		})
	}
	return next
}

// CountIncreasing returns the number of tableaux that [Increasing] yields. Its cost goes with the
// number of shapes inside lambda, and does not grow with bound.
func CountIncreasing(ctx context.Context, layout Layout, lambda partition.Partition, bound int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if err := checkLayout(layout, lambda); err != nil {
		return nil, err
	}
	return countByStrips(budget.From(ctx), layout, lambda, bound, 1), nil
}

// countByStrips counts the unprimed semistandard tableaux with entries at most bound in which no
// row has a letter more than width times. Those with j distinct letters are chains of j nonempty
// strips, together with a choice of the letters.
func countByStrips(m *budget.Meter, layout Layout, lambda partition.Partition, bound, width int) *big.Int {
	f, full := newFilling(layout, nil, lambda.Ints()), seq.NewWeak(nil, lambda.Ints())
	// grow lengthens the rows from row back to 0, so that each sees the old row above it.
	var grow func(shape []int, row int, grown bool, reach func([]int, int))
	grow = func(shape []int, row int, grown bool, reach func([]int, int)) {
		if row < 0 {
			if grown {
				reach(shape, 1)
			}
			return
		}
		old := shape[row]
		grow(shape, row-1, grown, reach)
		for shape[row]-old < width && f.canGrow(shape, row) {
			shape[row]++
			grow(shape, row-1, true, reach)
		}
		shape[row] = old
	}
	total, choices := new(big.Int), big.NewInt(1)
	for j, l := 0, (layer{{}: zint.Of(1)}); len(l) > 0; j++ {
		total.Add(total, new(big.Int).Mul(choices, l[full].Big()))
		if j >= bound {
			break
		}
		choices.Quo(choices.Mul(choices, big.NewInt(int64(bound-j))), big.NewInt(int64(j+1)))
		l = l.next(m, lambda.Len(), func(shape []int, reach func([]int, int)) { grow(shape, len(shape)-1, false, reach) })
	}
	return total
}

// CountShiftedSetValued returns the number of tableaux that [ShiftedSetValued] yields.
// Its cost goes with n times the number of shapes inside lambda.
func CountShiftedSetValued(ctx context.Context, lambda partition.Partition, n int) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if err := checkLayout(Shifted, lambda); err != nil {
		return nil, err
	}
	if n < lambda.Size() {
		return new(big.Int), nil
	}
	m, f := budget.From(ctx), newFilling(Shifted, nil, lambda.Ints())
	l := layer{{}: zint.Of(1)}
	for k := 0; k < n && len(l) > 0; k++ {
		l = l.next(m, lambda.Len(), func(shape []int, reach func([]int, int)) {
			// A letter may be primed unless it is in the first cell of its row.
			for row, length := range shape {
				if f.canShrink(shape, row) {
					reach(shape, min(length, 2))
				}
				if f.canGrow(shape, row) {
					grown := slices.Clone(shape)
					grown[row]++
					reach(grown, min(length+1, 2))
				}
			}
		})
	}
	return l[seq.NewWeak(nil, lambda.Ints())].Big(), nil
}
