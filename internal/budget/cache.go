package budget

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
	"unsafe"
)

// A cache is read far more often than it is written, so reading takes no lock
// and writes no shared memory. Each shard is a table with open addressing. A
// writer fills a slot and then publishes it by storing its tag; the slot never
// changes again. To grow or to empty a shard is to replace its table.

const (
	// shardCount is the number of separately locked tables in a shared cache.
	shardCount = 32
	minSlots   = 16
	// slotsPerEntry is what an entry is charged for: a table is from 3/8 to 3/4 full.
	slotsPerEntry = 2
)

// A Cache is a concurrent map that may forget its entries at any time.
// Its values are shared, so they must not change.
type Cache[K comparable, V any] struct {
	limits *limits
	seed   maphash.Seed
	shards []shard[K, V] // a power of two
}

type shard[K comparable, V any] struct {
	table atomic.Pointer[[]slot[K, V]]
	_     [56]byte // keeps writers off the cache line that readers need
	write sync.Mutex
	count int
	_     [48]byte
}

type slot[K comparable, V any] struct {
	tag   atomic.Uint32 // 0 while the slot is empty
	key   K
	value V
}

// locate returns the shard of key and its tag, which is odd.
func (c *Cache[K, V]) locate(key K) (*shard[K, V], uint32) {
	hash := maphash.Comparable(c.seed, key)
	return &c.shards[uint(hash>>32)&uint(len(c.shards)-1)], uint32(hash) | 1
}

// find returns the slot of key and true, or the empty slot where it belongs.
func find[K comparable, V any](table []slot[K, V], key K, tag uint32) (*slot[K, V], bool) {
	for at := int(tag >> 1); ; at++ {
		s := &table[at&(len(table)-1)]
		if seen := s.tag.Load(); seen == 0 || seen == tag && s.key == key {
			return s, seen != 0
		}
	}
}

// Get returns the value stored for key, if it is still there.
func (c *Cache[K, V]) Get(key K) (v V, ok bool) {
	shard, tag := c.locate(key)
	if table := shard.table.Load(); table != nil {
		if s, ok := find(*table, key, tag); ok {
			return s.value, true
		}
	}
	return v, false
}

// Put stores a value that holds about the given number of bytes, its key's too.
// If the key has a value already, that one stays.
func (c *Cache[K, V]) Put(key K, v V, bytes int64) {
	bound := min(c.limits.maxMemory()/memoShare, maxMemoBytes)
	if bytes += slotsPerEntry * int64(unsafe.Sizeof(slot[K, V]{})); bytes > bound {
		return
	}
	if all := c.limits.store; all.bytes.Add(bytes) > bound {
		all.clear()
		all.bytes.Add(bytes)
	}
	shard, tag := c.locate(key)
	shard.write.Lock()
	defer shard.write.Unlock()
	if s, found := find(shard.withRoom(), key, tag); !found {
		s.key, s.value = key, v
		s.tag.Store(tag)
		shard.count++
	}
}

// withRoom returns the table, grown if one more entry would crowd it.
func (s *shard[K, V]) withRoom() []slot[K, V] {
	var old []slot[K, V]
	if table := s.table.Load(); table != nil {
		old = *table
	}
	if s.count < len(old)/4*3 {
		return old
	}
	table := make([]slot[K, V], max(minSlots, 2*len(old)))
	for i := range old {
		if tag := old[i].tag.Load(); tag != 0 {
			to, _ := find(table, old[i].key, tag)
			to.key, to.value = old[i].key, old[i].value
			to.tag.Store(tag)
		}
	}
	s.table.Store(&table)
	return table
}

func (c *Cache[K, V]) clear() {
	for i := range c.shards {
		s := &c.shards[i]
		s.write.Lock()
		s.table.Store(nil)
		s.count = 0
		s.write.Unlock()
	}
}
