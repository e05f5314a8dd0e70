package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

func insertCommand(o *options) *cobra.Command {
	var steps bool
	cmd := &cobra.Command{
		Use:   "insert ALGORITHM INPUT",
		Short: "Insert a word into a pair of tableaux",
		Long: `Insert a word such as 3,5,4, or a factorization such as (3,5)()(1,4), from left
to right. Every letter of factor k is recorded as k. Row 1 is drawn at the top.`,
		Example: `  schub insert edelman-greene 3,6,4,7,5,2,4
    P = 2 4 5   Q = 1 2 4
        3 5         3 5
        6 7         6 7
  schub insert shifted-hecke 1,2,1 --steps`,
	}
	cmd.Flags().BoolVar(&steps, "steps", false, "show the bumping path and the tableaux after each letter")
	return dispatch(o, cmd, "algorithm", "Algorithms", catalog.Insertions, func(ctx context.Context, j *job, a *catalog.Insertion, r catalog.Request) (err error) {
		if len(r.Args) != 1 {
			return errors.New("insert takes an algorithm and one word, as in: schub insert rsk 3,1,2")
		}
		if err := (catalog.Usage{Name: a.Name, Args: r.Args, Flags: a.Flags}).Accepts(r); err != nil {
			return err
		}
		if a.Forward != nil {
			return j.printFields(a.Forward(ctx, r, steps))
		}
		var pair output.Pair
		if pair.P, pair.Q, err = a.Insert(ctx, r.Args[0]); err != nil {
			return err
		}
		if steps {
			list, err := a.Steps(ctx, r.Args[0])
			if err != nil {
				return err
			}
			pair.Steps = append([]insertion.Step{}, list...)
		}
		j.format.Objects.Pair(j.out, pair)
		return nil
	})
}

func uninsertCommand(o *options) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "uninsert ALGORITHM P Q",
		Short: "Find the word that inserts to a pair of tableaux",
		Long: `Undo an insertion. A tableau is written by rows, row 1 first, as in 1,2'/3, and a
cell that holds a set as {3',4}. The result is a word if Q holds 1, …, n once
each, and otherwise a factorization.`,
		Example: `  schub uninsert edelman-greene 2,4,5/3,5/6,7 1,2,4/3,5/6,7
    3,6,4,7,5,2,4`,
	}
	return dispatch(o, cmd, "algorithm", "Algorithms", catalog.Insertions, func(ctx context.Context, j *job, a *catalog.Insertion, r catalog.Request) error {
		if len(r.Args) != 2 {
			return errors.New("uninsert takes an algorithm and two tableaux, as in: schub uninsert rsk 1,2/3 1,3/2")
		}
		if err := (catalog.Usage{Name: a.Name, Args: r.Args, Flags: a.Flags}).Accepts(r); err != nil {
			return err
		}
		if a.Backward != nil {
			return j.printFields(a.Backward(ctx, r))
		}
		p, err := tableau.Parse(a.Layout, r.Args[0])
		if err != nil {
			return fmt.Errorf("the tableau P: %w", err)
		}
		q, err := tableau.Parse(a.Layout, r.Args[1])
		if err != nil {
			return fmt.Errorf("the tableau Q: %w", err)
		}
		input, err := a.Uninsert(ctx, p, q)
		if err == nil {
			j.format.Objects.Result(j.out, "input", catalog.Shown[string]{Text: input, Data: input})
		}
		return err
	})
}

// printFields prints a result with named parts, unless there was an error.
func (j *job) printFields(fields []catalog.Field, err error) error {
	if err != nil {
		return err
	}
	if j.format.Objects.Fields != nil {
		j.format.Objects.Fields(j.out, fields)
		return nil
	}
	if j.format.Name != "json" {
		for _, f := range fields {
			j.format.Objects.Result(j.out, f.Name, catalog.Null(strings.Replace(f.Name+": "+f.Value.String(), ": \n", ":\n", 1)))
		}
		return nil
	}
	separator := "{"
	for _, f := range fields {
		data, err := f.Value.MarshalJSON()
		if err != nil {
			return err
		}
		fmt.Fprintf(j.out, "%s%q:%s", separator, f.Name, data)
		separator = ","
	}
	_, err = fmt.Fprintln(j.out, "}")
	return err
}
