package transition

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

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

func (s bitset) add(id int32) { s[uint(id)/64] |= 1 << (uint(id) % 64) }

func (s bitset) has(id int32) bool { return s[id>>6]>>(id&63)&1 != 0 }

func (s bitset) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// list writes the members in increasing order.
//
//go:noinline
func (s bitset) list(ids []int32) {
	k := 0
	for j, word := range s {
		for ; word != 0; word &= word - 1 {
			ids[k] = int32(j*64 + bits.TrailingZeros64(word))
			k++
		}
	}
}

// A slab hands out pieces of some large arrays, all of which it uses again once
// the pieces are dead. Fresh memory costs more than the sums that go in it.
type slab[T any] struct {
	arrays   [][]T
	at, used int // the array in use, and the part of it that is taken
}

// A new array has room for slabPieces like the one that is asked for, but for no more
// than maxSlabAhead elements beyond it.
const (
	slabPieces   = 16
	maxSlabAhead = 1 << 22
)

// peek returns room for n elements, of which keep then claims the first few.
func (s *slab[T]) peek(m *budget.Meter, n int) []T {
	for s.at < len(s.arrays) && n > len(s.arrays[s.at])-s.used {
		if s.used == 0 { // the pieces have outgrown this array
			s.arrays = slices.Delete(s.arrays, s.at, s.at+1)
		} else {
			s.at, s.used = s.at+1, 0
		}
	}
	if s.at == len(s.arrays) {
		ahead := min(n+1, maxSlabAhead/slabPieces, (math.MaxInt-n)/slabPieces) * slabPieces
		s.arrays = append(s.arrays, budget.MakeFull[T](m, n+ahead))
	}
	return s.arrays[s.at][s.used:][:n]
}

func (s *slab[T]) keep(n int) []T {
	s.used += n
	return s.arrays[s.at][s.used-n : s.used : s.used]
}

func (s *slab[T]) reset() { s.at, s.used = 0, 0 }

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
		sums, digits, q := a.plane(m, d), v.plane(d), a.queue
		for k := 0; k < len(v.ids); {
			terms, n := q.fill(chunks, v.ids[k:], digits[k:])
			addEdges(sums, a.touched, q.edges[:n], q.digits[:n])
			if k += terms; terms > 0 {
				continue
			}
			// This rule alone is too long for the queue.
			c, at := chunks[v.ids[k]/chunkLen], v.ids[k]%chunkLen
			for e := c.starts[at]; e < c.starts[at+1]; e++ {
				addEdges(sums, a.touched, c.edges[e:e+1], digits[k:])
			}
			k++
		}
	}
}

// fill queues the edges of as many terms as fit, and returns the numbers of both.
//
//go:noinline
func (q *queue) fill(chunks []*chunk, ids []int32, digits []int64) (terms, edges int) {
	digits, n := digits[:len(ids)], uint(0)
	for k, id := range ids {
		c, at, digit := chunks[uint32(id)/chunkLen], uint(id)%chunkLen, digits[k]
		from, size := uint(c.starts[at]), uint(c.starts[at+1]-c.starts[at])
		if n+size >= queueLen {
			return k, int(n)
		}
		n %= queueLen
		*(*[copyLen]int32)(q.edges[n : n+copyLen]) = [copyLen]int32(c.edges[from : from+copyLen])
		q.digits[n], q.digits[n+1], q.digits[n+2], q.digits[n+3] = digit, digit, digit, digit
		for e := uint(copyLen); e < size; e++ {
			q.edges[n+e], q.digits[n+e] = c.edges[from+e], digit
		}
		n += size
	}
	return len(ids), int(n)
}

//go:noinline
func addEdges(sums []int64, touched bitset, edges []int32, digits []int64) {
	digits = digits[:len(edges)]
	for k, edge := range edges {
		id, minus := uint(uint32(edge)>>1), -int64(edge&1)
		sums[id] += (digits[k] ^ minus) - minus
		touched[id/64] |= 1 << (id % 64)
	}
}

// take ends the sum and returns its nonzero terms.
func (a *accumulator) take(m *budget.Meter, s *store) vector {
	n := a.touched.count()
	m.Tick(n)
	ids := s.ids.peek(m, n)
	a.touched.list(ids)
	if a.width > 1 {
		return a.takeWide(m, s, ids)
	}
	sums, digits := a.plane(m, 0), s.digits.peek(m, n)
	k, carries := takeNonzero(sums, ids, digits)
	if carries == 0 {
		return vector{s.ids.keep(k), s.digits.keep(k), 1}
	}
	for j, id := range ids[:k] {
		sums[id] = digits[j]
	}
	return a.takeWide(m, s, ids[:k])
}

// takeNonzero moves the nonzero sums at ids to digits, and keeps their ids. It
// returns their number, and 0 if none has a carry.
//
//go:noinline
func takeNonzero(sums []int64, ids []int32, digits []int64) (k int, carries int64) {
	digits = digits[:len(ids)]
	for _, id := range ids {
		c := sums[id]
		ids[k], digits[k], sums[id] = id, c, 0
		carries |= carryOf(c)
		k += int(uint64(c|-c) >> 63) // 1 unless it is 0, with no branch
	}
	return k, carries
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
