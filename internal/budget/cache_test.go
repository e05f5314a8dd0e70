package budget

import (
	"math/rand/v2"
	"strconv"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
)

// Two caches outgrow their memory again and again, so each empties the other too.
func TestCacheUnderConcurrentReadsWritesAndEviction(t *testing.T) {
	const workers, keys, steps = 4, 3000, 20000
	type pair [2]int // too wide to be written at once
	for _, shared := range []bool{false, true} {
		m := From(With(t.Context(), workers, 1<<20))
		m.limits.store.shared.Store(shared)
		memos := [...]*Memo[string, pair]{NewMemo[string, pair](), NewMemo[string, pair]()}
		var hits, forgotten [workers]int
		var group sync.WaitGroup
		for worker := range workers {
			group.Go(func() {
				rng := rand.New(rand.NewPCG(1, uint64(worker)))
				var stored [len(memos)][keys]bool
				for range steps {
					kind, n := rng.IntN(len(memos)), rng.IntN(keys)
					cache, key, want := memos[kind].In(m), strconv.Itoa(n), pair{n + 1, kind - n}
					if got, ok := cache.Get(key); ok {
						if hits[worker]++; got != want {
							t.Errorf("key %s has %v, want %v", key, got, want)
							return
						}
						continue
					}
					if stored[kind][n] {
						forgotten[worker]++
					}
					cache.Put(key, want, 16)
					stored[kind][n] = true
				}
			})
		}
		group.Wait()
		assert.NotZero(t, hits)
		assert.NotZero(t, forgotten)
	}
}

func TestCacheKeepsEveryEntryThatFitsAndTheFirstValueOfAKey(t *testing.T) {
	const workers, keys = 4, 5000
	cache := NewMemo[int, int]().In(From(With(t.Context(), workers, 1<<30)))
	var seen [workers][keys]int
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for key := range keys {
				cache.Put(key, worker+1, 0)
				seen[worker][key], _ = cache.Get(key)
			}
		})
	}
	group.Wait()
	assert.NotContains(t, seen[0], 0)
	for worker := range workers {
		assert.Equal(t, seen[0], seen[worker])
	}
}
