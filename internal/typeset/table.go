package typeset

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Table writes rows of items. Markdown and CSV rows go out as they come. The
// other forms, and a matrix, depend on every row, and are written by [Table.Close].
// In SageMath a table is a list of tuples. A Table is for one goroutine.
type Table struct {
	p       *printer
	w       io.Writer
	keys    int
	columns int
	head    []Item
	matrix  *matrix
	started bool
	// cells holds what has been gathered, row by row, as ranges of the buffer of p.
	cells []span
}

// A span is the text of one cell, and a range of the places at which it may be cut.
type span struct{ start, end, firstBreak, endBreak int }

// NewTable returns a table with the given column heads. The first keys columns say
// what a row is about: LaTeX repeats them if the table is too wide for one piece.
// For a matrix there must be one more column, of sums in one basis.
func (s Style) NewTable(ctx context.Context, w io.Writer, keys int, head ...Item) *Table {
	t := &Table{p: s.printer(ctx), w: w, keys: min(max(keys, 0), len(head)), columns: len(head), head: append([]Item(nil), head...)}
	if t.p.inCell = true; s.Matrix {
		t.matrix = new(matrix)
	}
	return t
}

// Row adds a row, with one item for each column. A row that a limit cuts short is left out.
func (t *Table) Row(cells ...Item) (err error) {
	defer budget.Catch(&err)
	switch {
	case len(cells) != t.columns:
		return fmt.Errorf("a row has %d cells, but the table has %d columns", len(cells), t.columns)
	case t.matrix != nil:
		return t.matrix.add(t.p.m, cells[:t.keys], cells[t.keys:])
	}
	t.start()
	text, breaks, spans, whole := len(t.p.buf), len(t.p.breaks), len(t.cells), false
	defer func() {
		if !whole && t.p.Form != Markdown && t.p.Form != CSV {
			t.p.buf, t.p.breaks, t.cells = t.p.buf[:text], t.p.breaks[:breaks], t.cells[:spans]
		}
	}()
	t.row(cells)
	whole = true
	return nil
}

// Close finishes the table. It does so even if the context has been cancelled.
func (t *Table) Close() (err error) {
	defer budget.Catch(&err)
	t.p.m = budget.From(context.WithoutCancel(t.p.m.Context()))
	if t.matrix != nil {
		t.head = append(t.head[:t.keys], t.matrix.head()...)
		t.columns = len(t.head)
		t.start()
		t.matrix.eachRow(t.row)
	}
	t.start()
	switch t.p.Form {
	case LaTeX:
		t.writeLaTeX()
	case Sage:
		write(t.w, []byte(t.p.sage.setup()))
		write(t.w, t.p.buf)
		write(t.w, []byte("]\n"))
	case Plain:
		t.writeAligned()
	}
	return nil
}

// start puts the head, once.
func (t *Table) start() {
	if t.started || t.columns == 0 && t.p.Form != Sage {
		return
	}
	t.started = true
	if t.p.Form == Sage {
		plain := Style{Notation: OneLine}.printer(t.p.m.Context())
		t.p.put("# Columns: ", strings.Join(strings.Fields(plain.text(Join(t.head...))), " "), "\n[\n")
		return
	}
	if t.row(t.head); t.p.Form == Markdown {
		write(t.w, []byte(strings.Repeat("| --- ", t.columns)+"|\n"))
	}
}

func (t *Table) row(cells []Item) {
	p := t.p
	switch p.Form {
	case Sage:
		p.put("  ")
		p.item(Tuple(cells...))
		p.put(",\n")
	case Markdown, CSV:
		texts := make([]string, len(cells))
		for i, item := range cells {
			texts[i] = p.cell(item)
		}
		if p.Form == Markdown {
			write(t.w, []byte("| "+strings.Join(texts, " | ")+" |\n"))
		} else if err := csv.NewWriter(t.w).WriteAll([][]string{texts}); err != nil {
			budget.Abort(err)
		}
	default:
		t.cells = budget.Grow(p.m, t.cells, len(cells))
		for _, item := range cells {
			start, firstBreak := len(p.buf), len(p.breaks)
			p.item(item)
			t.cells = append(t.cells, span{start, len(p.buf), firstBreak, len(p.breaks)})
		}
	}
}

func (t *Table) text(c span) string { return string(t.p.buf[c.start:c.end]) }

// writeAligned pads the keys on the right, and the other columns on the left.
func (t *Table) writeAligned() {
	widths := make([]int, t.columns)
	for i, c := range t.cells {
		widths[i%t.columns] = max(widths[i%t.columns], utf8.RuneCountInString(t.text(c)))
	}
	var line []string
	for i, c := range t.cells {
		text := t.text(c)
		if padding := strings.Repeat(" ", widths[i%t.columns]-utf8.RuneCountInString(text)); i%t.columns < t.keys {
			text += padding
		} else {
			text = padding + text
		}
		if line = append(line, text); len(line) == t.columns {
			write(t.w, []byte(strings.TrimRight(strings.Join(line, "  "), " ")+"\n"))
			line = line[:0]
		}
	}
}
