package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
)

// A choice is an entry that the first argument of a command names.
type choice interface {
	catalog.Entry
	Options() []catalog.Flag
}

// dispatch makes cmd run the entry of table that its first argument names, and list the entries if
// it has none. The noun says what they are, and the heading is its plural.
func dispatch[E choice](o *options, cmd *cobra.Command, noun, heading string, table []E, do func(context.Context, *job, *E, catalog.Request) error) *cobra.Command {
	cmd.Long += entrySection(heading, table)
	given := map[string]string{}
	for _, entry := range table {
		for _, f := range entry.Options() {
			store := func(value string) error {
				if given[f.Name] = value; f.Param == "" && value != "true" {
					return fmt.Errorf("--%s takes no value", f.Name)
				}
				return nil
			}
			switch {
			case cmd.Flags().Lookup(f.Name) != nil:
			case f.Param == "":
				cmd.Flags().BoolFunc(f.Name, f.Doc, store)
			default:
				cmd.Flags().Func(f.Name, f.Doc, store)
			}
		}
	}
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		if len(args) == 0 {
			return printChoices(j, cmd, entrySection(heading, table))
		}
		if j.format.Objects == nil {
			return fmt.Errorf("%s has no format %s: use text, json or latex", cmd.Name(), j.format.Name)
		}
		entry, err := catalog.Choose(table, noun, args[0])
		if err != nil {
			return err
		}
		return do(ctx, j, entry, catalog.Request{Args: args[1:], Flags: given})
	})
	return cmd
}

// printChoices is what a command does without arguments.
func printChoices(j *job, cmd *cobra.Command, choices string) error {
	_, err := fmt.Fprintf(j.out, "Usage: schub %s%s\n", cmd.Use, choices)
	return err
}

func applyCommand(o *options) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "apply OPERATOR ARG…",
		Short: "Apply an operator to a word or a tableau",
		Long:  `Apply an operator. A word is written 3,5',4, and "" is the empty word.`,
		Example: `  schub apply drop 3,6,4,7,5,2,4
    6,7,3,5,2,4,5`,
	}
	return dispatch(o, cmd, "operator", "Operators", catalog.Operators, func(ctx context.Context, j *job, op *catalog.Operator, r catalog.Request) error {
		if err := op.Accepts(r); err != nil {
			return err
		}
		result, err := op.Apply(ctx, r)
		if err == nil {
			j.format.Objects.Result(j.out, "result", result)
		}
		return err
	})
}
