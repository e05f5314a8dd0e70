package value

import (
	"context"
	"errors"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

// Div returns a/b. Unless b is a number, the division must be exact.
func Div(ctx context.Context, a, b Algebraic) (_ Algebraic, err error) {
	defer budget.Catch(&err)
	if anyReal(a, b) {
		return divReals(ctx, a, b)
	}
	both := []Algebraic{a, b}
	basis := budget.Must(Join(ctx, both))
	a, divisor := both[0], budget.Must(Force(ctx, both[1], nil))
	c, scalar := divisor.Scalar()
	_, number := c.Rat()
	switch {
	case scalar && number:
		inverse := Poly{budget.Must(poly.Int(1).Div(ctx, c))}
		return Mul(ctx, []Algebraic{a, inverse})
	case scalar:
		return Prefer(budget.Must(budget.Must(Force(ctx, a, nil)).divide(ctx, c)), basis), nil
	case basis.Ring() == Polynomials:
		return FromPoly(budget.Must(ToPoly(ctx, a)).Div(ctx, budget.Must(ToPoly(ctx, divisor))))
	case basis.Ring() == Quasisymmetric:
		quotient, err := budget.Must(ToQuasi(ctx, a)).Div(ctx, budget.Must(ToQuasi(ctx, divisor)))
		return Prefer(budget.Must(FromQuasi(quotient, err)), basis), nil
	}
	return Prefer(divideSymmetric(ctx, a, divisor), basis), nil
}

// divideSymmetric uses that the symmetric functions are the polynomials in
// h_1, h_2, …: it writes x_i for h_i, and divides there. It aborts on an error.
func divideSymmetric(ctx context.Context, a, b Algebraic) Expansion {
	inexact := errors.New("the division is not exact: the quotient is no symmetric function")
	quotient, err := inGenerators(ctx, a).Div(ctx, inGenerators(ctx, b))
	if limit.Reached(err) {
		budget.Abort(err)
	} else if err != nil {
		budget.Abort(inexact)
	}
	h := Classical{symfunc.H}
	terms := lincomb.Collect(h.Name(), func(yield func(partition.Partition, poly.Poly) bool) {
		for exponents, c := range quotient.XTerms() {
			var parts []int
			for i, copies := range slices.Backward(exponents) {
				if copies < 0 {
					budget.Abort(inexact)
				}
				parts = append(parts, slices.Repeat([]int{i + 1}, copies)...)
			}
			if !yield(budget.Must(partition.New(parts...)), c) {
				return
			}
		}
	})
	return Comb[partition.Partition]{h, terms}
}

func inGenerators(ctx context.Context, v Algebraic) poly.Poly {
	var terms []poly.Poly
	m := budget.From(ctx)
	for lambda, c := range budget.Must(In(ctx, v, Classical{symfunc.H})).(Comb[partition.Partition]).Terms.Terms() {
		if lambda.Part(1) > budget.MaxIndex {
			budget.Abort(budget.TooLarge("the degree %d is too large to divide", lambda.Size()))
		}
		exponents := budget.Make[int](m, lambda.Part(1))
		for _, part := range lambda.Ints() {
			exponents[part-1]++
		}
		terms = append(terms, c.Mul(poly.Monomial(exponents...)))
	}
	return poly.Sum(terms...)
}
