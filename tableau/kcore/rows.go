package kcore

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/tableau"
)

// innerCell stands for a cell of the inside core.
const innerCell = "."

// Rows draws a tableau on its core, row 1 first. Letter r fills the cells that strip r adds,
// and each cover stars the head of its ribbon on diagonal mark − 1. The cells of the inside
// core hold ".". The inside and the outside must be Grassmannian.
func (t Tableau) Rows(ctx context.Context) (rows [][]string, err error) {
	defer budget.Catch(&err)
	w, m := t.inside, budget.From(ctx)
	for _, end := range []affine.Perm{w, t.Outside()} {
		if !end.IsGrassmannian() {
			return nil, fmt.Errorf("the tableau has no rows, as %v is not Grassmannian", end)
		}
	}
	rows = [][]string{}
	fill := func(letter string, mark int) {
		for r, part := range budget.Must(w.Core()).Ints() {
			m.Tick(1 + part)
			if r == len(rows) {
				rows = append(rows, nil)
			}
			rows[r] = append(budget.Grow(m, rows[r], part-len(rows[r])), slices.Repeat([]string{letter}, part-len(rows[r]))...)
			if part-r == mark {
				rows[r][part-1] += "*"
			}
		}
	}
	fill(innerCell, math.MinInt)
	for r, s := range t.strips {
		if len(s) == 0 {
			continue
		}
		if t.kind == Weak {
			w = Weak.across(w, s)
			fill(strconv.Itoa(r+1), math.MinInt)
			continue
		}
		for _, l := range s {
			w = w.Swap(l.i, l.j)
			fill(strconv.Itoa(r+1), w.At(l.i))
		}
	}
	return rows, nil
}

// Spin returns the spin of a strong tableau on a Grassmannian element. Each cover adds its number
// of ribbons times one less than their height, and the number of ribbons before the starred one.
func (t Tableau) Spin() (spin int64, err error) {
	w, n := t.inside, t.inside.Rank()
	if t.kind != Strong || !w.IsGrassmannian() {
		return 0, errors.New("spin needs a strong tableau on a Grassmannian element")
	}
	for _, l := range slices.Concat(t.strips...) {
		before := int64((l.j - 1) / n)
		spin += before
		for v := w.At(l.i) + 1; v < w.At(l.j); v++ {
			if w.Position(v) <= 0 {
				spin += before + 1 + int64(-l.i/n)
			}
		}
		w = w.Swap(l.i, l.j)
	}
	return spin, nil
}

// A Ribbon is one connected component of the cells that a strong cover adds to a core.
type Ribbon struct {

	// Cells runs from the tail to the head, on consecutive increasing diagonals Col − Row.
	// Rows and columns count from 1.
	Cells []tableau.Cell
	// Marked is true for the one ribbon whose head is on diagonal mark − 1.
	Marked bool
}

// Height returns the number of rows that r meets.
func (r Ribbon) Height() int {
	if len(r.Cells) == 0 {
		return 0
	}
	return r.Cells[0].Row - r.Cells[len(r.Cells)-1].Row + 1
}

// Ribbons returns the ribbons that the marked cover (i, j) adds to the core of a Grassmannian w,
// by increasing diagonal. They are translates of each other, with w(j) − w(i) cells each
// (Propositions 9.5 and 9.7).
func Ribbons(ctx context.Context, w affine.Perm, i, j int) (_ []Ribbon, err error) {
	defer budget.Catch(&err)
	m, inner, c := budget.From(ctx), budget.Must(w.Core()), budget.Must(w.Cover(i, j))
	size := c.Mark - w.At(i)
	var ribbons []Ribbon
	var cells []tableau.Cell
	for r, part := range slices.Backward(budget.Must(c.Outside.Core()).Ints()) {
		m.Tick(size)
		for col := inner.Part(r + 1); col < part; col++ {
			if cells = append(cells, tableau.Cell{Row: r + 1, Col: col + 1}); len(cells) == size {
				ribbons, cells = append(ribbons, Ribbon{Cells: cells, Marked: col-r == c.Mark-1}), nil
			}
		}
	}
	return ribbons, nil
}
