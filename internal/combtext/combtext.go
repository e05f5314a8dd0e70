// Package combtext prints linear combinations straight from their storage.
package combtext

import (
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

// A Printer appends pieces of the text of one combination.
type Printer[I comb.Index[I]] struct {
	comb.Comb[I]
	keys     []I
	ints     zint.Column
	integral bool
}

// Of returns the printer of c.
func Of[I comb.Index[I]](c comb.Comb[I]) *Printer[I] {
	terms, integral := c.Ints()
	return &Printer[I]{c, c.Keys(), terms.Coeffs, integral}
}

// termBytes is room for the text of a usual term.
const termBytes = 128

// AppendTerms appends the part of the text that belongs to the terms from lo up to hi.
func (c *Printer[I]) AppendTerms(b []byte, lo, hi int) []byte {
	if c.Len() == 0 {
		return append(b, '0')
	}
	name, parameter, hasParameter := strings.Cut(c.Basis(), ":")
	for k := lo; k < hi; k++ {
		if cap(b)-len(b) < termBytes {
			b = slices.Grow(b, len(b)+termBytes) // append alone grows a long text in small steps
		}
		b = append(append(c.appendFactor(b, k), name...), '[')
		if hasParameter {
			b = append(append(b, parameter...), ';', ' ')
		}
		start := len(b)
		if row, ok := rowOf(&c.keys[k]); ok {
			b = appendRow(b, row)
		} else {
			b = append(b, bare(c.keys[k].String())...)
		}
		if hasParameter && len(b) == start {
			b = b[:start-1]
		}
		b = append(b, ']')
	}
	return b
}

// AppendEntries appends the Ints of index k, with commas between them.
func (c *Printer[I]) AppendEntries(b []byte, k int) []byte {
	if row, ok := rowOf(&c.keys[k]); ok {
		return appendRow(b, row)
	}
	return zint.AppendList(b, c.keys[k].Ints())
}

// AppendCoeff appends the text of coefficient k.
func (c *Printer[I]) AppendCoeff(b []byte, k int) []byte {
	if !c.integral {
		return c.At(k).Append(b)
	}
	return c.ints.AppendDecimal(b, k)
}

// appendFactor appends all that precedes the name of the basis in term k.
func (c *Printer[I]) appendFactor(b []byte, k int) []byte {
	if k > 0 {
		b = append(b, " + "...)
	}
	if !c.integral && c.At(k).Len() > 1 {
		return append(c.AppendCoeff(append(b, '('), k), ")*"...)
	}
	start := len(b)
	if b = c.AppendCoeff(b, k); b[start] == '-' {
		if k == 0 {
			start++
		} else {
			b[start-2] = '-'
			b = append(b[:start], b[start+1:]...)
		}
	}
	if string(b[start:]) == "1" {
		return b[:start]
	}
	return append(b, '*')
}

// rowOf returns the entries of an index whose text is just their list. Reading
// them in place is several times faster than its methods, which allocate.
func rowOf[I any](index *I) (seq.Row, bool) {
	switch i := any(index).(type) {
	case *partition.Partition:
		return seq.Partition(*i).Row(), true
	case *partition.Weak:
		return seq.Weak(*i).Row(), true
	case *partition.Composition:
		return seq.Composition(*i).Row(), true
	case *perm.Perm:
		return seq.Perm(*i).Row(), i.IsPositive()
	}
	return seq.Row{}, false
}

func appendRow(b []byte, row seq.Row) []byte {
	if entries, ok := row.Bytes(); ok {
		return zint.AppendByteList(b, entries)
	}
	return zint.AppendList(b, row.Ints())
}

// bare returns the text of an index without its square brackets.
func bare(index string) string {
	if index == "()" {
		return ""
	}
	return strings.TrimSuffix(strings.TrimPrefix(index, "["), "]")
}
