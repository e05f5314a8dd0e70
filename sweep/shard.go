package sweep

import (
	"fmt"
	"strconv"
	"strings"
)

// maxShards is the largest number of shares of one set.
const maxShards = 1_000_000

// A Shard is share number Index, counting from 1, of Of shares of a set.
// The zero Shard is the whole set.
//
// Each round of Of consecutive items gives one item to each shard, so their sizes differ by one at
// most. The first shard to be served changes from round to round, by a fixed hash. Otherwise the
// periods of an enumeration, such as the k! of permutations, would give one shard all the dear items.
type Shard struct {
	Index int `json:"index"`
	Of    int `json:"of"`
}

// ParseShard reads "I/N", where 1 ≤ I ≤ N ≤ 1,000,000.
func ParseShard(text string) (Shard, error) {
	above, below, _ := strings.Cut(text, "/")
	index, errIndex := strconv.Atoi(above)
	of, errOf := strconv.Atoi(below)
	if s := (Shard{index, of}); errIndex == nil && errOf == nil && of > 0 && s.Check() == nil {
		return s, nil
	}
	return Shard{}, fmt.Errorf("a shard is I/N with 1 ≤ I ≤ N ≤ %d, such as 2/8, not %q", maxShards, text)
}

// Check returns an error unless s is zero or 1 ≤ Index ≤ Of ≤ 1,000,000.
func (s Shard) Check() error {
	if s != (Shard{}) && (s.Index < 1 || s.Index > s.Of || s.Of > maxShards) {
		return fmt.Errorf("there is no shard %d/%d: a shard is I/N with 1 ≤ I ≤ N ≤ %d", s.Index, s.Of, maxShards)
	}
	return nil
}

// String returns s as "I/N".
func (s Shard) String() string {
	if s.Of == 0 {
		return "1/1"
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Of)
}

// Has reports whether s holds the item at the given position, counting from 0.
// The rule is part of the format of result files, and will not change.
func (s Shard) Has(at int64) bool {
	if s.Of <= 1 {
		return true
	}
	n := uint64(s.Of)
	round, seat := uint64(at)/n, uint64(at)%n
	return (seat+scramble(round)%n)%n == uint64(s.Index-1)
}

// scramble is the output function of SplitMix64 (Steele, Lea and Flood, Fast splittable
// pseudorandom number generators).
func scramble(z uint64) uint64 {
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}
