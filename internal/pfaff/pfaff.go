// Package pfaff computes Pfaffians and determinants over a commutative ring.
//
// A determinant is a Pfaffian: put row i of A at the index 2i and column j at
// 2j+1, and the skew-symmetric matrix that joins them by A[i][j] has the
// Pfaffian det A. Every method here skips zeros, so that this costs nothing.
package pfaff

import (
	"math"

	"github.com/schubkit/schubkit/internal/budget"
)

// A Ring gives the arithmetic of T, whose zero value is 0.
// Its functions must be safe for concurrent use.
type Ring[T any] struct {
	One    T
	IsZero func(T) bool
	Neg    func(T) T
	Mul    func(m *budget.Meter, a, b T) T
	Sum    func(m *budget.Meter, terms []T) T
}

// A Matrix is a skew-symmetric matrix.
type Matrix[T any] struct {
	// rows holds a whole matrix: this one, or the one to interleave.
	rows        [][]T
	interleaved bool
}

// Skew returns the skew-symmetric matrix that agrees with the square matrix a
// above the diagonal.
func Skew[T any](a [][]T) Matrix[T] { return Matrix[T]{rows: a} }

// Interleaved returns a matrix whose Pfaffian is the determinant of a.
func Interleaved[T any](a [][]T) Matrix[T] { return Matrix[T]{rows: a, interleaved: true} }

func (a Matrix[T]) size() int {
	if a.interleaved {
		return 2 * len(a.rows)
	}
	return len(a.rows)
}

// at returns the entry (i, j), counted from 0, as a value and whether to negate it.
func (a Matrix[T]) at(i, j int) (v T, neg bool) {
	switch {
	case i == j, a.interleaved && i%2 == j%2:
		return v, false
	case a.interleaved && i%2 == 0:
		return a.rows[i/2][j/2], false
	case a.interleaved:
		return a.rows[j/2][i/2], true
	case i < j:
		return a.rows[i][j], false
	}
	return a.rows[j][i], true
}

// The expansion by minors multiplies only entries by true minors, while the
// intermediate values of the series outgrow the result, the more so the more
// variables there are. So the expansion is kept until it needs as many products
// as the series times 2 for each variable, or more than maxMinorProducts.
const (
	// ManyVariables is the number of variables from which more make no difference.
	ManyVariables    = 6
	maxMinorProducts = 1 << 22
)

// Pf returns the Pfaffian of a, without division. The number of variables in
// the entries guides the choice of the method.
func Pf[T any](m *budget.Meter, r Ring[T], a Matrix[T], variables int) T {
	if a.size()%2 == 1 {
		var zero T
		return zero
	}
	n := float64(len(a.rows))
	seriesProducts := n*n*n*n/16 + n*n
	limit := min(math.Ldexp(seriesProducts, min(variables, ManyVariables)), maxMinorProducts)
	if levels, ok := planMinors(m, r, a, int(limit)); ok {
		return byMinors(m, r, a, levels)
	}
	return bySeries(m, r, a)
}

// products collects the terms of a sum of products.
type products[T any] struct {
	ring  Ring[T]
	terms []T
}

func (p *products[T]) add(m *budget.Meter, a, b T, neg bool) {
	m.Tick(1)
	if p.ring.IsZero(a) || p.ring.IsZero(b) {
		return
	}
	if neg {
		a = p.ring.Neg(a)
	}
	p.terms = append(p.terms, p.ring.Mul(m, a, b))
}

func (p *products[T]) sum(m *budget.Meter) T { return p.ring.Sum(m, p.terms) }
