package budget

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMakeFullIsMake(t *testing.T) {
	for _, n := range []int{0, 1, hugePage, 3*hugePage + 1} {
		assert.True(t, slices.Equal(make([]byte, n), MakeFull[byte](Unlimited(), n)), n)
	}
	assert.ErrorIs(t, run(With(t.Context(), 1, 1<<20), func(m *Meter) { MakeFull[byte](m, 1<<30) }), ErrMemory)
}

func TestAdviceFollowsTheHeap(t *testing.T) {
	t.Cleanup(func() { unadvised.Store(0) })
	Make[byte](Unlimited(), 2*heapStep)
	assert.Zero(t, unadvised.Load(), "a library leaves the heap alone")
	PreferHugePages()
	_, to := extent(Grow(Unlimited(), []byte{1}, 2*heapStep))
	assert.GreaterOrEqual(t, ^unadvised.Load(), to)
}
