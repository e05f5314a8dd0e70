// Package seq stores the index types (partitions, compositions, permutations and
// involutions) as canonical strings, and lets kernels make and read them without checks.
//
// A string is a short header followed by entries of one common width: 1, 2 or 4 bytes,
// big-endian, the least that holds the largest entry. So any entry is read in constant time,
// equal values are ==, and values of equal width compare as their strings do.
// The empty string is the empty list or the identity.
//
// The public types are defined over the types here, so a kernel converts for free:
//
//	var arena seq.Arena
//	lambda := partition.Partition(seq.NewPartition(&arena, parts))
//	buf = seq.Append(buf[:0], seq.Partition(lambda).Row())
//
// Constructors copy their argument and put it in canonical form. They trust that it is valid,
// but call [budget.Abort] rather than let an entry wrap.
package seq

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"strconv"
	"unsafe"

	"github.com/schubkit/schubkit/internal/budget"
)

// MaxPart is the largest entry of a partition or composition.
const MaxPart = min(math.MaxUint32, math.MaxInt)

// Entry is an integer type in which a kernel may hold entries.
type Entry interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32
}

// Row is a read-only view of the entries of an index.
type Row struct {
	data  string
	shift uint8 // an entry takes 1<<shift bytes
}

// Len returns the number of entries.
func (r Row) Len() int { return len(r.data) >> (r.shift & 3) }

// At returns entry i, counted from 0.
func (r Row) At(i int) int {
	if r.shift == 0 {
		return int(r.data[i])
	}
	return r.wideAt(i)
}

func (r Row) wideAt(i int) int {
	v := 0
	for _, b := range []byte(r.data[i<<r.shift : (i+1)<<r.shift]) {
		v = v<<8 | int(b)
	}
	return v
}

// Bytes returns the entries, one byte each and without copying, if all are below 256.
func (r Row) Bytes() (string, bool) { return r.data, r.shift == 0 }

// Ints returns the entries in a new slice, which is never nil.
func (r Row) Ints() []int { return Append(make([]int, 0, r.Len()), r) }

// Append appends the entries of r to dst. The caller makes sure that they fit in E.
func Append[E Entry](dst []E, r Row) []E {
	start, n := len(dst), r.Len()
	dst = slices.Grow(dst, n)[:start+n]
	out := dst[start:]
	if r.shift == 0 {
		for i := range out {
			out[i] = E(r.data[i])
		}
		return dst
	}
	for i := range out {
		out[i] = E(r.wideAt(i))
	}
	return dst
}

// String returns the entries in the form "[3,1]".
func (r Row) String() string {
	var stack [64]byte
	b := append(stack[:0], '[')
	for i := range r.Len() {
		if i > 0 {
			b = append(b, ',')
		}
		b = strconv.AppendInt(b, int64(r.At(i)), 10)
	}
	return string(append(b, ']'))
}

// compare orders rows of any widths lexicographically.
func (r Row) compare(s Row) int {
	for i := range min(r.Len(), s.Len()) {
		if c := cmp.Compare(r.At(i), s.At(i)); c != 0 {
			return c
		}
	}
	return cmp.Compare(r.Len(), s.Len())
}

// An Arena cuts many indices from few allocations. The zero value is ready for use by one
// goroutine, and a nil *Arena allocates each index alone.
type Arena struct {
	free  []byte
	chunk int
}

// Chunks double between these sizes. One live index keeps its whole chunk alive, so they stay small.
const (
	minChunk = 128
	maxChunk = 4096
)

// alloc returns n zero bytes.
func (a *Arena) alloc(n int) []byte {
	if a == nil || n > maxChunk/4 {
		return make([]byte, n)
	}
	if n > len(a.free) {
		a.chunk = min(max(2*a.chunk, minChunk, n), maxChunk)
		a.free = make([]byte, a.chunk)
	}
	b := a.free[:n:n]
	a.free = a.free[n:]
	return b
}

// freeze returns b, which nothing may write again, as a string.
func freeze(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// shiftFor returns the base 2 logarithm of the width of entries up to top.
func shiftFor(top int64) uint8 {
	switch {
	case top <= math.MaxUint8:
		return 0
	case top <= math.MaxUint16:
		return 1
	case top > MaxPart:
		budget.Abort(budget.TooLarge("the part %d is above %d", top, MaxPart))
	}
	return 2
}

// put writes v+delta for each entry v.
func put[E Entry](b []byte, shift uint8, entries []E, delta int) {
	switch shift {
	case 0:
		b = b[:len(entries)]
		for i, v := range entries {
			b[i] = byte(int(v) + delta)
		}
	case 1:
		for i, v := range entries {
			binary.BigEndian.PutUint16(b[2*i:], uint16(int(v)+delta))
		}
	default:
		for i, v := range entries {
			binary.BigEndian.PutUint32(b[4*i:], uint32(int(v)+delta))
		}
	}
}

func trimZeros[E Entry](parts []E) []E {
	for len(parts) > 0 && parts[len(parts)-1] == 0 {
		parts = parts[:len(parts)-1]
	}
	return parts
}
