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
	fields   []printedField
	monomial []byte
}

type printedField struct {
	name     [16]byte // "*x1", padded so that it is copied in one move
	nameSize int
	place
	start int // of its text in the monomial
}

// fieldBytes is room for a name and an exponent, with their padding.
const fieldBytes = 32

// A powerText is the text of a small exponent, such as "^2".
type powerText struct {
	text [4]byte
	size int32
	keep int32 // all ones, but 0 for the exponent 0, which hides the name too
}

var powerTexts = func() (all [100]powerText) {
	all[1].keep = -1
	for e := 2; e < len(all); e++ {
		p := &all[e]
		p.size, p.keep = int32(len(strconv.AppendInt(append(p.text[:0], '^'), int64(e), 10))), -1
	}
	return all
}()

func newPrinter(d *Data) printer {
	n := len(d.Layout.Vars)
	p := printer{d: d, fields: make([]printedField, n), monomial: make([]byte, 0, n*fieldBytes)}
	for k, v := range d.Layout.Vars {
		f := &p.fields[k]
		f.nameSize = len(v.appendName(append(f.name[:0], '*')))
		f.word, f.shift = d.Layout.Field(k)
	}
	return p
}

// firstChange returns the field in which the keys a ≠ b first differ.
func (l *Layout) firstChange(a, b []uint64) int {
	word := 0
	for a[word] == b[word] {
		word++
	}
	below := uint32(bits.Len64(a[word]^b[word])-1) / uint32(l.Bits)
	return (word+1)*l.PerWord - 1 - int(below)
}

// advance moves the monomial on to that of term i. It does not branch on small exponents.
func (p *printer) advance(i int) {
	l, key := p.d.Layout, p.d.Key(i)
	k, at := 0, 0
	if i > 0 {
		k = l.firstChange(key, p.d.Key(i-1))
		at = p.fields[k].start
	}
	text, mask, fields := p.monomial[:cap(p.monomial)], l.Mask(), p.fields
	for ; k < len(fields); k++ {
		f := &fields[k]
		f.start = at
		room := (*[fieldBytes]byte)(text[at : at+fieldBytes])
		*(*[16]byte)(room[:]) = f.name
		e := int64(key[f.word]>>(f.shift&63)&mask) + l.offset(k)
		if uint64(e) >= uint64(len(powerTexts)) {
			at += len(strconv.AppendInt(append(room[:f.nameSize], '^'), e, 10))
			continue
		}
		power := &powerTexts[e]
		*(*[4]byte)(room[f.nameSize&15:]) = power.text
		at += (f.nameSize + int(power.size)) & int(power.keep)
	}
	p.monomial = text[:at]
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
