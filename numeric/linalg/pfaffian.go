// Package linalg computes Pfaffians of gonum matrices in floating point. Its results
// carry rounding errors; package pfaffian has the exact ones.
//
// It stands apart from package numeric so that only a program that uses it links gonum.
package linalg

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/schubkit/schubkit/internal/budget"
)

// skewTolerance is how far a_ij + a_ji may be from 0, relative to the largest entry.
const skewTolerance = 1e-12

// Pf returns the Pfaffian of a, with the sign for which [[0, c], [-c, 0]] gives c. It is 1 for an
// empty matrix and 0 for one of odd size. A value beyond the range of float64 is an error that wraps
// limit.ErrSize; [LogPf] has no such bound.
//
// It is an error unless a is square, finite and skew-symmetric, to within 10^-12 of its largest
// entry. The method is that of Parlett and Reid with complete pivoting, in time O(n³); see Wimmer,
// Efficient numerical computation of the Pfaffian for dense and banded skew-symmetric matrices.
func Pf(ctx context.Context, a mat.Matrix) (pf float64, err error) {
	defer budget.Catch(&err)
	fraction, exponent := eliminate(budget.From(ctx), a)
	const leastNormal, greatest = -1021, 1024
	if exponent < leastNormal || exponent > greatest {
		return 0, budget.TooLarge("the Pfaffian is about 2^%d in size, outside the range of float64: use LogPf", exponent)
	}
	return math.Ldexp(fraction, exponent), nil
}

// LogPf returns the natural logarithm of the absolute value of [Pf], and its sign: -1, 0 or +1.
// For the Pfaffian 0 the logarithm is -Inf.
func LogPf(ctx context.Context, a mat.Matrix) (log, sign float64, err error) {
	defer budget.Catch(&err)
	fraction, exponent := eliminate(budget.From(ctx), a)
	if fraction == 0 {
		return math.Inf(-1), 0, nil
	}
	return math.Log(math.Abs(fraction)) + float64(exponent)*math.Ln2, math.Copysign(1, fraction), nil
}

// eliminate returns the Pfaffian as fraction·2^exponent.
func eliminate(m *budget.Meter, matrix mat.Matrix) (fraction float64, exponent int) {
	a := read(m, matrix)
	n := len(a)
	if n%2 == 1 {
		return 0, 0
	}
	fraction = 1
	for k := 0; k < n; k += 2 {
		i, j := largest(a, k)
		if math.Abs(a[i][j]) > math.MaxFloat64/4 {
			// An entry may triple in one step.
			quarter(a, k)
			exponent += n - k
		}
		fraction *= swap(a, k, i) * swap(a, k+1, j)
		first, second, pivot := a[k], a[k+1], a[k][k+1]
		if pivot == 0 {
			return 0, 0
		}
		f, e := math.Frexp(pivot)
		fraction, exponent = fraction*f, exponent+e
		fraction, e = math.Frexp(fraction)
		exponent += e
		for i := k + 2; i < n; i++ {
			m.Tick(n - i)
			u, v := second[i]/pivot, first[i]/pivot
			for j, row := i+1, a[i]; j < n; j++ {
				row[j] += u*first[j] - v*second[j]
			}
		}
	}
	return fraction, exponent
}

// read checks a matrix and copies it. Only the entries above the diagonal are used afterwards.
func read(m *budget.Meter, matrix mat.Matrix) [][]float64 {
	n, columns := matrix.Dims()
	if n != columns {
		budget.Abort(fmt.Errorf("the matrix is not square: it has %d rows and %d columns", n, columns))
	}
	m.Reserve(8 * int64(n) * int64(n))
	a, scale := make([][]float64, n), 0.0
	for i := range a {
		m.Tick(n)
		a[i] = mat.Row(nil, i, matrix)
		for j, c := range a[i] {
			if math.IsNaN(c) || math.IsInf(c, 0) {
				budget.Abort(fmt.Errorf("entry (%d,%d) is %v, and must be finite", i+1, j+1, c))
			}
			scale = max(scale, math.Abs(c))
		}
	}
	for i := range a {
		for j := i; j < n; j++ {
			if math.Abs(a[i][j]+a[j][i]) > skewTolerance*scale {
				budget.Abort(fmt.Errorf("the matrix is not skew-symmetric: entry (%d,%d) is %v, and entry (%[2]d,%[1]d) is %[4]v", i+1, j+1, a[i][j], a[j][i]))
			}
		}
	}
	return a
}

// largest returns the place k ≤ i < j of the largest entry.
func largest(a [][]float64, k int) (row, column int) {
	best := -1.0
	for i := k; i < len(a); i++ {
		for j := i + 1; j < len(a); j++ {
			if c := math.Abs(a[i][j]); c > best {
				best, row, column = c, i, j
			}
		}
	}
	return row, column
}

func quarter(a [][]float64, k int) {
	for i := k; i < len(a); i++ {
		for j := i + 1; j < len(a); j++ {
			a[i][j] /= 4
		}
	}
}

// swap exchanges the indices i ≤ j in the upper triangle, and returns the sign that the Pfaffian takes.
func swap(a [][]float64, i, j int) float64 {
	if i == j {
		return 1
	}
	for k := range a {
		switch {
		case k < i:
			a[k][i], a[k][j] = a[k][j], a[k][i]
		case i < k && k < j:
			a[i][k], a[k][j] = -a[k][j], -a[i][k]
		case j < k:
			a[i][k], a[j][k] = a[j][k], a[i][k]
		}
	}
	a[i][j] = -a[i][j]
	return -1
}
