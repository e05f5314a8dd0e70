package output

import (
	"context"
	"strconv"
	"strings"
	"time"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/typeset"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
)

// A Table prints rows in any format, one after the other.
type Table struct {
	format *Format
	w      *Writer
	// whole is made at the first row, which gives the heads of the columns.
	whole *typeset.Table
	rows  int64
}

// NewTable returns a table that prints to w.
func (f *Format) NewTable(w *Writer) *Table { return &Table{format: f, w: w} }

// Row adds a row.
func (t *Table) Row(label Label, v value.Value) (err error) {
	defer budget.Catch(&err)
	if t.format.Row != nil {
		t.format.Row(t.w, label, v)
		t.w.spill()
		return nil
	}
	s, ctx := styled{t.format.Style}, t.w.ctx
	cells := s.items(ctx, label.Case.Values)
	if label.K > 0 && (s.Form == typeset.LaTeX || s.Form == typeset.Sage) {
		// The head has k. Other forms keep it in each row, which schub can then read back.
		label.Index = budget.Must(partition.New(label.Index.Ints()...))
	} else {
		label.K = 0
	}
	if label.Index != nil {
		cells = []typeset.Item{typeset.Label(label.Index, label.Letters)}
	}
	if t.whole == nil {
		t.whole = s.NewTable(ctx, t.w, len(cells), s.head(label, v)...)
	}
	if r, ok := v.(value.Record); ok {
		cells = append(cells, s.items(ctx, r.Values)...)
	} else {
		cells = append(cells, s.item(ctx, v))
	}
	if err := t.whole.Row(cells...); err != nil {
		return err
	}
	if t.rows++; time.Since(t.w.flushed) >= spillDelay {
		return t.w.Flush()
	}
	return nil
}

// head returns the heads of the columns of a table that has the given row.
func (s styled) head(label Label, v value.Value) (items []typeset.Item) {
	names := label.Case.Names
	if family := catalog.Find(catalog.Families, label.Family); label.Index != nil && family != nil {
		// A table lists no skew shapes, and the letter of a shape may come after a parameter.
		letter, _, _ := strings.Cut(family.Index.Letter, "/")
		k, shape, hasK := strings.Cut(letter, "; ")
		switch {
		case label.K > 0 && s.Matrix:
			// A matrix has its own heads in place of the family's, so the first must have k.
			name := typeset.Concat(typeset.Name(shape), typeset.Text(" for "), typeset.Equation(typeset.Name(k), typeset.Poly(poly.Int(int64(label.K)))))
			return []typeset.Item{name, typeset.Name(family.Name)}
		case label.K > 0:
			k, letter = strconv.Itoa(label.K), shape
		case !hasK:
			return []typeset.Item{typeset.Name(letter), typeset.Generic(family.Name, letter)}
		}
		return []typeset.Item{typeset.Name(letter), typeset.Generic(family.Name+":"+k, shape)}
	}
	columns := []string{"value"}
	if r, ok := v.(value.Record); ok {
		columns = r.Names
	}
	for _, list := range [][]string{names, columns} {
		for _, name := range list {
			items = append(items, typeset.Name(name))
		}
	}
	return items
}

// End finishes a table whose rows ended with err, and returns the first error. The
// rows before a limit or a failure are printed in due form.
func (t *Table) End(err error) error {
	if t.format.Row != nil || err != nil && t.rows == 0 {
		return err
	}
	t.w.ctx = context.WithoutCancel(t.w.ctx)
	style := t.format.Style
	if t.whole == nil {
		t.whole = style.NewTable(t.w.ctx, t.w, 0)
	}
	if comment := map[typeset.Form]string{typeset.LaTeX: "%", typeset.Sage: "#"}[style.Form]; err != nil && comment != "" {
		t.w.text(comment + " This table was cut short.\n")
	}
	if closeErr := t.whole.Close(); err == nil {
		return closeErr
	}
	return err
}
