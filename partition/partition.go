package partition

import (
	"fmt"
	"math"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
)

// A Partition is a weakly decreasing list λ_1 ≥ λ_2 ≥ … of positive integers.
type Partition seq.Partition

// New returns the partition with the given parts, which decrease weakly and may end in zeros.
func New(parts ...int) (Partition, error) {
	for i := 1; i < len(parts); i++ {
		if parts[i] > parts[i-1] && parts[i-1] >= 0 {
			return Partition{}, fmt.Errorf("not a partition: the parts must not increase, but %d is followed by %d", parts[i-1], parts[i])
		}
	}
	if err := checkParts(parts); err != nil {
		return Partition{}, err
	}
	return fromParts(parts), nil
}

// Must is like [New] but panics on an error.
func Must(parts ...int) Partition { return seq.Must(New(parts...)) }

// Parse reads a partition such as "3,1,1", "[3 1 1]" or "3,1^2".
func Parse(text string) (Partition, error) { return parse(text, New) }

// MustParse is like [Parse] but panics on an error.
func MustParse(text string) Partition { return seq.Must(Parse(text)) }

func fromParts(parts []int) Partition { return Partition(seq.NewPartition(nil, parts)) }

func parse[T any](text string, build func(...int) (T, error)) (T, error) {
	parts, err := seq.ParseInts(seq.Unwrap(text, "[]()"))
	if err != nil {
		var zero T
		return zero, err
	}
	return build(parts...)
}

// checkParts refuses negative parts, and lists that are too large to store.
func checkParts(parts []int) error {
	for _, v := range parts {
		if v < 0 {
			return fmt.Errorf("the part %d is negative", v)
		}
	}
	size := 0
	for i, v := range parts {
		switch {
		case v > seq.MaxPart:
			return budget.TooLarge("the part %d is above %d", v, seq.MaxPart)
		case v > 0 && i >= budget.MaxIndex:
			return budget.TooLarge("there are more than %d parts", budget.MaxIndex)
		case v > math.MaxInt-size:
			return budget.TooLarge("the sum of the parts is above %d", math.MaxInt)
		}
		size += v
	}
	return nil
}

// needParts panics unless a list may have n parts.
func needParts(n int) {
	if n > budget.MaxIndex {
		budget.Abort(budget.TooLarge("%d parts are needed, and the most is %d", n, budget.MaxIndex))
	}
}

func part(r seq.Row, i int) int {
	if i < 1 || i > r.Len() {
		return 0
	}
	return r.At(i - 1)
}

func (p Partition) row() seq.Row { return seq.Partition(p).Row() }

// Ints returns the positive parts in a new slice.
func (p Partition) Ints() []int { return p.row().Ints() }

// Part returns λ_i, which is 0 unless 1 ≤ i ≤ p.Len().
func (p Partition) Part(i int) int { return part(p.row(), i) }

// Len returns the number of positive parts.
func (p Partition) Len() int { return p.row().Len() }

// Size returns the sum of the parts.
func (p Partition) Size() int { return seq.Partition(p).Size() }

// String returns the parts in the form "[3,1]".
func (p Partition) String() string { return p.row().String() }

// Compare returns -1, 0 or +1 as p is before, equal to or after q in the order by size and then
// by the first part that differs. This order extends both containment and dominance.
func (p Partition) Compare(q Partition) int { return seq.Partition(p).Compare(seq.Partition(q)) }

// Conjugate returns the transpose, whose part j is the number of parts of p that are at least j.
// It panics if λ_1 is above 2^20, the largest number of parts.
func (p Partition) Conjugate() Partition {
	needParts(p.Part(1))
	r := p.row()
	var stack [64]int
	columns := stack[:0]
	for i := r.Len(); i > 0; i-- {
		for width := r.At(i - 1); len(columns) < width; {
			columns = append(columns, i)
		}
	}
	return fromParts(columns)
}

// IsStrict reports whether the positive parts are distinct.
func (p Partition) IsStrict() bool {
	r := p.row()
	for i := 1; i < r.Len(); i++ {
		if r.At(i) == r.At(i-1) {
			return false
		}
	}
	return true
}

// Contains reports whether each part of q is at most the same part of p.
func (p Partition) Contains(q Partition) bool {
	outer, inner := p.row(), q.row()
	if inner.Len() > outer.Len() {
		return false
	}
	for i := range inner.Len() {
		if inner.At(i) > outer.At(i) {
			return false
		}
	}
	return true
}

// Dominates reports whether p and q have the same size and, for every i, the first i parts of p
// sum to at least the first i parts of q.
func (p Partition) Dominates(q Partition) bool {
	if p.Size() != q.Size() {
		return false
	}
	a, b, lead := p.row(), q.row(), 0
	for i := range min(a.Len(), b.Len()) {
		if lead += a.At(i) - b.At(i); lead < 0 {
			return false
		}
	}
	return true
}
