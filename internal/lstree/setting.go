package lstree

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// A Window is a group element on the integers Offset+1, …, Offset+len(Line),
// with positions and values both counted from 0. Outside, the element agrees
// with the identity of its setting. The Stanley function depends on Line alone.
type Window struct {
	Line   []int32
	Offset int
}

// WindowOf returns a window, which the caller may change, for the row and offset of an index.
func WindowOf(row seq.Row, offset int) Window {
	z := Window{Offset: offset}
	z.load(row, 0, row.Len())
	return z
}

// load sets the line to the entries lo, …, hi-1 of row.
func (z *Window) load(row seq.Row, lo, hi int) {
	z.Line = slices.Grow(z.Line[:0], hi-lo)[:hi-lo]
	for i := range z.Line {
		z.Line[i] = int32(row.At(lo+i) - lo - 1)
	}
}

// OneLine returns the entries counted from 1, as the constructors of seq take them.
func (z Window) OneLine() []int32 {
	line := slices.Clone(z.Line)
	for i := range line {
		line[i]++
	}
	return line
}

// A Setting is the step of one kind of tree. Its methods work in place.
type Setting interface {
	// name returns a letter that no other setting has.
	name() string
	// trim shrinks z to its shortest window.
	trim(z *Window)
	// lower reports false if the trimmed z is a leaf. Otherwise it replaces z
	// by η(z) and returns the position at which the children branch off.
	lower(z []int32) (p int, ok bool)
	// covers appends one move for each child.
	covers(moves []int32, y []int32, p int) []int32
	// raise turns y into the child that the move stands for, trimmed.
	raise(y *Window, move, p int)
	// shape reports whether the Stanley function of the trimmed z is seen to be
	// one basis element, and if so stores its index in s.parts. It must succeed
	// on a leaf, and may save the way down to one.
	shape(z []int32, s *shapeBuffer) bool
}

// Step replaces z by η(z), and returns the integer at which the children of z
// branch off and those children. A leaf has none, and only its window changes.
func Step(m *budget.Meter, s Setting, z *Window) (at int, children []Window) {
	m.Tick(len(z.Line) + 1)
	s.trim(z)
	p, ok := s.lower(z.Line)
	if !ok {
		return 0, nil
	}
	for _, move := range s.covers(nil, z.Line, p) {
		child := Window{budget.Make[int32](m, len(z.Line)), z.Offset}
		copy(child.Line, z.Line)
		s.raise(&child, int(move), p)
		children = append(children, child)
	}
	return z.Offset + p + 1, children
}

// outside is the move that joins p to the position just left of the window.
// It gives a cover exactly when no position in the window does.
const outside = -1

// leftCovers appends the positions i < p for which exchanging y[i] and y[p]
// adds one inversion, or outside if there are none.
func leftCovers(moves []int32, y []int32, p int) []int32 {
	k := len(moves)
	start := k
	moves = slices.Grow(moves, p+1)[:k+p+1]
	top := y[p]
	gap := uint32(top) + 1 // from top down to the nearest value seen so far
	for i := p - 1; i >= 0; i-- {
		moves[k] = int32(i)
		d := uint32(top - y[i])
		if d < gap {
			k++
		}
		gap = min(gap, d)
	}
	if k == start {
		moves[k] = outside
		k++
	}
	return moves[:k]
}

// widen extends the window to the left by the given background.
func (z *Window) widen(background ...int32) {
	k, n := len(background), len(z.Line)
	line := append(z.Line, background...)
	for i := n - 1; i >= 0; i-- {
		line[i+k] = line[i] + int32(k)
	}
	copy(line, background)
	z.Line, z.Offset = line, z.Offset-k
}

// trimBackground drops the ends of the window where z[i] is i^flip.
// For flip = 1 these come in whole cycles, so the offset stays even.
func (z *Window) trimBackground(flip int) {
	line := z.Line
	lo, hi := 0, len(line)
	for hi > 0 && int(line[hi-1]) == (hi-1)^flip {
		hi--
	}
	for lo < hi && int(line[lo]) == lo^flip {
		lo++
	}
	if lo > 0 {
		for i, v := range line[lo:hi] {
			line[i] = v - int32(lo)
		}
	}
	z.Line, z.Offset = line[:hi-lo], z.Offset+lo
}
