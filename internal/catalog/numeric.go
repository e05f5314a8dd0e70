package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/numeric"
	"github.com/schubkit/schubkit/poly"
)

var numericTopic = Topic{
	Functions: []Function{
		{Name: "log", Params: params("a"), Result: value.NumberSort, Inexact: true, Call: logarithm, Doc: "the natural logarithm, with --digits"},
		{Name: "exp", Params: params("a"), Result: value.NumberSort, Inexact: true, Call: exponential, Doc: "the exponential, with --digits"},
	},
}

// Real returns argument i, which must be a number.
func (a Args) Real(ctx context.Context, i int) numeric.Real {
	x, err := value.ToReal(ctx, a[i])
	check(i, err)
	return x
}

func logarithm(ctx context.Context, args Args) (value.Value, error) {
	return value.FromReal(args.Real(ctx, 0).Log(ctx))
}

func exponential(ctx context.Context, args Args) (value.Value, error) {
	return value.FromReal(args.Real(ctx, 0).Exp(), nil)
}

// subsReals is subs at a point that is not rational.
func subsReals(ctx context.Context, args Args) (value.Value, error) {
	point, plain := map[poly.Var]numeric.Real{}, Args{args[0]}
	for i := 1; i < len(args); i++ {
		a := args[i].(value.Assignment)
		if _, twice := point[a.Var]; twice {
			refuse(i, "%v is given a value twice", a.Var)
		}
		plain = append(plain, a.Value)
		point[a.Var] = plain.Real(ctx, i)
	}
	return value.FromReal(numeric.Eval(ctx, args.Poly(ctx, 0), point))
}
