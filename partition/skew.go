package partition

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/schubkit/schubkit/internal/seq"
)

// A Skew shape λ/μ is a partition λ together with a partition μ that it contains.
type Skew struct{ outer, inner Partition }

// NewSkew returns outer/inner. It is an error if outer does not contain inner.
func NewSkew(outer, inner Partition) (Skew, error) {
	if !outer.Contains(inner) {
		return Skew{}, fmt.Errorf("not a skew shape: %v does not contain %v", outer, inner)
	}
	return Skew{outer, inner}, nil
}

// ParseSkew reads a skew shape such as "3,2,1/1", "[3,2,1/1]" or "[3,2,1]/[1]".
// Without a slash the inner shape is empty.
func ParseSkew(text string) (Skew, error) {
	if inside := seq.Unwrap(text, "[]()"); !strings.ContainsAny(inside, "[]()") {
		text = inside
	}
	before, after, _ := strings.Cut(text, "/")
	outer, err := Parse(before)
	if err != nil {
		return Skew{}, err
	}
	inner, err := Parse(after)
	if err != nil {
		return Skew{}, err
	}
	return NewSkew(outer, inner)
}

// MustParseSkew is like [ParseSkew] but panics on an error.
func MustParseSkew(text string) Skew { return seq.Must(ParseSkew(text)) }

// Outer returns the partition λ of the shape λ/μ.
func (s Skew) Outer() Partition { return s.outer }

// Inner returns the partition μ of the shape λ/μ.
func (s Skew) Inner() Partition { return s.inner }

// Size returns the number of cells, |λ| - |μ|.
func (s Skew) Size() int { return s.outer.Size() - s.inner.Size() }

// Conjugate returns the transposed shape. It panics when [Partition.Conjugate] does.
func (s Skew) Conjugate() Skew { return Skew{s.outer.Conjugate(), s.inner.Conjugate()} }

// Compare orders skew shapes by λ and then by μ, as [Partition.Compare] does.
func (s Skew) Compare(t Skew) int {
	return cmp.Or(s.outer.Compare(t.outer), s.inner.Compare(t.inner))
}

// String returns the shape in the form "[3,2,1/1]", or "[3,2,1]" if μ is empty.
func (s Skew) String() string {
	if s.inner.Len() == 0 {
		return s.outer.String()
	}
	return strings.TrimSuffix(s.outer.String(), "]") + "/" + s.inner.String()[1:]
}
