package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
)

func verifyCommand(o *options) *cobra.Command {
	var (
		cases   caseFlags
		first   bool
		n, rank int
	)
	cmd := &cobra.Command{
		Use:   "verify {IDENTITY [--rank R] --n N | --for 'NAME in SET' CONDITION}",
		Short: "Check an identity on every member of a set",
		Long: `Check an identity, or another condition, on every member of a set. The cases are
tried on all cores, and each failure is printed with both sides, always in the
same order. "schub help eval" describes the sets and the functions.

A named identity is checked on its cases of size N, by two independent routes.
If it fails, the report ends with the smallest counterexample of any size.
An identity of the affine symmetric group also needs the rank R of that group.` + entrySection("Identities", namedIdentities()) + entrySection("Filters for --where", catalog.Filters),
		Example: `  schub verify schubert-key --n 6
    true in 720 cases
  schub verify --for 'y in involutions(7)' 'InvS[y] == sum(S[w] for w in atoms(y))'
  schub verify --for 'n in range(1, 6)' --for 'a in partitions(n)' 'omega(s[a]) == s[conjugate(a)]'`,
	}
	cases.register(cmd)
	cmd.Flags().BoolVar(&first, "first", false, "stop at the first failure")
	cmd.Flags().IntVar(&n, "n", 0, "check a named identity on the cases of size `N`")
	cmd.Flags().IntVar(&rank, "rank", 0, "check a named identity in the affine symmetric group of rank `R`")
	cmd.RunE = o.sweeping(cmd, func(ctx context.Context, j *job, args []string) error {
		if err := j.canReport(); err != nil {
			return err
		}
		sized, ranked := cmd.Flags().Changed("n"), cmd.Flags().Changed("rank")
		if len(args) == 0 && cases.clauses == nil && !sized && !ranked {
			return printChoices(j, cmd, entrySection("Identities", namedIdentities()))
		}
		if len(args) == 1 && cases.clauses == nil {
			if id, err := chooseIdentity(args[0]); err == nil {
				if ranked != id.NeedsRank() {
					return id.rankError()
				}
				if !sized || cmd.Flags().Changed("where") || cmd.Flags().Changed("let") {
					return fmt.Errorf("%s takes --n N, and no --where or --let: it is checked on %s", id.Name(), id.Range())
				}
				if ranked {
					if id.Identity, err = id.WithRank(rank); err != nil {
						return err
					}
				}
				return verifyNamed(ctx, j, id.Identity, n, first)
			} else if sized || ranked {
				return err
			}
		}
		if ranked {
			return errors.New("--rank goes with a named identity, as in: schub verify affine-bijection --rank 3 --n 4")
		}
		if len(args) != 1 || cases.clauses == nil || sized {
			return errors.New("verify takes a set and one condition, as in: schub verify --for 'w in permutations(4)' 'F[inverse(w)] == omega(F[w])'")
		}
		return cases.verify(ctx, j, args[0], first)
	})
	return cmd
}
