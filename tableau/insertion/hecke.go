package insertion

// In both Hecke insertions a letter that travels meets the first greater entry of a row or column,
// takes its place only if the tableau stays increasing, and sends that entry on in any case. Going
// back, a letter meets the last smaller entry under the same rule. The shifted insertion turns from
// rows to columns when it meets the diagonal, so its inverse turns back there.

import "github.com/schubkit/schubkit/tableau"

var (
	// ShiftedHecke is the shifted Hecke insertion of Patrias and Pylyavskyy. It takes any word in
	// positive letters. P is an increasing shifted tableau, and Q is a standard set-valued one with
	// no prime on the diagonal; a label is primed if its path ended among the columns.
	// See Hamaker, Marberg and Pawlowski, Algorithms 4.75–4.77.
	ShiftedHecke = Algorithm{&rule{
		name: "shifted-hecke", layout: tableau.Shifted, checkWord: checkPositive,
		checkP: reading(tableau.Tableau.CheckIncreasing, checkPositive),
		checkQ: all(tableau.Tableau.CheckSetValuedStandard, checkUnprimedDiagonal),
		bump:   bumpHecke, unbump: unbumpHecke,
	}}

	// InvolutionCoxeterKnuth is [ShiftedHecke] on an involution word, or on strictly increasing
	// factors of one. The reading word of P is a word of the same involution, and Q is semistandard
	// with no prime on the diagonal. See Hamaker, Marberg and Pawlowski, Theorem 4.86.
	InvolutionCoxeterKnuth = Algorithm{&rule{
		name: "involution-coxeter-knuth", layout: tableau.Shifted, factors: strictlyIncreasing, checkWord: checkInvolutionWord,
		checkP: reading(tableau.Tableau.CheckIncreasing, checkInvolutionWord),
		checkQ: all(tableau.Tableau.CheckSemistandard, checkUnprimedDiagonal),
		bump:   bumpHecke, unbump: unbumpHecke,
	}}
)

// holds reports whether a cell exists and holds x.
func (g *grid) holds(row, col int, x tableau.Letter) bool {
	y, ok := g.at(row, col)
	return ok && x == y
}

// admits reports whether x, on its way in, keeps the tableau increasing in a cell.
// The entries to the left and in the row before are never greater than x.
func (g *grid) admits(row, col int, x tableau.Letter) bool {
	return !g.holds(row, col-1, x) && !g.holds(row-1, col, x)
}

func bumpHecke(g *grid, x tableau.Letter) (c tableau.Cell, primed bool) {
	for row := 1; ; row++ {
		letters := g.row(row)
		j := countUpTo(letters, x)
		col := g.start(row) + j
		if j == len(letters) {
			switch {
			case g.admits(row, col, x):
				c = g.push(row, x)
			case j == 0: // only a shifted path can end in an empty row
				c, primed = tableau.Cell{Row: row - 1, Col: g.end(row - 1)}, true
			default:
				c = tableau.Cell{Row: g.height(col - 1), Col: col - 1}
			}
			g.note(c.Row, c.Col, x, false)
			return c, primed
		}
		g.note(row, col, x, false)
		next, turns := letters[j], g.layout == tableau.Shifted && !letters[0].Less(x)
		if g.admits(row, col, x) {
			letters[j] = x
		}
		if x = next; turns {
			return g.bumpHeckeColumns(row+1, x), true
		}
	}
}

// bumpHeckeColumns inserts x into a column of a shifted tableau, and so on to the right.
func (g *grid) bumpHeckeColumns(col int, x tableau.Letter) tableau.Cell {
	for ; ; col++ {
		row := 1
		next, ok := g.at(row, col)
		for ok && !x.Less(next) {
			row++
			next, ok = g.at(row, col)
		}
		if !ok {
			c := tableau.Cell{Row: row - 1, Col: g.end(row - 1)}
			if g.admits(row, col, x) {
				c = g.push(row, x)
			}
			g.note(c.Row, c.Col, x, true)
			return c
		}
		g.note(row, col, x, true)
		if g.admits(row, col, x) {
			g.set(row, col, x)
		}
		x = next
	}
}

func unbumpHecke(g *grid, r record) tableau.Letter {
	row, col := r.cell.Row, r.cell.Col
	y, _ := g.at(row, col)
	if r.first {
		g.pop(row)
	}
	for byColumn := r.label.IsPrimed(); byColumn; byColumn = row != col {
		col--
		row = 1
		for {
			if below, ok := g.at(row+1, col); !ok || !below.Less(y) {
				break
			}
			row++
		}
		y = g.giveBack(row, col, y)
	}
	for row--; row >= 1; row-- {
		y = g.giveBack(row, g.start(row)+countBelow(g.row(row), y)-1, y)
	}
	return y
}

// giveBack puts y in a cell if the tableau stays increasing, and returns the entry that was there.
func (g *grid) giveBack(row, col int, y tableau.Letter) tableau.Letter {
	x, _ := g.at(row, col)
	if !g.holds(row, col+1, y) && !g.holds(row+1, col, y) {
		g.set(row, col, y)
	}
	return x
}
