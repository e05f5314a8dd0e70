// Package value holds what an expression evaluates to, and the arithmetic on it.
//
// Arithmetic is lazy. Explicit polynomials are added and multiplied at once, but
// an [Element] such as S[1432], and any [Sum], [Product] or [Power] that holds
// one, stays as it is until [In] or [Resolve] names a basis. Only then is the
// route chosen, so a product wanted in the Schubert basis never meets a monomial,
// and a function may look at its argument before anything is expanded.
//
// All values are immutable and safe to share between goroutines.
package value

import (
	"context"

	"github.com/schubkit/schubkit/poly"
)

// A Value is anything that an expression or an argument can stand for.
type Value interface {
	// Kind names the sort of value for a message, as in "a polynomial".
	Kind() string
}

// An Algebraic is a value that can be added and multiplied.
type Algebraic interface {
	Value
	// Basis returns the basis that the value is written in, or the common
	// basis of its ring if it is a mixture.
	Basis() Basis
}

// An Expansion is an explicit linear combination: a [Poly] or a [Comb].
type Expansion interface {
	Algebraic
	Len() int
	// Total returns the sum of the coefficients with every parameter at 1, as a constant.
	Total() poly.Poly
	// Scalar returns the value as a coefficient, if no other index than the empty one occurs.
	Scalar() (poly.Poly, bool)
	// IsNonnegative reports whether no coefficient has a negative term.
	IsNonnegative() bool

	scale(ctx context.Context, c poly.Poly) (Expansion, error)
	divide(ctx context.Context, c poly.Poly) (Expansion, error)
	// sum adds up parts, which all have the basis of the receiver.
	sum(ctx context.Context, parts []Expansion) (Expansion, error)
}

// An Index labels a member of a [Family] or of a [Basis].
type Index interface {
	// Ints returns the index as JSON shows it.
	Ints() []int
	String() string
}

// A Family is a set of functions with one name, such as the S[w].
type Family interface {
	// Basis returns the basis in which the member i is naturally written.
	Basis(i Index) Basis
	// At returns the member i in its own basis, or in want if there is a direct
	// way to it. The basis want may be nil.
	At(ctx context.Context, i Index, want Basis) (Expansion, error)
}

// An Element is a member of a family that has not been computed.
type Element struct {
	Family Family
	Index  Index
}

// Basis implements [Algebraic].
func (e Element) Basis() Basis { return e.Family.Basis(e.Index) }

// Kind implements [Value].
func (e Element) Kind() string { return e.Basis().Ring().Kind() }

// A List is the value of square brackets. A matrix is a list of lists.
type List []Value

// Kind implements [Value].
func (List) Kind() string { return "a list" }

// A Label is an index as a value, like the permutation in d([231], f).
type Label struct {
	Index
	// Noun is the sort of index, as in "a permutation".
	Noun string
	// Letters is the n of the set that listed the index, or 0. The index itself
	// does not record trailing fixed points or cycles.
	Letters int
}

// Kind implements [Value].
func (l Label) Kind() string { return l.Noun }

// A BasisName is a basis as an argument, like the P in positive(f, P).
type BasisName struct{ Basis Basis }

// Kind implements [Value].
func (BasisName) Kind() string { return "a basis" }

// An Assignment is an argument such as x1=2.
type Assignment struct {
	Var   poly.Var
	Value Value
}

// Kind implements [Value].
func (Assignment) Kind() string { return "an assignment" }

// An Equation is two sides that have not been compared. [Resolve] makes it a [Truth].
type Equation struct{ Left, Right Algebraic }

// Kind implements [Value].
func (Equation) Kind() string { return "an equation" }

// A Truth is the answer to a question.
type Truth struct {
	// Claim is what was asked, as one word such as "equal".
	Claim string
	Holds bool
	// Difference is the left side less the right side of a false equation, and otherwise nil.
	Difference Expansion
	// Left and Right, where they are not nil, are the values that the answer rests on.
	Left, Right Value
}

// Unnamed returns t as the answer to a larger question that t has settled.
func (t Truth) Unnamed() Truth {
	t.Claim = Holds(t.Holds).Claim
	return t
}

// Kind implements [Value].
func (Truth) Kind() string { return "a truth value" }
