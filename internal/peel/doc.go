// Package peel converts between monomials and bases of the polynomial ring that
// have a branching rule
//
//	B_w(x1, x2, …) = Σ x1^k B_v(x2, x3, …),
//
// as the Schubert polynomials, the key polynomials, the atoms and the slides do.
// The pairs (k, v) are the branches of w. Applying the rule over and over peels
// off one variable at a time, and the indices met form a layered graph that is
// far smaller than the polynomial. [Basis.Sum] reads the monomials off that
// graph, and [Basis.Expand] inverts the rule, which is unitriangular.
//
// [Deformed] does the same in K-theory. The package also counts the paths of the
// graph, for values at x = 1, and makes double Schubert polynomials from single ones.
package peel

import (
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/seq"
)

// Basis is a homogeneous basis with a branching rule, indexed by I.
type Basis[I comb.Index[I]] struct {
	newRule func() rule
	// row returns the canonical row of an index, in the storage of buf.
	row func(buf []uint32, i I) []uint32
	// index undoes row.
	index func(a *seq.Arena, row []uint32) I
	// leading returns the exponents of the lexicographically least monomial of
	// an element, whose coefficient is 1, and whether it is the only monomial.
	leading func(i I) (exps []int, only bool)
}

// A branching is a branching rule on rows, which stand for indices. It holds
// scratch space for one goroutine.
type branching interface {
	// branch calls emit once for each branch of row; child is valid during that
	// call. One branch has a smaller exponent than all the others.
	branch(row []uint32, emit func(exp uint32, child []uint32))
}

// A rule is a branching that can be undone. The empty row stands for the polynomial 1.
type rule interface {
	branching
	// join returns the row whose least branch is (exp, child), in the storage of buf.
	join(buf []uint32, exp uint32, child []uint32) []uint32
}
