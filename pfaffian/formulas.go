package pfaffian

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

// SchurMatrix returns the matrix with P_(λ_i, λ_j) above the diagonal, for a
// strict partition λ. Its Pfaffian is P_λ, which was Schur's definition of that
// function (Theorem 4.65).
func SchurMatrix(ctx context.Context, lambda partition.Partition) ([][]symfunc.Func, error) {
	if !lambda.IsStrict() {
		return nil, fmt.Errorf("the partition %v is not strict: Schur's Pfaffian needs distinct parts", lambda)
	}
	return matrixOfPairs(ctx, lambda.Ints(), func(_ context.Context, parts []int) (symfunc.Func, error) {
		return symfunc.P.At(partition.Must(parts...))
	})
}

// InvSMatrix returns a matrix whose Pfaffian is the involution Schubert
// polynomial of the I-Grassmannian involution (φ_1, n+1)(φ_2, n+2)⋯(φ_r, n+r),
// for 0 < φ_1 < ⋯ < φ_r ≤ n. Above the diagonal it has the polynomials of
// (φ_i, n+1)(φ_j, n+2) (Theorem 4.73).
func InvSMatrix(ctx context.Context, phi []int, n int) ([][]poly.Poly, error) {
	return grassmannianMatrix(ctx, phi, n, involution.Grassmannian, schubert.InvS.AtContext)
}

// InvFMatrix is [InvSMatrix] for involution Stanley symmetric functions
// (Corollary 4.67).
func InvFMatrix(ctx context.Context, phi []int, n int) ([][]symfunc.Func, error) {
	return grassmannianMatrix(ctx, phi, n, involution.Grassmannian, schubert.InvF.AtContext)
}

// FpfSMatrix returns a matrix whose Pfaffian is the fixed-point-free involution
// Schubert polynomial of [involution.GrassmannianFPF](φ, n), for
// 0 < φ_1 < ⋯ < φ_r < n. Above the diagonal it has the polynomials for the
// sequences (φ_i, φ_j) and the same n (Theorem 5.64).
func FpfSMatrix(ctx context.Context, phi []int, n int) ([][]poly.Poly, error) {
	return grassmannianMatrix(ctx, phi, n, grassmannianFPF, schubert.FpfS.AtContext)
}

// FpfFMatrix is [FpfSMatrix] for fixed-point-free involution Stanley symmetric
// functions (Corollary 5.58).
func FpfFMatrix(ctx context.Context, phi []int, n int) ([][]symfunc.Func, error) {
	return grassmannianMatrix(ctx, phi, n, grassmannianFPF, schubert.FpfF.AtContext)
}

func grassmannianFPF(phi []int, n int) (involution.FPF, error) {
	if len(phi) > 0 && phi[len(phi)-1] >= n {
		return involution.FPF{}, fmt.Errorf("the sequence ends in %d: the fixed-point-free formula needs entries below n = %d", phi[len(phi)-1], n)
	}
	return involution.GrassmannianFPF(phi, n)
}

func grassmannianMatrix[I involution.Involution | involution.FPF, T Entry](
	ctx context.Context, phi []int, n int,
	index func([]int, int) (I, error), value func(context.Context, I) (T, error),
) ([][]T, error) {
	if _, err := index(phi, n); err != nil {
		return nil, err
	}
	return matrixOfPairs(ctx, phi, func(ctx context.Context, pair []int) (T, error) {
		return value(ctx, budget.Must(index(pair, n)))
	})
}

// matrixOfPairs returns the skew-symmetric matrix of even size that has f of
// (a_i, a_j) above the diagonal, and f of (a_i) in a column past the end of a.
func matrixOfPairs[T Entry](ctx context.Context, a []int, f func(context.Context, []int) (T, error)) (_ [][]T, err error) {
	defer budget.Catch(&err)
	m, neg := budget.From(ctx), ringOf[T]().Neg
	rows := make([][]T, len(a)+len(a)%2)
	for i := range rows {
		rows[i] = budget.Make[T](m, len(rows))
	}
	for i := range a {
		for j := i + 1; j < len(rows); j++ {
			m.Poll()
			pair := []int{a[i]}
			if j < len(a) {
				pair = append(pair, a[j])
			}
			rows[i][j] = budget.Must(f(m.Context(), pair))
			rows[j][i] = neg(rows[i][j])
		}
	}
	return rows, nil
}
