package peel

import (
	"iter"
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// An accumulator is a dense row with a bitmap of the entries in use.
// Its arithmetic wraps, so the caller must choose enough limbs.
type accumulator struct {
	limbs    int
	sums     []uint64
	used     []uint64
	from, to int      // the words of used that may be nonzero
	row      vector   // storage for a result
	kept     []uint64 // and for unions
	_        [64]byte // keeps the accumulators of two threads off one cache line
}

// resize prepares an empty accumulator for rows with the given number of columns.
func (s *accumulator) resize(m *budget.Meter, columns, limbs int) {
	if n := int64(columns) * int64(limbs); n > int64(len(s.sums)) {
		m.Reserve(8 * n)
		s.sums = make([]uint64, n)
	}
	if n := columns/64 + 1; n > len(s.used) {
		const cacheLine = 8
		s.used = make([]uint64, n+cacheLine)
	}
	s.limbs, s.from, s.to = limbs, math.MaxInt, 0
}

// mark marks the supports of the given rows of b.
func (s *accumulator) mark(m *budget.Meter, rows []int32, b *matrix) {
	if b.pieces == nil {
		s.markEach(m, rows, b)
		return
	}
	used, from, to := s.used, s.from, s.to
	for _, i := range rows {
		pieces := b.pieces[b.pieceRows[i].from:b.pieceRows[i].to]
		for _, p := range pieces {
			used[p.word] |= p.mask
		}
		from, to = min(from, pieces[0].word), max(to, pieces[len(pieces)-1].word+1)
		m.Tick(len(pieces))
	}
	s.from, s.to = from, to
}

// markEach is mark for a matrix that is not covered. Its rows need not be in order.
func (s *accumulator) markEach(m *budget.Meter, rows []int32, b *matrix) {
	used, from, last := s.used, s.from, s.to-1
	for _, i := range rows {
		index := b.support(int(i))
		for _, j := range index {
			word := int(j >> 6)
			used[word] |= 1 << (j & 63)
			from, last = min(from, word), max(last, word)
		}
		m.Tick(len(index))
	}
	s.from, s.to = from, last+1
}

// words returns the words of the bitmap from s.from on that may be nonzero.
func (s *accumulator) words() []uint64 { return s.used[min(s.from, s.to):s.to] }

// marked yields the marked columns in increasing order.
func (s *accumulator) marked() iter.Seq[int] {
	return func(yield func(int) bool) {
		for k, word := range s.words() {
			for base := (s.from + k) << 6; word != 0; word &= word - 1 {
				if !yield(base + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// size returns the number of marked columns.
func (s *accumulator) size() (n int) {
	for _, word := range s.words() {
		n += bits.OnesCount64(word)
	}
	return n
}

// unmark clears the bitmap alone.
func (s *accumulator) unmark() {
	clear(s.words())
	s.from, s.to = math.MaxInt, 0
}

// A union is the columns that some rows reach.
type union struct {
	size int
	// The bitmap from the word first on. It is only kept if it is shorter than the row.
	first int
	words []uint64
}

// unite returns the union of the supports of the given rows of b.
func (s *accumulator) unite(m *budget.Meter, rows []int32, b *matrix) union {
	if len(rows) == 1 {
		return union{size: b.rows[rows[0]].size()}
	}
	s.mark(m, rows, b)
	u, words := union{size: s.size(), first: s.from}, s.words()
	m.Tick(len(words))
	if len(words) <= u.size/2 {
		if len(words) > cap(s.kept)-len(s.kept) {
			s.kept = budget.Make[uint64](m, max(len(words), min(2*cap(s.kept), maxKeptWords)))[:0]
		}
		s.kept = append(s.kept, words...)
		u.words = s.kept[len(s.kept)-len(words):]
	}
	s.unmark()
	return u
}

// maxKeptWords bounds the arrays from which the bitmaps of unions are cut.
const maxKeptWords = 1 << 13

// add adds the product of v and b, whose entries are nonnegative single limbs, to an
// empty row. The union is that of the rows that v selects, or zero if it is not known.
func (s *accumulator) add(m *budget.Meter, v vector, b *matrix, u union) {
	if len(u.words) == 0 {
		s.mark(m, v.index, b)
	} else {
		s.from, s.to = u.first, u.first+copy(s.used[u.first:], u.words)
	}
	for k, i := range v.index {
		r := b.rows[i]
		index, coeff := b.index[r.from:r.to], b.coeff[r.from:r.to]
		m.Tick(len(index) * s.limbs)
		switch s.limbs {
		case 1:
			addWords(s.sums, v.coeff[k], index, coeff)
		case 2:
			addPairs(s.sums, v.coeff[2*k], v.coeff[2*k+1], index, coeff)
		default:
			addLimbs(s.sums, v.coeff[k*s.limbs:][:s.limbs], index, coeff)
		}
	}
}

// addWords is the inner loop of all the work. It stays apart to keep its values in registers.
//
//go:noinline
func addWords(sums []uint64, c uint64, index []int32, coeff []uint64) {
	coeff = coeff[:len(index)]
	for k, j := range index {
		sums[j] += c * coeff[k]
	}
}

func addPairs(sums []uint64, low, high uint64, index []int32, coeff []uint64) {
	coeff = coeff[:len(index)]
	for k, j := range index {
		sum := (*[2]uint64)(sums[2*int(j):])
		hi, lo := bits.Mul64(low, coeff[k])
		lo, carry := bits.Add64(sum[0], lo, 0)
		sum[0], sum[1] = lo, sum[1]+hi+high*coeff[k]+carry
	}
}

func addLimbs(sums, c []uint64, index []int32, coeff []uint64) {
	for k, j := range index {
		sum, factor := sums[int(j)*len(c):][:len(c)], coeff[k]
		var carry uint64
		for l, limb := range c {
			hi, lo := bits.Mul64(limb, factor)
			lo, c1 := bits.Add64(lo, carry, 0)
			lo, c2 := bits.Add64(lo, sum[l], 0)
			sum[l], carry = lo, hi+c1+c2
		}
	}
}

// drain moves the nonzero entries to out, which has room for all the marked
// ones. It returns their number, and leaves s empty.
func (s *accumulator) drain(m *budget.Meter, out vector) (n int) {
	if w := s.limbs; w == 1 {
		n = drainWords(s.sums[min(s.from, s.to)<<6:], s.words(), s.from<<6, out)
	} else {
		for j := range s.marked() {
			var all uint64
			for l, limb := range s.sums[j*w:][:w] {
				out.coeff[n*w+l], s.sums[j*w+l], all = limb, 0, all|limb
			}
			if out.index[n] = int32(j); all != 0 {
				n++
			}
		}
	}
	m.Tick(n*s.limbs + len(s.words()))
	s.unmark()
	return n
}

// drainWords is drain for one limb. Both sums and used begin at the column first.
//
//go:noinline
func drainWords(sums, used []uint64, first int, out vector) (n int) {
	index, coeff := out.index, out.coeff[:len(out.index)]
	for k, word := range used {
		for ; word != 0; word &= word - 1 {
			j := k<<6 + bits.TrailingZeros64(word)
			c := sums[j]
			index[n], coeff[n], sums[j] = int32(first+j), c, 0
			if c != 0 {
				n++
			}
		}
	}
	return n
}

// multiply returns the product of v and b, which is valid until the next call. The union is as for add.
func (s *accumulator) multiply(m *budget.Meter, v vector, b *matrix, u union) vector {
	if len(v.coeff) == 1 && v.coeff[0] == 1 {
		return b.row(int(v.index[0]))
	}
	s.add(m, v, b, u)
	n := s.size()
	s.row.index = budget.Grow(m, s.row.index[:0], n)[:n]
	s.row.coeff = budget.Grow(m, s.row.coeff[:0], n*s.limbs)[:n*s.limbs]
	n = s.drain(m, s.row)
	return vector{s.row.index[:n], s.row.coeff[:n*s.limbs]}
}

// negate changes the sign of a number in two's complement.
func negate(limbs []uint64) {
	var borrow uint64
	for l, limb := range limbs {
		limbs[l], borrow = bits.Sub64(0, limb, borrow)
	}
}
