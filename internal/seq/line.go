package seq

import (
	"cmp"
	"encoding/binary"
	"math"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
)

// Line is a permutation w of ℤ that agrees with a background outside a window
// offset+1, …, offset+n. The background is the identity, or Θ = …(1,2)(3,4)… for an [FPF].
//
// The entries are w(offset+i) - offset, a permutation of 1, …, n. The window is the shortest
// with offset ≤ 0, so if w has its background below 1 they are its one-line notation.
// The header is the width; a negative offset sets a flag there and follows in four bytes.
// The tag K keeps the three kinds from being converted to each other.
type Line[K comparable] struct {
	_ [0]K
	s string
}

type (
	permTag       struct{}
	involutionTag struct{}
	fpfTag        struct{}

	// Perm is a permutation of ℤ that moves finitely many integers.
	Perm = Line[permTag]
	// Involution is a Perm that is its own inverse.
	Involution = Line[involutionTag]
	// FPF is an involution of ℤ that fixes nothing, and differs from Θ in finitely many places.
	FPF = Line[fpfTag]
)

const (
	hasOffset    = 4
	offsetHeader = 5
)

// NewPerm returns the permutation w(offset+i) = offset+line[i-1], where line is a permutation
// of 1, …, len(line). With offset 0, line is one-line notation; it may end in fixed points.
func NewPerm[E Entry](a *Arena, offset int, line []E) Perm {
	lo, hi := 0, len(line)
	for hi > 0 && int(line[hi-1]) == hi {
		hi--
	}
	if offset == 0 && 0 < hi && hi <= math.MaxUint8 {
		return Perm{s: encodeNarrow(a, line[:hi])}
	}
	for lo < hi && lo+offset < 0 && int(line[lo]) == lo+1 {
		lo++
	}
	return Perm{s: encodeLine(a, offset+lo, line[lo:hi], -lo, 0)}
}

// NewInvolution is [NewPerm] for an involution.
func NewInvolution[E Entry](a *Arena, offset int, line []E) Involution {
	return AsInvolution(NewPerm(a, offset, line))
}

// NewFPF is [NewPerm] for an involution without fixed points, which continues as Θ.
// The offset is even.
func NewFPF[E Entry](a *Arena, offset int, line []E) FPF {
	lo, hi := 0, len(line)
	for hi > 0 && int(line[hi-1]) == hi-1 {
		hi -= 2
	}
	if offset == 0 && 0 < hi && hi <= math.MaxUint8 {
		return FPF{s: encodeNarrow(a, line[:hi])}
	}
	for lo < hi && lo+offset < 0 && int(line[lo]) == lo+2 {
		lo += 2
	}
	return FPF{s: encodeLine(a, offset+lo, line[lo:hi], -lo, 1)}
}

// AsInvolution returns w, which is its own inverse, as an involution.
func AsInvolution(w Perm) Involution { return Involution{s: w.s} }

// AsPerm returns the permutation that agrees with l on its window and fixes all else.
func AsPerm[K comparable](l Line[K]) Perm { return Perm{s: l.s} }

// encodeNarrow is encodeLine for the usual case: offset 0, and one byte an entry.
func encodeNarrow[E Entry](a *Arena, line []E) string {
	b := a.alloc(1 + len(line))
	entries := b[1:][:len(line)]
	for i, v := range line {
		entries[i] = byte(v)
	}
	return freeze(b)
}

// encodeLine stores a trimmed window whose entries are line[i]+delta. A positive offset is
// filled in with the background, whose entry i, counted from 0, is i^flip + 1.
func encodeLine[E Entry](a *Arena, offset int, line []E, delta, flip int) string {
	n := len(line)
	switch {
	case n == 0:
		return ""
	case offset > budget.MaxIndex-n || offset < -budget.MaxIndex-1:
		budget.Abort(budget.TooLarge("a permutation moves an integer beyond ±%d", budget.MaxIndex))
	case offset > 0:
		full := make([]int32, offset, offset+n)
		for i := range full {
			full[i] = int32(i ^ flip + 1)
		}
		for _, v := range line {
			full = append(full, int32(int(v)+delta+offset))
		}
		return encodeLine(a, 0, full, 0, flip)
	}
	shift, header := shiftFor(int64(n)), 1
	if offset < 0 {
		header = offsetHeader
	}
	b := a.alloc(header + n<<shift)
	b[0] = shift
	if offset < 0 {
		b[0] |= hasOffset
		binary.BigEndian.PutUint32(b[1:], uint32(-offset))
	}
	put(b[header:], shift, line, delta)
	return freeze(b)
}

// Offset returns the integer just before the window: 0 unless something below 1 is moved.
func (l Line[K]) Offset() int {
	if l.s == "" || l.s[0]&hasOffset == 0 {
		return 0
	}
	return -int(binary.BigEndian.Uint32([]byte(l.s[1:offsetHeader])))
}

// Row returns the entries: the one-line notation when the offset is 0.
func (l Line[K]) Row() Row {
	switch {
	case l.s == "":
		return Row{}
	case l.s[0]&hasOffset == 0:
		return Row{l.s[1:], l.s[0]}
	}
	return Row{l.s[offsetHeader:], l.s[0] &^ hasOffset}
}

// Compare orders permutations by their values at the first integer where they differ.
func (l Line[K]) Compare(m Line[K]) int {
	if l.s == "" || m.s == "" || l.s[0] == m.s[0] {
		return strings.Compare(l.s, m.s)
	}
	// The first integer to leave the background is sent higher than the background sends it.
	if c := cmp.Compare(m.Offset(), l.Offset()); c != 0 {
		return c
	}
	return l.Row().compare(m.Row())
}
