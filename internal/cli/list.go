package cli

import (
	"context"
	"math/big"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
)

// itemWork is the work of making one item of a list, in the units of the meter.
const itemWork = 256

func listCommand(o *options) *cobra.Command {
	var count bool
	cmd := &cobra.Command{
		Use:   "list KIND ARG…",
		Short: "List or count words, tableaux and other objects",
		Long:  "List a set, printing its members as they come, or count it.",
		Example: `  schub list yamanouchi-words 13625847
  schub list increasing-words 13625847 --count
    5`,
	}
	cmd.Flags().BoolVar(&count, "count", false, "print only the number of items, by a formula or a recursion where there is one")
	return dispatch(o, cmd, "kind", "Kinds", catalog.Lists, func(ctx context.Context, j *job, kind *catalog.List, r catalog.Request) error {
		if err := kind.Accepts(r); err != nil {
			return err
		}
		listing, err := kind.Open(ctx, r)
		if err != nil {
			return err
		}
		if count {
			return printCount(ctx, j, listing)
		}
		n, err := eachItem(ctx, listing, func(item catalog.Object, earlier int64) { j.format.Objects.Item(j.out, item, earlier) })
		if err == nil || n > 0 {
			j.format.Objects.EndList(j.out, n, err != nil)
		}
		return err
	})
}

func printCount(ctx context.Context, j *job, listing catalog.Listing) error {
	if listing.Count != nil {
		j.format.Objects.Count(j.out, budget.Must(listing.Count(ctx)))
		return nil
	}
	n, err := eachItem(ctx, listing, func(catalog.Object, int64) {})
	if err == nil {
		j.format.Objects.Count(j.out, big.NewInt(n))
	}
	return err
}

// eachItem visits the items under the limits, and returns the number that it came to.
func eachItem(ctx context.Context, listing catalog.Listing, visit func(item catalog.Object, earlier int64)) (n int64, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	for item := range listing.Items {
		m.TickItem(itemWork)
		n++
		visit(item, n-1)
	}
	return n, nil
}
