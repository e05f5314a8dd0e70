package seq

import (
	"encoding/binary"
	"math"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// Partition is a weakly decreasing list of positive integers.
//
// Its header is the size in one byte if that is below 255, and otherwise the byte 255, the size
// in eight bytes and the width. As the first part decides the width, the order of the strings
// is always the order by size and then by parts.
type Partition struct{ s string }

const (
	longSize   = 0xFF
	longHeader = 10
)

// NewPartition returns the partition with the given parts, which may end in zeros.
func NewPartition[E Entry](a *Arena, parts []E) Partition {
	parts = trimZeros(parts)
	if len(parts) == 0 {
		return Partition{}
	}
	shift := shiftFor(int64(parts[0]))
	var size int64
	for _, v := range parts {
		size += int64(v)
	}
	if size < longSize {
		b := a.alloc(1 + len(parts))
		b[0] = byte(size)
		put(b[1:], 0, parts, 0)
		return Partition{freeze(b)}
	}
	checkSize(size)
	b := a.alloc(longHeader + len(parts)<<shift)
	b[0], b[longHeader-1] = longSize, shift
	binary.BigEndian.PutUint64(b[1:], uint64(size))
	put(b[longHeader:], shift, parts, 0)
	return Partition{freeze(b)}
}

// checkSize guards the sum of the parts, which can outgrow an int of 32 bits.
func checkSize(size int64) {
	if int64(int(size)) != size {
		budget.Abort(budget.TooLarge("the parts sum to %d, which is above %d", size, math.MaxInt))
	}
}

// Row returns the parts.
func (p Partition) Row() Row {
	switch {
	case p.s == "":
		return Row{}
	case p.s[0] != longSize:
		return Row{data: p.s[1:]}
	}
	return Row{p.s[longHeader:], p.s[longHeader-1]}
}

// Size returns the sum of the parts, in constant time.
func (p Partition) Size() int {
	switch {
	case p.s == "":
		return 0
	case p.s[0] != longSize:
		return int(p.s[0])
	}
	return int(binary.BigEndian.Uint64([]byte(p.s[1:9])))
}

// Compare orders partitions by size, then lexicographically.
func (p Partition) Compare(q Partition) int { return strings.Compare(p.s, q.s) }

// List is a list of nonnegative integers without trailing zeros; its header is the width.
// The tag K keeps lists of different meanings from being converted to each other.
type List[K comparable] struct {
	_ [0]K
	s string
}

type (
	weakTag        struct{}
	compositionTag struct{}

	// Weak is a weak composition.
	Weak = List[weakTag]
	// Composition is a list of positive integers.
	Composition = List[compositionTag]
)

// NewWeak returns the weak composition with the given parts, which may end in zeros.
func NewWeak[E Entry](a *Arena, parts []E) Weak { return Weak{s: encodeList(a, parts)} }

// NewComposition returns the composition with the given positive parts.
func NewComposition[E Entry](a *Arena, parts []E) Composition {
	return Composition{s: encodeList(a, parts)}
}

func encodeList[E Entry](a *Arena, parts []E) string {
	parts = trimZeros(parts)
	if len(parts) == 0 {
		return ""
	}
	var top, size int64
	for _, v := range parts {
		top = max(top, int64(v))
		size += int64(v)
	}
	shift := shiftFor(top)
	checkSize(size)
	b := a.alloc(1 + len(parts)<<shift)
	b[0] = shift
	put(b[1:], shift, parts, 0)
	return freeze(b)
}

// Row returns the parts.
func (l List[K]) Row() Row {
	if l.s == "" {
		return Row{}
	}
	return Row{l.s[1:], l.s[0]}
}

// Compare orders lists lexicographically.
func (l List[K]) Compare(m List[K]) int {
	if l.s == "" || m.s == "" || l.s[0] == m.s[0] {
		return strings.Compare(l.s, m.s)
	}
	return l.Row().compare(m.Row())
}
