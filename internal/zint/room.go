package zint

import "github.com/schubkit/schubkit/internal/budget"

// WideWords returns the number of words that the wide entries of c take.
func (c *Column) WideWords() int { return len(c.slab) }

// GrowWide makes room for n more words of wide entries.
func (c *Column) GrowWide(m *budget.Meter, n int) { c.slab = budget.Grow(m, c.slab, n) }
