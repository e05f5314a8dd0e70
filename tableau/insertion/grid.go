package insertion

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// A grid is the workspace of one insertion: P as rows that change in place, and Q as the list
// of its labels in the order of their arrival. Its methods take rows and true columns from 1.
type grid struct {
	m       *budget.Meter
	layout  tableau.Layout
	rows    []tableau.Word // none is empty, and none is padded
	records []record

	tracing bool
	path    []Bump

	spare   []tableau.Word // rows for building a result
	sets    [][]tableau.Word
	sorted  []record
	numbers []int
	lifter  lifter
}

// A record is one label of Q.
type record struct {
	cell  tableau.Cell
	label tableau.Letter
	// first says that the label is the least in its cell, so that its bump added the cell.
	// Only load sets it.
	first bool
}

// pooledLetters is the length of the longest word whose workspace is kept for another call.
const pooledLetters = 1 << 10

var grids = sync.Pool{New: func() any { return new(grid) }}

func newGrid(m *budget.Meter, layout tableau.Layout) *grid {
	g := grids.Get().(*grid)
	g.m, g.layout, g.tracing = m, layout, false
	g.rows, g.records, g.path = g.rows[:0], g.records[:0], g.path[:0]
	return g
}

func (g *grid) release() {
	if cap(g.records) <= pooledLetters && cap(g.spare) <= pooledLetters {
		g.m = nil
		grids.Put(g)
	}
}

// tick accounts for one bumping path.
func (g *grid) tick() {
	work := 1 + len(g.rows)
	if g.layout == tableau.Shifted && len(g.rows) > 0 {
		work += len(g.rows[0])
	}
	g.m.Tick(4 * work)
}

// start returns the column of the first cell of a row.
func (g *grid) start(row int) int {
	if g.layout == tableau.Shifted {
		return row
	}
	return 1
}

// row returns the letters of a row, which are none if there is no such row.
func (g *grid) row(row int) tableau.Word {
	if uint(row-1) >= uint(len(g.rows)) {
		return nil
	}
	return g.rows[row-1]
}

// at returns the letter in a cell, and whether the cell exists.
func (g *grid) at(row, col int) (tableau.Letter, bool) {
	letters, j := g.row(row), col-g.start(row)
	if uint(j) >= uint(len(letters)) {
		return tableau.Letter{}, false
	}
	return letters[j], true
}

// set replaces the letter in a cell that exists.
func (g *grid) set(row, col int, x tableau.Letter) { g.rows[row-1][col-g.start(row)] = x }

// end returns the column of the last cell of a row.
func (g *grid) end(row int) int { return g.start(row) + len(g.row(row)) - 1 }

// height returns the number of cells in a column.
func (g *grid) height(col int) int {
	h := 0
	for h < len(g.rows) && g.start(h+1) <= col && col <= g.end(h+1) {
		h++
	}
	return h
}

// push appends x to a row, which may be the first new one, and returns its cell.
func (g *grid) push(row int, x tableau.Letter) tableau.Cell {
	if row > len(g.rows) {
		g.rows = addRow(g.rows)
	}
	g.rows[row-1] = append(g.rows[row-1], x)
	return tableau.Cell{Row: row, Col: g.end(row)}
}

// pop removes the last cell of a row, which must be a corner, and returns its letter.
func (g *grid) pop(row int) tableau.Letter {
	letters := g.rows[row-1]
	g.rows[row-1] = letters[:len(letters)-1]
	if len(letters) == 1 {
		g.rows = g.rows[:row-1]
	}
	return letters[len(letters)-1]
}

// note adds to the bumping path that x arrives at a cell.
func (g *grid) note(row, col int, x tableau.Letter, byColumn bool) {
	if g.tracing {
		g.path = append(g.path, Bump{Letter: x, Cell: tableau.Cell{Row: row, Col: col}, ByColumn: byColumn})
	}
}

func (g *grid) record(c tableau.Cell, label tableau.Letter) {
	g.records = append(g.records, record{cell: c, label: label})
}

// addRow appends an empty row, in the storage of an earlier one if there was one.
func addRow[Row ~[]E, E any](rows []Row) []Row {
	n := len(rows)
	if n == cap(rows) {
		return append(rows, nil)
	}
	rows = rows[:n+1]
	rows[n] = rows[n][:0]
	return rows
}

// pair returns P and Q as they stand.
func (g *grid) pair() (p, q tableau.Tableau) {
	p = tableau.New(g.layout, g.rows...)
	if p.Size() < len(g.records) {
		return p, g.setValued()
	}
	g.spare = g.spare[:0]
	for _, r := range g.records {
		if r.cell.Row > len(g.spare) {
			g.spare = addRow(g.spare)
		}
		g.spare[r.cell.Row-1] = append(g.spare[r.cell.Row-1], r.label)
	}
	return p, tableau.New(g.layout, g.spare...)
}

func (g *grid) setValued() tableau.Tableau {
	g.sets = g.sets[:0]
	for _, r := range g.records {
		i, j := r.cell.Row-1, r.cell.Col-g.start(r.cell.Row)
		if i == len(g.sets) {
			g.sets = addRow(g.sets)
		}
		if j == len(g.sets[i]) {
			g.sets[i] = addRow(g.sets[i])
		}
		if set := g.sets[i][j]; len(set) > 0 && set[len(set)-1] == r.label {
			budget.Abort(fmt.Errorf("two letters of factor %v end in cell %v, so Q would not be set-valued: split that factor", r.label, r.cell))
		}
		g.sets[i][j] = append(g.sets[i][j], r.label)
	}
	return budget.Must(tableau.NewSetValued(g.layout, g.sets...))
}

// load is the inverse of pair. It standardizes Q: equal labels arrived from
// left to right if they are unprimed, and from row 1 on if they are primed.
func (g *grid) load(p, q tableau.Tableau) {
	for range p.NumRows() {
		g.rows = addRow(g.rows)
	}
	for c, x := range p.Cells() {
		g.rows[c.Row-1] = append(g.rows[c.Row-1], x)
	}
	g.records = budget.Grow(g.m, g.records, q.NumLetters())
	var last tableau.Cell
	for c, label := range q.Cells() {
		g.records = append(g.records, record{cell: c, label: label, first: c != last})
		last = c
	}
	if g.sortStandard() {
		return
	}
	slices.SortFunc(g.records, func(a, b record) int {
		switch {
		case a.label != b.label:
			return a.label.Compare(b.label)
		case a.label.IsPrimed():
			return cmp.Compare(a.cell.Row, b.cell.Row)
		}
		return cmp.Compare(a.cell.Col, b.cell.Col)
	})
}

// sortStandard sorts the records in linear time if their labels are 1, …, n, and reports whether so.
func (g *grid) sortStandard() bool {
	n := len(g.records)
	g.sorted = budget.Grow(g.m, g.sorted[:0], n)[:n]
	clear(g.sorted)
	for _, r := range g.records {
		i := r.label.Value() - 1
		if i < 0 || i >= n || g.sorted[i].cell.Row != 0 {
			return false
		}
		g.sorted[i] = r
	}
	g.records, g.sorted = g.sorted, g.records
	return true
}

// scanLength is the length from which a row is searched by halving.
const scanLength = 16

// countUpTo returns the number of letters of a sorted row that are at most x.
func countUpTo(row tableau.Word, x tableau.Letter) int {
	lo, hi := 0, len(row)
	for hi-lo >= scanLength {
		if mid := (lo + hi) / 2; x.Less(row[mid]) {
			hi = mid
		} else {
			lo = mid + 1
		}
	}
	for lo < hi && !x.Less(row[lo]) {
		lo++
	}
	return lo
}

// countBelow returns the number of letters of a sorted unprimed row that are less than the unprimed x.
func countBelow(row tableau.Word, x tableau.Letter) int { return countUpTo(row, x.WithPrime(true)) }
