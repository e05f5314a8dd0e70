package zint

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
)

// MaxWord and MinWord bound the integers that a Column holds as plain words.
// The range is symmetric, so negating a plain word gives a plain word.
const (
	MaxWord = math.MaxInt64 - 1<<48
	MinWord = -MaxWord
)

// IsWord reports whether v lies between MinWord and MaxWord.
func IsWord(v int64) bool { return uint64(v)+MaxWord <= 2*MaxWord }

// Column is a pointer-free list of integers. An entry between MinWord and
// MaxWord takes one word. Any other is stored as MinInt64 plus its offset in a
// slab, which holds 2·length + sign and then the limbs of the magnitude.
//
// The zero value is empty. Copies share their storage, as slices do.
type Column struct {
	words []int64
	slab  []uint64
}

// ColumnOf returns the column of the given values, which may be any int64s.
// It takes ownership of words and does not copy them.
func ColumnOf(words []int64) Column {
	c := Column{words: words}
	for i, w := range words {
		if !IsWord(w) {
			words[i] = c.store(w < 0, []uint64{abs(w)})
		}
	}
	return c
}

// PlainColumn is ColumnOf in constant time, for values known to satisfy IsWord.
func PlainColumn(words []int64) Column { return Column{words: words} }

// Len returns the number of entries.
func (c Column) Len() int { return len(c.words) }

// Words returns the stored words, for reading only, and whether all of them are
// plain. If not, those that satisfy IsWord are still the values of their entries.
func (c Column) Words() ([]int64, bool) { return c.words, len(c.slab) == 0 }

// Bytes returns the memory that c holds.
func (c Column) Bytes() int64 { return 8 * (int64(cap(c.words)) + int64(cap(c.slab))) }

func (c *Column) store(neg bool, mag []uint64) int64 {
	ref, head := math.MinInt64+int64(len(c.slab)), uint64(len(mag))<<1
	if neg {
		head |= 1
	}
	if cap(c.slab)-len(c.slab) <= len(mag) {
		c.growSlab(len(mag) + 1)
	}
	at := len(c.slab)
	c.slab = c.slab[:at+1+len(mag)]
	c.slab[at] = head
	for i, limb := range mag {
		c.slab[at+1+i] = limb
	}
	return ref
}

// growSlab at least doubles the slab, where append would add only a quarter.
func (c *Column) growSlab(extra int) { c.slab = slices.Grow(c.slab, max(extra, len(c.slab))) }

func (c *Column) load(ref int64) (neg bool, mag []uint64) {
	at := int(ref - math.MinInt64)
	head := c.slab[at]
	return head&1 != 0, c.slab[at+1:][: head>>1 : head>>1]
}

// Limbs returns the sign and the trimmed magnitude of entry i, for reading
// only. It may store the magnitude in scratch.
func (c *Column) Limbs(i int, scratch *[1]uint64) (neg bool, mag []uint64) {
	w := c.words[i]
	if w < MinWord {
		return c.load(w)
	}
	scratch[0] = abs(w)
	return w < 0, trim(scratch[:])
}

// At returns entry i, counting from 0.
func (c Column) At(i int) Int {
	if w := c.words[i]; w >= MinWord {
		return Int{word: w}
	}
	return c.wideAt(i)
}

func (c *Column) wideAt(i int) Int { return OfWords(c.load(c.words[i])) }

// Sign returns the sign of entry i.
func (c *Column) Sign(i int) int {
	w := c.words[i]
	if w >= MinWord {
		return Of(w).Sign()
	}
	if neg, _ := c.load(w); neg {
		return -1
	}
	return 1
}

// AppendDecimal appends entry i in decimal to b.
func (c *Column) AppendDecimal(b []byte, i int) []byte {
	if w := c.words[i]; w >= MinWord {
		return appendInt(b, w)
	}
	neg, mag := c.load(c.words[i])
	return appendDecimal(b, neg, mag)
}

// Grow makes room for n more entries.
func (c *Column) Grow(m *budget.Meter, n int) { c.words = budget.Grow(m, c.words, n) }

// GrowLike makes room for as many wide entries as src has.
func (c *Column) GrowLike(m *budget.Meter, src *Column) {
	c.slab = budget.Grow(m, c.slab, len(src.slab))
}

// GrowAsWide makes room for the limbs of n entries that are as wide as those of
// src on average, and a sixteenth more.
func (c *Column) GrowAsWide(m *budget.Meter, src *Column, n int) {
	if len(src.slab) > 0 {
		size := float64(len(src.slab)) / float64(len(src.words)) * float64(n)
		c.slab = budget.Grow(m, c.slab, int(min(size+size/16+accLimbs+2, math.MaxInt/2)))
	}
}

// Reset empties c and keeps its storage.
func (c *Column) Reset() { c.words, c.slab = c.words[:0], c.slab[:0] }

// Clone returns a copy of c with no room to spare.
func (c *Column) Clone(m *budget.Meter) Column {
	m.Reserve(8 * (int64(len(c.words)) + int64(len(c.slab))))
	return Column{slices.Clone(c.words), slices.Clone(c.slab)}
}

// Append appends v.
func (c *Column) Append(v Int) {
	if v.wide == nil {
		c.AppendInt64(v.word)
		return
	}
	c.AppendBig(v.wide)
}

// AppendInt64 appends v.
func (c *Column) AppendInt64(v int64) {
	if !IsWord(v) {
		v = c.store(v < 0, []uint64{abs(v)})
	}
	c.words = append(c.words, v)
}

// AppendBig appends v, which it does not keep.
func (c *Column) AppendBig(v *big.Int) { c.AppendWords(v.Sign() < 0, limbsOf(v)) }

// AppendWords appends the integer with the given sign and magnitude, least
// significant limb first. It does not keep mag.
func (c *Column) AppendWords(neg bool, mag []uint64) {
	mag = trim(mag)
	w, ok := signedWord(neg, mag)
	if !ok || !IsWord(w) {
		w = c.store(neg, mag)
	}
	c.words = append(c.words, w)
}

// AppendFrom appends entry i of src, negated if neg is set.
func (c *Column) AppendFrom(src *Column, i int, neg bool) {
	w := src.words[i]
	if w < MinWord {
		sign, mag := src.load(w)
		w = c.store(sign != neg, mag)
	} else if neg {
		w = -w
	}
	c.words = append(c.words, w)
}

// AppendColumn appends all entries of src.
func (c *Column) AppendColumn(src *Column) {
	from, shift := len(c.words), int64(len(c.slab))
	c.words, c.slab = append(c.words, src.words...), append(c.slab, src.slab...)
	if len(src.slab) == 0 {
		return
	}
	for i, w := range c.words[from:] {
		if w < MinWord {
			c.words[from+i] = w + shift
		}
	}
}

// Equal reports whether c and d hold the same integers.
func (c *Column) Equal(d *Column) bool {
	if len(c.slab) == 0 || len(d.slab) == 0 {
		return slices.Equal(c.words, d.words)
	}
	return slices.EqualFunc(c.words, d.words, func(v, w int64) bool {
		if v >= MinWord || w >= MinWord {
			return v == w
		}
		negV, magV := c.load(v)
		negW, magW := d.load(w)
		return negV == negW && slices.Equal(magV, magW)
	})
}

// MaxBits returns the largest number of bits in the magnitude of an entry.
func (c Column) MaxBits() int {
	var union uint64
	wide := 0
	for _, w := range c.words {
		if w >= MinWord {
			union |= abs(w)
			continue
		}
		_, mag := c.load(w)
		wide = max(wide, 64*(len(mag)-1)+bits.Len64(mag[len(mag)-1]))
	}
	return max(wide, bits.Len64(union))
}
