package tableau

import (
	"math/bits"
	"slices"
	"strings"
)

// A tableau is stored as one canonical string, so that == compares tableaux and making one costs
// a single allocation. A header byte holds the flags below and the base-2 logarithm of a width.
// Signed little-endian numbers of that width, the least that fits them all, follow it:
//
//	the number of rows;
//	for each row, its missing cells and the number of cells in it and all earlier rows;
//	if some cell holds several letters, for each cell the number of letters in it and all earlier cells;
//	the letters, row by row.
//
// The tableau without rows is the empty string.
const (
	widthMask   = 3
	shiftedFlag = 4
	setsFlag    = 8
)

// stackNumbers is the length of the buffers that let small tableaux be built on the stack.
const stackNumbers = 96

// pack stores the numbers of a tableau.
func pack(layout Layout, sets bool, numbers []int64) Tableau {
	if numbers[0] == 0 {
		return Tableau{}
	}
	var magnitudes uint64
	for _, v := range numbers {
		magnitudes |= uint64(v ^ v>>63)
	}
	logWidth := bits.Len(uint(bits.Len64(magnitudes) / 8))
	header := byte(logWidth)
	if layout == Shifted {
		header |= shiftedFlag
	}
	if sets {
		header |= setsFlag
	}
	if logWidth == 0 && len(numbers) <= stackNumbers {
		b := [1 + stackNumbers]byte{header}
		for i, v := range numbers {
			b[1+i] = byte(v)
		}
		return Tableau{string(b[:1+len(numbers)])}
	}
	var b strings.Builder
	b.Grow(1 + len(numbers)<<logWidth)
	b.WriteByte(header)
	for _, v := range numbers {
		for k := range 1 << logWidth {
			b.WriteByte(byte(v >> (8 * k)))
		}
	}
	return Tableau{b.String()}
}

// appendFrame appends the numbers that describe the rows, less the empty rows at the end.
func appendFrame[Row ~[]E, E any](numbers []int64, inner []int, rows []Row) []int64 {
	n := max(len(rows), len(inner))
	for n > 0 && (n > len(rows) || len(rows[n-1]) == 0) && (n > len(inner) || inner[n-1] == 0) {
		n--
	}
	numbers = append(numbers, int64(n))
	cells := 0
	for i := range n {
		missing := 0
		if i < len(inner) {
			missing = inner[i]
		}
		if i < len(rows) {
			cells += len(rows[i])
		}
		numbers = append(numbers, int64(missing), int64(cells))
	}
	return numbers
}

// number returns the stored number i, from 0.
func (t Tableau) number(i int) int64 {
	if t.data[0]&widthMask == 0 {
		return int64(int8(t.data[1+i]))
	}
	return t.wideNumber(i)
}

func (t Tableau) wideNumber(i int) int64 {
	width := 1 << (t.data[0] & widthMask)
	field := t.data[1+i*width:][:width]
	v := int64(int8(field[width-1]))
	for k := width - 2; k >= 0; k-- {
		v = v<<8 | int64(field[k])
	}
	return v
}

// cellsThrough returns the number of cells in rows 1, …, row, where row ≤ t.NumRows().
func (t Tableau) cellsThrough(row int) int {
	if row == 0 {
		return 0
	}
	return int(t.number(2 * row))
}

// letterIndex returns the index of the number that is the first letter of a cell. Cells count
// from 0 along the rows, and the cell after the last gives the end of the letters.
func (t Tableau) letterIndex(cell int) int {
	frame := 1 + 2*t.NumRows()
	switch {
	case !t.IsSetValued():
		return frame + cell
	case cell == 0:
		return frame + t.Size()
	}
	return frame + t.Size() + int(t.number(frame+cell-1))
}

// appendCells appends the letters of the cells from, …, to-1.
func (t Tableau) appendCells(w Word, from, to int) Word {
	for i, end := t.letterIndex(from), t.letterIndex(to); i < end; i++ {
		w = append(w, Letter{t.number(i)})
	}
	return w
}

// cellIndex returns the number of the cell in the given row and column, if there is one.
func (t Tableau) cellIndex(row, col int) (int, bool) {
	start := t.RowStart(row)
	if col < start || col-start >= t.RowLen(row) {
		return 0, false
	}
	return t.cellsThrough(row-1) + col - start, true
}

// numbers returns all the stored numbers.
func (t Tableau) numbers() []int64 { return t.appendNumbers(nil) }

func (t Tableau) appendNumbers(numbers []int64) []int64 {
	if t.data == "" {
		return append(numbers, 0)
	}
	logWidth := t.data[0] & widthMask
	start, n := len(numbers), (len(t.data)-1)>>logWidth
	numbers = slices.Grow(numbers, n)[:start+n]
	if added := numbers[start:]; logWidth == 0 {
		for i := range added {
			added[i] = int64(int8(t.data[1+i]))
		}
	} else {
		for i := range added {
			added[i] = t.wideNumber(i)
		}
	}
	return numbers
}

// A view is a decoded tableau, for the methods that read all of one. Rows and cells count from 0.
type view struct {
	shifted bool
	frame   []int64
	ends    []int64 // empty unless the tableau is set-valued
	letters []int64
}

// view decodes t, into buffer if that has room.
func (t Tableau) view(buffer []int64) view {
	numbers := t.appendNumbers(buffer[:0])
	frame := 1 + 2*int(numbers[0])
	letters := frame
	if t.IsSetValued() {
		letters += int(numbers[frame-1])
	}
	return view{t.Layout() == Shifted, numbers[1:frame], numbers[frame:letters], numbers[letters:]}
}

func (v *view) numRows() int { return len(v.frame) / 2 }

// row returns the number of missing cells of a row, its first cell, and the cell after its last.
func (v *view) row(i int) (missing, first, end int) {
	if i > 0 {
		first = int(v.frame[2*i-1])
	}
	return int(v.frame[2*i]), first, int(v.frame[2*i+1])
}

// offset returns the number of letters before a cell.
func (v *view) offset(cell int) int {
	if len(v.ends) == 0 || cell == 0 {
		return cell
	}
	return int(v.ends[cell-1])
}

// appendRow appends the letters of a row.
func (v *view) appendRow(w Word, i int) Word {
	_, first, end := v.row(i)
	for _, halves := range v.letters[v.offset(first):v.offset(end)] {
		w = append(w, Letter{halves})
	}
	return w
}
