package verify

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/sweep"
	"github.com/schubkit/schubkit/tableau"
)

// Smallest returns the smallest counterexample of size at most n, and its size, or nil if there is
// none. The size is the least that has a failure. Among its failures, the smallest is the shortest
// permutation or word, or the shape with the fewest cells, and then the first in order.
func (id Identity) Smallest(ctx context.Context, n int) (smallest *Failure, size int, err error) {
	defer budget.Catch(&err)
	budget.Must(id.Cases(n))
	// Once a failure is known, only shorter cases are tried.
	var shortest atomic.Int64
	shortest.Store(math.MaxInt64)
	check := func(ctx context.Context, c Case) (*Failure, error) {
		if lengthOf(c.subject) >= shortest.Load() {
			return nil, nil
		}
		return c.Check(ctx)
	}
	for size := range n + 1 {
		err := sweep.Run(ctx, id.checker.all(id.rank, size), check, func(c Case, f *Failure) error {
			if f != nil && lengthOf(c.subject) < shortest.Load() {
				smallest = f
				shortest.Store(lengthOf(c.subject))
			}
			return nil
		})
		if err != nil {
			return nil, 0, err
		}
		if smallest != nil {
			return smallest, size, nil
		}
	}
	return nil, 0, nil
}

// lengthOf ranks the cases of one size. It is 0 for the kinds that only their order ranks.
func lengthOf(subject fmt.Stringer) int64 {
	switch s := subject.(type) {
	case interface{ length() int64 }:
		return s.length()
	case interface{ Length() int }:
		return int64(s.Length())
	case signed.Perm:
		return int64(signed.C.Length(s))
	case tableau.Word:
		return int64(len(s))
	case interface{ Size() int }:
		return int64(s.Size())
	}
	return 0
}

func (c site[I]) length() int64      { return lengthOf(c.index) }
func (c fibre) length() int64        { return lengthOf(c.p) }
func (p indexPair[I]) length() int64 { return lengthOf(p.first) + lengthOf(p.second) }
