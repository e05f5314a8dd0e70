package cli

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

// maxTableSize is the largest value of --n.
const maxTableSize = 1000

func tableCommand(o *options) *cobra.Command {
	var (
		flags resultFlags
		size  string
	)
	cmd := &cobra.Command{
		Use:   "table FAMILY --n N",
		Short: "Expand every member of a family that has a given size",
		Long:  tableHelp(),
		Example: `  schub table InvF --n 6
  schub table S --n 4 --to key --format json`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New("table takes one family, as in: schub table S --n 4\nThe families are " + catalog.Names(catalog.Families))
			}
			return nil
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVar(&size, "n", "", "list the indices of size `N`")
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		family, err := catalog.Choose(catalog.Families, "family", args[0])
		if err != nil {
			return err
		}
		if family.Index.All == nil {
			return fmt.Errorf("the family %s has no table", family.Name)
		}
		n, err := parseTableSize(size)
		if err != nil {
			return err
		}
		to, err := flags.basis()
		if err != nil {
			return err
		}
		t := table[value.Index]{
			items: family.Index.All(n),
			label: func(i value.Index) output.Label { return output.Label{Family: family.Name, Index: i} },
			value: func(ctx context.Context, i value.Index) (value.Value, error) {
				return value.Resolve(ctx, value.Element{Family: family.Of, Index: i}, to)
			},
		}
		if flags.summary {
			return t.summarize(ctx, j)
		}
		return t.print(ctx, j)
	})
	return cmd
}

func parseTableSize(text string) (int, error) {
	n, err := strconv.Atoi(text)
	switch {
	case text == "":
		return 0, errors.New("the size is missing: give it as in --n 4")
	case n > maxTableSize:
		return 0, budget.TooLarge("--n must not be above %d", maxTableSize)
	case err != nil || n < 0:
		return 0, fmt.Errorf("--n takes a whole number that is not negative, not %q", text)
	}
	return n, nil
}

// A table is a value for each item of a set.
type table[I any] struct {
	items iter.Seq[I]
	label func(I) output.Label
	// value returns a result that is ready to print. It is called concurrently.
	value func(context.Context, I) (value.Value, error)
}

// print formats the rows in the workers, and writes them in order.
func (t table[I]) print(ctx context.Context, j *job) error {
	return runSweep(ctx, sweepPlan[I, *output.Writer]{
		items: t.items,
		name:  t.name,
		compute: func(ctx context.Context, item I) (*output.Writer, error) {
			v, err := t.value(ctx, item)
			if err != nil {
				return nil, err
			}
			row := output.NewBuffer(ctx)
			j.format.Row(row, t.label(item), v)
			return row, nil
		},
		emit: func(_ I, row *output.Writer) error { return j.out.Take(row) },
	})
}

func (t table[I]) summarize(ctx context.Context, j *job) error {
	s := output.Summary{Table: true}
	err := runSweep(ctx, sweepPlan[I, output.Totals]{
		items: t.items,
		name:  t.name,
		compute: func(ctx context.Context, item I) (output.Totals, error) {
			v, err := t.value(ctx, item)
			return output.TotalsOf(v), err
		},
		emit: func(_ I, row output.Totals) error {
			s.Add(row)
			return nil
		},
	})
	if err == nil {
		s.Time = time.Since(j.start)
		j.format.Summary(j.out, &s)
	}
	return err
}

func (t table[I]) name(item I) string { return t.label(item).String() }
