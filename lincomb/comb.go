package lincomb

import (
	"errors"
	"fmt"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/poly"
)

// ErrSpan is wrapped by the error for a value that has no expansion in the family asked for.
var ErrSpan = errors.New("not in the span")

// Index is the type of the labels of a basis, such as partitions or permutations.
// Compare is a total order, Ints lists the entries of a label, and String
// returns them in square brackets, or in a form that may stand between brackets.
type Index[I any] interface {
	comparable
	Compare(I) int
	Ints() []int
	String() string
}

// A Comb is a linear combination of basis elements with indices of type I. No coefficient is
// zero, and the terms are in decreasing order of their indices. A Comb is immutable and safe
// to share. The zero value is 0, which belongs to every basis.
type Comb[I Index[I]] comb.Comb[I]

func (c Comb[I]) inner() comb.Comb[I] { return comb.Comb[I](c) }

// Single returns the element with index i of the named basis.
// A basis with a parameter has a name such as "ks:5".
func Single[I Index[I]](basis string, i I) Comb[I] {
	return Comb[I](comb.FromCanonical(basis, comb.Unit(i)))
}

// Collect returns the sum of the given terms, which may repeat and come in any order.
func Collect[I Index[I]](basis string, terms iter.Seq2[I, poly.Poly]) Comb[I] {
	var keys []I
	var coeffs []mpoly.Poly
	for i, c := range terms {
		keys, coeffs = append(keys, i), append(coeffs, mpoly.Poly(c))
	}
	return Comb[I](comb.FromPolys(budget.Unlimited(), basis, keys, coeffs))
}

// Basis returns the name of the basis, which is empty for the zero value.
func (c Comb[I]) Basis() string { return c.inner().Basis() }

// Len returns the number of terms.
func (c Comb[I]) Len() int { return c.inner().Len() }

// IsZero reports whether c has no terms.
func (c Comb[I]) IsZero() bool { return c.Len() == 0 }

// IsNonnegative reports whether no coefficient of c has a negative term, which is
// what "positive" means in "Schur positive".
func (c Comb[I]) IsNonnegative() bool {
	for _, coeff := range c.Terms() {
		if !coeff.IsNonnegative() {
			return false
		}
	}
	return true
}

// Terms yields each index with its coefficient, in decreasing order of the indices.
func (c Comb[I]) Terms() iter.Seq2[I, poly.Poly] {
	return func(yield func(I, poly.Poly) bool) {
		for k, i := range c.inner().Keys() {
			if !yield(i, poly.Poly(c.inner().At(k))) {
				return
			}
		}
	}
}

// Coeff returns the coefficient of the element with index i, by a binary search.
func (c Comb[I]) Coeff(i I) poly.Poly { return poly.Poly(c.inner().Coeff(i)) }

// CoeffSum returns the sum of the coefficients, with every variable in them set to 1.
func (c Comb[I]) CoeffSum() *big.Rat {
	sum := new(big.Rat)
	if a, ok := c.inner().Ints(); ok {
		return sum.SetInt(a.Coeffs.Sum().Big())
	}
	for _, f := range c.Terms() {
		sum.Add(sum, f.CoeffSum())
	}
	return sum
}

// Add returns c + d. It panics if they are nonzero and in different bases.
func (c Comb[I]) Add(d Comb[I]) Comb[I] {
	c.checkBasis(d)
	return Comb[I](comb.Add(budget.Unlimited(), c.inner(), d.inner()))
}

// Sub returns c - d. It panics if they are nonzero and in different bases.
func (c Comb[I]) Sub(d Comb[I]) Comb[I] {
	c.checkBasis(d)
	return Comb[I](comb.Sub(budget.Unlimited(), c.inner(), d.inner()))
}

func (c Comb[I]) checkBasis(d Comb[I]) {
	if c.Basis() != d.Basis() && !c.IsZero() && !d.IsZero() {
		panic(fmt.Sprintf("lincomb: cannot add terms in the bases %q and %q; expand one in the other first", c.Basis(), d.Basis()))
	}
}

// Neg returns -c.
func (c Comb[I]) Neg() Comb[I] { return c.Scale(poly.Int(-1)) }

// Scale returns f·c.
func (c Comb[I]) Scale(f poly.Poly) Comb[I] {
	return Comb[I](comb.Scale(budget.Unlimited(), c.inner(), mpoly.Poly(f)))
}

// Equal reports whether c and d are both 0, or have the same basis and the same terms.
func (c Comb[I]) Equal(d Comb[I]) bool { return c.inner().Equal(d.inner()) }
