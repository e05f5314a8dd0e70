package render

import (
	"context"
	"io"

	"github.com/schubkit/schubkit/internal/typeset"
)

// A Table writes rows of items. Markdown and CSV rows go out as they come. The
// other forms, and a matrix, depend on every row, and are written by [Table.Close].
// In SageMath a table is a list of tuples. A Table is for one goroutine, and is made by [Style.NewTable].
type Table typeset.Table

// NewTable returns a table with the given column heads. LaTeX sets a head such as "w", "λ"
// or "InvF[y]" as a formula, and any other as text.
//
// The first keys columns say what a row is about: LaTeX repeats them if the table is
// too wide for one piece. For a matrix there must be one more column, of sums in one basis.
func (s Style) NewTable(ctx context.Context, w io.Writer, keys int, heads ...string) *Table {
	items := make([]typeset.Item, len(heads))
	for i, name := range heads {
		items[i] = head(name)
	}
	return (*Table)(s.inner().NewTable(ctx, w, keys, items...))
}

// Row adds a row, with one item for each column.
func (t *Table) Row(cells ...Item) error {
	items := make([]typeset.Item, len(cells))
	for i, cell := range cells {
		items[i] = typeset.Item(cell)
	}
	return (*typeset.Table)(t).Row(items...)
}

// Close finishes the table. It does so even if the context has been cancelled.
func (t *Table) Close() error { return (*typeset.Table)(t).Close() }
