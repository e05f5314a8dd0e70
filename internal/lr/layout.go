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
	width uint8
}

// A layout packs a state into words: a shape, then a record of the last strip, row by row.
type layout struct {
	rows              int
	shape, strip      []field
	shapeWords, words int
}

// A packer hands out the fields of a key.
type packer struct{ word, used int }

// field returns a new field for the numbers up to largest.
func (p *packer) field(largest uint64) field {
	width := bits.Len64(largest)
	if p.used+max(width, 1) > 64 {
		p.word, p.used = p.word+1, 0
	}
	p.used += width
	return field{int32(p.word), uint8(p.used - width), uint8(width)}
}

// newLayout returns a layout for shapes of at most the given rows, columns and size,
// and records up to maxRecord.
func newLayout(m *budget.Meter, rows, columns, size int, maxRecord uint64) *layout {
	rows = max(rows, 1)
	fields := budget.Make[field](m, product(2, rows))
	l := &layout{rows: rows, shape: fields[:rows], strip: fields[rows:]}
	var p packer
	for i := range rows {
		l.shape[i] = p.field(uint64(min(columns, size/(i+1))))
	}
	l.shapeWords = p.word + 1
	for i := range rows {
		l.strip[i] = p.field(min(maxRecord, 2*uint64(size/(i+1))))
	}
	l.words = p.word + 1
	return l
}

func (f field) get(key []uint64) uint64 { return key[f.word] >> (f.shift & 63) & (1<<(f.width&63) - 1) }

// add adds v, which may be negative, to the field.
func (f field) add(key []uint64, v int) { key[f.word] += uint64(v) << (f.shift & 63) }

// readShape writes the shape of a state to parts, and returns the number of its nonzero parts.
func (l *layout) readShape(parts []int, key []uint64) int {
	for i, f := range l.shape {
		if parts[i] = int(f.get(key)); parts[i] == 0 {
			return i
		}
	}
	return l.rows
}

// startKey sets key to the shape of the state from, with no record of a strip.
func (l *layout) startKey(key, from []uint64) {
	for i := range key {
		key[i] = 0
		if i < l.shapeWords {
			key[i] = from[i]
		}
	}
	last := l.shape[l.rows-1]
	key[last.word] &= 1<<(last.shift+last.width) - 1
}

// load sets t to the terms of a, which fit the layout.
func (l *layout) load(m *budget.Meter, t *table, a Ints) {
	t.reset(m, l.words, a.Coeffs.MaxBits()/64+1, 0)
	t.entries = budget.Grow(m, t.entries, product(a.Len(), t.words+t.limbs))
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
		t.push(m, key, value)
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
