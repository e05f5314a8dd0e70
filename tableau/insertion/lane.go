package insertion

import "github.com/schubkit/schubkit/tableau"

// A lane is a row or a column of a shifted tableau. Its entries weakly increase.
type lane struct {
	index    int
	isColumn bool
}

// laneOf returns the row or the column that lies a number of steps beyond that of a cell.
func laneOf(c tableau.Cell, isColumn bool, steps int) lane {
	if isColumn {
		return lane{c.Col + steps, true}
	}
	return lane{c.Row + steps, false}
}

// along returns the cell that lies a number of steps further along the lane.
func (l lane) along(c tableau.Cell, steps int) tableau.Cell {
	if l.isColumn {
		c.Row += steps
	} else {
		c.Col += steps
	}
	return c
}

// firstAbove returns the first cell of a lane whose letter exceeds bound, and that letter.
// If there is none, it returns the cell after the end of the lane, and nil.
func (g *grid) firstAbove(l lane, bound tableau.Letter) (tableau.Cell, *tableau.Letter) {
	if !l.isColumn {
		letters := g.row(l.index)
		j := countUpTo(letters, bound)
		c := tableau.Cell{Row: l.index, Col: l.index + j}
		if j == len(letters) {
			return c, nil
		}
		return c, &letters[j]
	}
	c := tableau.Cell{Row: 1, Col: l.index}
	for _, letters := range g.rows {
		j := c.Col - c.Row
		if uint(j) >= uint(len(letters)) {
			break
		}
		if bound.Less(letters[j]) {
			return c, &letters[j]
		}
		c.Row++
	}
	return c, nil
}

// lastUpTo returns the last cell of a lane whose letter is at most bound, and that letter.
// There must be one.
func (g *grid) lastUpTo(l lane, bound tableau.Letter) (tableau.Cell, *tableau.Letter) {
	c, _ := g.firstAbove(l, bound)
	c = l.along(c, -1)
	return c, &g.rows[c.Row-1][c.Col-c.Row]
}

// withValue returns the letter in a cell of a shifted tableau if it is x up to its prime, or else nil.
func (g *grid) withValue(c tableau.Cell, x tableau.Letter) *tableau.Letter {
	letters, j := g.row(c.Row), c.Col-c.Row
	if uint(j) >= uint(len(letters)) || letters[j].Value() != x.Value() {
		return nil
	}
	return &letters[j]
}

// halfBelow returns the letter just before x: k' for k, and k-1 for k'.
func halfBelow(x tableau.Letter) tableau.Letter {
	if x.IsPrimed() {
		return tableau.Unprimed(x.Value() - 1)
	}
	return x.WithPrime(true)
}

// switchPrimes exchanges the primes of two letters.
func switchPrimes(x, y *tableau.Letter) {
	*x, *y = x.WithPrime(y.IsPrimed()), y.WithPrime(x.IsPrimed())
}
