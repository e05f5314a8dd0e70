package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
)

func verifyCommand(o *options) *cobra.Command {
	var (
		cases caseFlags
		first bool
	)
	cmd := &cobra.Command{
		Use:   "verify --for 'NAME in SET' CONDITION",
		Short: "Check an identity on every member of a set",
		Long: `Check an identity, or another condition, on every member of a set. The cases are
tried on all cores, and each failure is printed with both sides, always in the
same order. "schub help eval" describes the sets and the functions.` + entrySection("Filters for --where", catalog.Filters),
		Example: `  schub verify --for 'y in involutions(7)' 'InvS[y] == sum(S[w] for w in atoms(y))'
  schub verify --for 'n in range(1, 6)' --for 'a in partitions(n)' 'omega(s[a]) == s[conjugate(a)]'`,
	}
	cases.register(cmd)
	cmd.Flags().BoolVar(&first, "first", false, "stop at the first failure")
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		if len(args) != 1 || cases.clauses == nil {
			return errors.New("verify takes a set and one condition, as in: schub verify --for 'w in permutations(4)' 'F[inverse(w)] == omega(F[w])'")
		}
		return cases.verify(ctx, j, args[0], first)
	})
	return cmd
}
