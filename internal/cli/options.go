package cli

import (
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

// options are the flags that every command takes.
type options struct {
	format string
	style  styleFlags
	limits limits
	// inherited is the number of --let that come from earlier statements, and may be meant for another command.
	inherited int
}

func (o *options) register(root *cobra.Command) {
	root.PersistentFlags().StringVar(&o.format, "format", output.Formats[0].Name, "print in `FORMAT`: "+catalog.Names(output.Formats))
	o.style.register(root)
	o.limits.register(root)
}

// A job is one run of a command: where it prints, and how.
type job struct {
	format *output.Format
	out    *output.Writer
	start  time.Time
	// sweep is zero unless the command runs over a set.
	sweep sweepFlags
	// inherited is that of the options.
	inherited int
}

// run returns a cobra handler that calls do under the limits, and then flushes its output.
func (o *options) run(do func(ctx context.Context, j *job, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		format, err := o.style.format(cmd, o.format)
		if err != nil {
			return err
		}
		ctx, stop := o.limits.impose(cmd.Context())
		defer stop()
		j := &job{inherited: o.inherited, format: format, out: output.NewWriter(ctx, cmd.OutOrStdout()), start: time.Now()}
		err = guarded(func() error { return do(ctx, j, args) })
		if flushErr := j.out.Flush(); flushErr != nil {
			return flushErr
		}
		return err
	}
}

// resultFlags are the flags of the commands that print expansions.
type resultFlags struct {
	to      string
	summary bool
	factor  bool
}

func (r *resultFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&r.to, "to", "", "expand in `BASIS`")
	cmd.Flags().BoolVar(&r.summary, "summary", false, "print only the number of terms, the sum of the coefficients and the time")
	cmd.Flags().BoolVar(&r.factor, "factor", false, "take the monomial factor and the factors x_i ± x_j out of a polynomial")
}

// basis returns the basis of --to, or nil if there is none.
func (r *resultFlags) basis() (value.Basis, error) {
	if r.to == "" {
		return nil, nil
	}
	b, err := catalog.ParseBasis(r.to)
	if err != nil {
		return nil, fmt.Errorf("--to: %w", err)
	}
	return b, nil
}

// A resolver makes a value ready to print.
type resolver func(context.Context, value.Value) (value.Value, error)

// resolver returns the resolver that --to and --factor ask for. With mixed set, as for
// columns, a flag leaves alone the values that it has no meaning for.
func (r *resultFlags) resolver(mixed bool) (resolver, error) {
	to, err := r.basis()
	if err != nil {
		return nil, err
	}
	if r.factor && to != nil && to != value.Monomials {
		return nil, fmt.Errorf("--factor works in monomials, and cannot go with --to %s", r.to)
	}
	return func(ctx context.Context, v value.Value) (value.Value, error) {
		basis := to
		if mixed && !value.Suits(v, to) {
			basis = nil
		}
		v, err := value.Resolve(ctx, v, basis)
		if err != nil || !r.factor {
			return v, err
		}
		if f, ok := v.(value.Poly); ok {
			product, err := f.Factor(ctx)
			return value.Factored{Whole: f, Product: product}, err
		}
		if !mixed {
			return nil, fmt.Errorf("--factor takes a polynomial, not %s", v.Kind())
		}
		return v, nil
	}, nil
}
