package typeset

import (
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/poly"
)

// A matrix gathers the coefficients of the sums of a table. Only those that are not zero are kept.
type matrix struct {
	basis   string
	columns []column
	// ids gives the number of the column of an index, in the order of first use.
	ids     map[string]int
	rows    []matrixRow
	entries []entry
}

type column struct {
	id    int
	index Index
	ints  []int
}

// A matrixRow has the entries from those of the row before up to end.
type matrixRow struct {
	keys []Item
	end  int
}

type entry struct {
	id    int
	coeff poly.Poly
}

func (x *matrix) add(m *budget.Meter, keys, values []Item) error {
	if len(values) != 1 || values[0].terms == nil {
		return errors.New("a matrix of coefficients needs one polynomial or expansion in each row")
	}
	if x.ids == nil {
		x.ids = map[string]int{}
	}
	sum := values[0]
	for i, c := range sum.terms {
		ints := i.Ints()
		if len(ints) > 0 && x.basis == "" {
			x.basis = sum.basis
		} else if len(ints) > 0 && x.basis != sum.basis {
			return fmt.Errorf("a matrix of coefficients needs one basis, but the rows are in %s and in %s: expand them all in one", x.basis, sum.basis)
		}
		key := joinInts(ints, ",")
		m.Tick(len(key))
		id, known := x.ids[key]
		if !known {
			id, x.ids[key] = len(x.columns), len(x.columns)
			x.columns = append(budget.Grow(m, x.columns, 1), column{id, i, ints})
		}
		x.entries = append(budget.Grow(m, x.entries, 1), entry{id, c})
	}
	x.rows = append(budget.Grow(m, x.rows, 1), matrixRow{slices.Clone(keys), len(x.entries)})
	return nil
}

// head sorts the columns and returns their heads. They come as the rows of a table
// do: permutations in increasing lexicographic order, and all else in decreasing order.
func (x *matrix) head() []Item {
	slices.SortFunc(x.columns, func(a, b column) int {
		if hasOneLine(a.index) || hasOneLine(b.index) {
			return slices.Compare(a.ints, b.ints)
		}
		return slices.Compare(b.ints, a.ints)
	})
	head := make([]Item, len(x.columns))
	for k, c := range x.columns {
		if x.basis == monomialBasis || len(c.ints) == 0 {
			head[k] = Poly(poly.Monomial(c.ints...))
		} else {
			head[k] = Member(x.basis, c.index)
		}
	}
	return head
}

// eachRow visits the rows, with their columns in the order of head.
func (x *matrix) eachRow(visit func([]Item)) {
	position := make([]int, len(x.columns))
	for k, c := range x.columns {
		position[c.id] = k
	}
	zeros, start := slices.Repeat([]Item{Poly(poly.Poly{})}, len(x.columns)), 0
	for _, row := range x.rows {
		cells := slices.Concat(row.keys, zeros)
		for _, e := range x.entries[start:row.end] {
			cells[len(row.keys)+position[e.id]] = Poly(e.coeff)
		}
		visit(cells)
		start = row.end
	}
}
