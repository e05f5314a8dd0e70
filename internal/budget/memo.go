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
	// entryBytes is charged for an entry's place in its map.
	entryBytes = 64
	// shardCount is the number of separately locked maps in a shared cache.
	shardCount = 32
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

// A Cache is a concurrent map that may forget its entries at any time.
// Its values are shared, so they must not change.
type Cache[K comparable, V any] struct {
	limits *limits
	seed   maphash.Seed
	shards []shard[K, V]
}

type shard[K comparable, V any] struct {
	sync.Mutex
	entries map[K]V
	_       [48]byte // fills the cache line
}

func (c *Cache[K, V]) lock(key K) *shard[K, V] {
	s := &c.shards[0]
	if len(c.shards) > 1 {
		s = &c.shards[maphash.Comparable(c.seed, key)%shardCount]
	}
	s.Lock()
	return s
}

// Get returns the value stored for key, if it is still there.
func (c *Cache[K, V]) Get(key K) (V, bool) {
	s := c.lock(key)
	v, ok := s.entries[key]
	s.Unlock()
	return v, ok
}

// Put stores a value that holds about the given number of bytes, its key's too.
func (c *Cache[K, V]) Put(key K, v V, bytes int64) {
	bound := min(c.limits.maxMemory()/memoShare, maxMemoBytes)
	if bytes += entryBytes; bytes > bound {
		return
	}
	if all := c.limits.store; all.bytes.Add(bytes) > bound {
		all.clear()
		all.bytes.Add(bytes)
	}
	s := c.lock(key)
	if s.entries == nil {
		s.entries = make(map[K]V)
	}
	s.entries[key] = v
	s.Unlock()
}

func (c *Cache[K, V]) clear() {
	for i := range c.shards {
		s := &c.shards[i]
		s.Lock()
		s.entries = nil
		s.Unlock()
	}
}
