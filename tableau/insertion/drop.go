package insertion

import (
	"context"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// Drop returns the one reading word of an increasing tableau that is Coxeter–Knuth equivalent to
// the reduced word w. It applies [DropAt] to the runs of w until nothing changes, and inserts no
// letter, yet gives the reading word of P under [EdelmanGreene]. See Assaf, Definition 4.9.
func Drop(ctx context.Context, w tableau.Word) (dropped tableau.Word, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	if err := checkReduced(m, w); err != nil {
		return nil, err
	}
	// The drops obey the braid relations (Theorem 4.8), so one sweep settles each new run.
	var rows []tableau.Word
	var spare tableau.Word
	for _, run := range slices.Backward(Runs(w)) {
		rows = append(rows, run)
		for i := len(rows) - 1; i > 0; i-- {
			m.Tick(len(rows[i]) + len(rows[i-1]))
			before := len(rows[i])
			rows[i], spare = dropRow(rows[i], rows[i-1], spare[:0])
			if rows[i-1], spare = spare, rows[i-1]; len(rows[i]) == before {
				break
			}
		}
		if len(rows[len(rows)-1]) == 0 {
			rows = rows[:len(rows)-1]
		}
	}
	return readRows(rows), nil
}

// DropAt returns drop_i of strictly increasing factors of a reduced word. The factors, empty ones
// too, are rows, numbered from the right, and the letters of row i+1 that no smaller letter of
// row i supports fall into it. See Assaf, Definitions 4.3 and 4.6.
func DropAt(f tableau.Factorization, i int) (tableau.Factorization, error) {
	g, err := cloneReduced(f)
	if err != nil {
		return nil, err
	}
	if i < 1 || i >= len(g) {
		return nil, fmt.Errorf("drop_%d needs rows %d and the next, but the factors number %d", i, i, len(g))
	}
	k := len(g) - i
	g[k-1], g[k] = dropRow(g[k-1], g[k], nil)
	return g, nil
}

// cloneReduced returns a copy of f, if it cuts a reduced word into strictly increasing factors.
func cloneReduced(f tableau.Factorization) (g tableau.Factorization, err error) {
	defer budget.Catch(&err)
	if err := checkReduced(budget.Unlimited(), f.Word()); err != nil {
		return nil, err
	}
	if err := strictlyIncreasing.check(f); err != nil {
		return nil, err
	}
	for _, factor := range f {
		g = append(g, slices.Clone(factor))
	}
	return g, nil
}

// dropRow drops tau onto sigma. It returns the upper row in the storage of tau, and the lower one
// appended to lower.
func dropRow(tau, sigma, lower tableau.Word) (_, _ tableau.Word) {
	upper := tau[:0]
	raising := false // whether the pairs since the last fall were (x+1, x), (x+2, x+1), …
	for _, x := range tau {
		if len(sigma) == 0 || !sigma[0].Less(x) {
			lower, raising = append(lower, x), true
			continue
		}
		y := sigma[0]
		if raising = raising && y == lower[len(lower)-1] && x == y.Add(1); raising {
			y = x
		}
		upper, lower, sigma = append(upper, x), append(lower, y), sigma[1:]
	}
	return upper, append(lower, sigma...)
}
