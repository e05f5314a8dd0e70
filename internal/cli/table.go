package cli

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

// tableFlags are the flags of the command table.
type tableFlags struct {
	resultFlags
	cases   caseFlags
	from    fromFlags
	size    string
	rank, k string
	columns []string
}

func tableCommand(o *options) *cobra.Command {
	var flags tableFlags
	cmd := &cobra.Command{
		Use:   "table {FAMILY [--rank R] --n N | FAMILY --from FILE | --for 'NAME in SET' EXPR}",
		Short: "Expand every member of a family, or tabulate an expression over a set",
		Long:  tableHelp(),
		Example: `  schub table InvF --n 6
  schub table S --n 4 --to key --format json
  schub table kst --k 3 --n 6 --to s
  printf '1432\n(2,4)(5,7)\n' | schub table InvF --from -
    InvF[(2,4)] = P[2]
    InvF[(2,4)(5,7)] = P[4] + 2*P[3,1]
  schub table --for 'n in range(1, 8)' 'count(y for y in involutions(n) if nterms(InvF[y], P) == 1)'
  schub table --for 'y in involutions(4)' --col 'code = inv_code(y)' --col 'F = InvF[y]'`,
	}
	flags.register(cmd)
	flags.cases.register(cmd)
	flags.from.register(cmd)
	cmd.Flags().StringVar(&flags.size, "n", "", "list the indices of size `N`")
	cmd.Flags().StringVar(&flags.rank, "rank", "", "list an affine family in the rank `R`")
	cmd.Flags().StringVar(&flags.k, "k", "", "the same as --rank `K`+1")
	cmd.Flags().StringArrayVar(&flags.columns, "col", nil, "with --for, add a `COLUMN`, 'NAME = EXPR'")
	cmd.RunE = o.sweeping(cmd, func(ctx context.Context, j *job, args []string) error {
		if err := flags.from.check(); err != nil {
			return err
		}
		if flags.cases.clauses != nil {
			return flags.overCases(ctx, j, args)
		}
		return flags.overFamily(ctx, j, args)
	})
	return cmd
}

func (f *tableFlags) overFamily(ctx context.Context, j *job, args []string) error {
	if f.columns != nil || f.cases.lets != nil {
		return errors.New("--col and --let need a set to run over, as in --for 'w in permutations(4)'")
	}
	if len(args) != 1 {
		return errors.New("table takes one family, as in: schub table S --n 4\nThe families are " + catalog.Names(catalog.Families))
	}
	family, err := catalog.Choose(catalog.Families, "family", args[0])
	if err != nil {
		if strings.ContainsAny(args[0], "[(") {
			return errors.New("a table of an expression needs a set to run over, as in --for 'w in permutations(4)'")
		}
		return err
	}
	t, err := f.members(ctx, j, family)
	if err != nil {
		return err
	}
	resolve, err := f.resolver(false)
	if err != nil {
		return err
	}
	keeps, err := f.cases.filter(family.Index)
	if err != nil {
		return err
	}
	t.value = func(ctx context.Context, i value.Index) (value.Value, error) {
		if ok, err := keeps(ctx, i); !ok {
			return nil, err
		}
		return resolve(ctx, value.Element{Family: family.Of, Index: i})
	}
	return t.run(ctx, j, f.summary)
}

// members returns the table of the indices that --n or --from gives, without its values.
func (f *tableFlags) members(ctx context.Context, j *job, family *catalog.Family) (t table[value.Index], err error) {
	var n, k int
	t.label = func(i value.Index) output.Label { return output.Label{Family: family.Name, Index: i, Letters: n, K: k} }
	if f.from.given() {
		if f.rank != "" || f.k != "" {
			return t, errors.New("--rank and --k go with --n: with --from, each index gives its own")
		}
		indices, err := f.from.read(ctx, family)
		if err != nil {
			return t, err
		}
		n = lettersOf(family.Index, indices)
		pin(j.sweep.question, indices, n)
		t.items, t.total = slices.Values(indices), func(context.Context) *big.Int { return big.NewInt(int64(len(indices))) }
		return t, nil
	}
	if family.Index.All == nil && family.Index.AtRank == nil {
		return t, fmt.Errorf("the family %s has no table by size: list its indices with --from FILE", family.Name)
	}
	if n, err = parseTableSize(f.size); err != nil {
		return t, err
	}
	t.total = func(ctx context.Context) *big.Int { return family.Index.Total(ctx, n) }
	if t.items, err = f.indices(family, n); err == nil && strings.HasPrefix(family.Index.Letter, "k;") {
		k, err = catalog.ParseRank(f.rank, f.k)
		k--
	}
	return t, err
}

// indices returns the indices of size n, in the rank that the flags give if the family needs one.
func (f *tableFlags) indices(family *catalog.Family, n int) (iter.Seq[value.Index], error) {
	if family.Index.AtRank == nil {
		if f.rank != "" || f.k != "" {
			return nil, fmt.Errorf("the family %s takes no --rank or --k", family.Name)
		}
		return family.Index.All(n), nil
	}
	if (f.rank == "") == (f.k == "") {
		return nil, fmt.Errorf("the family %s takes either --rank R or --k K, where K = R − 1", family.Name)
	}
	rank, err := catalog.ParseRank(f.rank, f.k)
	if err != nil {
		return nil, err
	}
	return family.Index.AtRank(rank, n)
}

func (f *tableFlags) overCases(ctx context.Context, j *job, args []string) error {
	if f.rank != "" || f.k != "" {
		return errors.New("--rank and --k go with a family: with --for, the expression gives them, as in ks[3; a]")
	}
	if f.size != "" {
		return errors.New("--n goes with a family: with --for, the set gives the size, as in permutations(4)")
	}
	w, err := f.cases.sweep(j)
	if err != nil {
		return err
	}
	row, err := f.row(w, args)
	if err != nil {
		return err
	}
	var failure error
	return table[expr.Case]{
		items: w.Cases(ctx, &failure),
		ended: &failure,
		total: w.Count,
		label: func(c expr.Case) output.Label { return output.Label{Case: w.Record(ctx, c)} },
		value: func(ctx context.Context, c expr.Case) (value.Value, error) {
			if ok, err := w.Admits(ctx, c); !ok {
				return nil, err
			}
			return row(ctx, c), nil
		},
	}.run(ctx, j, f.summary)
}

// row compiles the expression or the columns into a function that may abort.
func (f *tableFlags) row(w *expr.Sweep, args []string) (func(context.Context, expr.Case) value.Value, error) {
	resolve, err := f.resolver(f.columns != nil)
	if err != nil {
		return nil, err
	}
	cell := func(ctx context.Context, p *expr.Program, c expr.Case) value.Value {
		return budget.Must(resolve(ctx, budget.Must(p.Eval(ctx, c...))))
	}
	if len(args) == 1 && f.columns == nil {
		p, err := w.Compile(args[0])
		return func(ctx context.Context, c expr.Case) value.Value { return cell(ctx, p, c) }, err
	}
	if len(args) > 0 || f.columns == nil {
		return nil, errors.New("with --for, table takes either one expression, in quotes, or columns as in --col 'F = InvF[y]'")
	}
	names, programs := make([]string, len(f.columns)), make([]*expr.Program, len(f.columns))
	for i, text := range f.columns {
		if names[i], programs[i], err = w.Column(text); err != nil {
			return nil, fmt.Errorf("--col: %w", err)
		}
		if slices.Contains(names[:i], names[i]) {
			return nil, fmt.Errorf("--col: two columns have the name %s", names[i])
		}
	}
	return func(ctx context.Context, c expr.Case) value.Value {
		cells := make([]value.Value, len(programs))
		for i, p := range programs {
			cells[i] = cell(ctx, p, c)
		}
		return value.Record{Names: names, Values: cells}
	}, nil
}

func parseTableSize(text string) (int, error) {
	n, err := strconv.Atoi(text)
	switch {
	case text == "":
		return 0, errors.New("the size is missing: give it as in --n 4")
	case n > catalog.MaxSize:
		return 0, budget.TooLarge("--n must not be above %d", catalog.MaxSize)
	case err != nil || n < 0:
		return 0, fmt.Errorf("--n takes a whole number that is not negative, not %q", text)
	}
	return n, nil
}
