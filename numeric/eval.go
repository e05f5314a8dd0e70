package numeric

import (
	"context"
	"fmt"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/poly"
)

// Eval returns the value of f at a point, which must give every variable of f a value.
func Eval(ctx context.Context, f poly.Poly, point map[poly.Var]Real) (x Real, err error) {
	defer budget.Catch(&err)
	exact := map[poly.Var]poly.Poly{}
	for _, v := range f.Vars() {
		value, given := point[v]
		if !given {
			return Real{}, fmt.Errorf("the variable %v has no value: at a real point, every variable needs one", v)
		}
		if r, ok := value.Rat(); ok {
			exact[v] = poly.Rat(r)
		}
	}
	m, powers := budget.From(ctx), map[poly.Power]Real{}
	var terms []Real
	for monomial, c := range budget.Must(f.Subs(ctx, exact)).Terms() {
		m.Tick(128 * (1 + len(monomial)))
		term := Rat(c)
		for _, p := range monomial {
			if _, known := powers[p]; !known {
				powers[p] = budget.Must(point[p.Var].Pow(ctx, Int(int64(p.Exp))))
			}
			term = term.Mul(powers[p])
		}
		terms = append(budget.Grow(m, terms, 1), term)
	}
	return balancedSum(terms), nil
}

func balancedSum(terms []Real) Real {
	switch n := len(terms); n {
	case 0:
		return Real{}
	case 1:
		return terms[0]
	default:
		return balancedSum(terms[:n/2]).Add(balancedSum(terms[n/2:]))
	}
}
