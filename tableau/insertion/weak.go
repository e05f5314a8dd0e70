package insertion

// Weak insertion is defined by lifting after every letter, but only the last lift is needed. The
// left nil key gives the shape, and with it the lifts to apply. The column of each label is the one
// it has under Edelman–Greene insertion, and by Lemma 5.8 its row is the first that ends there once
// the later labels are taken away.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// WeakEdelmanGreene is Assaf's weak insertion of a reduced word (Definition 5.6). P is the lift of
// the tableau of [EdelmanGreene], with each row in the place that its first letter names: a
// Yamanouchi key tableau. Q is a standard key tableau, with n+1-k in the cell that the k-th of n
// letters adds. The bumping paths of its steps lie in the dropped tableau, where the bumps happen.
var WeakEdelmanGreene = Algorithm{&rule{
	name: "weak-eg", checkWord: checkReduced,
	checkP: reading(checkSingleLetters, checkReduced),
	checkQ: all(tableau.Tableau.CheckStandardKey),
	bump:   bumpReduced, unbump: unbumpReduced,
	present: presentWeak, load: loadWeak,
}}

func checkSingleLetters(t tableau.Tableau) error {
	if t.IsSetValued() {
		return errors.New("a cell holds several letters")
	}
	return nil
}

// lift leaves the lift of g.rows in g.spare and the lengths of its rows in g.numbers.
func (g *grid) lift() {
	n := len(g.rows)
	g.numbers = slices.Grow(g.numbers[:0], 2*n)[:2*n]
	lengths, taken := g.numbers[:n], g.numbers[n:]
	g.spare = g.spare[:0]
	for i, row := range g.rows {
		g.spare = addRow(g.spare)
		g.spare[i] = append(g.spare[i], row...)
	}
	// The columns of the key are nested, and equal if they have the same height.
	clear(lengths)
	for i, row := range slices.Backward(g.rows) {
		if i+1 == n || len(g.rows[i+1]) < len(row) {
			for _, k := range carryLeft(g.m, g.rows, len(row)-1, taken) {
				lengths[k] = len(row)
			}
		}
	}
	g.lifter.liftTo(g.m, g.spare, lengths)
}

// stackRows is the number of rows of a key diagram that need no allocation.
const stackRows = 32

// keyTableau returns the rows of g.spare in the places that the first column of g.rows names.
func (g *grid) keyTableau() tableau.Tableau {
	if len(g.rows) == 0 {
		return tableau.Tableau{}
	}
	var few [stackRows]tableau.Word
	placed := makeRows(g.m, few[:0], g.rows[len(g.rows)-1][0].Value())
	for i, row := range g.spare {
		placed[g.rows[i][0].Value()-1] = row
	}
	return tableau.New(tableau.Ordinary, placed...)
}

// makeRows returns n empty rows, in the unused buffer if they fit.
func makeRows(m *budget.Meter, buffer []tableau.Word, n int) []tableau.Word {
	if n <= cap(buffer) {
		return buffer[:n]
	}
	checkRow(n)
	m.Tick(4 * n)
	return budget.Make[tableau.Word](m, n)
}

// checkRow aborts if a key diagram cannot have the given row.
func checkRow(row int) {
	if row > budget.MaxIndex {
		budget.Abort(budget.TooLarge("the letter %d names a row, but a key diagram has at most %d rows", row, budget.MaxIndex))
	}
}

func presentWeak(g *grid, length int) (p, q tableau.Tableau) {
	g.lift()
	p = g.keyTableau()
	lengths := g.numbers[:len(g.rows)]
	for k, r := range slices.Backward(g.records) {
		g.m.Tick(len(lengths))
		i := slices.Index(lengths, r.cell.Col)
		lengths[i]--
		g.spare[i][lengths[i]] = tableau.Unprimed(length - k)
	}
	return p, g.keyTableau()
}

// loadWeak loads the drop of p and Φ(q).
func loadWeak(g *grid, p, q tableau.Tableau) error {
	for _, x := range p.RowWord() {
		g.tick()
		g.bumpRows(x, true)
	}
	g.lift()
	if lifted := g.keyTableau(); lifted != p {
		return fmt.Errorf("the tableau P is not a Yamanouchi key tableau: that of its Coxeter–Knuth class is %v", lifted)
	}
	g.loadPhi(q)
	return nil
}

// loadPhi makes the records of Φ(q), for a standard key tableau q.
func (g *grid) loadPhi(q tableau.Tableau) {
	n := q.Size()
	g.records = budget.Grow(g.m, g.records, n)[:n]
	for c, label := range q.Cells() {
		k := n + 1 - label.Value()
		g.records[k-1] = record{cell: c, label: tableau.Unprimed(k), first: true}
	}
	heights := slices.Grow(g.numbers[:0], n)[:n]
	clear(heights)
	for i := range g.records {
		c := &g.records[i].cell
		heights[c.Col-1]++
		c.Row = heights[c.Col-1]
	}
	g.numbers = heights
}
