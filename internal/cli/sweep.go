package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/sweep"
	"github.com/schubkit/schubkit/sweep/results"
)

// A sweepPlan is the work of a command that runs over a set.
type sweepPlan[I, R any] struct {
	items iter.Seq[I]
	// ended, unless it is nil, is where items stores the error that cuts it short.
	ended *error
	// total, unless it is nil, returns the number of items, or nil if only listing them would tell.
	total func(context.Context) *big.Int
	// name says at which item an error arose.
	name func(I) string
	// compute is called concurrently, and may abort. It should do all it can, formatting too.
	compute func(context.Context, I) (R, error)
	// emit is called in the order of the items.
	emit func(I, R) error
}

// runSweep runs a plan on the shard that was asked for, and shows its progress.
func runSweep[I, R any](ctx context.Context, j *job, plan sweepPlan[I, R]) error {
	progress, stop := j.watch(ctx, plan.total)
	defer stop()
	part := sweep.Part{Shard: j.sweep.shard, Progress: progress}
	_, err := sweep.RunPart(ctx, part, plan.items, placed(plan.name, plan.compute), func(_ int64, item I, result R) error {
		return plan.emit(item, result)
	})
	if err == nil && plan.ended != nil {
		return *plan.ended
	}
	return err
}

// saveSweep is like runSweep for the file of --out. In place of the plan's emit, it
// takes a job that says what else the rows need. It returns the totals of the whole file.
func saveSweep[I any](ctx context.Context, j *job, plan sweepPlan[I, json.RawMessage], run results.Job[I]) (results.Totals, error) {
	run.Header = results.Header{Question: j.sweep.question, Shard: j.sweep.shard}
	if dry, ok := ctx.Value(dryRunKey{}).(*results.Header); ok {
		*dry = run.Header
		return results.Totals{}, errDryRun
	}
	run.Items, run.Compute = plan.items, placed(plan.name, plan.compute)
	if plan.ended != nil {
		run.Err = func() error { return *plan.ended }
	}
	if run.Where != nil {
		run.Where = placed(plan.name, run.Where)
	}
	var stop func()
	run.Progress, stop = j.watch(ctx, plan.total)
	defer stop()
	totals, err := run.Run(ctx, j.sweep.file.path, j.sweep.file.mode())
	return totals, j.sweep.file.explain(err)
}

// placed returns compute with its aborts caught, and its errors placed at their item.
func placed[I, R any](name func(I) string, compute func(context.Context, I) (R, error)) func(context.Context, I) (R, error) {
	attempt := func(ctx context.Context, item I) (_ R, err error) {
		defer budget.Catch(&err)
		return compute(ctx, item)
	}
	return func(ctx context.Context, item I) (R, error) {
		result, err := attempt(ctx, item)
		if err != nil && !errors.Is(err, context.Canceled) {
			err = fmt.Errorf("at %s: %w", name(item), err)
		}
		return result, err
	}
}
