package zint

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// These loops run over long columns in which plain and wide entries may alternate
// at random, so they do not branch on the kind of an entry.

// Sum returns the sum of the entries.
func (c Column) Sum() Int {
	// The sum of the high halves of a block of words and their wrapped sum give the true one.
	const block = 1 << 30
	var sum Acc
	for words := c.words; len(words) > 0; words = words[min(block, len(words)):] {
		wrapped, high := sumHalves(words[:min(block, len(words))], len(c.slab) > 0)
		if high>>30 == high>>63 && len(c.words) < block && len(c.slab) == 0 {
			return Of(wrapped)
		}
		sum.add128(high>>32, uint64(high)<<32)
		sum.add128(0, uint64(wrapped-high<<32))
	}
	// Each entry of the slab belongs to exactly one word.
	var low, middle, top uint64
	for slab := c.slab; len(slab) > 0; {
		head := slab[0]
		mag := slab[1:][:head>>1]
		if slab = slab[1+len(mag):]; head&1 != 0 || head > 2<<1 {
			sum.AddWords(head&1 != 0, mag)
			continue
		}
		var carry uint64
		low, carry = bits.Add64(low, mag[0], 0)
		middle, carry = bits.Add64(middle, mag[len(mag)-1]*(head>>2), carry)
		top += carry
	}
	sum.add256(low, middle, top, 0)
	return sum.Int()
}

// sumHalves returns the wrapped sum of the plain words, and the sum of their high halves.
func sumHalves(words []int64, mixed bool) (wrapped, high int64) {
	if !mixed {
		i := 0
		for ; i < len(words)-3; i += 4 {
			a, b, c, d := words[i], words[i+1], words[i+2], words[i+3]
			wrapped, high = wrapped+(a+b+c+d), high+(a>>32+b>>32+c>>32+d>>32)
		}
		words = words[i:]
	}
	for _, w := range words {
		if w < MinWord {
			w = 0
		}
		wrapped, high = wrapped+w, high+w>>32
	}
	return wrapped, high
}

// Append128 appends numbers of two words each, in two's complement with the low word first.
func (c *Column) Append128(m *budget.Meter, values [][2]uint64) {
	const entrySize = 3
	c.Grow(m, len(values))
	c.GrowWide(m, entrySize*len(values))
	words, slab, at := c.words[len(c.words):][:len(values)], c.slab[:cap(c.slab)], len(c.slab)
	for k, v := range values {
		sign := uint64(int64(v[1]) >> 63)
		low, borrow := bits.Sub64(v[0]^sign, sign, 0)
		high, _ := bits.Sub64(v[1]^sign, sign, borrow)
		// The entry is always written, and kept if the number is wide.
		length, entry := 1+(high|-high)>>63, slab[at:at+entrySize:at+entrySize]
		entry[0], entry[1], entry[2] = length<<1|sign&1, low, high
		_, above := bits.Sub64(MaxWord, low, 0)
		wide := -int64(above | length>>1)
		words[k] = int64(v[0])&^wide | (math.MinInt64+int64(at))&wide
		at += int(int64(1+length) & wide)
	}
	c.words, c.slab = c.words[:len(c.words)+len(values)], slab[:at]
}
