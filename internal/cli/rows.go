package cli

import (
	"context"
	"iter"
	"math/big"
	"time"

	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/value"
)

// A table is a value for each item of a set.
type table[I any] struct {
	items iter.Seq[I]
	// ended, unless it is nil, is where items stores the error that cuts it short.
	ended *error
	// total is as in sweepPlan.
	total func(context.Context) *big.Int
	label func(I) output.Label
	// value returns a result that is ready to print, or nil to leave the item out. It is called concurrently.
	value func(context.Context, I) (value.Value, error)
}

func (t table[I]) run(ctx context.Context, j *job, summary bool) error {
	if j.sweep.file.path != "" {
		return t.save(ctx, j)
	}
	if summary {
		return t.summarize(ctx, j)
	}
	if j.format.Row == nil {
		return t.printWhole(ctx, j)
	}
	return t.print(ctx, j)
}

// print formats the rows in the workers, and writes them in order.
func (t table[I]) print(ctx context.Context, j *job) error {
	return runSweep(ctx, j, sweepPlan[I, *output.Writer]{
		items: t.items,
		ended: t.ended,
		total: t.total,
		name:  t.name,
		compute: func(ctx context.Context, item I) (*output.Writer, error) {
			v, err := t.value(ctx, item)
			if err != nil || v == nil {
				return nil, err
			}
			row := output.NewBuffer(ctx)
			j.format.Row(row, t.label(item), v)
			return row, nil
		},
		emit: func(_ I, row *output.Writer) error {
			if row == nil {
				return nil
			}
			return j.out.Take(row)
		},
	})
}

// printWhole is print for a format that lays out the table as a whole.
func (t table[I]) printWhole(ctx context.Context, j *job) error {
	out := j.format.NewTable(j.out)
	return out.End(runSweep(ctx, j, sweepPlan[I, value.Value]{
		items:   t.items,
		ended:   t.ended,
		total:   t.total,
		name:    t.name,
		compute: t.value,
		emit: func(item I, v value.Value) error {
			if v == nil {
				return nil
			}
			return out.Row(t.label(item), v)
		},
	}))
}

func (t table[I]) summarize(ctx context.Context, j *job) error {
	s := output.Summary{Table: true}
	type row struct {
		totals output.Totals
		kept   bool
	}
	err := runSweep(ctx, j, sweepPlan[I, row]{
		items: t.items,
		ended: t.ended,
		total: t.total,
		name:  t.name,
		compute: func(ctx context.Context, item I) (row, error) {
			v, err := t.value(ctx, item)
			if err != nil || v == nil {
				return row{}, err
			}
			return row{output.TotalsOf(v), true}, nil
		},
		emit: func(_ I, r row) error {
			if r.kept {
				s.Add(r.totals)
			}
			return nil
		},
	})
	if err == nil {
		s.Time = time.Since(j.start)
		j.format.Summary(j.out, &s)
	}
	return err
}

func (t table[I]) name(item I) string { return t.label(item).String() }
