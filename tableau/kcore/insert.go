package kcore

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
)

// A Growth is a growth diagram: its bottom edge P, its right edge Q, and the element at each corner, top row first.
type Growth struct {
	P, Q    Tableau
	Corners [][]affine.Perm
}

func padded[T any](s []T, n int) []T { return append(slices.Clone(s), make([]T, n-len(s))...) }

func checkPair(strong, weak Tableau) error {
	if strong.kind != Strong || weak.kind != Weak {
		return errors.New("a strong tableau and then a weak tableau are needed")
	}
	return nil
}

// Insert is affine insertion (Theorem 4.2) of a matrix, with the strong tableau t on the top edge and
// the weak tableau u on the left; both are empty in the plain case. Each row sum, plus the
// weight of u there, must be below the rank. On one square this is the local rule.
func Insert(ctx context.Context, t, u Tableau, matrix [][]int) (g Growth, err error) {
	defer budget.Catch(&err)
	if err := checkPair(t, u); err != nil {
		return g, err
	}
	if t.inside != u.inside {
		return g, fmt.Errorf("the tableaux start at different windows, %v and %v", t.inside, u.inside)
	}
	m, w, n, height, width := budget.From(ctx), t.inside, t.inside.Rank(), max(len(matrix), len(u.strips)), len(t.strips)
	for i, row := range matrix {
		if len(row) != len(matrix[0]) {
			return g, fmt.Errorf("rows 1 and %d of the matrix have different lengths", i+1)
		}
		width = max(width, len(row))
	}
	m.Reserve(int64(height+1) * int64(width+1) * int64(16+8*n))
	tops, sides := padded(t.strips, width), padded(u.strips, height)
	addCorners := func() {
		row := []affine.Perm{w}
		for j, s := range tops {
			row = append(row, Strong.across(row[j], s))
		}
		g.Corners = append(g.Corners, row)
	}
	addCorners()
	for i, row := range padded(matrix, height) {
		w = Weak.across(w, sides[i])
		for j, e := range padded(row, width) {
			m.Poll()
			if e < 0 {
				return Growth{}, fmt.Errorf("the entry %d is negative", e)
			}
			if e >= n-len(sides[i]) {
				return Growth{}, fmt.Errorf("the sum of row %d, with its weak strip, must be below the rank %d", i+1, n)
			}
			sides[i], tops[j] = forward(g.Corners[i][j], sides[i], tops[j], e)
		}
		addCorners()
	}
	g.P, g.Q = Strong.tableau(w, tops), Weak.tableau(g.Corners[0][width], sides)
	return g, nil
}

// Uninsert is the inverse of [Insert]. The matrix has no trailing zero rows or columns.
func Uninsert(ctx context.Context, p, q Tableau) (t, u Tableau, matrix [][]int, err error) {
	defer budget.Catch(&err)
	if err := checkPair(p, q); err != nil {
		return t, u, nil, err
	}
	if p.Outside() != q.Outside() {
		return t, u, nil, fmt.Errorf("the shapes differ: P ends at %v and Q at %v", p.Outside(), q.Outside())
	}
	m, tops, sides := budget.From(ctx), slices.Clone(p.strips), slices.Clone(q.strips)
	m.Reserve(8 * int64(len(tops)) * int64(len(sides)))
	matrix = make([][]int, len(sides))
	edge, height, width := q.Outside(), 0, 0
	for i := len(sides) - 1; i >= 0; i-- {
		edge = setOf(edge.Rank(), sides[i]).cyclic().Inverse().Mul(edge)
		matrix[i] = make([]int, len(tops))
		for j, w := len(tops)-1, edge; j >= 0; j-- {
			m.Poll()
			if w, sides[i], tops[j], matrix[i][j] = backward(w, sides[i], tops[j]); matrix[i][j] > 0 {
				height, width = max(height, i+1), max(width, j+1)
			}
		}
	}
	for _, l := range slices.Backward(slices.Concat(tops...)) {
		edge = edge.Swap(l.i, l.j)
	}
	for i := range matrix {
		matrix[i] = matrix[i][:width]
	}
	return Strong.tableau(edge, tops), Weak.tableau(edge, sides), matrix[:height], nil
}
