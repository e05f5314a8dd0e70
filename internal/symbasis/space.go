package symbasis

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
)

// Terms is a combination of partitions with integer coefficients.
type Terms = comb.Ints[partition.Partition]

// A term is a multiple of the shape that has the given number in a space.
type term struct {
	id int32
	c  zint.Int
}

// A vector is a list of nonzero terms with distinct shapes.
type vector []term

// emptyShape is the number of the empty partition in every space.
const emptyShape = 0

var one = zint.Of(1)

// A space numbers the shapes that one computation meets, and sums terms on them.
type space struct {
	m     *budget.Meter
	slab  []int32 // the parts of all shapes
	start []int   // shape id is slab[start[id]:start[id+1]]
	table []int32 // open addressing; id+1, or 0 for a free slot

	sums    []zint.Int // the sum under construction, by id
	listed  []bool     // whether the id is in touched
	touched []int32
}

func newSpace(m *budget.Meter) *space {
	sp := &space{m: m, start: []int{0}, table: make([]int32, 16)}
	sp.id(nil)
	return sp
}

func hashParts[T int | int32](parts []T) uint32 {
	var h uint64
	for _, p := range parts {
		h = (h + uint64(p)) * 0x9e3779b97f4a7c15
		h ^= h >> 29
	}
	return uint32(h >> 32)
}

func (sp *space) stored(id int32) []int32 { return sp.slab[sp.start[id]:sp.start[id+1]] }

// id returns the number of a shape without trailing zeros.
func (sp *space) id(shape []int) int32 {
	sp.m.Tick(8 + len(shape))
	mask := uint32(len(sp.table) - 1)
	slot := hashParts(shape) & mask
probe:
	for ; sp.table[slot] != 0; slot = (slot + 1) & mask {
		id := sp.table[slot] - 1
		if have := sp.stored(id); len(have) == len(shape) {
			for i, p := range have {
				if int(p) != shape[i] {
					continue probe
				}
			}
			return id
		}
	}
	id := sp.store(shape)
	sp.table[slot] = id + 1
	if 2*len(sp.sums) > len(sp.table) {
		sp.rehash()
	}
	return id
}

// maxShapes keeps the ids and the size of the table within 32 bits.
const maxShapes = 1 << 29

func (sp *space) store(shape []int) int32 {
	id := len(sp.sums)
	if id == maxShapes {
		budget.Abort(budget.TooLarge("a change of basis meets more than %d partitions", maxShapes))
	}
	sp.slab = budget.Grow(sp.m, sp.slab, len(shape))
	for _, p := range shape {
		sp.slab = append(sp.slab, int32(p))
	}
	sp.start = append(budget.Grow(sp.m, sp.start, 1), len(sp.slab))
	sp.sums = append(budget.Grow(sp.m, sp.sums, 1), zint.Int{})
	sp.listed = append(sp.listed, false)
	return int32(id)
}

func (sp *space) rehash() {
	sp.table = budget.Make[int32](sp.m, 2*len(sp.table))
	mask := uint32(len(sp.table) - 1)
	for id := range int32(len(sp.sums)) {
		slot := hashParts(sp.stored(id)) & mask
		for sp.table[slot] != 0 {
			slot = (slot + 1) & mask
		}
		sp.table[slot] = id + 1
	}
}

// shape writes the parts of a shape over buf.
func (sp *space) shape(id int32, buf []int) []int {
	buf = buf[:0]
	for _, p := range sp.stored(id) {
		buf = append(buf, int(p))
	}
	return buf
}

// add adds a term to the sum under construction.
func (sp *space) add(id int32, c zint.Int) {
	if !sp.listed[id] {
		sp.listed[id] = true
		sp.touched = append(sp.touched, id)
	}
	sp.sums[id] = sp.sums[id].Add(c)
}

// take returns the sum under construction, and starts another.
func (sp *space) take() vector {
	v := budget.Make[term](sp.m, len(sp.touched))[:0]
	for _, id := range sp.touched {
		if c := sp.sums[id]; !c.IsZero() {
			v = append(v, term{id, c})
		}
		sp.sums[id], sp.listed[id] = zint.Int{}, false
	}
	sp.touched = sp.touched[:0]
	return v
}

// terms writes v on partitions.
func (sp *space) terms(v vector) Terms {
	var out sink
	var shape []int
	for _, t := range v {
		shape = sp.shape(t.id, shape)
		out.put(sp.m, shape, t.c)
	}
	return out.Terms
}

// A sink collects the terms of a result.
type sink struct {
	Terms
	arena seq.Arena
}

func (s *sink) put(m *budget.Meter, shape []int, c zint.Int) {
	if len(shape) > budget.MaxIndex {
		budget.Abort(budget.TooLarge("a partition would have %d parts, more than %d", len(shape), budget.MaxIndex))
	}
	m.Tick(4 + len(shape))
	s.Keys = budget.Grow(m, s.Keys, 1)
	s.Append(partition.Partition(seq.NewPartition(&s.arena, shape)), c)
}

// MaxDegree is the largest degree that the kernels take. Twice it fits in 32 bits.
const MaxDegree = math.MaxInt32 / 2
