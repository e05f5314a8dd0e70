package catalog

import (
	"context"
	"slices"

	"github.com/schubkit/schubkit/divdiff"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
)

var polynomialTopic = Topic{
	Bases: []Basis{
		{Name: "x", Of: value.Monomials, Doc: "monomials"},
	},
	Functions: []Function{
		{Name: "d", Params: operatorParams, Call: operator(divdiff.DPerm),
			Doc: "divided difference ∂_i f; d([w], f) is ∂_w f"},
		{Name: "pi", Params: operatorParams, Call: operator(divdiff.PiPerm),
			Doc: "isobaric divided difference ∂_i(x_i f); also pi([w], f)"},
		{Name: "ones", Params: params("f"), Call: ones,
			Doc: "the polynomial f at x1 = x2 = … = 1"},
		{Name: "subs", Params: []Param{{Name: "f"}, {Name: "x1=g", Assign: true, Repeats: true}}, Call: subs,
			Doc: "f with the given variables replaced, all at once"},
	},
}

var operatorParams = []Param{{Name: "i", Index: permutations}, {Name: "f", Accepts: value.Algebraics}}

// operator returns the function that applies op for a permutation, or for s_i.
func operator(op func(context.Context, perm.Perm, poly.Poly) (poly.Poly, error)) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		var w perm.Perm
		if _, simple := args[0].(value.Algebraic); simple {
			w = budget.Must(perm.FromWord(args.Int(ctx, 0, 1)))
		} else {
			w = args.Index(ctx, 0, permutations).(perm.Perm)
		}
		return value.FromPoly(op(ctx, w, args.Poly(ctx, 1)))
	}
}

func subs(ctx context.Context, args Args) (value.Value, error) {
	if slices.ContainsFunc(args[1:], func(a value.Value) bool { return value.IsReal(a.(value.Assignment).Value) }) {
		return subsReals(ctx, args)
	}
	images, plain := make(map[poly.Var]poly.Poly), Args{args[0]}
	for i := 1; i < len(args); i++ {
		a := args[i].(value.Assignment)
		if _, twice := images[a.Var]; twice {
			refuse(i, "%v is given a value twice", a.Var)
		}
		plain = append(plain, a.Value)
		images[a.Var] = plain.Poly(ctx, i)
	}
	f := args.Algebraic(0)
	if f.Basis().Ring() == value.Polynomials {
		return value.FromPoly(args.Poly(ctx, 0).Subs(ctx, images))
	}
	for i := 1; i < len(args); i++ {
		if v := args[i].(value.Assignment).Var; v.Poly().NumX() > 0 || images[v].NumX() > 0 {
			refuse(i, "%s has no x variables: use vars(n, f) for f in x1…xn", f.Kind())
		}
	}
	return value.MapCoeffs(ctx, f, func(c poly.Poly) (poly.Poly, error) { return c.Subs(ctx, images) })
}
