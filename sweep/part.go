package sweep

import (
	"context"
	"iter"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
)

// pollEvery is the number of items that are listed between two looks at the context.
const pollEvery = 256

// A Progress counts the items of a shard as a sweep goes. Any goroutine may read it meanwhile.
// It must not be copied.
type Progress struct{ earlier, done atomic.Int64 }

// Earlier returns the number of items that were passed over because an earlier run had done them.
func (p *Progress) Earlier() int64 { return p.earlier.Load() }

// Done returns the number of items that this run has finished.
func (p *Progress) Done() int64 { return p.done.Load() }

// A Part says which items of a set to compute. The zero Part is all of them.
type Part struct {
	_ struct{} // literals name their fields, so that more can be added

	Shard Shard
	// Start is the first position to compute, counting from 0 in the whole set.
	Start int64
	// Progress, unless it is nil, is kept up to date.
	Progress *Progress
}

// RunPart is like [Run] for the items of one part, and gives emit the position of each in the
// whole set. The other items are listed, but not computed. If it returns no error, it returns the
// size of the whole set.
func RunPart[I, R any](ctx context.Context, part Part, items iter.Seq[I], compute func(context.Context, I) (R, error), emit func(at int64, item I, result R) error) (size int64, err error) {
	if err := part.Shard.Check(); err != nil {
		return 0, err
	}
	progress := part.Progress
	if progress == nil {
		progress = new(Progress)
	}
	type placed struct {
		at   int64
		item I
	}
	var ended error
	share := func(yield func(placed) bool) {
		for item := range items {
			at := size
			if size++; size%pollEvery == 0 {
				if ended = budget.Ended(ctx); ended != nil {
					return
				}
			}
			switch {
			case !part.Shard.Has(at):
			case at < part.Start:
				progress.earlier.Add(1)
			case !yield(placed{at, item}):
				return
			}
		}
	}
	err = Run(ctx, share,
		func(ctx context.Context, p placed) (R, error) { return compute(ctx, p.item) },
		func(p placed, result R) error {
			progress.done.Add(1)
			return emit(p.at, p.item, result)
		})
	if err == nil {
		err = ended
	}
	return size, err
}
