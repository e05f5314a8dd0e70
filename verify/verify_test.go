package verify

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/affine"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/symfunc"
)

// smallSize is a size at which every range is quick and not empty.
const smallSize = 4

// runnable returns every identity, at rank 3 if it needs a rank.
func runnable(t *testing.T) []Identity {
	all := All()
	for i, id := range all {
		if id.NeedsRank() {
			var err error
			all[i], err = id.WithRank(3)
			require.NoError(t, err)
		}
	}
	return all
}

// damage returns a side that is slightly wrong.
func damage(v fmt.Stringer) fmt.Stringer {
	switch v := v.(type) {
	case poly.Poly:
		return v.Add(poly.X(1))
	case symfunc.Func:
		return v.Add(symfunc.MustConst(poly.Int(1)))
	case lincomb.Comb[partition.Composition]:
		return v.Add(lincomb.Single(v.Basis(), partition.Composition{}))
	case schubertSum:
		return v.Add(lincomb.Single(v.Basis(), perm.Perm{}))
	case windowSum:
		return v.Add(lincomb.Single(v.Basis(), affine.Perm{}))
	case withLimit:
		return withLimit{v.polynomial, damage(v.limit).(symfunc.Func)}
	case facts:
		if len(v) == 0 {
			return facts{{name: "damage", value: holds}}
		}
		v = slices.Clone(v)
		v[len(v)-1].value = phrase("damaged")
		return v
	}
	panic(fmt.Sprintf("damage has no case for %T", v))
}

// corrupted returns id with the left or the right side wrong in one case.
func (k claim[C, V]) corrupted(id Identity, left bool, where string) Identity {
	route := &k.right
	if left {
		route = &k.left
	}
	sound := *route
	*route = func(ctx context.Context, c C) (V, error) {
		v, err := sound(ctx, c)
		if err == nil && c.String() == where {
			v = damage(v).(V)
		}
		return v, err
	}
	id.checker = k
	return id
}

func TestEveryIdentityHolds(t *testing.T) {
	for _, id := range runnable(t) {
		found, ok := Lookup(id.Name())
		require.True(t, ok)
		assert.Equal(t, id.Statement(), found.Statement(), "names are distinct")
		assert.NotEmpty(t, id.Range())
		size := smallSize
		if id.Name() == "kraskiewicz" || id.Name() == "type-c-schur" {
			size-- // their cost follows the reduced words of length size²
		}
		for n := range size + 1 {
			report, err := id.Run(t.Context(), n)
			require.NoError(t, err, "%s at %d", id.Name(), n)
			assert.Empty(t, report.Failures, "%s at %d", id.Name(), n)
		}
	}
}

func TestCorruptingEitherSideIsCaught(t *testing.T) {
	for _, id := range runnable(t) {
		n, list := 0, []Case(nil)
		for len(list) < 3 && n < smallSize {
			n++
			cases, err := id.Cases(n)
			require.NoError(t, err)
			list = slices.Collect(cases)
		}
		require.NotEmpty(t, list, id.Name())
		where := list[len(list)/2].String()
		for _, left := range []bool{true, false} {
			broken := id.checker.(interface {
				corrupted(Identity, bool, string) Identity
			}).corrupted(id, left, where)
			report, err := broken.Run(t.Context(), n)
			require.NoError(t, err)
			require.Len(t, report.Failures, 1, id.Name())
			assert.Equal(t, where, report.Failures[0].Case)
			assert.NotEqual(t, report.Failures[0].Left, report.Failures[0].Right)
			smallest, _, err := broken.Smallest(t.Context(), n)
			require.NoError(t, err)
			assert.Equal(t, &report.Failures[0], smallest, id.Name())
		}
	}
}

func TestRefusals(t *testing.T) {
	_, ok := Lookup("no such name")
	assert.False(t, ok)
	_, err := Identity{}.Run(t.Context(), 1)
	assert.ErrorContains(t, err, "zero Identity")
	_, err = All()[0].Run(t.Context(), -1)
	assert.ErrorContains(t, err, "negative")
	_, err = All()[0].Run(t.Context(), maxSize+1)
	assert.ErrorIs(t, err, limit.ErrSize)
	_, err = All()[0].WithRank(3)
	assert.ErrorContains(t, err, "has no rank")
	ranked, _ := Lookup("affine-factorial")
	_, err = ranked.Run(t.Context(), 1)
	assert.ErrorContains(t, err, "needs a rank")
	_, err = ranked.WithRank(1)
	assert.ErrorContains(t, err, "at least 2")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = All()[0].Run(ctx, smallSize)
	assert.ErrorIs(t, err, context.Canceled)
}
