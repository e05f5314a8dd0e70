package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/expr"
)

// letFlags are the definitions of --let.
type letFlags []string

func (l *letFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar((*[]string)(l), "let", nil, "add a `DEFINITION`: 'NAME = …' or 'NAME(a, b) = …'")
}

func (l *letFlags) scope() (s expr.Scope, err error) {
	for _, text := range *l {
		if s, err = s.Define(text); err != nil {
			return s, fmt.Errorf("--let: %w", err)
		}
	}
	return s, nil
}

// caseFlags are the flags that say on which cases an expression is run.
type caseFlags struct {
	lets    letFlags
	clauses []string
	where   []string
}

func (f *caseFlags) register(cmd *cobra.Command) {
	f.lets.register(cmd)
	cmd.Flags().StringArrayVar(&f.clauses, "for", nil, "run over a `CLAUSE`, 'NAME in SET'; a later set may use an earlier name")
	cmd.Flags().StringArrayVar(&f.where, "where", nil, "keep only the cases that pass a named filter or a `CONDITION`")
}

// sweep compiles the flags, which must hold a --for.
func (f *caseFlags) sweep() (*expr.Sweep, error) {
	scope, err := f.lets.scope()
	if err != nil {
		return nil, err
	}
	w, err := scope.Over(f.clauses)
	if err != nil {
		return nil, fmt.Errorf("--for: %w", err)
	}
	for _, text := range f.where {
		if err := restrict(w, text); err != nil {
			return nil, fmt.Errorf("--where: %w", err)
		}
	}
	return w, nil
}

func restrict(w *expr.Sweep, text string) error { return w.Where(text) }

// caseName returns the function that says at which case an error arose.
func caseName(ctx context.Context, w *expr.Sweep) func(expr.Case) string {
	return func(c expr.Case) string { return w.Record(ctx, c).String() }
}
