package budget

import (
	"context"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAwaitLeavesALongStepWhenTheContextEnds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	m := From(ctx)
	assert.Equal(t, 7, Await(m, awaitWork, func() int { return 7 }))
	assert.PanicsWithValue(t, "broken", func() { Await(m, awaitWork, func() int { panic("broken") }) })

	release := make(chan int)
	defer close(release)
	err := func() (err error) {
		defer Catch(&err)
		Await(m, awaitWork, func() int { cancel(); return <-release })
		return nil
	}()
	assert.ErrorIs(t, err, context.Canceled)
}

func TestOverrunCountsOnlyWhatIsLive(t *testing.T) {
	runtime.GC()
	limit := heapBytes() + 1<<20
	held := make([]byte, limit+32<<20)
	assert.ErrorIs(t, Overrun(limit), ErrMemory)
	runtime.KeepAlive(held)
	assert.NoError(t, Overrun(limit))
}
