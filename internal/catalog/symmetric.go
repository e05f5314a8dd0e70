package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

var symmetricTopic = Topic{
	Families: []Family{
		{Name: "m", Index: partitions, Of: classical(symfunc.M), Doc: "monomial symmetric function"},
		{Name: "e", Index: degrees, Of: classical(symfunc.E), Doc: "elementary symmetric function"},
		{Name: "h", Index: degrees, Of: classical(symfunc.H), Doc: "complete symmetric function"},
		{Name: "p", Index: partitions, Of: classical(symfunc.PowerSum), Doc: "power sum"},
		{Name: "s", Index: shapes, Of: classical(symfunc.S), Doc: "Schur function"},
		{Name: "P", Index: strictShapes, Of: classical(symfunc.P), Doc: "Schur P-function"},
		{Name: "Q", Index: strictShapes, Of: classical(symfunc.Q), Doc: "Schur Q-function"},
	},
	Bases: []Basis{
		{Name: "m", Of: value.Classical{Basis: symfunc.M}, Doc: "monomial symmetric functions"},
		{Name: "e", Of: value.Classical{Basis: symfunc.E}, Doc: "elementary symmetric functions"},
		{Name: "h", Of: value.Classical{Basis: symfunc.H}, Doc: "complete symmetric functions"},
		{Name: "p", Of: value.Classical{Basis: symfunc.PowerSum}, Doc: "power sums"},
		{Name: "s", Of: value.Schur, Doc: "Schur functions"},
		{Name: "P", Of: value.Classical{Basis: symfunc.P}, Doc: "Schur P-functions"},
		{Name: "Q", Of: value.Classical{Basis: symfunc.Q}, Doc: "Schur Q-functions"},
	},
	Functions: []Function{
		{Name: "vars", Params: params("n", "f"), Call: vars, Doc: "the (quasi)symmetric function f as a polynomial in x1…xn"},
		{Name: "omega", Params: params("f"), Call: omega, Doc: "the involution ω, which swaps e and h"},
		{Name: "inner", Params: params("f", "g"), Call: inner, Doc: "the Hall inner product"},
	},
}

// classicalMembers is the members of a classical basis, skew ones too, as a family.
type classicalMembers struct {
	of    symfunc.Basis
	basis value.Basis
}

func classical(b symfunc.Basis) value.Family { return &classicalMembers{b, value.Classical{Basis: b}} }

func (m *classicalMembers) Basis(value.Index) value.Basis { return m.basis }

func (m *classicalMembers) At(ctx context.Context, i value.Index, _ value.Basis) (value.Expansion, error) {
	if _, ok := i.(negativeDegree); ok {
		return m.basis.Scalar(poly.Poly{}), nil
	}
	if s, ok := i.(shapePair); ok {
		return value.FromFunc(m.of.Skew(ctx, s.outer, s.inner))
	}
	return value.FromFunc(m.of.At(i.(partition.Partition)))
}

func vars(ctx context.Context, args Args) (value.Value, error) {
	n := args.Int(ctx, 0, 0)
	if f, ok := args[1].(value.Algebraic); ok && f.Basis().Ring() == value.Quasisymmetric {
		return value.FromPoly(budget.Must(value.ToQuasi(ctx, f)).InVars(ctx, n))
	}
	return value.FromPoly(args.Func(ctx, 1).InVars(ctx, n))
}

func omega(ctx context.Context, args Args) (value.Value, error) {
	image := budget.Must(value.FromFunc(symfunc.Omega(ctx, args.Func(ctx, 0))))
	return value.Prefer(image, args.Algebraic(0).Basis()), nil
}

func inner(ctx context.Context, args Args) (value.Value, error) {
	return value.FromPoly(symfunc.Inner(ctx, args.Func(ctx, 0), args.Func(ctx, 1)))
}
