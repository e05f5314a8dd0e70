package catalog

import (
	"context"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

var coefficientTopic = Topic{
	Functions: []Function{
		{Name: "coeff", Params: params("f", "b"), Call: coefficient,
			Doc: "the coefficient in f of a basis element b, such as s[3,1] or x1^2*x2"},
		{Name: "character", Params: twoPartitions, Result: value.NumberSort, Call: tableEntry(symfunc.Character),
			Doc: "the character λ of the symmetric group at the cycle type μ"},
		{Name: "kostka", Params: twoPartitions, Result: value.NumberSort, Call: tableEntry(symfunc.Kostka),
			Doc: "the number of semistandard tableaux of shape λ and weight μ"},
	},
}

var twoPartitions = []Param{{Name: "[λ]", Index: partitions}, {Name: "[μ]", Index: partitions}}

func tableEntry(entry func(ctx context.Context, lambda, mu partition.Partition) (*big.Int, error)) func(context.Context, Args) (value.Value, error) {
	return func(ctx context.Context, args Args) (value.Value, error) {
		lambda, mu := args.Index(ctx, 0, partitions), args.Index(ctx, 1, partitions)
		return value.Poly{Poly: poly.BigInt(budget.Must(entry(ctx, lambda.(partition.Partition), mu.(partition.Partition))))}, nil
	}
}

func coefficient(ctx context.Context, args Args) (value.Value, error) {
	f, b := args.Algebraic(0), args.Algebraic(1).Basis()
	element, err := value.In(ctx, args.Algebraic(1), b)
	check(1, err)
	if element.Len() == 1 {
		switch e := element.(type) {
		case value.Combination:
			if i, c := e.Term(0); c.Equal(poly.Int(1)) {
				return value.Poly{Poly: coefficientIn(ctx, f, b, i)}, nil
			}
		case value.Poly:
			for exponents, c := range e.XTerms() {
				if c.Equal(poly.Int(1)) {
					return value.Poly{Poly: args.Poly(ctx, 0).XCoeff(exponents...)}, nil
				}
			}
		}
	}
	refuse(1, "expected one element of a basis, such as s[3,1], S[1432] or x1^2*x2")
	return nil, nil
}

// coefficientIn returns the coefficient in f of the element i of b.
func coefficientIn(ctx context.Context, f value.Algebraic, b value.Basis, i value.Index) poly.Poly {
	if c, ok := structureConstant(ctx, f, b, i); ok {
		return c
	}
	e, err := value.Force(ctx, f, b)
	check(0, err)
	if to, ok := b.(value.Classical); ok && e.Basis().Ring() != value.Polynomials {
		c, err := to.Coeff(ctx, Args{e}.Func(ctx, 0), i.(partition.Partition))
		check(0, err)
		return c
	}
	e, err = value.Rewrite(ctx, e, b)
	check(0, err)
	for k := range e.Len() {
		if j, c := e.(value.Combination).Term(k); j == i {
			return c
		}
	}
	return poly.Poly{}
}

// structureConstant is coefficientIn for a multiple of a product of two elements of b, where b
// has a rule for one coefficient. It reports whether that is the case.
func structureConstant(ctx context.Context, f value.Algebraic, b value.Basis, w value.Index) (poly.Poly, bool) {
	scale, factors := poly.Int(1), []value.Algebraic{f}
	if p, ok := f.(value.Product); ok {
		scale, factors = p.Coeff, p.Factors
	}
	if p, ok := factors[0].(value.Power); ok && p.N == 2 && len(factors) == 1 {
		factors = []value.Algebraic{p.Base, p.Base}
	}
	if len(factors) != 2 || productRule(b) == "" {
		return scale, false
	}
	var indices [2]value.Index
	for k, factor := range factors {
		if _, ok := factor.(value.Element); !ok || productRule(factor.Basis()) != productRule(b) {
			return scale, false
		}
		e := budget.Must(value.In(ctx, factor, b))
		if e.Len() != 1 {
			return scale, false
		}
		i, c := e.(value.Combination).Term(0)
		indices[k], scale = i, scale.Mul(c)
	}
	var c *big.Int
	if basis, ok := b.(value.Classical); ok {
		c = budget.Must(basis.StructureConstant(ctx, indices[0].(partition.Partition), indices[1].(partition.Partition), w.(partition.Partition)))
	} else {
		c = budget.Must(schubert.StructureConstant(ctx, indices[0].(perm.Perm), indices[1].(perm.Perm), w.(perm.Perm)))
	}
	return scale.Mul(poly.BigInt(c)), true
}

// productRule names the basis whose single structure constants serve b, or is empty.
func productRule(b value.Basis) string {
	switch name := b.Name(); name {
	case schubert.S.Name(), symfunc.S.Name(), symfunc.P.Name():
		return name
	case symfunc.Q.Name():
		return symfunc.P.Name()
	}
	return ""
}
