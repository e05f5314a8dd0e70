package cli

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"github.com/schubkit/schubkit/internal/catalog"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/value"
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
func (f *caseFlags) sweep(j *job) (*expr.Sweep, error) {
	scope, err := f.lets.scope()
	if err != nil {
		return nil, err
	}
	w, err := scope.Over(f.clauses)
	if err != nil {
		return nil, fmt.Errorf("--for: %w", err)
	}
	if err := w.Check(j.inherited); err != nil {
		return nil, fmt.Errorf("--let: %w", err)
	}
	for _, text := range f.where {
		if err := restrict(w, text); err != nil {
			return nil, fmt.Errorf("--where: %w", err)
		}
	}
	return w, nil
}

// filterName matches what can only be meant as the name of a filter, unless the user has bound it.
var filterName = regexp.MustCompile(`^[A-Za-z-]+$`)

// restrict adds a named filter or a condition to a sweep.
func restrict(w *expr.Sweep, text string) error {
	name := strings.TrimSpace(text)
	if !filterName.MatchString(name) || w.Binds(name) {
		return w.Where(text)
	}
	filter, err := catalog.Choose(catalog.Filters, "filter", name)
	if err != nil {
		return err
	}
	if first := w.First(); !first.Class.Meets(value.Numbers | value.Lists) {
		if _, err := filter.For(first.Noun); err != nil {
			return err
		}
	}
	w.Filter(filter.Keeps)
	return nil
}

// filter returns the test that the named filters make together, for one kind of index.
func (f *caseFlags) filter(kind *catalog.IndexKind) (catalog.Test, error) {
	tests := make([]catalog.Test, len(f.where))
	for k, name := range f.where {
		filter, err := catalog.Choose(catalog.Filters, "filter", name)
		if err != nil {
			return nil, fmt.Errorf("--where: %w; a condition needs --for", err)
		}
		if tests[k], err = filter.For(kind.Noun); err != nil {
			return nil, fmt.Errorf("--where: %w", err)
		}
	}
	return func(ctx context.Context, i value.Index) (bool, error) {
		for _, test := range tests {
			if ok, err := test(ctx, i); !ok || err != nil {
				return false, err
			}
		}
		return true, nil
	}, nil
}

// caseName returns the function that says at which case an error arose.
func caseName(ctx context.Context, w *expr.Sweep) func(expr.Case) string {
	return func(c expr.Case) string { return w.Record(ctx, c).String() }
}
