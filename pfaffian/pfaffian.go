package pfaffian

import (
	"context"
	"fmt"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
	"github.com/schubkit/schubkit/internal/pfaff"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

// Entry is the set of types that a matrix may hold.
type Entry interface{ poly.Poly | symfunc.Func }

// Pf returns the Pfaffian of a: the signed sum, over the perfect matchings of the
// indices, of the products of the matched entries. Its square is the determinant.
// It is 1 for the empty matrix and 0 for one of odd size.
//
// If a is not square or not skew-symmetric, the error names the row or the
// entry, counting from 1.
func Pf[T Entry](ctx context.Context, a [][]T) (pf T, err error) {
	defer budget.Catch(&err)
	m, r := budget.From(ctx), ringOf[T]()
	if err := checkSquare(a); err != nil {
		return pf, err
	}
	if err := r.checkSkew(m, a); err != nil {
		return pf, err
	}
	if numbers, ok := r.numbers(m, a); ok {
		return r.constant(pfaff.Rational(m, pfaff.Skew(numbers))), nil
	}
	return pfaff.Pf(m, r.Ring, pfaff.Skew(a), r.variables(a)), nil
}

// Det returns the determinant of a, which is 1 for the empty matrix.
// If a is not square, the error names the row, counting from 1.
func Det[T Entry](ctx context.Context, a [][]T) (det T, err error) {
	defer budget.Catch(&err)
	m, r := budget.From(ctx), ringOf[T]()
	if err := checkSquare(a); err != nil {
		return det, err
	}
	if numbers, ok := r.numbers(m, a); ok {
		return r.constant(pfaff.Rational(m, pfaff.Interleaved(numbers))), nil
	}
	return pfaff.Pf(m, r.Ring, pfaff.Interleaved(a), r.variables(a)), nil
}

func checkSquare[T Entry](a [][]T) error {
	for i, row := range a {
		if len(row) != len(a) {
			return fmt.Errorf("the matrix is not square: row %d has length %d, and the number of rows is %d", i+1, len(row), len(a))
		}
	}
	return nil
}

// ring is the arithmetic of an Entry, and its passage to and from numbers.
type ring[T Entry] struct {
	pfaff.Ring[T]
	number    func(T) (*big.Rat, bool)
	constant  func(*big.Rat) T
	variables func([][]T) int
}

func ringOf[T Entry]() *ring[T] {
	if r, ok := any(&polynomials).(*ring[T]); ok {
		return r
	}
	return any(&functions).(*ring[T])
}

var polynomials = ring[poly.Poly]{
	Ring: pfaff.Ring[poly.Poly]{
		One:    poly.Int(1),
		IsZero: poly.Poly.IsZero,
		Neg:    poly.Poly.Neg,
		Mul: func(m *budget.Meter, f, g poly.Poly) poly.Poly {
			return poly.Poly(mpoly.Mul(m, mpoly.Poly(f), mpoly.Poly(g)))
		},
		Sum: func(m *budget.Meter, terms []poly.Poly) poly.Poly {
			inner := make([]mpoly.Poly, len(terms))
			for i, f := range terms {
				inner[i] = mpoly.Poly(f)
			}
			return poly.Poly(mpoly.Sum(m, inner))
		},
	},
	number:   poly.Poly.Rat,
	constant: poly.Rat,
	variables: func(a [][]poly.Poly) int {
		seen := map[poly.Var]bool{}
		for _, row := range a {
			for _, f := range row {
				for _, v := range f.Vars() {
					seen[v] = true
				}
			}
		}
		return len(seen)
	},
}

var functions = ring[symfunc.Func]{
	Ring: pfaff.Ring[symfunc.Func]{
		One:    symfunc.MustConst(poly.Int(1)),
		IsZero: symfunc.Func.IsZero,
		Neg:    symfunc.Func.Neg,
		Mul: func(m *budget.Meter, f, g symfunc.Func) symfunc.Func {
			return budget.Must(f.MulContext(m.Context(), g))
		},
		Sum: func(m *budget.Meter, terms []symfunc.Func) (sum symfunc.Func) {
			for _, f := range terms {
				sum = budget.Must(sum.AddContext(m.Context(), f))
			}
			return sum
		},
	},
	number: func(f symfunc.Func) (*big.Rat, bool) {
		// The first term has the largest degree.
		for lambda, c := range f.Comb().Terms() {
			if lambda.Len() > 0 {
				return nil, false
			}
			return c.Rat()
		}
		return new(big.Rat), true
	},
	constant:  func(c *big.Rat) symfunc.Func { return symfunc.MustConst(poly.Rat(c)) },
	variables: func([][]symfunc.Func) int { return pfaff.ManyVariables },
}

func (r *ring[T]) checkSkew(m *budget.Meter, a [][]T) error {
	for i, row := range a {
		if !r.IsZero(row[i]) {
			return fmt.Errorf("the matrix is not skew-symmetric: entry (%d, %d) is %s, and the diagonal must be 0", i+1, i+1, brief(row[i]))
		}
		for j := i + 1; j < len(a); j++ {
			m.Tick(16)
			if !r.IsZero(r.Sum(m, []T{row[j], a[j][i]})) {
				return fmt.Errorf("the matrix is not skew-symmetric: entry (%d, %d) is %s, which is not the negative of entry (%d, %d), %s",
					j+1, i+1, brief(a[j][i]), i+1, j+1, brief(row[j]))
			}
		}
	}
	return nil
}

// brief returns the text of an entry, shortened to suit a message.
func brief[T Entry](entry T) string {
	const longest = 60
	text := fmt.Sprint(entry)
	if len(text) > longest {
		return text[:longest] + "…"
	}
	return text
}

// numbers returns the entries of a as numbers, if they all are.
func (r *ring[T]) numbers(m *budget.Meter, a [][]T) ([][]*big.Rat, bool) {
	numbers := make([][]*big.Rat, len(a))
	for i, row := range a {
		numbers[i] = budget.Make[*big.Rat](m, len(row))
		for j, entry := range row {
			var ok bool
			if numbers[i][j], ok = r.number(entry); !ok {
				return nil, false
			}
		}
	}
	return numbers, true
}
