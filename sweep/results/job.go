package results

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/sweep"
)

// A Job is a sweep whose results go to a file. Items and Compute must be set. The items, their
// order and their results must depend on the question alone.
type Job[I any] struct {
	_ struct{} // literals name their fields, so that more can be added

	Header
	// Items yields the whole set, whatever the shard. It may be called twice.
	Items iter.Seq[I]
	// Err, if set, is called after Items has ended, and returns the error that cut it short, if any.
	Err func() error
	// Where, if set, says whether an item is computed and counted. It is called concurrently.
	Where func(context.Context, I) (bool, error)
	// Weight, if set, returns what an item adds to [Totals.Checked] in place of 1. It is not negative.
	Weight func(I) int64
	// Compute returns the row of an item as JSON on one line, or nil if it has none, as when a
	// conjecture holds. It is called concurrently.
	Compute func(context.Context, I) (json.RawMessage, error)
	// First ends the run at the first row. The question should say so. It cannot go with a shard.
	First bool
	// Seen, if set, is called with each row in order, those of earlier runs too. It must not keep Data.
	Seen func(Row) error
	// Progress, if set, is kept up to date.
	Progress *sweep.Progress
}

var errFirst = errors.New("the first row is found")

// Run computes what the file at path lacks, as [sweep.Run] does, and returns the totals of the whole
// file. After an error or a crash, Run in the mode [Resume] goes on from the last item that was saved.
// Items are saved five times a second.
func (j Job[I]) Run(ctx context.Context, path string, mode Mode) (totals Totals, err error) {
	if err := j.Shard.Check(); err != nil {
		return totals, err
	}
	switch {
	case j.Items == nil || j.Compute == nil:
		return totals, errors.New("a job needs Items and Compute")
	case j.First && j.Shard.Of > 1:
		return totals, errors.New("a run that stops at its first row cannot be cut into shards")
	case j.Seen == nil:
		j.Seen = func(Row) error { return nil }
	}
	w, err := openFile(ctx, path, mode, j.Header, j.Seen)
	if err != nil {
		return totals, err
	}
	complete := false
	defer func() {
		if closeErr := w.close(complete); closeErr != nil {
			err = closeErr
		}
		totals = w.totals
	}()
	defer budget.Catch(&err)
	if !w.finished {
		err = j.complete(ctx, w)
		complete = err == nil
	}
	return totals, err
}

type outcome struct {
	data   json.RawMessage
	weight int64
}

func (j Job[I]) complete(ctx context.Context, w *file) error {
	if !w.counted {
		checked, err := j.recount(ctx, w.totals.Items)
		if err != nil {
			return err
		}
		w.totals.Checked, w.counted = checked, true
	}
	if w.totals.Stopped = j.First && w.totals.Rows > 0; w.totals.Stopped {
		return nil
	}
	if w.flush(); w.err != nil {
		return w.err
	}
	part := sweep.Part{Shard: j.Shard, Start: w.totals.Items, Progress: j.Progress}
	size, err := j.extend(ctx, w, part)
	if err == nil && j.Err != nil {
		err = j.Err()
	}
	switch {
	case errors.Is(err, errFirst):
		w.totals.Stopped = true
	case err != nil:
		return err
	case size < part.Start:
		return fmt.Errorf("the file has %d items behind it, but the set has only %d", part.Start, size)
	default:
		w.totals.Items = size
	}
	return nil
}

func (j Job[I]) extend(ctx context.Context, w *file, part sweep.Part) (size int64, err error) {
	defer w.keepFlushed()()
	return sweep.RunPart(ctx, part, j.Items, j.attempt, func(at int64, _ I, o outcome) error {
		row := Row{At: at, Data: o.data}
		if err := w.add(row, o.weight); err != nil || o.data == nil {
			return err
		}
		if err := j.Seen(row); err != nil || !j.First {
			return err
		}
		return errFirst
	})
}

func (j Job[I]) attempt(ctx context.Context, item I) (outcome, error) {
	weight, admitted, err := j.weigh(ctx, item)
	if !admitted {
		return outcome{}, err
	}
	data, err := j.Compute(ctx, item)
	if err == nil && data != nil && (bytes.IndexByte(data, '\n') >= 0 || !json.Valid(data)) {
		err = fmt.Errorf("a row must be JSON on one line, not %.40q", data)
	}
	return outcome{data, weight}, err
}

func (j Job[I]) weigh(ctx context.Context, item I) (weight int64, admitted bool, err error) {
	if j.Where != nil {
		if ok, err := j.Where(ctx, item); !ok || err != nil {
			return 0, false, err
		}
	}
	if j.Weight == nil {
		return 1, true, nil
	}
	if weight = j.Weight(item); weight < 0 {
		return 0, false, fmt.Errorf("the weight %d is negative", weight)
	}
	return weight, true, nil
}

// recount returns the weight of the items before end, for a file that has lost its bookmark.
// Rows cannot carry that count, since it differs between a shard and the whole run.
func (j Job[I]) recount(ctx context.Context, end int64) (checked int64, err error) {
	before := func(yield func(I) bool) {
		left := end
		for item := range j.Items {
			if left--; !yield(item) || left == 0 {
				return
			}
		}
	}
	_, err = sweep.RunPart(ctx, sweep.Part{Shard: j.Shard}, before,
		func(ctx context.Context, item I) (int64, error) {
			weight, _, err := j.weigh(ctx, item)
			return weight, err
		},
		func(_ int64, _ I, weight int64) error {
			checked += weight
			return nil
		})
	if err == nil && j.Err != nil {
		err = j.Err()
	}
	return checked, err
}
