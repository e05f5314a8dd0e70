package value

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/numeric"
	"github.com/schubkit/schubkit/poly"
)

// A Real is a number that is not known to be rational. It combines with numbers only, and has no expansion.
type Real struct{ numeric.Real }

var errInexact = errors.New("a real number such as log(2) is not exact, and cannot stand here")

// Kind implements [Value].
func (Real) Kind() string { return "a real number" }

// Basis implements [Algebraic].
func (Real) Basis() Basis { return Monomials }

// IsReal reports whether v is a [Real].
func IsReal[V Value](v V) bool {
	_, ok := Value(v).(Real)
	return ok
}

// FromReal wraps the results of a library call. A rational number stays exact.
func FromReal(x numeric.Real, err error) (Algebraic, error) {
	if err != nil {
		return nil, err
	}
	if r, ok := x.Rat(); ok {
		return Poly{poly.Rat(r)}, nil
	}
	return Real{x}, nil
}

// ToReal returns v, which must be a number.
func ToReal(ctx context.Context, v Value) (numeric.Real, error) {
	switch v := v.(type) {
	case Real:
		return v.Real, nil
	case Algebraic:
		c, scalar, err := AsScalar(ctx, v)
		if err != nil {
			return numeric.Real{}, err
		}
		if r, number := c.Rat(); scalar && number {
			return numeric.Rat(r), nil
		}
		if vars := c.Vars(); scalar && len(vars) > 0 {
			return numeric.Real{}, fmt.Errorf("expected a number, but %v has no value: give it one, as in subs(f, %[1]v=0.5)", vars[0])
		}
		return numeric.Real{}, fmt.Errorf("expected a number, found %s: give every variable a value, as in subs(f, x1=0.5)", v.Kind())
	}
	return numeric.Real{}, fmt.Errorf("expected a number, found %s", v.Kind())
}

// foldReals combines operands, which must be numbers, from left to right.
func foldReals(ctx context.Context, operands []Algebraic, op func(x, y numeric.Real) (numeric.Real, error)) (Algebraic, error) {
	var total numeric.Real
	for i, v := range operands {
		x, err := ToReal(ctx, v)
		if err != nil {
			return nil, &OperandError{i, err}
		}
		if i == 0 {
			total = x
		} else if total, err = op(total, x); err != nil {
			return nil, err
		}
	}
	return FromReal(total, nil)
}

func addReals(x, y numeric.Real) (numeric.Real, error) { return x.Add(y), nil }
func mulReals(x, y numeric.Real) (numeric.Real, error) { return x.Mul(y), nil }

func divReals(ctx context.Context, a, b Algebraic) (Algebraic, error) {
	return foldReals(ctx, []Algebraic{a, b}, func(x, y numeric.Real) (numeric.Real, error) { return x.Div(ctx, y) })
}

func anyReal(operands ...Algebraic) bool { return slices.ContainsFunc(operands, IsReal) }

// RealPow returns base^exponent and true, unless that is a task for [Pow]: a power,
// with an integer exponent, of an integer or of what is no number.
func RealPow(ctx context.Context, base, exponent Algebraic) (_ Algebraic, ok bool, err error) {
	defer budget.Catch(&err)
	y, err := ToReal(ctx, exponent)
	if err != nil {
		return nil, false, &OperandError{1, err}
	}
	if k, exact := y.Rat(); exact && k.IsInt() && !IsReal(base) {
		f, _ := base.(Poly)
		if r, number := f.Rat(); !number || r.IsInt() {
			return nil, false, nil
		}
	}
	power, err := foldReals(ctx, []Algebraic{base, Real{y}}, func(x, y numeric.Real) (numeric.Real, error) { return x.Pow(ctx, y) })
	return power, true, err
}

// CompareReals returns -1, 0 or 1 as the number a is below, at or above b.
func CompareReals(ctx context.Context, a, b Value) (int, error) {
	var sides [2]numeric.Real
	for i, v := range [...]Value{a, b} {
		var err error
		if sides[i], err = ToReal(ctx, v); err != nil {
			return 0, &OperandError{i, err}
		}
	}
	return sides[0].Sub(sides[1]).Sign(ctx)
}

// A Decimal is a rounded number, ready to print.
type Decimal struct {
	// Text is as numeric.Real.Digits writes it.
	Text   string
	Digits int
}

// Kind implements [Value].
func (Decimal) Kind() string { return "a decimal" }

// String returns d as an expression, such as "1.50*10^-7".
func (d Decimal) String() string { return strings.Replace(d.Text, "e", "*10^", 1) }

// Round is [Resolve] for a number, a condition or a list of them. Each number becomes a [Decimal].
func Round(ctx context.Context, v Value, digits int) (_ Value, err error) {
	defer budget.Catch(&err)
	switch v.(type) {
	case Equation, Truth:
		return Decide(ctx, v)
	case List, Tuple, Set:
		list := budget.Must(Collect(budget.From(ctx), v))
		for i, member := range list {
			list[i] = budget.Must(Round(ctx, member, digits))
		}
		if _, ok := v.(Tuple); ok {
			return Tuple(list), nil
		}
		return list, nil
	}
	return Decimal{budget.Must(budget.Must(ToReal(ctx, v)).Digits(ctx, digits)), digits}, nil
}
