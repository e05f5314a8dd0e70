package perm

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/backtrack"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// PipeDreams yields the reduced pipe dreams of w, each as the sorted list of its crosses (row, column).
// A cross stands for the letter row+column-1. Read row 1 first and from right to left, the crosses
// spell a reduced word of w, so 312 has the one pipe dream (1,1), (1,2). The Schubert polynomial of w
// is the sum, over its pipe dreams, of the product of x_row over the crosses.
//
// A permutation that is not positive has none. The order is fixed, the memory used does not grow
// with their number, and the caller may keep each slice. It panics if the length of w is above 2^20.
// See Bergeron and Billey, RC-graphs and Schubert polynomials.
func (w Perm) PipeDreams() iter.Seq[[][2]int] {
	return func(yield func([][2]int) bool) {
		if !w.IsPositive() {
			return
		}
		length := w.Length()
		backtrack.NeedDepth(length)
		search := pipeSearch{append([]int{0}, w.Inverse().Ints()...), make([]cross, length)}
		backtrack.Run(length, search.step, func() bool { return yield(search.sorted()) })
	}
}

type cross struct{ row, letter int }

// A pipeSearch places crosses in reading order. Each must be a left descent of what remains of w,
// and row r must carry the value r to place r of the inverse. Under that rule there is no dead end.
type pipeSearch struct {
	inverse []int // of what remains of w, from index 1
	crosses []cross
}

func (s *pipeSearch) step(k int, first bool) bool {
	u := s.inverse
	c := cross{1, len(u) - 1}
	if !first {
		c = s.crosses[k]
		u[c.letter], u[c.letter+1] = u[c.letter+1], u[c.letter]
		if u[c.letter+1] == c.row {
			return false
		}
	} else if k > 0 {
		c = s.crosses[k-1]
	}
	for {
		if c.letter--; c.letter < c.row {
			c = cross{c.row + 1, len(u) - 2}
		}
		if u[c.letter] > u[c.letter+1] {
			u[c.letter], u[c.letter+1] = u[c.letter+1], u[c.letter]
			s.crosses[k] = c
			return true
		}
	}
}

func (s *pipeSearch) sorted() [][2]int {
	cells, start := make([][2]int, len(s.crosses)), 0
	for k, c := range s.crosses {
		cells[k] = [2]int{c.row, c.letter - c.row + 1}
		if k+1 == len(cells) || s.crosses[k+1].row != c.row {
			slices.Reverse(cells[start : k+1])
			start = k + 1
		}
	}
	return cells
}

// CountPipeDreams returns the number of reduced pipe dreams of w without listing them. It is the
// Schubert polynomial at x_1 = x_2 = … = 1, found by the transition recurrence.
func (w Perm) CountPipeDreams(ctx context.Context) (c *big.Int, err error) {
	defer budget.Catch(&err)
	if !w.IsPositive() {
		return new(big.Int), nil
	}
	m := budget.From(ctx)
	type frame struct {
		w     Perm
		terms []Perm // those not yet in the sum
		sum   zint.Int
	}
	known := map[Perm]zint.Int{}
	stack := []frame{{terms: []Perm{w}}}
	for {
		top := &stack[len(stack)-1]
		if len(top.terms) == 0 {
			if len(stack) == 1 {
				return top.sum.Big(), nil
			}
			known[top.w], stack = top.sum, stack[:len(stack)-1]
			continue
		}
		u := top.terms[0]
		m.Tick(16 * (u.Size() + 1))
		n, ok := known[u]
		switch {
		case ok || !u.IsPositive():
			top.sum, top.terms = top.sum.Add(n), top.terms[1:]
		case u.IsDominant():
			known[u] = zint.Of(1)
		default:
			r, s, _ := u.MaxInversion()
			v := u.Swap(r, s)
			stack = append(budget.Grow(m, stack, 1), frame{w: u, terms: append(v.PhiMinus(r), v)})
		}
	}
}
