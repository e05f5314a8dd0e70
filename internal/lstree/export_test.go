package lstree

// The tests are a package of their own, as they use perm, which imports this one.

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// ExpandWhole is Expand without cutting into blocks.
func ExpandWhole(m *budget.Meter, s Setting, row seq.Row, share bool) Expansion {
	g := graph{m: m, setting: s, memo: tallies.In(m)}
	return g.expand(row, 0, row.Len(), share)
}

// Pascal is a setting whose tree lists the paths down Pascal's triangle: an
// element is the number of steps to go and the number taken to the right.
type Pascal struct{}

func (Pascal) name() string                           { return "T" }
func (Pascal) trim(*Window)                           {}
func (Pascal) lower(z []int32) (int, bool)            { z[0]--; return 0, true }
func (Pascal) covers(moves, _ []int32, _ int) []int32 { return append(moves, 0, 1) }
func (Pascal) raise(y *Window, move, _ int)           { y.Line[1] += int32(move) }
func (Pascal) shape(z []int32, s *shapeBuffer) bool {
	s.parts = append(s.parts[:0], z[1]+1)
	return z[0] == 0
}
