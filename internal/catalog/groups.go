package catalog

import (
	"context"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

var groupTopic = Topic{
	Lists: []List{
		groupList("permutations", permutations, perm.Count),
		groupList("involutions", involutions, involution.Count),
		groupList("fpf-involutions", fpfInvolutions, involution.CountFPF),
		atomList("atoms", "Y", "the atoms of an involution", involution.Parse),
		atomList("fpf-atoms", "Z", "the atoms of a fixed-point-free involution", involution.ParseFPF),
	},
}

var whereFlag = Flag{Name: "where", Param: "FILTER", Doc: "keep only the elements that pass `FILTER`"}

// groupList returns the list of all indices of one kind and size, or of those that pass a filter.
func groupList(name string, kind *IndexKind, count func(context.Context, int) (*big.Int, error)) List {
	usage := Usage{Name: name, Args: []string{"N"}, Flags: []Flag{whereFlag}, Doc: "the " + kind.Sized}
	return List{usage, func(ctx context.Context, r Request) (Listing, error) {
		n, err := wholeNumber("N", r.Args[0])
		if err != nil {
			return Listing{}, err
		}
		show := func(i value.Index) Object { return Integers(i) }
		name, filtered := r.Flags[whereFlag.Name]
		if !filtered {
			return Listing{Objects(kind.All(n), show), func(ctx context.Context) (*big.Int, error) { return count(ctx, n) }}, nil
		}
		filter, err := Choose(Filters, "filter", name)
		if err != nil {
			return Listing{}, err
		}
		test, err := filter.For(kind.Noun)
		return Listing{Items: Objects(passing(ctx, kind.All(n), test), show)}, err
	}}
}

// passing yields the indices that pass a test. It may abort.
func passing(ctx context.Context, all iter.Seq[value.Index], test Test) iter.Seq[value.Index] {
	return func(yield func(value.Index) bool) {
		m := budget.From(ctx)
		for i := range all {
			m.TickItem(256)
			if budget.Must(test(ctx, i)) && !yield(i) {
				return
			}
		}
	}
}

func atomList[Y interface{ Atoms() iter.Seq[perm.Perm] }](name, arg, doc string, parse func(string) (Y, error)) List {
	return List{Usage{Name: name, Args: []string{arg}, Doc: doc}, func(_ context.Context, r Request) (Listing, error) {
		y, err := parse(r.Args[0])
		return Listing{Items: Objects(y.Atoms(), func(w perm.Perm) Object { return Integers(w) })}, err
	}}
}
