package cli

import (
	"context"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

// evalFlags are the flags of a command that computes one value.
type evalFlags struct {
	result resultFlags
	lets   letFlags
	digits digitsFlag
}

func (f *evalFlags) register(cmd *cobra.Command) {
	f.result.register(cmd)
	f.lets.register(cmd)
	f.digits.register(cmd)
}

// read returns the names that expressions may use, and what to do with the result.
func (f *evalFlags) read(cmd *cobra.Command) (expr.Scope, resolver, error) {
	scope, err := f.lets.scope()
	if err != nil {
		return scope, nil, err
	}
	resolve, err := f.result.resolver(false)
	if err != nil {
		return scope, nil, err
	}
	return f.digits.apply(cmd, scope, resolve)
}

func evalCommand(o *options) *cobra.Command {
	var flags evalFlags
	cmd := &cobra.Command{
		Use:   "eval EXPR",
		Short: "Evaluate an expression, or check an identity",
		Long:  evalHelp(),
		Example: `  schub eval 'InvF[(2,4)(5,7)]'
    P[4] + 2*P[3,1]
  schub eval --to S 'S[132]*S[132]'
    S[2,3,1] + S[1,4,2,3]
  schub eval 'InvS[321] == S[231] + S[312]'
    true
  schub eval --digits 30 'log(subs(S[1432], x1=0.5, x2=2^0.5, x3=1))'
  schub eval --let 'y = perm((2,5), (3,6))' --factor 'InvS[y]'`,
		Args: oneArgument("eval takes one expression, in quotes, as in: schub eval 'S[132] + x1'"),
	}
	flags.register(cmd)
	cmd.RunE = o.run(func(ctx context.Context, j *job, args []string) error {
		scope, resolve, err := flags.read(cmd)
		if err != nil {
			return err
		}
		if err := scope.Check(j.inherited); err != nil {
			return fmt.Errorf("--let: %w", err)
		}
		text, err := readArgument(cmd, args[0])
		if err != nil {
			return err
		}
		result, err := evaluate(ctx, scope, text, resolve)
		if err != nil {
			return err
		}
		return j.printResult(result, flags.result.summary)
	})
	return cmd
}

// readArgument returns arg, or standard input if arg is "-".
func readArgument(cmd *cobra.Command, arg string) (string, error) {
	if arg != "-" {
		return arg, nil
	}
	text, err := io.ReadAll(cmd.InOrStdin())
	if err != nil {
		return "", fmt.Errorf("cannot read standard input: %w", err)
	}
	return string(text), nil
}

// evaluate returns the value of an expression, ready to print.
func evaluate(ctx context.Context, scope expr.Scope, text string, resolve resolver) (value.Value, error) {
	program, err := scope.Compile(text)
	if err != nil {
		return nil, err
	}
	v, err := program.Eval(ctx)
	if err != nil {
		return nil, err
	}
	return resolve(ctx, v)
}

// printResult prints a result or its summary, and returns errFalse for a false one.
func (j *job) printResult(result value.Value, summary bool) error {
	truth, isTruth := result.(value.Truth)
	if summary {
		var s output.Summary
		s.Add(output.TotalsOf(result))
		if s.Time = time.Since(j.start); isTruth {
			s.Truth = &truth
		}
		j.format.Summary(j.out, &s)
	} else {
		j.format.Value(j.out, result)
	}
	if isTruth && !truth.Holds {
		return errFalse
	}
	return nil
}
