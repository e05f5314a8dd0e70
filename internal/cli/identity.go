package cli

import (
	"context"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/expr"
	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
	"github.com/schubkit/schubkit/limit"
)

// An outcome is what became of one case of an identity.
type outcome struct {
	// tried is the number of members of the range that the case settled.
	tried int64
	// failure is the printed report, or nil if the identity holds.
	failure *output.Writer
}

// verify checks the condition in text on the cases that the flags give.
func (f *caseFlags) verify(ctx context.Context, j *job, text string, first bool) error {
	w, err := f.sweep()
	if err != nil {
		return err
	}
	condition, err := w.Condition(text)
	if err != nil {
		return err
	}
	var failure error
	return runCheck(ctx, j, first, sweepPlan[expr.Case, outcome]{
		items: w.Cases(ctx, &failure),
		ended: &failure,
		total: w.Count,
		name:  caseName(ctx, w),
		compute: func(ctx context.Context, c expr.Case) (outcome, error) {
			if ok, err := w.Admits(ctx, c); !ok {
				return outcome{}, err
			}
			truth, err := value.Decide(ctx, budget.Must(condition.Eval(ctx, c...)))
			if err != nil || truth.Holds {
				return outcome{tried: 1}, err
			}
			report := output.NewBuffer(ctx)
			j.format.Failure(report, output.Failure{Case: w.Record(ctx, c), Evidence: evidence(ctx, truth)})
			return outcome{1, report}, nil
		},
	})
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

// runCheck runs a plan that has no emit. It prints the failures and then the
// verdict, and returns errFalse if there was a failure.
func runCheck[I any](ctx context.Context, j *job, first bool, plan sweepPlan[I, outcome]) error {
	var verdict output.Verdict
	plan.emit = func(_ I, o outcome) error {
		verdict.Checked += o.tried
		if o.failure == nil {
			return nil
		}
		j.format.BeforeFailure(j.out, verdict.Failed)
		verdict.Failed++
		if err := j.out.Take(o.failure); err != nil || !first {
			return err
		}
		return errFalse
	}
	err := runSweep(ctx, plan)
	if verdict.Stopped = err != nil; err == nil || verdict.Failed > 0 || limit.Reached(err) && verdict.Checked > 0 {
		j.format.Verdict(j.out, verdict)
	}
	if err == nil && verdict.Failed > 0 {
		return errFalse
	}
	return err
}
