package catalog

import (
	"context"
	"errors"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/pfaffian"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

var matrixTopic = Topic{
	Functions: []Function{
		{Name: "pf", Params: matrixParams, Result: value.AlgebraicSort, Call: onMatrix(pfaffian.Pf[poly.Poly], pfaffian.Pf[symfunc.Func]),
			Doc: "Pfaffian; pf([[0,t],[-t,0]]) = t; also pf(… for i < j in SET)"},
		{Name: "det", Params: matrixParams, Result: value.AlgebraicSort, Call: onMatrix(pfaffian.Det[poly.Poly], pfaffian.Det[symfunc.Func]),
			Doc: "determinant; det([[1,2],[3,4]]) = -2; also det(… for i, j in SET)"},
	},
}

var matrixParams = []Param{{Name: "A", Matrix: true}}

// onMatrix returns the function that applies to a matrix whichever call suits its entries.
func onMatrix(
	ofPolys func(context.Context, [][]poly.Poly) (poly.Poly, error),
	ofFuncs func(context.Context, [][]symfunc.Func) (symfunc.Func, error),
) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		entries, n := args.squareMatrix(0)
		basis, err := value.Join(ctx, entries)
		if entry, ok := errors.AsType[*value.OperandError](err); ok {
			refuse(0, "entry (%d,%d): %w", entry.Position/n+1, entry.Position%n+1, entry.Err)
		}
		check(0, err)
		if basis.Ring() == value.Polynomials {
			return value.FromPoly(ofPolys(ctx, rowsOf(ctx, entries, n, value.ToPoly)))
		}
		result := budget.Must(value.FromFunc(ofFuncs(ctx, rowsOf(ctx, entries, n, value.ToFunc))))
		return value.Prefer(result, basis), nil
	}
}

// squareMatrix returns the entries of argument i, row by row, and the number of rows.
func (a Args) squareMatrix(i int) (entries []value.Algebraic, n int) {
	rows, ok := a[i].(value.List)
	if !ok {
		refuse(i, "expected a matrix, such as [[0,1],[-1,0]], found %s", a[i].Kind())
	}
	for r, v := range rows {
		row, ok := v.(value.List)
		if !ok {
			refuse(i, "row %d is %s: a matrix is a list of rows, such as [[0,1],[-1,0]]", r+1, v.Kind())
		}
		if len(row) != len(rows) {
			refuse(i, "the matrix is not square: row %d has length %d, but the number of rows is %d", r+1, len(row), len(rows))
		}
		for c, v := range row {
			entry, ok := v.(value.Algebraic)
			if !ok {
				refuse(i, "entry (%d,%d) is %s, which cannot be multiplied", r+1, c+1, v.Kind())
			}
			entries = append(entries, entry)
		}
	}
	return entries, len(rows)
}

func rowsOf[T poly.Poly | symfunc.Func](ctx context.Context, entries []value.Algebraic, n int, to func(context.Context, value.Algebraic) (T, error)) [][]T {
	rows := make([][]T, n)
	for k, v := range entries {
		rows[k/n] = append(rows[k/n], budget.Must(to(ctx, v)))
	}
	return rows
}
