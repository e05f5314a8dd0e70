package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
)

var stanleyTopic = Topic{
	Families: []Family{
		{Name: "F", Index: permutations, Of: computedIn(symfunc.S, schubert.F.AtContext),
			Doc: "Stanley symmetric function; F[312] = s[2]"},
		{Name: "InvF", Index: involutions, Of: computedIn(symfunc.P, schubert.InvF.AtContext),
			Doc: "involution Stanley symmetric function"},
		{Name: "FpfF", Index: fpfInvolutions, Of: computedIn(symfunc.P, schubert.FpfF.AtContext),
			Doc: "fixed-point-free involution Stanley symmetric function"},
	},
}

// funcFamily is a family of symmetric functions that is no basis.
type funcFamily[I value.Index] struct {
	basis value.Basis
	at    func(context.Context, I) (symfunc.Func, error)
}

// computedIn returns the family whose members at computes, and which prints in b.
func computedIn[I value.Index](b symfunc.Basis, at func(context.Context, I) (symfunc.Func, error)) value.Family {
	return &funcFamily[I]{value.Classical{Basis: b}, at}
}

func (f *funcFamily[I]) Basis(value.Index) value.Basis { return f.basis }

func (f *funcFamily[I]) At(ctx context.Context, i value.Index, _ value.Basis) (value.Expansion, error) {
	return value.FromFunc(f.at(ctx, i.(I)))
}
