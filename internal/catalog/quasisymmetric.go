package catalog

import (
	"context"

	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/symfunc/qsym"
)

var quasisymmetricTopic = Topic{
	Families: []Family{
		{Name: "M", Index: strongCompositions, Of: quasiMembers{qsym.M}, Doc: "monomial quasisymmetric function"},
		{Name: "L", Index: strongCompositions, Of: quasiMembers{qsym.L}, Doc: "fundamental quasisymmetric function; L[2] = M[2] + M[1,1]"},
	},
	Bases: []Basis{
		{Name: "M", Of: value.Quasi{Basis: qsym.M}, Doc: "monomial quasisymmetric functions"},
		{Name: "L", Of: value.Quasi{Basis: qsym.L}, Doc: "fundamental quasisymmetric functions"},
	},
}

var strongCompositions = &IndexKind{
	Noun: "a composition", Letter: "α", Doc: "1,3,2, with no zeros", Class: value.Sequences, Sized: "compositions of N",
	Parse: parser(partition.ParseComposition), All: lister(partition.Compositions), Count: partition.CountCompositions,
}

// quasiMembers is the members of a quasisymmetric basis as a family.
type quasiMembers struct{ of qsym.Basis }

func (m quasiMembers) Basis(value.Index) value.Basis { return value.Quasi{Basis: m.of} }

func (m quasiMembers) At(_ context.Context, i value.Index, _ value.Basis) (value.Expansion, error) {
	return value.FromQuasi(m.of.At(i.(partition.Composition)), nil)
}
