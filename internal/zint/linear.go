package zint

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// Scaled returns k times c, for k ≠ 0.
func (c *Column) Scaled(m *budget.Meter, k int64) Column {
	words := budget.Make[int64](m, len(c.words))
	if len(c.slab) == 0 && c.MaxBits()+bits.Len64(abs(k)) <= 62 {
		for i, w := range c.words {
			words[i] = w * k
		}
		return PlainColumn(words)
	}
	out := Column{words: words}
	out.GrowAsWide(m, c, len(words))
	for i := 0; i < len(words); {
		// The next entry needs at most this much, and a run ends with the room.
		need := 3
		if w := c.words[i]; w < MinWord {
			_, mag := c.load(w)
			need = len(mag) + 2
		}
		out.GrowWide(m, need)
		from := len(out.slab)
		room := min(cap(out.slab), from+need+runWords)
		n, at := scaleRun(words[i:min(i+runWords, len(words))], out.slab[:room], from, c.words[i:], c.slab, k)
		m.Tick(n + at - from)
		i, out.slab = i+n, out.slab[:at]
	}
	return out
}

// runWords is the number of words that a loop handles between ticks.
const runWords = 1 << 13

// scaleRun fills words, and slab from at on, with k times the source until either
// is full. It returns how far it has come in both. It makes no calls, so that its
// variables stay in registers.
func scaleRun(words []int64, slab []uint64, at int, srcWords []int64, srcSlab []uint64, k int64) (n, end int) {
	factor, sign := abs(k), uint64(k)>>63
	for i, w := range srcWords[:len(words)] {
		var head uint64
		if w >= MinWord {
			hi, lo := bits.Mul64(abs(w), factor)
			if hi == 0 && lo <= MaxWord {
				words[i] = w * k
				continue
			}
			if len(slab)-at < 3 {
				return i, at
			}
			head, slab[at+1], slab[at+2] = (1+min(hi, 1))<<1|uint64(w)>>63, lo, hi
		} else if from := int(w - math.MinInt64); srcSlab[from]>>1 == 2 && len(slab)-at >= 4 {
			// Two limbs are by far the most common, and need no loop.
			src, dst := srcSlab[from:from+3:from+3], slab[at:at+4:at+4]
			carry, lo := bits.Mul64(src[1], factor)
			top, middle := bits.Mul64(src[2], factor)
			middle, carry = bits.Add64(middle, carry, 0)
			dst[1], dst[2], dst[3] = lo, middle, top+carry
			head = src[0] + min(top+carry, 1)<<1
		} else {
			head = srcSlab[from]
			size := int(head >> 1)
			if len(slab)-at < size+2 {
				return i, at
			}
			var top uint64
			for j := 1; j <= size; j++ {
				hi, lo := bits.Mul64(srcSlab[from+j], factor)
				lo, carry := bits.Add64(lo, top, 0)
				slab[at+j] = lo
				top, _ = bits.Add64(hi, 0, carry)
			}
			slab[at+size+1] = top
			head += min(top, 1) << 1
		}
		slab[at], words[i] = head^sign, math.MinInt64+int64(at)
		at += 1 + int(head>>1)
	}
	return len(words), at
}

// AppendSum appends entry i of a plus entry j of b, or minus it if neg is set,
// unless that is 0. It reports whether it did. Neither a nor b may be c.
func (c *Column) AppendSum(a *Column, i int, b *Column, j int, neg bool) bool {
	x, y := a.words[i], b.words[j]
	if x >= MinWord && y >= MinWord {
		if neg {
			y, neg = -y, false
		}
		if sum := x + y; (x^sum)&(y^sum) >= 0 {
			if sum != 0 {
				c.AppendInt64(sum)
			}
			return sum != 0
		}
	}
	if x < MinWord && y < MinWord && cap(c.slab)-len(c.slab) >= 4 {
		// Two limbs each and one sign are by far the most common, and need no loop.
		p, q := a.slab[x-math.MinInt64:], b.slab[y-math.MinInt64:]
		if head := p[0]; head>>1 == 2 && q[0]>>1 == 2 && (head != q[0]) == neg {
			at := len(c.slab)
			sum := c.slab[at : at+4 : at+4]
			low, carry := bits.Add64(p[1], q[1], 0)
			high, carry := bits.Add64(p[2], q[2], carry)
			sum[0], sum[1], sum[2], sum[3] = head+carry<<1, low, high, carry
			c.slab, c.words = c.slab[:at+3+int(carry)], append(c.words, math.MinInt64+int64(at))
			return true
		}
	}
	plainA, plainB := [1]uint64{abs(x)}, [1]uint64{abs(y)}
	negA, magA, negB, magB := x < 0, plainA[:], y < 0, plainB[:]
	if x < MinWord {
		negA, magA = a.load(x)
	}
	if y < MinWord {
		negB, magB = b.load(y)
	}
	if negB = negB != neg; len(magA) < len(magB) || negA != negB && below(magA, magB) {
		negA, magA, negB, magB = negB, magB, negA, magA
	}
	if cap(c.slab)-len(c.slab) < len(magA)+2 {
		c.growSlab(len(magA) + 2)
	}
	// A difference is the sum with the complement, plus 1.
	var flip, head uint64
	if negA != negB {
		flip = math.MaxUint64
	}
	at, carry := len(c.slab), flip&1
	sum := c.slab[at+1 : at+2+len(magA)]
	for k, limb := range magA {
		other := flip
		if k < len(magB) {
			other ^= magB[k]
		}
		sum[k], carry = bits.Add64(limb, other, carry)
	}
	sum[len(magA)] = carry &^ flip
	if sum = trim(sum); len(sum) == 0 {
		return false
	}
	if negA {
		head = 1
	}
	if len(sum) == 1 && sum[0] <= MaxWord {
		c.words = append(c.words, int64(sum[0])*(1-2*int64(head)))
		return true
	}
	c.slab = c.slab[:at+1+len(sum)]
	c.slab[at], c.words = uint64(len(sum))<<1|head, append(c.words, math.MinInt64+int64(at))
	return true
}

// below reports whether a < b, for magnitudes that are trimmed or of one limb.
func below(a, b []uint64) bool {
	if len(a) != len(b) {
		return len(a) < len(b)
	}
	for k := len(a) - 1; k >= 0; k-- {
		if a[k] != b[k] {
			return a[k] < b[k]
		}
	}
	return false
}
