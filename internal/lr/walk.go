package lr

import (
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// A field is the place of a number in a key.
type field struct {
	word  int32
	shift uint8
}

// A layout packs a state into words: a shape, then a record of the last strip, row by row.
type layout struct {
	rows                 int
	shape, strip         []field
	shapeMask, stripMask uint64
	shapeWords, words    int
}

// newLayout returns a layout for parts up to maxPart and records up to maxRecord.
func newLayout(m *budget.Meter, rows, maxPart int, maxRecord uint64) *layout {
	if rows > 2*budget.MaxIndex {
		budget.Abort(tooManyParts(rows))
	}
	fields := budget.Make[field](m, 2*rows)
	l := &layout{rows: rows, shape: fields[:rows], strip: fields[rows:]}
	word, used := 0, 0
	place := func(fields []field, largest uint64) (mask uint64, words int) {
		width := max(bits.Len64(largest), 1)
		for i := range fields {
			if used+width > 64 {
				word, used = word+1, 0
			}
			fields[i] = field{int32(word), uint8(used)}
			used += width
		}
		return 1<<width - 1, word + 1
	}
	l.shapeMask, l.shapeWords = place(l.shape, uint64(maxPart))
	l.stripMask, l.words = place(l.strip, maxRecord)
	return l
}

func (f field) get(key []uint64, mask uint64) uint64 { return key[f.word] >> (f.shift & 63) & mask }

// add adds v, which may be negative, to the field.
func (f field) add(key []uint64, v int) { key[f.word] += uint64(v) << (f.shift & 63) }

// readShape writes the shape of a state to parts, and returns the number of its nonzero parts.
func (l *layout) readShape(parts []int, key []uint64) int {
	for i, f := range l.shape {
		if parts[i] = int(f.get(key, l.shapeMask)); parts[i] == 0 {
			return i
		}
	}
	return l.rows
}

// startKey sets key to the shape of the state from, with no record of a strip.
func (l *layout) startKey(key, from []uint64) {
	clear(key)
	copy(key[:l.shapeWords], from)
	last := l.shape[l.rows-1]
	key[last.word] &= l.shapeMask<<last.shift | (1<<last.shift - 1)
}

// load sets t to the terms of a, which fit the layout.
func (l *layout) load(m *budget.Meter, t *table, a Ints) {
	t.reset(l.words, 1)
	key := make([]uint64, l.words, l.words+1)
	value := key[l.words:]
	for i, lambda := range a.Keys {
		m.Tick(l.rows)
		clear(key)
		row := seq.Partition(lambda).Row()
		for r := range row.Len() {
			l.shape[r].add(key, row.At(r))
		}
		value = toLimbs(value, &a.Coeffs, i)
		t.add(m, key, value)
	}
}

// unload returns the shapes of t, which must be distinct, each changed by view. It spoils t.
func (l *layout) unload(m *budget.Meter, t *table, view view) Ints {
	out := newCollector(m, budget.Make[partition.Partition](m, t.len), t.limbs, view)
	parts := make([]int, l.rows)
	for i := range t.len {
		if key, value := t.at(i); !isZero(value) {
			out.add(parts[:l.readShape(parts, key)], value)
		}
	}
	return out.terms
}

// A view maps the shapes of a kernel to those of the result. It may append to buf, which is empty.
type view func(m *budget.Meter, buf, parts []int) []int

// A collector builds a result term by term.
type collector struct {
	m     *budget.Meter
	view  view // or nil
	buf   []int
	arena seq.Arena
	terms Ints
}

// newCollector returns a collector that writes over keys, which is as long as the result may be.
func newCollector(m *budget.Meter, keys []partition.Partition, limbs int, view view) *collector {
	n := len(keys)
	if limbs > 1 {
		m.Reserve(8 * int64(n) * int64(limbs))
	}
	return &collector{m: m, view: view, terms: Ints{
		Keys:   keys[:0],
		Coeffs: zint.ColumnOf(budget.Make[int64](m, n)[:0]),
	}}
}

// add appends a term, and may change value.
func (c *collector) add(parts []int, value []uint64) {
	if c.view != nil {
		c.buf = c.view(c.m, c.buf[:0], parts)
		parts = c.buf
	}
	c.terms.Keys = append(c.terms.Keys, newPartition(c.m, &c.arena, parts))
	appendLimbs(&c.terms.Coeffs, value)
}
