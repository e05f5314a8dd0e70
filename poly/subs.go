package poly

import (
	"context"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/mpoly"
)

// Subs returns f with each variable in values replaced by its value, all at
// once, so that {x1: x2, x2: x1} is a swap. Other variables stay. With numbers
// for all variables it evaluates f exactly; [Poly.Rat] reads the result.
//
// A variable that has a negative exponent in f must not be given 0 or a sum of
// terms, and only the x variables may have negative exponents in the result.
func (f Poly) Subs(ctx context.Context, values map[Var]Poly) (h Poly, err error) {
	defer budget.Catch(&err)
	packed := make(map[mpoly.Var]mpoly.Poly, len(values))
	for v, value := range values {
		packed[mpoly.Var(v)] = value.packed()
	}
	return Poly(mpoly.Subs(budget.From(ctx), f.packed(), packed)), nil
}

// Ones returns f at x1 = x2 = … = 1, a polynomial in the other variables.
func (f Poly) Ones() Poly { return Poly(mpoly.Ones(budget.Unlimited(), f.packed())) }

// CoeffSum returns the sum of the coefficients: f with every variable set to 1.
func (f Poly) CoeffSum() *big.Rat { return f.packed().CoeffSum() }

// Permute returns f with each x_i replaced by x_{w(i)}; for a permutation p,
// pass p.At. It is an error if w sends the index of a variable of f below 1, or
// two such indices to the same one. A shift such as i ↦ i+1 is allowed.
func (f Poly) Permute(ctx context.Context, w func(i int) int) (h Poly, err error) {
	defer budget.Catch(&err)
	return Poly(mpoly.Rename(budget.From(ctx), f.packed(), func(v mpoly.Var) mpoly.Var {
		if v.IsX() {
			return mpoly.X(w(v.Index()))
		}
		return v
	})), nil
}
