package mpoly

import (
	"io"
	"math/bits"
	"slices"
	"strconv"

	"github.com/schubkit/schubkit/internal/zint"
)

// A printer writes the terms of a polynomial in turn. Neighbours in the order
// of terms share their leading fields, so it keeps the text of the last
// monomial and rewrites only from the first field that changes.
type printer struct {
	d        *Data
	names    []byte // "*x1", "*x2", … for the fields
	nameEnds []int  // field k is names[nameEnds[k]:nameEnds[k+1]]
	monomial []byte
	starts   []int // where the text of each field starts in monomial
}

func newPrinter(d *Data) printer {
	n := len(d.Layout.Vars) + 1
	offsets := make([]int, 2*n)
	p := printer{d: d, nameEnds: offsets[:n], starts: offsets[n:], names: make([]byte, 0, 4*n), monomial: make([]byte, 0, 8*n)}
	for k, v := range d.Layout.Vars {
		p.names = v.appendName(append(p.names, '*'))
		p.nameEnds[k+1] = len(p.names)
	}
	return p
}

// firstChange returns the word and the field in which the keys a ≠ b first differ.
func (l *Layout) firstChange(a, b []uint64) (word, field int) {
	for a[word] == b[word] {
		word++
	}
	below := uint32(bits.Len64(a[word]^b[word])-1) / uint32(l.Bits)
	return word, (word+1)*l.PerWord - 1 - int(below)
}

// advance moves the monomial on to that of term i.
func (p *printer) advance(i int) {
	l, key := p.d.Layout, p.d.Key(i)
	w, k := 0, 0
	if i > 0 {
		w, k = l.firstChange(key, p.d.Key(i-1))
	}
	text, mask := p.monomial[:p.starts[k]], l.Mask()
	for ; k < len(l.Vars); w++ {
		shift := uint((w+1)*l.PerWord-k) * l.Bits
		for end := min((w+1)*l.PerWord, len(l.Vars)); k < end; k++ {
			shift -= l.Bits
			p.starts[k] = len(text)
			e := int64(key[w]>>(shift&63)&mask) + l.offset(k)
			if e == 0 {
				continue
			}
			text = append(text, p.names[p.nameEnds[k]:p.nameEnds[k+1]]...)
			if e > 1 && e < 10 {
				text = append(text, '^', '0'+byte(e))
			} else if e != 1 {
				text = strconv.AppendInt(append(text, '^'), e, 10)
			}
		}
	}
	p.monomial = text
}

// appendTerm appends term i with its sign. Terms must come in order.
func (p *printer) appendTerm(b []byte, i int) []byte {
	p.advance(i)
	if i > 0 {
		b = append(b, " + "...)
	}
	start := len(b)
	b = appendCoeff(b, p.d, i)
	if b[start] == '-' {
		if i > 0 {
			b[start-2] = '-'
			b = append(b[:start], b[start+1:]...)
		} else {
			start++
		}
	}
	if len(p.monomial) > 0 && string(b[start:]) == "1" {
		return append(b[:start], p.monomial[1:]...)
	}
	return append(b, p.monomial...)
}

// appendCoeff appends coefficient i of d in lowest terms.
func appendCoeff(b []byte, d *Data, i int) []byte {
	if d.Den.IsOne() {
		return d.Coeffs.AppendDecimal(b, i)
	}
	return appendFraction(b, d.Coeffs.At(i), d.Den)
}

func appendFraction(b []byte, num, den zint.Int) []byte {
	g := num.GCD(den)
	b = num.QuoExact(g).Append(b)
	if g.Cmp(den) == 0 {
		return b
	}
	return den.QuoExact(g).Append(append(b, '/'))
}

// Append appends f to b, as in "x1^2 + 2*x1*x2 - 1/2*t".
func (f Poly) Append(b []byte) []byte {
	switch {
	case f.d == nil:
		return f.c.Append(b)
	case f.d.Layout == constantLayout:
		return appendCoeff(b, f.d, 0)
	}
	p := newPrinter(f.d)
	for i := range f.d.Len() {
		if cap(b)-len(b) < 32 {
			b = slices.Grow(b, max(len(b), 64)) // append would grow by only a quarter
		}
		b = p.appendTerm(b, i)
	}
	return b
}

// String returns the text that Append appends.
func (f Poly) String() string { return string(f.Append(nil)) }

// writeBytes is the size of the pieces that WriteTo writes.
const writeBytes = 1 << 16

// WriteTo writes the text that Append appends, a piece at a time.
func (f Poly) WriteTo(w io.Writer) (written int64, err error) {
	if f.d == nil {
		n, err := w.Write(f.Append(nil))
		return int64(n), err
	}
	p := newPrinter(f.d)
	var b []byte
	for i := 0; i < f.d.Len() && err == nil; i++ {
		if b = p.appendTerm(b, i); len(b) >= writeBytes || i == f.d.Len()-1 {
			var n int
			n, err = w.Write(b)
			written, b = written+int64(n), b[:0]
		}
	}
	return written, err
}
