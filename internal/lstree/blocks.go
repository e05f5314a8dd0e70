package lstree

import (
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/lr"
	"github.com/schubkit/schubkit/internal/seq"
)

// In a multiplicative setting, the Stanley function of a direct sum is the
// product of those of its blocks. The tree would find that product too, but the
// Littlewood–Richardson rules are much faster at it.
type multiplicative interface {
	mul(m *budget.Meter, a, b Expansion) Expansion
}

func (perms) mul(m *budget.Meter, a, b Expansion) Expansion       { return lr.Mul(m, a, b) }
func (involutions) mul(m *budget.Meter, a, b Expansion) Expansion { return lr.MulP(m, a, b) }
func (fpfs) mul(m *budget.Meter, a, b Expansion) Expansion        { return lr.MulP(m, a, b) }

// minSplitLetters is the size from which elements are cut into blocks. Smaller
// ones have small trees, and come in tables, where the memo serves them better.
const minSplitLetters = 17

// Expand returns the Stanley function of the element of s with the given row.
func Expand(m *budget.Meter, s Setting, row seq.Row) Expansion {
	ring, ok := s.(multiplicative)
	if !ok || row.Len() < minSplitLetters {
		return expandBlock(m, s, row, 0, row.Len())
	}
	var product Expansion
	start, reach := 0, 0
	for i := range row.Len() {
		if reach = max(reach, row.At(i)); reach > i+1 {
			continue
		}
		if start < i {
			if block := expandBlock(m, s, row, start, i+1); product.Len() == 0 {
				product = block
			} else {
				product = ring.mul(m, product, block).Canonical(m)
			}
		}
		start = i + 1
	}
	return product
}
