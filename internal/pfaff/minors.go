package pfaff

// Expansion along a row writes a Pfaffian as a signed sum of entries times
// principal minors that are smaller by 2. A first pass finds the minors that
// occur, level by level and without arithmetic, and a second computes each of
// them once, from the smallest up. A full matrix of size n has about 1.62^n of
// them (2^n for a determinant), and a banded one very few.

import (
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
)

// A cofactor is the term ± a[i][j] · (a minor of the next level).
type cofactor struct {
	i, j, minor int32
	neg         bool
}

// A level lists the expansion of each of its minors.
type level [][]cofactor

// planMinors returns the levels from the whole matrix down to the minors of
// size 2, or false if they hold more than limit cofactors.
func planMinors[T any](m *budget.Meter, r Ring[T], a Matrix[T], limit int) ([]level, bool) {
	n := a.size()
	// Sets of indices are bit masks.
	neighbors := make([]big.Int, n)
	all := new(big.Int)
	for i := range n {
		m.Tick(n)
		all.SetBit(all, i, 1)
		for j := range n {
			if v, _ := a.at(i, j); !r.IsZero(v) {
				neighbors[i].SetBit(&neighbors[i], j, 1)
			}
		}
	}
	var levels []level
	var rest big.Int
	key := make([]byte, (n+7)/8)
	for sets := []*big.Int{all}; len(levels) < n/2; {
		var next []*big.Int
		seen := map[string]int32{}
		this := make(level, len(sets))
		for k, set := range sets {
			m.Tick(8 * n)
			i := sparsestRow(set, neighbors, a.interleaved)
			// The sign is that of moving i, and then j, to the front.
			neg := false
			for j := range i {
				neg = neg != (set.Bit(j) == 1)
			}
			for j := range n {
				if j == i || set.Bit(j) == 0 {
					continue
				}
				if neighbors[i].Bit(j) == 1 {
					if limit--; limit < 0 {
						return nil, false
					}
					rest.SetBit(set, i, 0).SetBit(&rest, j, 0).FillBytes(key)
					minor, ok := seen[string(key)]
					if !ok {
						minor = int32(len(next))
						seen[string(key)] = minor
						next = append(next, new(big.Int).Set(&rest))
					}
					this[k] = append(this[k], cofactor{int32(i), int32(j), minor, neg})
				}
				neg = !neg
			}
		}
		levels, sets = append(levels, this), next
	}
	return levels, true
}

// sparsestRow returns the row along which to expand the minor on set: one with
// at most one nonzero entry if there is any, so that dead ends stop at once,
// and otherwise the first, or the first even one.
func sparsestRow(set *big.Int, neighbors []big.Int, even bool) int {
	first := -1
	var row big.Int
	for i := range neighbors {
		if set.Bit(i) == 0 {
			continue
		}
		if row.And(set, &neighbors[i]); row.BitLen() <= int(row.TrailingZeroBits())+1 {
			return i
		}
		if first < 0 || even && first%2 == 1 && i%2 == 0 {
			first = i
		}
	}
	return first
}

func byMinors[T any](m *budget.Meter, r Ring[T], a Matrix[T], levels []level) T {
	below := []T{r.One}
	for k := len(levels) - 1; k >= 0; k-- {
		values := budget.Make[T](m, len(levels[k]))
		budget.Parallel(m, len(values), func(m *budget.Meter, _, minor int) {
			p := products[T]{ring: r}
			for _, c := range levels[k][minor] {
				v, neg := a.at(int(c.i), int(c.j))
				p.add(m, v, below[c.minor], neg != c.neg)
			}
			values[minor] = p.sum(m)
		})
		below = values
	}
	return below[0]
}
