package tableau

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

// A Layout says where the rows of a tableau start.
type Layout uint8

// The layouts.
const (
	Ordinary Layout = iota // every row starts in column 1
	Shifted                // row i starts in column i
)

// A Cell is a position in a diagram. Rows and columns count from 1.
type Cell struct{ Row, Col int }

// String returns the cell in the form "(2,3)".
func (c Cell) String() string { return fmt.Sprintf("(%d,%d)", c.Row, c.Col) }

// A Tableau is an immutable filling of rows of cells, each with one letter or a set of letters.
// Nothing is assumed of the lengths of the rows or the order of the letters: see the Check methods.
//
// Tableaux may be compared with == and used as map keys. Empty rows at the end are dropped.
// The zero value is the empty tableau, which is the same in both layouts.
type Tableau struct{ data string }

// New returns the tableau with the given rows, row 1 first, and one letter in each cell.
// It copies the letters, in one allocation if they are few.
func New(layout Layout, rows ...Word) Tableau { return fromRows(layout, nil, rows) }

// NewSkew is [New] for a tableau whose row i starts with inner.Part(i) missing cells.
func NewSkew(layout Layout, inner partition.Partition, rows ...Word) Tableau {
	return fromRows(layout, inner.Ints(), rows)
}

func fromRows(layout Layout, inner []int, rows []Word) Tableau {
	numbers := appendFrame(make([]int64, 0, stackNumbers), inner, rows)
	for _, row := range rows {
		for _, a := range row {
			numbers = append(numbers, a.halves)
		}
	}
	return pack(layout, false, numbers)
}

// FromInts is [New] for unprimed letters. It panics as [Unprimed] does.
func FromInts(layout Layout, rows ...[]int) Tableau {
	numbers := appendFrame(make([]int64, 0, stackNumbers), nil, rows)
	for _, row := range rows {
		for _, k := range row {
			numbers = append(numbers, Unprimed(k).halves)
		}
	}
	return pack(layout, false, numbers)
}

// NewSetValued returns the tableau whose rows hold the given sets, each in any order.
// It refuses a set that is empty or repeats a letter.
func NewSetValued(layout Layout, rows ...[]Word) (Tableau, error) { return fromSets(layout, nil, rows) }

func fromSets(layout Layout, inner []int, rows [][]Word) (Tableau, error) {
	numbers := appendFrame(make([]int64, 0, stackNumbers), inner, rows)
	frame, letters := len(numbers), 0
	for i, row := range rows {
		for j, set := range row {
			if len(set) == 0 {
				return Tableau{}, fmt.Errorf("entry %d of row %d is an empty set", j+1, i+1)
			}
			letters += len(set)
			numbers = append(numbers, int64(letters))
		}
	}
	sets := letters > len(numbers)-frame
	if !sets {
		numbers = numbers[:frame]
	}
	for i, row := range rows {
		for j, set := range row {
			for _, a := range set {
				numbers = append(numbers, a.halves)
			}
			if len(set) > 1 {
				sorted := numbers[len(numbers)-len(set):]
				slices.Sort(sorted)
				if len(slices.Compact(sorted)) < len(set) {
					return Tableau{}, fmt.Errorf("entry %d of row %d, {%s}, repeats a letter", j+1, i+1, set.String())
				}
			}
		}
	}
	return pack(layout, sets, numbers), nil
}

// Layout returns the layout of t, which is [Ordinary] for the empty tableau.
func (t Tableau) Layout() Layout {
	if t.data != "" && t.data[0]&shiftedFlag != 0 {
		return Shifted
	}
	return Ordinary
}

// IsSetValued reports whether some cell holds more than one letter.
func (t Tableau) IsSetValued() bool { return t.data != "" && t.data[0]&setsFlag != 0 }

// IsSkew reports whether some row starts with missing cells.
func (t Tableau) IsSkew() bool { return t.missing(1) > 0 }

// HasPrimes reports whether some letter is primed.
func (t Tableau) HasPrimes() bool {
	return slices.ContainsFunc(t.view(make([]int64, stackNumbers)).letters, func(a int64) bool { return Letter{a}.IsPrimed() })
}

// NumRows returns the number of rows, the empty ones among them too.
func (t Tableau) NumRows() int {
	if t.data == "" {
		return 0
	}
	return int(t.number(0))
}

// Size returns the number of cells.
func (t Tableau) Size() int { return t.cellsThrough(t.NumRows()) }

// NumLetters returns the number of letters, which exceeds the size if t is set-valued.
func (t Tableau) NumLetters() int { return t.letterIndex(t.Size()) - t.letterIndex(0) }

// RowLen returns the number of cells in a row, which is 0 if there is no such row.
func (t Tableau) RowLen(row int) int {
	if row < 1 || row > t.NumRows() {
		return 0
	}
	return t.cellsThrough(row) - t.cellsThrough(row-1)
}

// RowStart returns the column of the first cell of a row.
func (t Tableau) RowStart(row int) int {
	if t.Layout() == Shifted {
		return row + t.missing(row)
	}
	return 1 + t.missing(row)
}

func (t Tableau) missing(row int) int {
	if row < 1 || row > t.NumRows() {
		return 0
	}
	return int(t.number(2*row - 1))
}

// Shape returns the lengths of the rows, counting the missing cells of a skew tableau.
// Unless t is a key tableau, its Sorted method gives the same parts as a partition.
func (t Tableau) Shape() partition.Weak {
	parts := make([]int, 0, stackNumbers)
	for row := 1; row <= t.NumRows(); row++ {
		parts = append(parts, t.missing(row)+t.RowLen(row))
	}
	return partition.Weak(seq.NewWeak(nil, parts))
}

// Inner returns the numbers of missing cells in the rows.
func (t Tableau) Inner() partition.Partition {
	var parts []int
	for row := 1; t.missing(row) > 0; row++ {
		parts = append(parts, t.missing(row))
	}
	return partition.Partition(seq.NewPartition(nil, parts))
}

// At returns the letter in a cell, or the least one if it holds several, and whether the cell exists.
func (t Tableau) At(row, col int) (Letter, bool) {
	cell, ok := t.cellIndex(row, col)
	if !ok {
		return Letter{}, false
	}
	return Letter{t.number(t.letterIndex(cell))}, true
}

// Letters returns the letters in a cell in increasing order, or nil if there is no such cell.
func (t Tableau) Letters(row, col int) Word {
	cell, ok := t.cellIndex(row, col)
	if !ok {
		return nil
	}
	return t.appendCells(nil, cell, cell+1)
}

// Rows returns the letters of each row, row 1 first. The caller may change them and append to them.
func (t Tableau) Rows() []Word {
	v := t.view(make([]int64, stackNumbers))
	rows, letters := make([]Word, v.numRows()), make(Word, 0, len(v.letters))
	for i := range rows {
		row := v.appendRow(letters, i)
		rows[i], letters = slices.Clip(row), row[len(row):]
	}
	return rows
}

// Cells yields each letter with its cell, row 1 first and from left to right.
// A cell that holds a set is yielded once for each letter, in increasing order.
func (t Tableau) Cells() iter.Seq2[Cell, Letter] {
	return func(yield func(Cell, Letter) bool) {
		v := t.view(make([]int64, stackNumbers))
		for i := range v.numRows() {
			_, first, end := v.row(i)
			for cell, col := first, t.RowStart(i+1); cell < end; cell, col = cell+1, col+1 {
				for _, halves := range v.letters[v.offset(cell):v.offset(cell+1)] {
					if !yield(Cell{i + 1, col}, Letter{halves}) {
						return
					}
				}
			}
		}
	}
}

// Map returns t with each letter a, in cell c, replaced by f(c, a). It calls f in the order of
// [Tableau.Cells], and panics if f makes two letters of one cell equal.
func (t Tableau) Map(f func(c Cell, a Letter) Letter) Tableau {
	numbers, i := t.numbers(), t.letterIndex(0)
	for c, a := range t.Cells() {
		numbers[i] = f(c, a).halves
		i++
	}
	if t.IsSetValued() {
		for cell := range t.Size() {
			set := numbers[t.letterIndex(cell):t.letterIndex(cell+1)]
			slices.Sort(set)
			if len(slices.Compact(set)) < len(set) {
				panic("tableau: Map repeats a letter in a cell")
			}
		}
	}
	return pack(t.Layout(), t.IsSetValued(), numbers)
}

// Unprime returns t with all primes removed. It panics if a cell holds both k' and k.
func (t Tableau) Unprime() Tableau {
	return t.Map(func(_ Cell, a Letter) Letter { return a.WithPrime(false) })
}

// Compare is a total order. Tableaux of one layout and shape with one letter in each cell
// are ordered lexicographically by their rows, row 1 first.
func (t Tableau) Compare(u Tableau) int {
	a, b := t.appendNumbers(make([]int64, 0, stackNumbers)), u.appendNumbers(make([]int64, 0, stackNumbers))
	return cmp.Or(cmp.Compare(t.Layout(), u.Layout()), slices.Compare(a, b), cmp.Compare(t.data, u.data))
}
