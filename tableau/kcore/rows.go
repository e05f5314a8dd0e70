package kcore

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/affine"
)

// Rows draws a tableau that starts at the identity on its core, row 1 first. Letter r fills the
// cells that strip r adds, and each cover stars the head of its ribbon on diagonal mark − 1.
func (t Tableau) Rows(ctx context.Context) (rows [][]string, err error) {
	defer budget.Catch(&err)
	w, m := t.inside, budget.From(ctx)
	if w.Length() != 0 {
		return nil, fmt.Errorf("only a tableau that starts at the identity has rows, and this starts at %v", w)
	}
	rows = [][]string{}
	fill := func(letter, mark int) {
		for r, part := range budget.Must(w.Core()).Ints() {
			m.Poll()
			if r == len(rows) {
				rows = append(rows, nil)
			}
			rows[r] = append(budget.Grow(m, rows[r], part-len(rows[r])), slices.Repeat([]string{strconv.Itoa(letter)}, part-len(rows[r]))...)
			if part-r == mark {
				rows[r][part-1] += "*"
			}
		}
	}
	for r, s := range t.strips {
		if t.kind == Weak {
			w = Weak.across(w, s)
			fill(r+1, math.MinInt)
			continue
		}
		for _, l := range s {
			w = w.Swap(l.i, l.j)
			fill(r+1, w.At(l.i))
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

func (k Kind) parseRows(m *budget.Meter, n int, text string) (Tableau, error) {
	id := budget.Must(affine.Identity(n))
	if text == "" {
		return k.Empty(id), nil
	}
	var rows [][]string
	var shape []int
	marks := map[int][]int{} // for each letter, its marks or its residues
	last := 0
	for row := range strings.SplitSeq(text, "/") {
		cells := strings.Split(row, ",")
		for c, cell := range cells {
			letter, err := strconv.Atoi(strings.TrimSuffix(cell, "*"))
			if err != nil || letter < 1 || letter > budget.MaxIndex {
				return Tableau{}, fmt.Errorf("%q is not a letter from 1 to %d", cell, budget.MaxIndex)
			}
			last = max(last, letter)
			if k == Weak {
				marks[letter] = append(marks[letter], mod(c-len(rows), n))
			} else if strings.HasSuffix(cell, "*") {
				marks[letter] = append(marks[letter], c-len(rows)+1)
			}
		}
		rows, shape = append(rows, cells), append(shape, len(cells))
	}
	budget.Must(affine.FromCore(n, budget.Must(partition.New(shape...))))
	strips, w := make([][]link, last), id
	for r := range strips {
		set := slices.Compact(slices.Sorted(slices.Values(marks[r+1])))
		if len(set) == 0 {
			continue
		}
		ok := true
		if k == Strong {
			strips[r], ok = findStrip(m, w, shapeUpTo(n, rows, r+1), set)
		} else {
			for _, a := range set {
				strips[r] = append(strips[r], link{i: a})
			}
		}
		u := k.across(w, strips[r])
		if !ok || u.Length() != w.Length()+int64(len(set)) || u != shapeUpTo(n, rows, r+1) {
			return Tableau{}, fmt.Errorf("not a tableau: the letters %d, with their stars, form no strip", r+1)
		}
		w = u
	}
	t := k.tableau(id, strips)
	if !slices.EqualFunc(rows, budget.Must(t.Rows(m.Context())), slices.Equal) {
		return Tableau{}, fmt.Errorf("%s is not a tableau: a letter or a star is out of place", text)
	}
	return t, nil
}

// shapeUpTo returns the element whose core holds the letters up to last, which have been checked.
func shapeUpTo(n int, rows [][]string, last int) affine.Perm {
	shape := make([]int, len(rows))
	for r, row := range rows {
		for _, cell := range row {
			if budget.Must(strconv.Atoi(strings.TrimSuffix(cell, "*"))) <= last {
				shape[r]++
			}
		}
	}
	return budget.Must(affine.FromCore(n, budget.Must(partition.New(shape...))))
}

// findStrip returns a strong strip from w to u with the given marks.
func findStrip(m *budget.Meter, w, u affine.Perm, marks []int) ([]link, bool) {
	m.Poll()
	if len(marks) == 0 {
		return nil, w == u
	}
	for c := range w.Covers() {
		if c.Mark == marks[0] && c.Outside.StrongLeq(u) {
			if rest, ok := findStrip(m, c.Outside, u, marks[1:]); ok {
				return append([]link{{c.I, c.J}}, rest...), true
			}
		}
	}
	return nil, false
}
