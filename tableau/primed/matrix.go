package primed

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// An Entry is an entry of a circled matrix. Only a positive count may be circled.
type Entry struct {
	Count   int
	Circled bool
}

// CircledMatrix returns the matrix (5.3) of a primed compatible sequence, given as the factorization
// whose factor i holds the letters under i. The entry in row i and column j counts the letters j and
// j' of factor i, and is circled if j' is among them. There is a column for each number up to the
// largest letter. Under either Sagan–Worley insertion, the column sums are the weight of P, and the
// row sums that of Q (Theorem 5.8).
func CircledMatrix(ctx context.Context, f tableau.Factorization) (matrix [][]Entry, err error) {
	defer budget.Catch(&err)
	m, width := budget.From(ctx), budget.Must(largestValue(f))
	matrix = make([][]Entry, len(f))
	for i, factor := range f {
		m.Tick(width)
		matrix[i] = budget.Make[Entry](m, width)
		for _, x := range factor {
			e := &matrix[i][x.Value()-1]
			e.Count, e.Circled = e.Count+1, e.Circled || x.IsPrimed()
		}
	}
	return matrix, nil
}

// FromCircledMatrix is the inverse of [CircledMatrix]. Rows may differ in length.
func FromCircledMatrix(ctx context.Context, matrix [][]Entry) (f tableau.Factorization, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	f = make(tableau.Factorization, len(matrix))
	for i, row := range matrix {
		for j, e := range row {
			switch {
			case e.Count < 0 || e.Count == 0 && e.Circled:
				return nil, fmt.Errorf("the entry (%d,%d) is %d: no entry may be negative, and 0 may not be circled", i+1, j+1, e.Count)
			case e.Count > budget.MaxIndex:
				return nil, budget.TooLarge("the entry (%d,%d) is %d, which is above %d", i+1, j+1, e.Count, budget.MaxIndex)
			}
			m.Tick(1 + e.Count)
			f[i] = budget.Grow(m, f[i], e.Count)
			for k := range e.Count {
				f[i] = append(f[i], tableau.Unprimed(j+1).WithPrime(e.Circled && k == 0))
			}
		}
	}
	return f, nil
}

// Transpose returns the primed compatible sequence whose [CircledMatrix] is the transpose of that of
// f (5.4). Its last factor is not empty. Mixed insertion of f is Sagan–Worley insertion of the
// transpose with P and Q exchanged, in the orthogonal form and in the symplectic (Theorem 5.21).
func Transpose(f tableau.Factorization) (tableau.Factorization, error) {
	width, err := largestValue(f)
	if err != nil {
		return nil, err
	}
	transpose := make(tableau.Factorization, width)
	for i, factor := range f {
		for _, x := range factor {
			j := x.Value() - 1
			transpose[j] = append(transpose[j], tableau.Unprimed(i+1).WithPrime(x.IsPrimed()))
		}
	}
	return transpose, nil
}

// largestValue refuses all but a primed compatible sequence, and returns the width of its matrix.
func largestValue(f tableau.Factorization) (largest int, err error) {
	for i, factor := range f {
		for k, x := range factor {
			switch {
			case x.Value() < 1:
				return 0, fmt.Errorf("the letter %v is not allowed: letters must be positive", x)
			case x.Value() > budget.MaxIndex:
				return 0, budget.TooLarge("the letter %v is above %d, the most columns that a matrix may have", x, budget.MaxIndex)
			case k > 0 && (x.Less(factor[k-1]) || x == factor[k-1] && x.IsPrimed()):
				return 0, fmt.Errorf("factor %d has %v before %v: each factor must be weakly increasing, with no primed letter twice", i+1, factor[k-1], x)
			}
			largest = max(largest, x.Value())
		}
	}
	return largest, nil
}
