package cli

import (
	"context"
	"encoding/json"
	"errors"
	"io"

	"github.com/schubkit/schubkit/internal/output"
	"github.com/schubkit/schubkit/internal/saved"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/sweep/results"
)

// A check is an identity on a set of cases.
type check[I any] struct {
	// The plan has no emit. Its compute returns nil where the identity holds.
	sweepPlan[I, *output.Failure]
	// admits, unless it is nil, says whether a case is tried. It is called concurrently.
	admits func(context.Context, I) (bool, error)
	// weight returns the number of members of the range that a case settles.
	weight func(I) int64
	// smallest, unless it is nil, finds the smallest counterexample once a whole run has failed.
	smallest func(context.Context) (*output.Failure, error)
}

// run prints the failures and then the verdict, and returns errFalse if there was a failure.
func (c check[I]) run(ctx context.Context, j *job, first bool) error {
	if j.sweep.file.path != "" {
		return c.save(ctx, j, first)
	}
	type outcome struct {
		tried   int64
		failure *output.Writer
	}
	r := checkReport{job: j}
	err := runSweep(ctx, j, sweepPlan[I, outcome]{
		items: c.items, ended: c.ended, total: c.total, name: c.name,
		compute: func(ctx context.Context, item I) (outcome, error) {
			if c.admits != nil {
				if ok, err := c.admits(ctx, item); !ok {
					return outcome{}, err
				}
			}
			f, err := c.compute(ctx, item)
			if f == nil {
				return outcome{tried: c.weight(item)}, err
			}
			return outcome{c.weight(item), r.format(ctx, *f)}, nil
		},
		emit: func(_ I, o outcome) error {
			if r.verdict.Checked += o.tried; o.failure == nil {
				return nil
			}
			if err := r.print(o.failure); err != nil || !first {
				return err
			}
			return errFalse
		},
	})
	if err == nil && r.verdict.Failed > 0 && c.smallest != nil && j.sweep.shard.Of <= 1 {
		r.verdict.Smallest, err = c.smallest(ctx)
	}
	return r.end(err)
}

// save is run for --out. What it prints covers the earlier runs too.
func (c check[I]) save(ctx context.Context, j *job, first bool) error {
	r := checkReport{job: j}
	return r.endSaved(saveSweep(ctx, j, sweepPlan[I, json.RawMessage]{
		items: c.items, ended: c.ended, total: c.total, name: c.name,
		compute: func(ctx context.Context, item I) (json.RawMessage, error) {
			f, err := c.compute(ctx, item)
			if f == nil {
				return nil, err
			}
			return saved.EncodeFailure(ctx, *f), nil
		},
	}, results.Job[I]{
		Where: c.admits, Weight: c.weight, First: first,
		Seen: func(row results.Row) error { return r.printSaved(ctx, row) },
	}))
}

// replayCheck prints a result file of the command verify as that command would have.
func (j *job) replayCheck(ctx context.Context, file *results.Reader) error {
	if err := j.canReport(); err != nil {
		return err
	}
	r := checkReport{job: j}
	for {
		row, err := file.Next()
		if errors.Is(err, io.EOF) {
			return r.endSaved(file.Totals(), nil)
		}
		if err == nil {
			err = r.printSaved(ctx, row)
		}
		if err != nil {
			return r.endSaved(file.Totals(), err)
		}
	}
}

// A checkReport prints failures as they come, and then the verdict.
type checkReport struct {
	job     *job
	verdict output.Verdict
}

// format may be called concurrently.
func (r *checkReport) format(ctx context.Context, f output.Failure) *output.Writer {
	text := output.NewBuffer(ctx)
	r.job.format.Failure(text, f)
	return text
}

func (r *checkReport) print(failure *output.Writer) error {
	r.job.format.BeforeFailure(r.job.out, r.verdict.Failed)
	r.verdict.Failed++
	return r.job.out.Take(failure)
}

func (r *checkReport) printSaved(ctx context.Context, row results.Row) error {
	f, err := saved.Failure(ctx, row.Data)
	if err != nil {
		return err
	}
	return r.print(r.format(ctx, f))
}

// end prints the verdict of a run that ended with err, and returns the error of the command.
func (r *checkReport) end(err error) error {
	v := r.verdict
	cutShort := limit.Reached(err) || errors.Is(err, results.ErrUnfinished)
	if v.Stopped = err != nil; err == nil || v.Failed > 0 || cutShort && v.Checked > 0 {
		r.job.format.Verdict(r.job.out, v)
	}
	if err == nil && v.Failed > 0 {
		return errFalse
	}
	return err
}

func (r *checkReport) endSaved(totals results.Totals, err error) error {
	if r.verdict.Checked = totals.Checked; err == nil && totals.Stopped {
		err = errFalse
	}
	return r.end(err)
}
