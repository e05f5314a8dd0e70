package zint

import (
	"math"
	"math/bits"

	"github.com/schubkit/schubkit/internal/budget"
)

// Fixed is a list of integers of one width, which loops can add without looking
// at their sizes. Each is in two's complement, the least significant limb first.
type Fixed struct {
	Limbs []int64
	Width int // limbs to an integer
}

// makeFixed returns n zeros.
func makeFixed(m *budget.Meter, n, width int) Fixed {
	if n > math.MaxInt/width {
		m.Reserve(-1)
	}
	return Fixed{budget.Make[int64](m, n*width), width}
}

// Fixed returns the entries of c, for reading only, in a width that holds them.
func (c *Column) Fixed(m *budget.Meter, width int) Fixed {
	if width == 1 && len(c.slab) == 0 {
		return Fixed{c.words, 1}
	}
	f := makeFixed(m, len(c.words), width)
	var scratch [1]uint64
	for i, w := range c.words {
		m.Tick(width)
		scratch[0] = abs(w)
		neg, mag := w < 0, scratch[:]
		if w < MinWord {
			neg, mag = c.load(w)
		}
		entry := f.Limbs[i*width:][:width]
		for k, limb := range mag {
			entry[k] = int64(limb)
		}
		if neg {
			var borrow uint64
			for k, limb := range entry {
				var v uint64
				v, borrow = bits.Sub64(0, uint64(limb), borrow)
				entry[k] = int64(v)
			}
		}
	}
	return f
}

// Widened returns the same integers with one more limb each.
func (f Fixed) Widened(m *budget.Meter) Fixed {
	n := len(f.Limbs) / f.Width
	g := makeFixed(m, n, f.Width+1)
	for i := range n {
		m.Tick(g.Width)
		entry := g.Limbs[i*g.Width:][:g.Width]
		copy(entry, f.Limbs[i*f.Width:][:f.Width])
		entry[f.Width] = entry[f.Width-1] >> 63
	}
	return g
}

// Column returns the integers of f. If the width is 1, they must satisfy IsWord
// and their storage is shared.
func (f Fixed) Column(m *budget.Meter) Column {
	if f.Width == 1 {
		return PlainColumn(f.Limbs)
	}
	n, width := len(f.Limbs)/f.Width, f.Width
	c := EmptyColumn(m, n, len(f.Limbs)+n)
	words, slab, at := c.words[:n], c.slab[:cap(c.slab)], 0
	for i := range words {
		m.Tick(width)
		value, mag := f.Limbs[i*width:][:width], slab[at+1:][:width]
		sign := uint64(value[width-1] >> 63)
		var borrow uint64
		length := 0
		for k, limb := range value {
			if mag[k], borrow = bits.Sub64(uint64(limb)^sign, sign, borrow); mag[k] != 0 {
				length = k + 1
			}
		}
		if length <= 1 && mag[0] <= MaxWord {
			words[i] = value[0]
			continue
		}
		slab[at], words[i] = uint64(length)<<1|sign&1, math.MinInt64+int64(at)
		at += 1 + length
	}
	if c = (Column{words, slab[:at]}); at < len(slab)/2 {
		return c.Clone(m)
	}
	return c
}
