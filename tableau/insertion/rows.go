package insertion

import "github.com/schubkit/schubkit/tableau"

var (
	// RSK is Robinson–Schensted–Knuth row insertion: a letter replaces the first greater
	// entry of a row, which goes on to the next row. It takes any word in positive letters, or
	// weakly increasing factors, and gives two semistandard tableaux.
	RSK = Algorithm{&rule{
		name: "rsk", factors: weaklyIncreasing, checkWord: checkPositive,
		checkP: reading(tableau.Tableau.CheckSemistandard, checkPositive),
		checkQ: all(tableau.Tableau.CheckSemistandard),
		bump:   func(g *grid, x tableau.Letter) (tableau.Cell, bool) { return g.bumpRows(x, false), false },
		unbump: func(g *grid, r record) tableau.Letter { return g.unbumpRows(r, false) },
	}}

	// EdelmanGreene is [RSK], except that x leaves a row that holds x and x+1 as it is, and sends
	// on x+1. It takes a reduced word, or strictly increasing factors of one. P is increasing, with
	// a reading word that is Coxeter–Knuth equivalent to the input, and Q is semistandard.
	// See Assaf, Definition 5.1.
	EdelmanGreene = Algorithm{&rule{
		name: "edelman-greene", factors: strictlyIncreasing, checkWord: checkReduced,
		checkP: reading(tableau.Tableau.CheckIncreasing, checkReduced),
		checkQ: all(tableau.Tableau.CheckSemistandard),
		bump:   bumpReduced, unbump: unbumpReduced,
	}}

	// Hecke is the row insertion that extends [EdelmanGreene] to any word in positive letters, or
	// strictly increasing factors. A letter enters a row only if P stays increasing, but the first
	// greater entry goes on in any case. If P does not grow, the label joins the last cell of the
	// column in which the last row visited ends. So Q is set-valued semistandard.
	//
	// On words it is a bijection. On factors it is one-to-one but partial: it refuses those, such as
	// (3)(1,3)(1,2), that would put one label twice in a cell, and not every pair has a preimage.
	Hecke = Algorithm{&rule{
		name: "hecke", factors: strictlyIncreasing, checkWord: checkPositive,
		checkP: reading(tableau.Tableau.CheckIncreasing, checkPositive),
		checkQ: all(tableau.Tableau.CheckSetValued),
		bump:   bumpHecke, unbump: unbumpHecke,
	}}
)

func bumpReduced(g *grid, x tableau.Letter) (tableau.Cell, bool) { return g.bumpRows(x, true), false }

func unbumpReduced(g *grid, r record) tableau.Letter { return g.unbumpRows(r, true) }

// bumpRows inserts x into an unshifted tableau. If strict, a row never takes a letter twice.
func (g *grid) bumpRows(x tableau.Letter, strict bool) tableau.Cell {
	i := 0
	for ; i < len(g.rows); i++ {
		row := g.rows[i]
		j := countUpTo(row, x)
		if j == len(row) {
			break
		}
		g.note(i+1, j+1, x, false)
		next := row[j]
		if !strict || j == 0 || row[j-1] != x {
			row[j] = x
		}
		x = next
	}
	c := g.push(i+1, x)
	g.note(c.Row, c.Col, x, false)
	return c
}

func (g *grid) unbumpRows(r record, strict bool) tableau.Letter {
	y := g.pop(r.cell.Row)
	for i := r.cell.Row - 2; i >= 0; i-- {
		row := g.rows[i]
		j := countBelow(row, y) - 1
		next := row[j]
		if !strict || j+1 == len(row) || row[j+1] != y {
			row[j] = y
		}
		y = next
	}
	return y
}
