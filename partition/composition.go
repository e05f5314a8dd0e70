package partition

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/seq"
)

// A Weak composition is a sequence a_1, a_2, … of nonnegative integers, all but finitely many 0.
type Weak seq.Weak

// NewWeak returns the weak composition that begins with the given parts and continues with zeros.
func NewWeak(parts ...int) (Weak, error) {
	if err := checkParts(parts); err != nil {
		return Weak{}, err
	}
	return Weak(seq.NewWeak(nil, parts)), nil
}

// ParseWeak reads a weak composition such as "0,3,2" or "[0^2 1]".
func ParseWeak(text string) (Weak, error) { return parse(text, NewWeak) }

// MustParseWeak is like [ParseWeak] but panics on an error.
func MustParseWeak(text string) Weak { return seq.Must(ParseWeak(text)) }

func (a Weak) row() seq.Row { return seq.Weak(a).Row() }

// Ints returns the parts up to the last positive one, in a new slice.
func (a Weak) Ints() []int { return a.row().Ints() }

// Part returns a_i, which is 0 unless 1 ≤ i ≤ a.Len().
func (a Weak) Part(i int) int { return part(a.row(), i) }

// Len returns the position of the last positive part, or 0 if there is none.
func (a Weak) Len() int { return a.row().Len() }

// Size returns the sum of the parts.
func (a Weak) Size() int { return sum(a.row()) }

// Sorted returns the partition that has the same positive parts.
func (a Weak) Sorted() Partition { return sorted(a.row()) }

// String returns the parts in the form "[0,3,2]".
func (a Weak) String() string { return a.row().String() }

// Compare returns -1, 0 or +1 as a is before, equal to or after b in lexicographic order.
func (a Weak) Compare(b Weak) int { return seq.Weak(a).Compare(seq.Weak(b)) }

// A Composition is a list of positive integers.
type Composition seq.Composition

// NewComposition returns the composition with the given positive parts.
func NewComposition(parts ...int) (Composition, error) {
	if i := slices.Index(parts, 0); i >= 0 {
		return Composition{}, fmt.Errorf("not a composition: the parts must be positive, but part %d is 0", i+1)
	}
	if err := checkParts(parts); err != nil {
		return Composition{}, err
	}
	return Composition(seq.NewComposition(nil, parts)), nil
}

// ParseComposition reads a composition such as "1,3,2" or "[1^2 3]".
func ParseComposition(text string) (Composition, error) { return parse(text, NewComposition) }

// MustParseComposition is like [ParseComposition] but panics on an error.
func MustParseComposition(text string) Composition { return seq.Must(ParseComposition(text)) }

func (c Composition) row() seq.Row { return seq.Composition(c).Row() }

// Ints returns the parts in a new slice.
func (c Composition) Ints() []int { return c.row().Ints() }

// Part returns part i, which is 0 unless 1 ≤ i ≤ c.Len().
func (c Composition) Part(i int) int { return part(c.row(), i) }

// Len returns the number of parts.
func (c Composition) Len() int { return c.row().Len() }

// Size returns the sum of the parts.
func (c Composition) Size() int { return sum(c.row()) }

// Sorted returns the partition that has the same parts.
func (c Composition) Sorted() Partition { return sorted(c.row()) }

// String returns the parts in the form "[1,3,2]".
func (c Composition) String() string { return c.row().String() }

// Compare returns -1, 0 or +1 as c is before, equal to or after d in lexicographic order.
func (c Composition) Compare(d Composition) int {
	return seq.Composition(c).Compare(seq.Composition(d))
}

func sum(r seq.Row) int {
	total := 0
	for i := range r.Len() {
		total += r.At(i)
	}
	return total
}

func sorted(r seq.Row) Partition {
	parts := r.Ints()
	slices.Sort(parts)
	slices.Reverse(parts)
	return fromParts(parts)
}
