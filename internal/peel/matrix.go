package peel

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// A vector is a sparse row with increasing indices. Each coefficient takes the
// same number of limbs, least significant first, in two's complement.
type vector struct {
	index []int32
	coeff []uint64
}

// A matrix is a list of vectors, stored end to end.
type matrix struct {
	limbs int
	ends  []int
	vector
	// The support of each row as pieces of a bitmap; see cover.
	pieces    []piece
	pieceEnds []int
}

// A piece is one nonzero word of a bitmap.
type piece struct {
	word int
	mask uint64
}

func span(ends []int, i int) (from, to int) {
	if i > 0 {
		from = ends[i-1]
	}
	return from, ends[i]
}

func (a *matrix) rows() int { return len(a.ends) }

func (a *matrix) row(i int) vector {
	from, to := span(a.ends, i)
	return vector{a.index[from:to], a.coeff[from*a.limbs : to*a.limbs]}
}

// endRow ends a row after the given number of entries in all.
func (a *matrix) endRow(m *budget.Meter, entries int) {
	a.ends = append(budget.Grow(m, a.ends, 1), entries)
}

// reset empties a and keeps its storage.
func (a *matrix) reset(limbs int) {
	a.limbs, a.ends, a.index, a.coeff = limbs, a.ends[:0], a.index[:0], a.coeff[:0]
}

// cover records the supports of the rows, which an accumulator needs. No row is empty.
func (a *matrix) cover(m *budget.Meter) {
	a.pieceEnds, a.pieces = budget.Grow(m, a.pieceEnds[:0], a.rows()), a.pieces[:0]
	for i := range a.ends {
		index := a.row(i).index
		m.Tick(len(index))
		a.pieces = budget.Grow(m, a.pieces, min(len(index), int(index[len(index)-1]-index[0])/64+2))
		p := piece{word: int(index[0] >> 6)}
		for _, j := range index {
			if int(j>>6) != p.word {
				a.pieces, p = append(a.pieces, p), piece{word: int(j >> 6)}
			}
			p.mask |= 1 << (j & 63)
		}
		a.pieces = append(a.pieces, p)
		a.pieceEnds = append(a.pieceEnds, len(a.pieces))
	}
}

// cost returns the number of entries in the given rows of b, with repetition.
func cost(rows []int32, b *matrix) (n int64) {
	for _, i := range rows {
		from, to := span(b.ends, int(i))
		n += int64(to - from)
	}
	return n
}

// An accumulator is a dense row with a bitmap of the entries in use.
// Its arithmetic wraps, so the caller must choose enough limbs.
type accumulator struct {
	limbs    int
	sums     []uint64
	used     []uint64
	from, to int      // the words of used that may be nonzero
	_        [64]byte // keeps the accumulators of two workers off one cache line
}

// resize prepares an empty accumulator for rows with the given number of columns.
func (s *accumulator) resize(m *budget.Meter, columns, limbs int) {
	m.Reserve(8 * int64(columns) * int64(limbs))
	s.limbs, s.from, s.to = limbs, math.MaxInt, 0
	s.sums = budget.Grow(m, s.sums[:0], columns*limbs)[:columns*limbs]
	s.used = budget.Grow(m, s.used[:0], columns/64+1)[:columns/64+1]
}

// mark marks the supports of the given rows of b.
func (s *accumulator) mark(m *budget.Meter, rows []int32, b *matrix) {
	used := s.used
	for _, i := range rows {
		from, to := span(b.pieceEnds, int(i))
		pieces := b.pieces[from:to]
		for _, p := range pieces {
			used[p.word] |= p.mask
		}
		s.from, s.to = min(s.from, pieces[0].word), max(s.to, pieces[len(pieces)-1].word+1)
		m.Tick(len(pieces))
	}
}

// marked returns the words of the bitmap from s.from on that may be nonzero.
func (s *accumulator) marked() []uint64 { return s.used[min(s.from, s.to):s.to] }

// count returns the number of marked entries.
func (s *accumulator) count() (n int) {
	for _, word := range s.marked() {
		n += bits.OnesCount64(word)
	}
	return n
}

// unmark clears the bitmap alone.
func (s *accumulator) unmark() {
	clear(s.marked())
	s.from, s.to = math.MaxInt, 0
}

// add adds the product of v and b, whose entries are nonnegative single limbs.
func (s *accumulator) add(m *budget.Meter, v vector, b *matrix) {
	s.mark(m, v.index, b)
	for k, i := range v.index {
		row := b.row(int(i))
		m.Tick(len(row.index) * s.limbs)
		if s.limbs == 1 {
			addWords(s.sums, v.coeff[k], row.index, row.coeff)
		} else {
			addLimbs(s.sums, v.coeff[k*s.limbs:][:s.limbs], row)
		}
	}
}

//go:noinline
func addWords(sums []uint64, c uint64, index []int32, coeff []uint64) {
	coeff = coeff[:len(index)]
	for k, j := range index {
		sums[j] += c * coeff[k]
	}
}

func addLimbs(sums, c []uint64, row vector) {
	for k, j := range row.index {
		sum, factor := sums[int(j)*len(c):][:len(c)], row.coeff[k]
		var carry uint64
		for l, limb := range c {
			hi, lo := bits.Mul64(limb, factor)
			lo, c1 := bits.Add64(lo, carry, 0)
			lo, c2 := bits.Add64(lo, sum[l], 0)
			sum[l], carry = lo, hi+c1+c2
		}
	}
}

// drain appends the nonzero entries to out, and leaves s empty.
func (s *accumulator) drain(m *budget.Meter, out *vector) {
	n, w := s.count(), s.limbs
	m.Tick(n*w + len(s.marked()))
	index, coeff := budget.Grow(m, out.index, n), budget.Grow(m, out.coeff, n*w)
	for k, word := range s.marked() {
		for base := (s.from + k) << 6; word != 0; word &= word - 1 {
			j := base + bits.TrailingZeros64(word)
			if w == 1 {
				if c := s.sums[j]; c != 0 {
					index, coeff, s.sums[j] = append(index, int32(j)), append(coeff, c), 0
				}
			} else if c := s.sums[j*w:][:w]; !isZero(c) {
				index, coeff = append(index, int32(j)), append(coeff, c...)
				clear(c)
			}
		}
	}
	out.index, out.coeff = index, coeff
	s.unmark()
}

func isZero(limbs []uint64) bool {
	for _, limb := range limbs {
		if limb != 0 {
			return false
		}
	}
	return true
}

// negate changes the sign of a number in two's complement.
func negate(limbs []uint64) {
	var borrow uint64
	for l, limb := range limbs {
		limbs[l], borrow = bits.Sub64(0, limb, borrow)
	}
}
