package insertion

import (
	"context"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// Lift returns the Yamanouchi word that is Coxeter–Knuth equivalent to w, which must be reduced
// and the reading word of an increasing tableau; [Drop] gives such a word. Among the sequences
// lift_i, …, lift_j in which every step changes the tableau, it applies the one with the largest j
// and then the least i, until none is left. See Assaf, Definition 4.22 and Theorem 4.23.
func Lift(ctx context.Context, w tableau.Word) (lifted tableau.Word, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	rows, err := increasingRows(m, w)
	if err != nil {
		return nil, err
	}
	new(lifter).liftFully(m, rows)
	return readRows(rows), nil
}

// LiftAt returns lift_i of strictly increasing factors of a reduced word. The nonempty factors are
// rows, numbered from the right, and the letters of row i that no letter of row i+1 covers rise
// into it. Nothing changes if the first letter of row i+1 would. See Assaf, Definitions 4.17 and 4.19.
func LiftAt(f tableau.Factorization, i int) (tableau.Factorization, error) {
	g, err := cloneReduced(f)
	if err != nil {
		return nil, err
	}
	var rows []*tableau.Word
	for k := range slices.Backward(g) {
		if len(g[k]) > 0 {
			rows = append(rows, &g[k])
		}
	}
	if i < 1 || i >= len(rows) {
		return nil, fmt.Errorf("lift_%d needs rows %d and the next, but the nonempty factors number %d", i, i, len(rows))
	}
	new(lifter).apply(rows[i], rows[i-1])
	return g, nil
}

// increasingRows returns the rows of the increasing tableau with the reduced reading word w.
func increasingRows(m *budget.Meter, w tableau.Word) ([]tableau.Word, error) {
	if err := checkReduced(m, w); err != nil {
		return nil, err
	}
	rows := Runs(w)
	slices.Reverse(rows)
	if err := tableau.New(tableau.Ordinary, rows...).CheckIncreasing(); err != nil {
		return nil, fmt.Errorf("the word is not the reading word of an increasing tableau, so drop it first: with its runs as rows, %w", err)
	}
	return rows, nil
}

// readRows returns the rows joined from the last to the first.
func readRows(rows []tableau.Word) tableau.Word {
	size := 0
	for _, row := range rows {
		size += len(row)
	}
	w := make(tableau.Word, 0, size)
	for _, row := range slices.Backward(rows) {
		w = append(w, row...)
	}
	return w
}

// A lifter holds the two rows that the last lift made.
type lifter struct{ upper, lower, carried tableau.Word }

// lift makes the lift of Definition 4.17, and reports whether lift_i would act faithfully.
// It scans from the right, so it builds both rows backwards.
func (l *lifter) lift(tau, sigma tableau.Word) bool {
	upper, lower := l.upper[:0], l.lower[:0]
	free, pairs := len(tau), 0 // the unpaired letters of tau, and the pairs since a letter rose
	for _, x := range slices.Backward(sigma) {
		if free > 0 && !tau[free-1].Less(x) {
			free, pairs = free-1, pairs+1
			upper, lower = append(upper, tau[free]), append(lower, x)
			continue
		}
		for k := 1; k <= pairs; k++ {
			if y := x.Add(k); upper[len(upper)-k] != y || lower[len(lower)-k] != y {
				break
			}
			lower[len(lower)-k] = x.Add(k - 1)
		}
		upper, pairs = append(upper, x), 0
	}
	for _, x := range slices.Backward(tau[:free]) {
		upper = append(upper, x)
	}
	slices.Reverse(upper)
	slices.Reverse(lower)
	l.upper, l.lower = upper, lower
	return len(upper) > len(tau) && upper[0] == tau[0]
}

// apply does lift_i to two rows in place.
func (l *lifter) apply(upper, lower *tableau.Word) {
	if l.lift(*upper, *lower) {
		*upper, *lower = append((*upper)[:0], l.upper...), append((*lower)[:0], l.lower...)
	}
}

// liftFully lifts the rows of an increasing tableau in place, by Definition 4.22.
func (l *lifter) liftFully(m *budget.Meter, rows []tableau.Word) {
	for {
		from, to := 0, 0 // the best sequence takes row from up to row to
		for i := 0; i < len(rows) && to < len(rows)-1; i++ {
			j := i
			l.carried = append(l.carried[:0], rows[i]...)
			for m.Tick(len(l.carried)); j+1 < len(rows) && l.lift(rows[j+1], l.carried); j++ {
				m.Tick(4 * len(l.carried))
				l.carried, l.upper = l.upper, l.carried
			}
			if j > i && j > to {
				from, to = i, j
			}
		}
		if to == 0 {
			return
		}
		for i := from; i < to; i++ {
			l.apply(&rows[i+1], &rows[i])
		}
	}
}

// liftTo is liftFully when the lengths of the resulting rows are known. Every faithful lift
// exchanges two lengths, so the sequences of Definition 4.22 are those of a selection sort;
// see the proof of Theorem 4.23.
func (l *lifter) liftTo(m *budget.Meter, rows []tableau.Word, lengths []int) {
	for j := len(rows) - 1; j > 0; j-- {
		i := j
		for len(rows[i]) != lengths[j] {
			i--
		}
		for ; i < j; i++ {
			m.Tick(4 * lengths[j])
			l.apply(&rows[i+1], &rows[i])
		}
	}
}

// LeftNilKey returns the left nil key of the increasing tableau with the reduced reading word w.
// Its column j is column j of the tableau carried to the left: at each step the letters, largest
// first, take the largest smaller letter that is still free. Its weight indexes the key polynomial
// of the Coxeter–Knuth class of w. See Assaf, Theorem 3.11.
func LeftNilKey(ctx context.Context, w tableau.Word) (key tableau.Tableau, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	rows, err := increasingRows(m, w)
	if err != nil || len(rows) == 0 {
		return key, err
	}
	keyRows := make([]tableau.Word, len(rows))
	taken := make([]int, len(rows))
	for col := range rows[0] {
		for k, i := range carryLeft(m, rows, col, taken) {
			keyRows[k] = append(keyRows[k], rows[i][0])
		}
	}
	return tableau.New(tableau.Ordinary, keyRows...), nil
}

// carryLeft carries a column of an increasing tableau, from 0, to the first column, and returns
// the rows of the letters at which it arrives, in increasing order and in the storage of taken.
func carryLeft(m *budget.Meter, rows []tableau.Word, col int, taken []int) []int {
	taken = taken[:0]
	for i := 0; i < len(rows) && len(rows[i]) > col; i++ {
		taken = append(taken, i)
	}
	for height := len(taken); col > 0; col-- {
		for height < len(rows) && len(rows[height]) >= col {
			height++
		}
		m.Tick(height)
		free := height - 1
		for k, i := range slices.Backward(taken) {
			for !rows[free][col-1].Less(rows[i][col]) {
				free--
			}
			taken[k] = free
			free--
		}
	}
	return taken
}
