package insertion

// A row a and a letter k become a letter k' and a row a' with a·k = k'·a' in the group. Read
// backwards, this is again an insertion: k' enters the reverse of a' and pushes out k.

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/tableau"
)

// Kraskiewicz is Kraśkiewicz insertion. It sends a reduced word of type C, on 0, 1, 2, …, to a
// reduced unimodal tableau and a standard shifted tableau without primes. See Hawkes, Paramonov
// and Schilling, "Crystal analysis of type C Stanley symmetric functions", Section 3.1.
var Kraskiewicz = Algorithm{&rule{
	name: "kraskiewicz", layout: tableau.Shifted,
	checkWord: checkTypeC, checkP: checkUnimodal, bump: bumpUnimodal, unbump: unbumpUnimodal,
	checkQ: func(_ *budget.Meter, q tableau.Tableau) error {
		if err := q.CheckPrimes(tableau.NoPrimes); err != nil {
			return err
		}
		return q.CheckStandard()
	},
}}

func checkTypeC(m *budget.Meter, w tableau.Word) error {
	m.Tick(len(w))
	if w.HasPrimes() {
		return errors.New("a reduced word of type C has no primes")
	}
	return signed.C.CheckReduced(w.Ints())
}

// valley returns the length of the decreasing part of a word, and whether the rest increases from there.
func valley(w tableau.Word) (v int, unimodal bool) {
	for v = min(1, len(w)); v < len(w) && w[v].Less(w[v-1]); {
		v++
	}
	for i := v; i < len(w); i++ {
		if !w[i-1].Less(w[i]) {
			return v, false
		}
	}
	return v, true
}

// enterRow inserts k into a row that it cannot extend, and returns the place and the letter that leaves.
func enterRow(row tableau.Word, k tableau.Letter) (int, tableau.Letter) {
	v, _ := valley(row)
	if k.Value() == 0 && v >= 2 && v < len(row) && row[v-2].Value() == 1 && row[v].Value() == 1 {
		return v - 1, k
	}
	j := k.Add(1)
	if b := v + countBelow(row[v:], k); b == len(row) {
		j = k
	} else if row[b] != k {
		j, row[b] = row[b], k
	}
	c := slices.IndexFunc(row[:v], func(a tableau.Letter) bool { return !j.Less(a) })
	if row[c] == j {
		return c, j.Add(-1)
	}
	j, row[c] = row[c], j
	return c, j
}

func bumpUnimodal(g *grid, k tableau.Letter) (tableau.Cell, bool) {
	for r := 1; ; r++ {
		row := g.row(r)
		g.m.Tick(len(row))
		if v, _ := valley(row); len(row) == 0 || v == len(row) || row[len(row)-1].Less(k) {
			c := g.push(r, k)
			g.note(c.Row, c.Col, k, false)
			return c, false
		}
		at, out := enterRow(row, k)
		g.note(r, r+at, k, false)
		k = out
	}
}

func unbumpUnimodal(g *grid, last record) tableau.Letter {
	k := g.pop(last.cell.Row)
	for r := last.cell.Row - 1; r > 0; r-- {
		row := g.row(r)
		g.m.Tick(len(row))
		slices.Reverse(row)
		_, k = enterRow(row, k)
		slices.Reverse(row)
	}
	return k
}

// longestUnimodal returns the length of the longest unimodal subsequence of w.
func longestUnimodal(m *budget.Meter, w tableau.Word) (longest int) {
	falling, unimodal := make([]int, len(w)), make([]int, len(w)) // the longest that end at each letter
	for i, x := range w {
		m.Tick(i)
		falling[i], unimodal[i] = 1, 1
		for j, y := range w[:i] {
			if x.Less(y) {
				falling[i] = max(falling[i], falling[j]+1)
			} else if y.Less(x) {
				unimodal[i] = max(unimodal[i], unimodal[j]+1)
			}
		}
		unimodal[i] = max(unimodal[i], falling[i])
		longest = max(longest, unimodal[i])
	}
	return longest
}

func checkUnimodal(m *budget.Meter, p tableau.Tableau) error {
	if p.IsSetValued() {
		return errors.New("a unimodal tableau has one letter in each cell")
	}
	rows := p.Rows()
	for r, row := range rows {
		if _, ok := valley(row); !ok {
			return fmt.Errorf("row %d is not unimodal: it must strictly decrease, then strictly increase", r+1)
		}
		if r > 0 && (len(row) == 0 || len(row) >= len(rows[r-1]) || longestUnimodal(m, slices.Concat(row, rows[r-1])) > len(rows[r-1])) {
			return fmt.Errorf("row %d must be longer than row %d, and a longest unimodal subsequence of the two", r, r+1)
		}
	}
	return checkTypeC(m, p.RowWord())
}

// UnimodalTableaux yields the reduced unimodal tableaux of w, of all shapes. Those of shape λ are as
// many as the coefficient of Q_λ in the type C Stanley function of w.
//
// The order is fixed, and memory does not grow with the number of tableaux. If a limit on ctx is
// reached, the last pair holds the error.
func UnimodalTableaux(ctx context.Context, w signed.Perm) iter.Seq2[tableau.Tableau, error] {
	return budget.Stream(ctx, func(m *budget.Meter, emit func(tableau.Tableau)) { searchUnimodal(m, w, emit) })
}

func searchUnimodal(m *budget.Meter, w signed.Perm, emit func(tableau.Tableau)) {
	length := signed.C.Length(w)
	if length > maxUnimodalCells {
		budget.Abort(budget.TooLarge("unimodal tableaux are listed up to %d cells, not %d", maxUnimodalCells, length))
	}
	// The reading word is peeled off w from its end. The last of rows is still growing leftwards.
	var extend func(w signed.Perm, left int, rows []tableau.Word)
	extend = func(w signed.Perm, left int, rows []tableau.Word) {
		m.Tick(16 * (w.Size() + len(rows)))
		r := len(rows) - 1
		row := rows[r]
		if left == 0 {
			emit(tableau.New(tableau.Shifted, rows...))
			return
		}
		// The later rows are shorter, and their letters are less than the first of this one.
		if left <= len(row)*(len(row)-1)/2 && w.Size() <= row[0].Value() {
			extend(w, left, append(slices.Clip(rows), nil))
		}
		if r > 0 && len(row)+1 >= len(rows[r-1]) {
			return
		}
		for _, i := range signed.C.Descents(w) {
			longer := slices.Concat(tableau.WordOf(i), row)
			if _, ok := valley(longer); ok && (r == 0 || longestUnimodal(m, slices.Concat(longer, rows[r-1])) == len(rows[r-1])) {
				extend(w.Mul(budget.Must(signed.C.FromWord(i))), left-1, append(rows[:r:r], longer))
			}
		}
	}
	if length == 0 {
		emit(tableau.Tableau{})
		return
	}
	extend(w, length, []tableau.Word{nil})
}

// maxUnimodalCells bounds the depth of the search of [UnimodalTableaux].
const maxUnimodalCells = 1 << 12
