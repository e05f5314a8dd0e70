package kcore

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

func padded[T any](s []T, n int) []T { return append(slices.Clone(s), make([]T, n-len(s))...) }

func checkPair(strong, weak Tableau) error {
	if strong.kind != Strong || weak.kind != Weak {
		return errors.New("a strong tableau and then a weak tableau are needed")
	}
	return nil
}

// checkStart refuses tableaux that cannot be the top and the left edge of a diagram.
func checkStart(t, u Tableau) error {
	if err := checkPair(t, u); err != nil || t.inside == u.inside {
		return err
	}
	return fmt.Errorf("the tableaux start at different windows, %v and %v", t.inside, u.inside)
}

// checkEnd refuses tableaux that cannot be the bottom and the right edge of a diagram.
func checkEnd(p, q Tableau) error {
	if err := checkPair(p, q); err != nil || p.Outside() == q.Outside() {
		return err
	}
	return fmt.Errorf("the shapes differ: P ends at %v and Q at %v", p.Outside(), q.Outside())
}

// checkRow refuses row i of a matrix unless it can follow a weak strip of the given size in rank n.
func checkRow(i int, row []int, strip, n int) error {
	sum := new(big.Int)
	for _, e := range row {
		if e < 0 {
			return fmt.Errorf("the entry %d in row %d is negative", e, i)
		}
		sum.Add(sum, big.NewInt(int64(e)))
	}
	switch {
	case sum.Cmp(big.NewInt(int64(n-strip))) < 0:
		return nil
	case strip > 0:
		return fmt.Errorf("row %d has the sum %v and a weak strip of size %d: together they must be below the rank %d", i, sum, strip, n)
	}
	return fmt.Errorf("row %d has the sum %v, which must be below the rank %d", i, sum, n)
}

// dimensions returns the numbers of rows and columns in the growth diagram, or aborts if there is none.
func dimensions(t, u Tableau, matrix [][]int) (height, width int) {
	if err := checkStart(t, u); err != nil {
		budget.Abort(err)
	}
	width = len(t.strips)
	for i, row := range matrix {
		if len(row) != len(matrix[0]) {
			budget.Abort(fmt.Errorf("rows 1 and %d of the matrix have different lengths, %d and %d", i+1, len(matrix[0]), len(row)))
		}
		if err := checkRow(i+1, row, len(u.strip(i)), t.inside.Rank()); err != nil {
			budget.Abort(err)
		}
		width = max(width, len(row))
	}
	return max(len(matrix), len(u.strips)), width
}

// Insert is affine insertion (Theorem 4.2) of a rectangular matrix, with the strong tableau t on the
// top edge and the weak tableau u on the left. The two have the same inside, and in the plain case
// (Theorem 4.3) both are empty on the identity. The matrix is padded with zeros to fit them, and
// each row sum, plus the weight of u there, must be below the rank.
//
// The strong tableau p runs from the outside of u, and adds the column sums to the weight of t. The
// weak tableau q runs from the outside of t to that of p, and adds the row sums to the weight of u.
func Insert(ctx context.Context, t, u Tableau, matrix [][]int) (p, q Tableau, err error) {
	defer budget.Catch(&err)
	height, width := dimensions(t, u, matrix)
	m, edge := budget.From(ctx), t.inside
	tops, sides := padded(t.strips, width), padded(u.strips, height)
	for i, row := range padded(matrix, height) {
		w := edge
		edge = Weak.across(edge, sides[i])
		for j, e := range padded(row, width) {
			m.Tick(1)
			if top := tops[j]; e > 0 || len(top) > 0 {
				sides[i], tops[j], _ = forward(m, w, sides[i], top, e)
				w = Strong.across(w, top)
			}
		}
	}
	return Strong.tableau(edge, tops), Weak.tableau(t.Outside(), sides), nil
}

// Uninsert is the inverse of [Insert]. It takes any strong tableau p and weak tableau q with
// the same outside. The matrix has no trailing zero rows or columns.
func Uninsert(ctx context.Context, p, q Tableau) (t, u Tableau, matrix [][]int, err error) {
	defer budget.Catch(&err)
	if err := checkEnd(p, q); err != nil {
		return t, u, nil, err
	}
	m, tops, sides := budget.From(ctx), slices.Clone(p.strips), slices.Clone(q.strips)
	m.Reserve(8 * int64(len(tops)) * int64(len(sides)))
	matrix = make([][]int, len(sides))
	edge, height, width := q.Outside(), 0, 0
	for i := len(sides) - 1; i >= 0; i-- {
		edge = setOf(edge.Rank(), sides[i]).cyclic().Inverse().Mul(edge)
		matrix[i] = make([]int, len(tops))
		for j, w := len(tops)-1, edge; j >= 0; j-- {
			m.Tick(entryWork * w.Rank())
			if w, sides[i], tops[j], matrix[i][j] = backward(m, w, sides[i], tops[j]); matrix[i][j] > 0 {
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
