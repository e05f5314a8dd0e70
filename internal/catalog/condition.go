package catalog

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/poly"
)

var conditionTopic = Topic{
	Functions: []Function{
		{Name: "positive", Params: inBasisParams, Result: value.ConditionSort, Call: positive,
			Doc: "whether no coefficient of f in the basis is negative"},
		{Name: "nterms", Params: inBasisParams, Result: value.NumberSort, Call: nterms,
			Doc: "the number of terms of f in the basis"},
		{Name: "principal", Params: params("f"), Result: value.AlgebraicSort, Call: principal,
			Doc: "the polynomial f at x_i = q^(i-1)"},
	},
}

var inBasisParams = []Param{{Name: "f", Accepts: value.Algebraics}, {Name: "BASIS", Basis: true}}

// expanded returns the first argument in the basis that the second names.
func (a Args) expanded(ctx context.Context) value.Expansion {
	e, err := value.In(ctx, a.Algebraic(0), a[1].(value.BasisName).Basis)
	check(0, err)
	return e
}

func positive(ctx context.Context, args Args) (value.Value, error) {
	e := args.expanded(ctx)
	return value.Truth{Claim: "positive", Holds: e.IsNonnegative(), Left: e}, nil
}

func nterms(ctx context.Context, args Args) (value.Value, error) {
	e := args.expanded(ctx)
	f, ok := e.(value.Poly)
	if !ok || !slices.ContainsFunc(f.Vars(), func(v poly.Var) bool { return !v.IsX() }) {
		return value.Int(e.Len()), nil
	}
	n := 0
	for range f.XTerms() { // the other variables belong to the coefficients
		n++
	}
	return value.Int(n), nil
}

func principal(ctx context.Context, args Args) (value.Value, error) {
	return value.FromPoly(args.Poly(ctx, 0).Principal(ctx))
}

func toNumber(ctx context.Context, v value.Value) (*big.Rat, error) {
	if a, ok := v.(value.Algebraic); ok {
		c, scalar, err := value.AsScalar(ctx, a)
		if r, number := c.Rat(); err != nil || scalar && number {
			return r, err
		}
	}
	return nil, fmt.Errorf("expected a number, found %s", v.Kind())
}

// Order returns -1, 0 or 1 as the number a is below, at or above b. It aborts on other values.
func Order(ctx context.Context, a, b value.Value) int {
	if value.IsReal(a) || value.IsReal(b) {
		return budget.Must(value.CompareReals(ctx, a, b))
	}
	left, err := toNumber(ctx, a)
	check(0, err)
	right, err := toNumber(ctx, b)
	check(1, err)
	return left.Cmp(right)
}

// Remainder returns the integer a modulo b, from 0 to b-1. It aborts on other values.
func Remainder(ctx context.Context, a, b value.Value) value.Value {
	var sides [2]*big.Int
	for i, v := range []value.Value{a, b} {
		r, err := toNumber(ctx, v)
		if check(i, err); !r.IsInt() {
			refuse(i, "expected an integer, found a fraction")
		}
		sides[i] = r.Num()
	}
	if sides[1].Sign() <= 0 {
		refuse(1, "the modulus must be positive")
	}
	work := int64(len(sides[0].Bits())) * int64(len(sides[1].Bits()))
	rest := budget.Await(budget.From(ctx), work, func() *big.Int { return new(big.Int).Mod(sides[0], sides[1]) })
	return value.Poly{Poly: poly.BigInt(rest)}
}

// Equal reports whether two values are the same, and aborts if they cannot be compared.
// Trailing zeros and fixed points do not matter, nor does order if one side is a set.
func Equal(ctx context.Context, a, b value.Value) bool {
	_, aSet := a.(value.Set)
	_, bSet := b.(value.Set)
	aList, aOK := value.AsList(a)
	bList, bOK := value.AsList(b)
	switch {
	case aSet || bSet:
		return sameMembers(ctx, a, b)
	case aOK && bOK:
		return slices.EqualFunc(aList.Trimmed(), bList.Trimmed(), func(a, b value.Value) bool { return Equal(ctx, a, b) })
	case isElement(a) || isElement(b):
		return sameElement(ctx, a, b)
	}
	f, aOK := a.(value.Algebraic)
	g, bOK := b.(value.Algebraic)
	if aOK && bOK {
		return budget.Must(value.Decide(ctx, value.Equation{Left: f, Right: g})).Holds
	}
	if !isCondition(a) || !isCondition(b) {
		budget.Abort(fmt.Errorf("%s cannot be compared with %s", a.Kind(), b.Kind()))
	}
	return budget.Must(value.Decide(ctx, a)).Holds == budget.Must(value.Decide(ctx, b)).Holds
}

func isCondition(v value.Value) bool {
	switch v.(type) {
	case value.Truth, value.Equation:
		return true
	}
	return false
}

// isElement reports whether v is an element of a group.
func isElement(v value.Value) bool {
	l, ok := v.(value.Label)
	return ok && !value.IsSequence(l.Index)
}

// sameElement compares two values of which one is an element of a group. A fixed-point-free
// involution is compared as such with whatever can be read as one, but as a permutation with a
// member of permutations(n) or involutions(n), whose fixed points are meant.
func sameElement(ctx context.Context, a, b value.Value) bool {
	asFPF := func(z, other value.Value) bool {
		l, _ := other.(value.Label)
		return z.Kind() == fpfInvolutions.Noun && (l.Letters == 0 || l.Noun == fpfInvolutions.Noun)
	}
	if asFPF(a, b) || asFPF(b, a) {
		y, yErr := fpfInvolutions.From(ctx, a)
		if z, zErr := fpfInvolutions.From(ctx, b); yErr == nil && zErr == nil {
			return y == z
		}
	}
	sides := Args{a, b}
	if a.Kind() == signedPermutations.Noun || b.Kind() == signedPermutations.Noun {
		return sides.Index(ctx, 0, signedPermutations) == sides.Index(ctx, 1, signedPermutations)
	}
	return sides.Index(ctx, 0, permutations) == sides.Index(ctx, 1, permutations)
}

// sameMembers matches each member of a with an equal one of b.
func sameMembers(ctx context.Context, a, b value.Value) bool {
	m := budget.From(ctx)
	left, err := value.Collect(m, a)
	check(0, err)
	right, err := value.Collect(m, b)
	check(1, err)
	for _, member := range left {
		m.Poll()
		k := slices.IndexFunc(right, func(other value.Value) bool { return Equal(ctx, member, other) })
		if k < 0 {
			return false
		}
		right[k] = right[0]
		right = right[1:]
	}
	return len(right) == 0
}
