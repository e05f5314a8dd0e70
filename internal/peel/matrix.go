package peel

import (
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// A vector is a sparse row with increasing indices. Each coefficient takes the
// same number of limbs, least significant first, in two's complement.
type vector struct {
	index []int32
	coeff []uint64
}

// A span is a range of a slice.
type span struct{ from, to int }

func (s span) size() int { return s.to - s.from }

// A matrix is a list of vectors that share their storage.
type matrix struct {
	limbs int
	rows  []span
	vector
	// The support of each row as pieces of a bitmap; see cover.
	pieces    []piece
	pieceRows []span
}

// A piece is one nonzero word of a bitmap.
type piece struct {
	word int
	mask uint64
}

func (a *matrix) slice(s span) vector {
	return vector{a.index[s.from:s.to], a.coeff[s.from*a.limbs : s.to*a.limbs]}
}

func (a *matrix) row(i int) vector { return a.slice(a.rows[i]) }

func (a *matrix) support(i int) []int32 { return a.index[a.rows[i].from:a.rows[i].to] }

func (v vector) equal(u vector) bool {
	return slices.Equal(v.index, u.index) && slices.Equal(v.coeff, u.coeff)
}

// hash mixes the indices and the low limbs of v.
func (v vector) hash(limbs int) (h uint64) {
	const odd = 0x9E3779B97F4A7C15
	for k, j := range v.index {
		h += bits.RotateLeft64(uint64(j+1)*odd, 32) * (2*v.coeff[k*limbs] + 1)
	}
	return h
}

// rowCosts returns the number of multiplications in each row of the product of
// a and b, and their sum.
func rowCosts(m *budget.Meter, a, b *matrix) (costs []int64, total int64) {
	costs = budget.Make[int64](m, len(a.rows))
	for i := range costs {
		var n int64
		for _, j := range a.support(i) {
			n += int64(b.rows[j].size())
		}
		m.Tick(a.rows[i].size())
		costs[i], total = n, total+n
	}
	return costs, total
}

const (
	// taskCost is the least number of multiplications worth a task of its own.
	taskCost = 1 << 15
	// tasksPerThread evens out the load.
	tasksPerThread = 16
)

// A crew has the scratch space of each thread.
type crew []*accumulator

// each calls do for each row, on all threads if the costs of the rows repay it.
// The accumulator is empty, and ready for the given columns and limbs.
func (c *crew) each(m *budget.Meter, costs []int64, columns, limbs int, do func(m *budget.Meter, sum *accumulator, row int)) {
	var total, work int64
	for _, cost := range costs {
		total += cost
	}
	share := max(taskCost, total/int64(tasksPerThread*m.Threads()))
	starts := []int{0}
	for i, cost := range costs {
		if work += cost; work >= share || i+1 == len(costs) {
			starts, work = append(starts, i+1), 0
		}
	}
	for w := range min(m.Threads(), len(starts)-1) {
		if w == len(*c) {
			*c = append(*c, new(accumulator))
		}
		(*c)[w].resize(m, columns, limbs)
	}
	budget.Parallel(m, len(starts)-1, func(m *budget.Meter, worker, task int) {
		for i := starts[task]; i < starts[task+1]; i++ {
			do(m, (*c)[worker], i)
		}
	})
}

// product returns a·b, where b has the given number of columns.
// The bitmaps tell the size of each row first, so that any thread can write it in place.
func (c *crew) product(m *budget.Meter, a, b *matrix, costs []int64, columns int) matrix {
	out := matrix{limbs: a.limbs, rows: budget.Make[span](m, len(a.rows))}
	unions := budget.Make[union](m, len(a.rows))
	c.each(m, costs, columns, a.limbs, func(m *budget.Meter, sum *accumulator, i int) {
		unions[i] = sum.unite(m, a.support(i), b)
		out.rows[i].to = unions[i].size
	})
	n := layOut(m, out.rows, 4+8*a.limbs)
	out.index, out.coeff = budget.MakeFull[int32](m, n), budget.MakeFull[uint64](m, n*a.limbs)
	c.each(m, costs, columns, a.limbs, func(m *budget.Meter, sum *accumulator, i int) {
		sum.add(m, a.row(i), b, unions[i])
		out.rows[i].to = out.rows[i].from + sum.drain(m, out.row(i))
	})
	return out
}

// layOut puts spans end to end, and reserves the given bytes for each element.
// It returns the number of elements.
func layOut(m *budget.Meter, spans []span, bytes int) int {
	var n int64
	for i, s := range spans {
		spans[i] = span{int(n), int(n) + s.size()}
		n += int64(s.size())
	}
	m.Reserve(n) // so that the product below cannot wrap
	m.Reserve(n * int64(bytes))
	return int(n)
}

// cover records the supports of the rows of a, which an accumulator then marks a word at a time.
// No row is empty. If prepare is not nil, it first gets the indices of each row,
// and must leave them increasing.
func (c *crew) cover(m *budget.Meter, a *matrix, prepare func(row int, index []int32)) {
	costs := budget.Make[int64](m, len(a.rows))
	for i, s := range a.rows {
		costs[i] = 2 * int64(s.size())
	}
	a.pieceRows = budget.Make[span](m, len(a.rows))
	c.each(m, costs, 0, 0, func(m *budget.Meter, _ *accumulator, i int) {
		index := a.support(i)
		m.Tick(len(index))
		if prepare != nil {
			prepare(i, index)
		}
		n := 1
		for k, j := range index[1:] {
			n += int(uint32(index[k]>>6-j>>6) >> 31) // 1 if the word changes
		}
		a.pieceRows[i].to = n
	})
	const pieceBytes = 16
	a.pieces = make([]piece, layOut(m, a.pieceRows, pieceBytes))
	c.each(m, costs, 0, 0, func(m *budget.Meter, _ *accumulator, i int) {
		index, pieces := a.support(i), a.pieces[a.pieceRows[i].from:]
		m.Tick(len(index))
		n, word, mask := 0, index[0]>>6, uint64(0)
		for _, j := range index {
			changed := int64(word-j>>6) >> 63 // -1 if the word changes, else 0
			n, word, mask = n-int(changed), j>>6, mask&^uint64(changed)|1<<(j&63)
			pieces[n] = piece{int(word), mask}
		}
	})
}
