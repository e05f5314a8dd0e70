package cli

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/sweep"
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

// runSweep is the one place where a command runs over a set.
func runSweep[I, R any](ctx context.Context, plan sweepPlan[I, R]) error {
	attempt := func(ctx context.Context, item I) (_ R, err error) {
		defer budget.Catch(&err)
		return plan.compute(ctx, item)
	}
	err := sweep.Run(ctx, plan.items, func(ctx context.Context, item I) (R, error) {
		result, err := attempt(ctx, item)
		if err != nil && !errors.Is(err, context.Canceled) {
			err = fmt.Errorf("at %s: %w", plan.name(item), err)
		}
		return result, err
	}, plan.emit)
	if err == nil && plan.ended != nil {
		return *plan.ended
	}
	return err
}
