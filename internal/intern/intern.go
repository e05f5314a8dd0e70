// Package intern numbers short lists of integers, so that a kernel can walk a
// graph of permutations or compositions with plain arrays.
package intern

import (
	"math"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// Table numbers rows 0, 1, … in the order of their arrival. It holds no
// pointers to them. The zero value is empty.
type Table struct {
	entries []uint32 // all rows, end to end
	ends    []int
	slots   []slot // open addressing; the length is a power of two
}

type slot struct {
	hash uint32
	id   int32 // 1 more than the number of the row, or 0 if the slot is free
}

const minSlots = 16

// Len returns the number of rows.
func (t *Table) Len() int { return len(t.ends) }

// Row returns a row for reading. It stays valid until Reset.
func (t *Table) Row(id int32) []uint32 {
	if id == 0 {
		return t.entries[:t.ends[0]]
	}
	return t.entries[t.ends[id-1]:t.ends[id]]
}

// Reset empties the table and keeps its storage.
func (t *Table) Reset() {
	t.entries, t.ends = t.entries[:0], t.ends[:0]
	clear(t.slots)
}

// Add returns the number of row, and whether it is new. It does not keep row.
func (t *Table) Add(m *budget.Meter, row []uint32) (id int32, fresh bool) {
	m.Tick(len(row) + 4)
	if 2*len(t.ends) >= len(t.slots) {
		t.grow(m)
	}
	h, mask := hash(row), uint32(len(t.slots)-1)
	i := h & mask
	for ; t.slots[i].id != 0; i = (i + 1) & mask {
		if s := t.slots[i]; s.hash == h && slices.Equal(t.Row(s.id-1), row) {
			return s.id - 1, false
		}
	}
	t.entries = append(budget.Grow(m, t.entries, len(row)), row...)
	t.ends = append(budget.Grow(m, t.ends, 1), len(t.entries))
	t.slots[i] = slot{h, int32(len(t.ends))}
	return int32(len(t.ends) - 1), true
}

func (t *Table) grow(m *budget.Meter) {
	if len(t.slots) > math.MaxInt32/4 {
		budget.Abort(budget.TooLarge("the work involves more than %d indices", len(t.ends)))
	}
	old := t.slots
	t.slots = budget.Make[slot](m, max(minSlots, 4*len(old)))
	mask := uint32(len(t.slots) - 1)
	for _, s := range old {
		if s.id == 0 {
			continue
		}
		i := s.hash & mask
		for t.slots[i].id != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
}

func hash(row []uint32) uint32 {
	const odd = 0x9E3779B97F4A7C15
	h := uint64(len(row))
	for ; len(row) >= 2; row = row[2:] {
		h = (h + uint64(row[0])<<20 + uint64(row[1])) * odd
	}
	if len(row) == 1 {
		h = (h + uint64(row[0])) * odd
	}
	return uint32((h ^ h>>32) * odd >> 32)
}
