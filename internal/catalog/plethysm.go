package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/symfunc"
)

var plethysmTopic = Topic{
	Functions: []Function{
		{Name: "plethysm", Params: params("f", "g"), Call: onTwoFuncs(symfunc.Plethysm), Doc: "the plethysm f[g]; t, q, beta and the y count as variables"},
		{Name: "kronecker", Params: params("f", "g"), Call: onTwoFuncs(symfunc.Kronecker), Doc: "the Kronecker product"},
		{Name: "skew", Params: params("f", "g"), Call: onTwoFuncs(symfunc.Skew), Doc: "the adjoint of multiplication by g, applied to f"},
	},
}

// onTwoFuncs returns the function that applies op, and answers in the basis that a product would have.
func onTwoFuncs(op func(ctx context.Context, f, g symfunc.Func) (symfunc.Func, error)) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		result := budget.Must(value.FromFunc(op(ctx, args.Func(ctx, 0), args.Func(ctx, 1))))
		basis := budget.Must(value.Join(ctx, []value.Algebraic{args.Algebraic(0), args.Algebraic(1)}))
		return value.Prefer(result, basis), nil
	}
}
