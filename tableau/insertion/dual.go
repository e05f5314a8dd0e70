package insertion

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// DualEquivalence returns d_i of an unshifted standard tableau, for 1 < i < its size. Of i-1, i and
// i+1, the two that are outermost in the row reading word change places, unless i is between them.
// [CoxeterKnuthMove] with index n+1-i acts in this way on Q. See Assaf, Definition 5.3 and Theorem 5.4.
func DualEquivalence(t tableau.Tableau, i int) (tableau.Tableau, error) {
	if t.Layout() != tableau.Ordinary {
		return tableau.Tableau{}, errors.New("the tableau is shifted, but this dual equivalence acts on unshifted tableaux")
	}
	if err := t.CheckStandard(); err != nil {
		return tableau.Tableau{}, err
	}
	return rearrange(t, i, func(a, b tableau.Cell) int { return cmp.Or(b.Row-a.Row, a.Col-b.Col) }, false)
}

// WeakDualEquivalence is [DualEquivalence] for a standard key tableau, which is read by columns from
// the left, each from row 1. If the outer two of i-1, i and i+1 share a row and the middle one does
// not, the middle one changes between i-1 and i+1, and the outer two keep their order.
// [CoxeterKnuthMove] with index i acts in this way on the Q of [WeakEdelmanGreene].
// See Assaf, Definition 5.10 and Theorem 5.11.
func WeakDualEquivalence(t tableau.Tableau, i int) (tableau.Tableau, error) {
	if err := t.CheckStandardKey(); err != nil {
		return tableau.Tableau{}, err
	}
	return rearrange(t, i, func(a, b tableau.Cell) int { return cmp.Or(a.Col-b.Col, a.Row-b.Row) }, true)
}

// rearrange applies an elementary dual equivalence with the given reading order.
func rearrange(t tableau.Tableau, i int, order func(a, b tableau.Cell) int, weak bool) (tableau.Tableau, error) {
	if i < 2 || i >= t.Size() {
		return tableau.Tableau{}, fmt.Errorf("no dual equivalence has the index %d: it must be at least 2 and less than the size, %d", i, t.Size())
	}
	three := make([]record, 0, 3)
	for c, x := range t.Cells() {
		if k := x.Value(); i-1 <= k && k <= i+1 {
			three = append(three, record{cell: c, label: x})
		}
	}
	slices.SortFunc(three, func(a, b record) int { return order(a.cell, b.cell) })
	u, v, w := &three[0], &three[1], &three[2]
	switch toward := i - v.label.Value(); {
	case toward == 0:
		return t, nil
	case weak && u.cell.Row == w.cell.Row && v.cell.Row != u.cell.Row:
		u.label, v.label, w.label = u.label.Add(-toward), v.label.Add(2*toward), w.label.Add(-toward)
	default:
		u.label, w.label = w.label, u.label
	}
	return t.Map(func(c tableau.Cell, x tableau.Letter) tableau.Letter {
		for _, r := range three {
			if r.cell == c {
				return r.label
			}
		}
		return x
	}), nil
}

// Phi returns Φ(t) for a standard key tableau of size n: it replaces i by n+1-i and sorts each
// column into partition shape. It is a bijection from the standard key tableaux of one shape onto the
// standard tableaux of the sorted shape, and takes the Q of [WeakEdelmanGreene] to that of
// [EdelmanGreene]. See Assaf, the proof of Theorem 5.11.
func Phi(t tableau.Tableau) (standard tableau.Tableau, err error) {
	defer budget.Catch(&err)
	if err := t.CheckStandardKey(); err != nil {
		return standard, err
	}
	g := newGrid(budget.Unlimited(), tableau.Ordinary)
	defer g.release()
	g.loadPhi(t)
	for _, r := range g.records {
		g.push(r.cell.Row, r.label)
	}
	return tableau.New(tableau.Ordinary, g.rows...), nil
}
