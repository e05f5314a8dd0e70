package zint

import "github.com/schubkit/schubkit/internal/budget"

// WideWords returns the number of words that the wide entries of c take.
func (c *Column) WideWords() int { return len(c.slab) }

// EmptyColumn returns a column with room for n entries and for wide words of
// wide entries.
func EmptyColumn(m *budget.Meter, n, wide int) Column {
	return Column{budget.MakeFull[int64](m, n)[:0], budget.MakeFull[uint64](m, wide)[:0]}
}

// GrowWide makes room for n more words of wide entries.
func (c *Column) GrowWide(m *budget.Meter, n int) { c.slab = budget.Grow(m, c.slab, n) }
