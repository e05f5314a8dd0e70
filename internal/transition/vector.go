package transition

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// Coefficients are written in base 2^digitBits with digits of either sign. A sum
// at a node has fewer than 2^22 summands, as there is at most one for each
// letter from Monk's rule and one from a sibling. So digits add in a word
// without checks, and carries wait until the sum is complete.
const (
	digitBits = 40
	halfBase  = 1 << (digitBits - 1)
)

// A vector is a combination of the permutations of a layer. Digit d of the
// coefficient of ids[k] is digits[d*len(ids)+k], in [-halfBase, halfBase).
// Nearly always there is only one digit.
type vector struct {
	ids    []int32
	digits []int64
	width  int // digits to a coefficient
}

func (v vector) plane(d int) []int64 { return v.digits[d*len(v.ids):][:len(v.ids)] }

// carryOf returns what must be carried from x to leave a digit.
func carryOf(x int64) int64 { return (x + halfBase) >> digitBits }

// coeff returns the kth coefficient.
func (v vector) coeff(k int) zint.Int {
	c := zint.Of(v.plane(v.width - 1)[k])
	for d := v.width - 2; d >= 0; d-- {
		c = c.Mul(zint.Of(1 << digitBits)).Add(zint.Of(v.plane(d)[k]))
	}
	return c
}

// vectorOf returns the vector with the given coefficients at 0, 1, 2, ….
func vectorOf(m *budget.Meter, coeffs zint.Column) vector {
	n := coeffs.Len()
	v := vector{ids: budget.Make[int32](m, n), digits: budget.Make[int64](m, n), width: 1}
	for k := range n {
		v.ids[k] = int32(k)
		if c, ok := coeffs.At(k).Int64(); ok && -halfBase <= c && c < halfBase {
			v.digits[k] = c
			continue
		}
		half, mask := big.NewInt(halfBase), big.NewInt(1<<digitBits-1)
		rest, digit := new(big.Int).Set(coeffs.At(k).Big()), new(big.Int)
		for d := 0; rest.Sign() != 0; d++ {
			m.Tick(len(rest.Bits()))
			if d == v.width {
				v.digits = append(budget.Grow(m, v.digits, n), make([]int64, n)...)
				v.width++
			}
			rest.Add(rest, half)
			v.plane(d)[k] = digit.And(rest, mask).Int64() - halfBase
			rest.Rsh(rest, digitBits)
		}
	}
	return v
}

// A bitset is a set of numbers of permutations.
type bitset []uint64

// reset returns the empty set with room for n numbers.
func (s bitset) reset(m *budget.Meter, n int) bitset {
	words := (n + 63) / 64
	s = budget.Grow(m, s[:0], words)[:words]
	clear(s)
	return s
}

func (s bitset) add(id int32) { s[id>>6] |= 1 << (id & 63) }

func (s bitset) has(id int32) bool { return s[id>>6]>>(id&63)&1 != 0 }

func (s bitset) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// A slab hands out pieces of a large array, which it can use again once they are dead.
type slab[T any] struct {
	array []T
	used  int
}

// Slabs double up to this length, so that little is wasted when they are large.
const maxSlabGrowth = 1 << 22

// peek returns room for n elements, of which keep then claims the first few.
func (s *slab[T]) peek(m *budget.Meter, n int) []T {
	if n > len(s.array)-s.used {
		s.array, s.used = budget.MakeFull[T](m, max(n, min(2*(len(s.array)+n), maxSlabGrowth))), 0
	}
	return s.array[s.used:][:n]
}

func (s *slab[T]) keep(n int) []T {
	s.used += n
	return s.array[s.used-n : s.used : s.used]
}

// A store holds the vectors that one worker makes in one layer.
type store struct {
	ids    slab[int32]
	digits slab[int64]
}

// An accumulator sums vectors in a dense array for each digit. Between sums all is zero.
type accumulator struct {
	planes  [][]int64
	width   int // the planes in use
	n       int
	touched bitset
	queue   *queue
}

// begin starts a sum over the numbers below n.
func (a *accumulator) begin(m *budget.Meter, n int) {
	a.n, a.width = n, 0
	a.touched = a.touched.reset(m, n)
	m.Tick(len(a.touched))
}

// plane returns the array for digit d. The lower ones must be in use.
func (a *accumulator) plane(m *budget.Meter, d int) []int64 {
	if d == len(a.planes) {
		a.planes = append(a.planes, nil)
	}
	a.width = max(a.width, d+1)
	if len(a.planes[d]) < a.n {
		a.planes[d] = extend(m, a.planes[d][:0], a.n)
	}
	return a.planes[d]
}

func (a *accumulator) add(m *budget.Meter, v vector) {
	for d := range v.width {
		m.Tick(len(v.ids))
		sums, digits, touched := a.plane(m, d), v.plane(d), a.touched
		for k, id := range v.ids {
			sums[id] += digits[k]
			touched.add(id)
		}
	}
}

const (
	// copyLen is the number of edges that are copied at once, whether a rule has that many or not.
	copyLen = 4
	// queueLen is the number of edges that wait to be added.
	queueLen = 512
)

// A queue holds edges with their coefficients. Listing them first and adding them
// afterwards saves a mispredicted branch for each term.
type queue struct {
	edges  [queueLen + copyLen]int32
	digits [queueLen + copyLen]int64
}

// addMonk adds x_r·v, by the rules for r.
func (a *accumulator) addMonk(m *budget.Meter, v vector, chunks []*chunk) {
	if a.queue == nil {
		a.queue = new(queue)
	}
	for d := range v.width {
		m.Tick(4 * len(v.ids))
		sums, digits, q, n := a.plane(m, d), v.plane(d), a.queue, 0
		for k, id := range v.ids {
			c, at, digit := chunks[uint32(id)/chunkLen], uint32(id)%chunkLen, digits[k]
			for from, to := int(c.starts[at]), int(c.starts[at+1]); ; from += copyLen {
				if n >= queueLen {
					q.flush(n, sums, a.touched)
					n = 0
				}
				*(*[copyLen]int32)(q.edges[n:]) = [copyLen]int32(c.edges[from:])
				q.digits[n], q.digits[n+1], q.digits[n+2], q.digits[n+3] = digit, digit, digit, digit
				if to-from <= copyLen {
					n += to - from
					break
				}
				n += copyLen
			}
		}
		q.flush(n, sums, a.touched)
	}
}

// flush adds the first n edges.
func (q *queue) flush(n int, sums []int64, touched bitset) {
	digits := q.digits[:n]
	for k, edge := range q.edges[:n] {
		minus := -int64(edge & 1)
		sums[edge>>1] += (digits[k] ^ minus) - minus
		touched.add(edge >> 1)
	}
}

// take ends the sum and returns its nonzero terms.
func (a *accumulator) take(m *budget.Meter, s *store) vector {
	n := a.touched.count()
	m.Tick(n)
	ids := s.ids.peek(m, n)
	if a.width > 1 {
		k := 0
		for j, word := range a.touched {
			for ; word != 0; word &= word - 1 {
				ids[k] = int32(j*64 + bits.TrailingZeros64(word))
				k++
			}
		}
		return a.takeWide(m, s, ids)
	}
	sums, digits := a.plane(m, 0), s.digits.peek(m, n)
	k, carries := 0, int64(0)
	for j, word := range a.touched {
		for ; word != 0; word &= word - 1 {
			id := j*64 + bits.TrailingZeros64(word)
			c := sums[id]
			ids[k], digits[k], sums[id] = int32(id), c, 0
			carries |= carryOf(c)
			if c != 0 {
				k++
			}
		}
	}
	if carries == 0 {
		return vector{s.ids.keep(k), s.digits.keep(k), 1}
	}
	for j, id := range ids[:k] {
		sums[id] = digits[j]
	}
	return a.takeWide(m, s, ids[:k])
}

// takeWide is take with carries. The ids, in the free room of s, include all nonzero terms.
func (a *accumulator) takeWide(m *budget.Meter, s *store, ids []int32) vector {
	a.plane(m, a.width) // for the last carry
	planes := a.planes[:a.width]
	n, width := 0, 1
	for _, id := range ids {
		m.Tick(len(planes))
		length, carry := 0, int64(0)
		for d, sums := range planes {
			x := sums[id] + carry
			carry = carryOf(x)
			if sums[id] = x - carry<<digitBits; sums[id] != 0 {
				length = d + 1
			}
		}
		if length > 0 {
			ids[n], width = id, max(width, length)
			n++
		}
	}
	if n > math.MaxInt/width {
		m.Reserve(-1)
	}
	s.digits.peek(m, n*width)
	v := vector{s.ids.keep(n), s.digits.keep(n * width), width}
	for d, sums := range planes[:width] {
		digits := v.plane(d)
		for k, id := range v.ids {
			digits[k], sums[id] = sums[id], 0
		}
	}
	return v
}
