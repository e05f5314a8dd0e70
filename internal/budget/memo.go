package budget

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
)

const (
	// The caches of one context hold at most 1/memoShare of its memory limit,
	// and at most maxMemoBytes.
	memoShare    = 4
	maxMemoBytes = 384 << 20
)

// A store holds the caches of one context. When they outgrow their share of
// memory together, all are emptied.
type store struct {
	caches sync.Map // from *Memo[K, V] to *Cache[K, V]
	bytes  atomic.Int64
	shared atomic.Bool // whether parallel workers have it
}

func (s *store) clear() {
	s.bytes.Store(0)
	for _, c := range s.caches.Range {
		c.(interface{ clear() }).clear()
	}
}

// A Memo names one kind of cached result. It holds no entries, so it may be a
// package variable: they live on the context.
type Memo[K comparable, V any] struct{ seed maphash.Seed }

// NewMemo returns a new kind of cached result.
func NewMemo[K comparable, V any]() *Memo[K, V] { return &Memo[K, V]{maphash.MakeSeed()} }

// In returns the cache of this kind on the meter's context.
func (memo *Memo[K, V]) In(m *Meter) *Cache[K, V] {
	s := m.limits.store
	c, ok := s.caches.Load(memo)
	if !ok {
		shards := 1
		if s.shared.Load() {
			shards = shardCount
		}
		c, _ = s.caches.LoadOrStore(memo, &Cache[K, V]{limits: m.limits, seed: memo.seed, shards: make([]shard[K, V], shards)})
	}
	return c.(*Cache[K, V])
}
