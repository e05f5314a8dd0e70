package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/numeric"
)

// digitsFlag is the value of --digits.
type digitsFlag int

func (d *digitsFlag) register(cmd *cobra.Command) {
	cmd.Flags().IntVar((*int)(d), "digits", 0, "round a number to `N` significant digits, and allow decimals, log, exp and real powers")
}

// apply returns the scope and the resolver as --digits changes them, if it is given.
func (d *digitsFlag) apply(cmd *cobra.Command, scope expr.Scope, resolve resolver) (expr.Scope, resolver, error) {
	switch {
	case !cmd.Flags().Changed("digits"):
		return scope, resolve, nil
	case *d < 1:
		return scope, nil, fmt.Errorf("--digits takes a positive number, not %d", *d)
	case *d > numeric.MaxDigits:
		return scope, nil, budget.TooLarge("--digits must not be above %d", numeric.MaxDigits)
	}
	for _, name := range []string{"to", "factor", "summary"} {
		if cmd.Flags().Changed(name) {
			return scope, nil, fmt.Errorf("--digits gives a number, and cannot go with --%s", name)
		}
	}
	return scope.Inexact(), func(ctx context.Context, v value.Value) (value.Value, error) { return value.Round(ctx, v, int(*d)) }, nil
}
