package cli

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

// verify checks the condition in text on the cases that the flags give.
func (f *caseFlags) verify(ctx context.Context, j *job, text string, first bool) error {
	w, err := f.sweep(j)
	if err != nil {
		return err
	}
	condition, err := w.Condition(text)
	if err != nil {
		return err
	}
	var failure error
	return check[expr.Case]{
		sweepPlan: sweepPlan[expr.Case, *output.Failure]{
			items: w.Cases(ctx, &failure),
			ended: &failure,
			total: w.Count,
			name:  caseName(ctx, w),
			compute: func(ctx context.Context, c expr.Case) (*output.Failure, error) {
				truth, err := value.Decide(ctx, budget.Must(condition.Eval(ctx, c...)))
				if err != nil || truth.Holds {
					return nil, err
				}
				return &output.Failure{Case: w.Record(ctx, c), Evidence: evidence(ctx, truth)}, nil
			},
		},
		admits: w.Admits,
		weight: func(expr.Case) int64 { return 1 },
	}.run(ctx, j, first)
}

// evidence returns the values that a truth rests on, ready to print. It may abort.
func evidence(ctx context.Context, t value.Truth) value.Record {
	shown := func(v value.Value) value.Value { return budget.Must(value.Resolve(ctx, v, nil)) }
	switch {
	case t.Left == nil:
		return value.Record{}
	case t.Right == nil:
		return value.Record{Names: []string{"value"}, Values: []value.Value{t.Left}}
	}
	return value.Record{Names: []string{"left", "right"}, Values: []value.Value{shown(t.Left), shown(t.Right)}}
}
