package cli

import (
	"context"
	"fmt"
	"strconv"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/verify"
)

// A namedIdentity is an identity of package verify as an entry of a table.
type namedIdentity struct{ verify.Identity }

func (id namedIdentity) Key() string { return id.Name() }

func (id namedIdentity) Help() (usage, doc string) {
	if id.IsConjecture() {
		return id.Name(), "conjecture: " + id.Statement()
	}
	return id.Name(), id.Statement()
}

// rankError says that --rank is missing, or out of place.
func (id namedIdentity) rankError() error {
	if id.NeedsRank() {
		return fmt.Errorf("%s takes --rank R and --n N: it is checked on %s", id.Name(), id.Range())
	}
	return fmt.Errorf("%s takes no --rank: it is checked on %s", id.Name(), id.Range())
}

func namedIdentities() (table []namedIdentity) {
	for _, id := range verify.All() {
		table = append(table, namedIdentity{id})
	}
	return table
}

// verifyNamed checks a named identity on its cases of size n.
func verifyNamed(ctx context.Context, j *job, id verify.Identity, n int, first bool) error {
	cases, err := id.Cases(n)
	if err != nil {
		return err
	}
	return check[verify.Case]{
		sweepPlan: sweepPlan[verify.Case, *output.Failure]{
			items: cases,
			total: countByListing(cases),
			name:  verify.Case.String,
			compute: func(ctx context.Context, c verify.Case) (*output.Failure, error) {
				f, err := c.Check(ctx)
				return shownFailure(f), err
			},
		},
		weight: verify.Case.Weight,
		smallest: func(ctx context.Context) (*output.Failure, error) {
			f, size, err := id.Smallest(ctx, n)
			shown := shownFailure(f)
			if shown != nil {
				shown.Case.Names = append(shown.Case.Names, "N")
				shown.Case.Values = append(shown.Case.Values, value.Text(strconv.Itoa(size)))
			}
			return shown, err
		},
	}.run(ctx, j, first)
}

func shownFailure(f *verify.Failure) *output.Failure {
	if f == nil {
		return nil
	}
	return &output.Failure{
		Case:     value.Record{Names: []string{"case"}, Values: []value.Value{value.Text(f.Case)}},
		Evidence: value.Record{Names: []string{"left", "right"}, Values: []value.Value{value.Text(f.Left), value.Text(f.Right)}},
	}
}

// chooseIdentity returns the identity with the given name.
func chooseIdentity(name string) (*namedIdentity, error) {
	return catalog.Choose(namedIdentities(), "identity", name)
}
