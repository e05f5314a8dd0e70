package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

func ones(ctx context.Context, args Args) (value.Value, error) {
	f, err := atOnes(ctx, args.inRing(ctx, 0, value.Polynomials, useVars))
	check(0, err)
	return value.Poly{Poly: f}, nil
}

// withOnes is a family whose members need not be built to set every x to 1.
type withOnes interface {
	ones(ctx context.Context, i value.Index) (poly.Poly, error)
}

func (m polyMembers[I]) ones(ctx context.Context, i value.Index) (poly.Poly, error) {
	return m.basis.family.Ones(ctx, i.(I))
}

// atOnes sets every x to 1. That respects sums and products, so it is done before them.
func atOnes(ctx context.Context, v value.Algebraic) (f poly.Poly, err error) {
	defer budget.Catch(&err)
	switch v := v.(type) {
	case value.Element:
		if family, ok := v.Family.(withOnes); ok {
			return family.ones(ctx, v.Index)
		}
	case value.Sum:
		terms := make([]poly.Poly, len(v.Terms))
		for k, term := range v.Terms {
			terms[k] = budget.Must(atOnes(ctx, term))
		}
		return poly.SumContext(ctx, terms...)
	case value.Product:
		f = v.Coeff
		for _, factor := range v.Factors {
			f = budget.Must(f.MulContext(ctx, budget.Must(atOnes(ctx, factor))))
		}
		return f, nil
	case value.Power:
		return budget.Must(atOnes(ctx, v.Base)).PowContext(ctx, v.N)
	}
	return budget.Must(value.ToPoly(ctx, v)).Ones(), nil
}
