package userfile

// A line such as 3,1 may be one index or two cells, and a first line may be a title or a
// mistake. This file decides by the shape of the text alone, never by whether an index is
// valid, so a mistake cannot move the reading to another column or turn a row into a title.

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/schubkit/schubkit/internal/lazy"
)

// A Query says where in a file to look for indices.
type Query struct {
	// Column is the user's choice: a name in the header, a number from 1, or a range such as 2-4. It may be empty.
	Column string
	// Names are the heads that mark a column of indices.
	Names []string
	// Semicolons is set if an index holds a semicolon, which then parts no cells.
	Semicolons bool
}

// A List is the indices of a file, as text.
type List struct {
	Cells []Cell
	// Headings are the lines above the first index.
	Headings []Line
	// Column, unless it is 0, is the column that was picked without the user's choice or a known head.
	Column int
}

var (
	// word matches what makes a cell with digits prose: a word, or a name such as w1.
	word = lazy.Regexp(`\pL{3}|\pL{2} |^\pL+[ _.]?\d\d?$`)
	// notation matches a cell that has letters and yet is meant as an index.
	notation   = lazy.Regexp(`^(#[A-Z]|\\|\$|[a-z]+ ?:[-\d\s,()[\]]*$|\pL+[[(][^\pL]*[])]$|(word|code) ?:|\pL+\[(word|code))`)
	indexStart = lazy.Regexp(`^[\s"]*[-−[(]*\d`)
	// entry matches one entry of an index that is spread over several cells.
	entry = lazy.Regexp(`^([a-z]+ ?: *)?[-−]?\d+( *[/^;] *[-−]?\d*)*$`)
	// columnRange matches 2 and 2-4.
	columnRange = lazy.Regexp(`^(\d{1,6})(?:-(\d{1,6}))?$`)
)

// isData reports whether a cell is meant as an index or a number, be it valid or not.
func isData(cell string) bool {
	return notation().MatchString(cell) || strings.ContainsAny(cell, "0123456789∅") && !word().MatchString(cell) ||
		strings.ContainsAny(cell, "[(") && !strings.ContainsFunc(cell, unicode.IsLetter)
}

// isHeading reports whether a line has words and no data, and does not start as an index does.
func isHeading(l Line) bool {
	if indexStart().MatchString(l.Text) {
		return false
	}
	cells, err := split(l.Text, "\t;,")
	return err == nil && strings.ContainsFunc(l.Text, unicode.IsLetter) && !slices.ContainsFunc(cells, isData)
}

// List returns the indices in f: one to a line, or in one column, or spread over the cells of each row.
func (f File) List(q Query) (List, error) {
	lines := f.content()
	first := slices.IndexFunc(lines, func(l Line) bool { return !isHeading(l) })
	if first < 0 {
		if len(lines) > 0 {
			return List{}, f.Fault(lines[len(lines)-1].Number, errors.New("the file ends here, and no line holds an index"))
		}
		return List{}, fmt.Errorf("%s holds no index", f.Name)
	}
	candidates := "\t;,"
	if q.Semicolons {
		candidates = "\t,"
	}
	all, err := f.rows(lines, separator(lines[max(0, first-1):], candidates))
	if err != nil {
		return List{}, err
	}
	s := newSheet(f, all, first)
	list := List{Headings: lines[:len(lines)-len(s.rows)]}
	from, to, err := s.choose(q)
	if err != nil {
		return List{}, err
	}
	if from == to && q.Column == "" && s.named(q.Names...) == nil {
		list.Column = from + 1
	}
	list.Cells, err = s.extract(from, to)
	return list, err
}

// A sheet is the rows of a file under its headings.
type sheet struct {
	File
	// header has no cells if there is none.
	header row
	rows   []row
}

// newSheet returns the sheet whose first row with data is all[first].
func newSheet(f File, all []row, first int) sheet {
	// Under a header, a row whose index is missing or is a word must not pass for another heading.
	for k := 1; k < first; k++ {
		if n := len(all[k-1].filled()); n > 1 && n >= len(all[k].filled()) && n == len(all[first].cells) && !strings.Contains(all[k-1].Text, ", ") {
			first = k
		}
	}
	s := sheet{File: f, rows: all[first:]}
	if first > 0 {
		last := all[first-1]
		if isSentence := strings.Contains(last.Text, ", ") && len(last.cells) != len(s.rows[0].cells); !isSentence {
			s.header = last
		}
	}
	return s
}

// wholeRow stands for the last column when every cell of a row belongs to its index.
const wholeRow = -1

// named returns the columns whose head is among the names.
func (s sheet) named(names ...string) (columns []int) {
	for k, head := range s.header.cells {
		if slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), head) }) {
			columns = append(columns, k)
		}
	}
	return columns
}

// choose returns the first and the last column of the indices, counting from 0.
func (s sheet) choose(q Query) (from, to int, err error) {
	if q.Column != "" {
		return s.chosen(q.Column)
	}
	left := margin(s.rows)
	heads := len(slices.DeleteFunc(slices.Clone(s.header.cells), func(c string) bool { return c == "" }))
	// A lone head stands over the first column of an index, unless that column only numbers the rows.
	hasColumns := heads > 1 || heads == 1 && len(s.header.filled()) > left+1
	if !hasColumns && s.isSpread(left) {
		return left, wholeRow, nil
	}
	columns := s.named(q.Names...)
	if len(columns) != 1 || !hasColumns {
		columns = s.dataColumns()
	}
	if len(columns) == 1 {
		return columns[0], columns[0], nil
	}
	if len(columns) == 0 {
		return left, wholeRow, nil
	}
	var choices []string
	for _, k := range columns[:min(len(columns), 8)] {
		choice := strconv.Itoa(k + 1)
		if head := s.header.cell(k); head != "" {
			choice += " (" + head + ")"
		}
		choices = append(choices, choice)
	}
	return 0, 0, s.Fault(s.rows[0].Number, fmt.Errorf("each of the columns %s may hold the indices: choose one with --column, or give --column %d-%d if an index is spread over them",
		strings.Join(choices, ", "), columns[0]+1, columns[len(columns)-1]+1))
}

// isSpread reports whether each row is one index: some row is nothing but entries, or
// one cell, and no row has a whole index beside another cell.
func (s sheet) isSpread(left int) (spread bool) {
	for _, r := range s.rows {
		cells := r.filled()[min(left, len(r.filled())):]
		if len(cells) > 1 && slices.ContainsFunc(cells, func(c string) bool { return isData(c) && !entry().MatchString(c) && strings.ContainsAny(c, ", [(") }) {
			return false
		}
		spread = spread || len(cells) == 1 || !slices.ContainsFunc(cells, func(c string) bool { return !entry().MatchString(c) })
	}
	return spread
}

// dataColumns returns the columns that hold data in some row.
func (s sheet) dataColumns() []int {
	var columns []int
	for _, r := range s.rows {
		for k, c := range r.cells {
			if at, found := slices.BinarySearch(columns, k); !found && isData(c) {
				columns = slices.Insert(columns, at, k)
			}
		}
	}
	return columns
}

// chosen is choose for the text of Query.Column.
func (s sheet) chosen(column string) (from, to int, err error) {
	if m := columnRange().FindStringSubmatch(column); m != nil {
		from, _ = strconv.Atoi(m[1])
		if to = from; m[2] != "" {
			to, _ = strconv.Atoi(m[2])
		}
		if from < 1 || to < from {
			return 0, 0, fmt.Errorf("--column %s is no column: they count from 1, and a range is written as 2-4", column)
		}
		return from - 1, to - 1, nil
	}
	switch columns := s.named(column); {
	case len(columns) == 1:
		return columns[0], columns[0], nil
	case s.header.cells == nil:
		return 0, 0, fmt.Errorf("%s has no header: give --column a number, counting from 1", s.Name)
	case columns == nil:
		return 0, 0, s.Fault(s.header.Number, fmt.Errorf("no column is named %q: the names are %q", column, s.header.filled()))
	}
	return 0, 0, s.Fault(s.header.Number, fmt.Errorf("several columns are named %q: give --column a number, counting from 1", column))
}

// extract returns the text of some columns in each row, joined by commas.
func (s sheet) extract(from, to int) ([]Cell, error) {
	model := s.rows[0]
	if len(s.header.cells) > 1 {
		model = s.header
	}
	cells := make([]Cell, len(s.rows))
	for i, r := range s.rows {
		own := r.filled()
		// A range may be ragged at its end. Elsewhere, a cell too many or too few would shift the columns.
		tooMany := len(own) > len(model.cells) && (from == to || len(own) > to+1)
		tooFew := from == to && model.Number != s.header.Number && len(r.cells) < len(model.filled())
		if to != wholeRow && (tooMany || tooFew) {
			return nil, s.Fault(r.Number, fmt.Errorf("the number of cells is %d here, but %d on line %d: if an index has commas, put it in quotes or brackets", len(own), len(model.cells), model.Number))
		}
		if to != wholeRow {
			own = row{cells: own[:min(to+1, len(own))]}.filled()
		}
		if len(own) <= from {
			return nil, s.Fault(r.Number, fmt.Errorf("column %d is empty: write [] for the empty index", from+1))
		}
		cells[i] = Cell{r.Number, strings.Join(own[from:], ",")}
	}
	return cells, nil
}
