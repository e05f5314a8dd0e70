package affine

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

const (
	// MaxRank is the largest rank.
	MaxRank = 1 << 10
	// MaxEntry bounds the absolute value of a window entry: 2^48, or 2^28 − 1 where int has 32 bits.
	MaxEntry = min(math.MaxInt>>3, 1<<48)

	entryBytes = 8
)

// A Perm is an affine permutation. It is immutable and may be a map key.
// The zero value is the identity of rank 2.
type Perm struct{ key string }

func checkRank(n int) error {
	if n < 2 {
		return fmt.Errorf("the rank must be at least 2, not %d", n)
	}
	if n > MaxRank {
		return budget.TooLarge("the rank %d is above %d", n, MaxRank)
	}
	return nil
}

func checkEntry(v int) {
	if v > MaxEntry || v < -MaxEntry {
		budget.Abort(budget.TooLarge("the entry %d is beyond ±%d", v, MaxEntry))
	}
}

// mod returns the residue of x in 0, …, n−1.
func mod(x, n int) int { return (x%n + n) % n }

func floorDiv(x, n int) int { return (x - mod(x, n)) / n }

// build returns the element with the values at(1), …, at(n).
func build(n int, at func(int) int) Perm {
	if n == 2 && at(1) == 1 {
		return Perm{}
	}
	var small [16 * entryBytes]byte
	key := small[:0]
	for i := 1; i <= n; i++ {
		v := at(i)
		checkEntry(v)
		key = binary.LittleEndian.AppendUint64(key, uint64(v))
	}
	return Perm{string(key)}
}

// New returns the element with the given window.
func New(window ...int) (_ Perm, err error) {
	defer budget.Catch(&err)
	n := len(window)
	if err := checkRank(n); err != nil {
		return Perm{}, fmt.Errorf("a window of size %d: %w", n, err)
	}
	seen, sum := map[int]int{}, int64(0)
	for _, v := range window {
		checkEntry(v)
		if other, ok := seen[mod(v, n)]; ok {
			return Perm{}, fmt.Errorf("not a window: %d and %d are congruent modulo %d", other, v, n)
		}
		seen[mod(v, n)] = v
		sum += int64(v)
	}
	if want := int64(n * (n + 1) / 2); sum != want {
		return Perm{}, fmt.Errorf("not a window: the entries must sum to %d, not %d", want, sum)
	}
	return build(n, func(i int) int { return window[i-1] }), nil
}

// Parse reads a window such as "[-7,-1,4,14]". The brackets are optional.
func Parse(text string) (Perm, error) {
	window, err := seq.ParseInts(seq.Unwrap(text, "[]"))
	if err != nil {
		return Perm{}, fmt.Errorf("not a window: %w", err)
	}
	return New(window...)
}

// MustParse is like [Parse] but panics on an error.
func MustParse(text string) Perm { return seq.Must(Parse(text)) }

// Identity returns the identity of rank n.
func Identity(n int) (Perm, error) {
	if err := checkRank(n); err != nil {
		return Perm{}, err
	}
	return build(n, func(i int) int { return i }), nil
}

// Translation returns t_β, with window entries i + n·β_i. The n entries of β must sum to 0.
func Translation(beta ...int) (Perm, error) {
	n := len(beta)
	window := make([]int, n)
	for i, b := range beta {
		if b > MaxEntry/n || b < -MaxEntry/n {
			return Perm{}, budget.TooLarge("a translation by %d gives an entry beyond ±%d", b, MaxEntry)
		}
		window[i] = i + 1 + n*b
	}
	return New(window...)
}

// FromCore returns the Grassmannian element w of rank n with w·∅ = core.
func FromCore(n int, core partition.Partition) (Perm, error) {
	d, err := core.Offsets(n)
	if err != nil {
		return Perm{}, err
	}
	t, err := Translation(d...)
	if err != nil {
		return Perm{}, err
	}
	return New(slices.Sorted(slices.Values(t.Ints()))...)
}

// FromBounded returns the Grassmannian element of rank n of an (n−1)-bounded partition.
func FromBounded(n int, lambda partition.Partition) (Perm, error) {
	core, err := lambda.BoundedToCore(n)
	if err != nil {
		return Perm{}, err
	}
	return FromCore(n, core)
}

// Core returns the n-core w·∅ of a Grassmannian w.
func (w Perm) Core() (partition.Partition, error) {
	if !w.IsGrassmannian() {
		return partition.Partition{}, fmt.Errorf("%v is not Grassmannian: its window does not increase", w)
	}
	n := w.Rank()
	d := make([]int, n)
	for _, v := range w.Ints() {
		d[mod(v-1, n)] = floorDiv(v-1, n)
	}
	return partition.FromOffsets(d...)
}

// Bounded returns the (n−1)-bounded partition of a Grassmannian w. Its size is the length of w.
func (w Perm) Bounded() (partition.Partition, error) {
	core, err := w.Core()
	if err != nil {
		return core, err
	}
	return core.CoreToBounded(w.Rank())
}

// Rank returns n, the size of the window.
func (w Perm) Rank() int { return max(2, len(w.key)/entryBytes) }

// entry returns w(i+1), for 0 ≤ i < n.
func (w Perm) entry(i int) int {
	if w.key == "" {
		return i + 1
	}
	return int(binary.LittleEndian.Uint64([]byte(w.key[i*entryBytes : (i+1)*entryBytes])))
}

func checkArgument(i int) {
	if i > 6*MaxEntry || i < -6*MaxEntry {
		checkEntry(i)
	}
}

// At returns w(i). It panics if |i| is above 6·MaxEntry.
func (w Perm) At(i int) int {
	checkArgument(i)
	r := mod(i-1, w.Rank())
	return w.entry(r) + i - 1 - r
}

// Position returns w⁻¹(v). It panics if |v| is above 6·MaxEntry.
func (w Perm) Position(v int) int {
	checkArgument(v)
	for i, n := 0, w.Rank(); ; i++ {
		if d := v - w.entry(i); d%n == 0 {
			return i + 1 + d
		}
	}
}

// Ints returns the window in a new slice.
func (w Perm) Ints() []int {
	window := make([]int, w.Rank())
	for i := range window {
		window[i] = w.entry(i)
	}
	return window
}

// String returns the window, as in "[-7,-1,4,14]".
func (w Perm) String() string {
	entries := make([]string, w.Rank())
	for i := range entries {
		entries[i] = strconv.Itoa(w.entry(i))
	}
	return "[" + strings.Join(entries, ",") + "]"
}

// Compare orders elements by rank, then lexicographically by window.
func (w Perm) Compare(v Perm) int {
	return cmp.Or(cmp.Compare(w.Rank(), v.Rank()), slices.Compare(w.Ints(), v.Ints()))
}

// IsGrassmannian reports whether the window increases.
func (w Perm) IsGrassmannian() bool { return slices.IsSorted(w.Ints()) }

func (w Perm) commonRank(v Perm) int {
	if w.Rank() != v.Rank() {
		budget.Abort(fmt.Errorf("%v and %v have different ranks", w, v))
	}
	return w.Rank()
}

// Mul returns the product w·v, which sends i to w(v(i)).
func (w Perm) Mul(v Perm) Perm {
	return build(w.commonRank(v), func(i int) int { return w.At(v.entry(i - 1)) })
}

// Inverse returns w⁻¹.
func (w Perm) Inverse() Perm { return build(w.Rank(), w.Position) }

// Star returns w*, the image of w under the automorphism that sends s_i to s_{−i}.
func (w Perm) Star() Perm { return build(w.Rank(), func(i int) int { return 1 - w.At(1-i) }) }

// Swap returns w·t_ij, which exchanges the positions i + rn and j + rn for every r.
// It panics if i ≡ j (mod n).
func (w Perm) Swap(i, j int) Perm {
	n, a, b := w.Rank(), w.At(i), w.At(j)
	ri, rj := mod(i, n), mod(j, n)
	if ri == rj {
		budget.Abort(fmt.Errorf("%d:%d is no reflection: the positions are congruent modulo %d", i, j, n))
	}
	checkEntry((j - i) / 2)
	return build(n, func(x int) int {
		switch x % n {
		case ri:
			return b - i + x
		case rj:
			return a - j + x
		}
		return w.entry(x - 1)
	})
}

// Length returns ℓ(w) = Σ |⌊(w(j) − w(i))/n⌋| over 1 ≤ i < j ≤ n.
func (w Perm) Length() (length int64) {
	for _, c := range w.Code() {
		length += c
	}
	return length
}

// Code returns (c_1, …, c_n), where c_i counts the integers j > i with w(j) < w(i).
func (w Perm) Code() []int64 {
	n := w.Rank()
	code := make([]int64, n)
	for j := range n {
		for i := range j {
			if q := int64(floorDiv(w.entry(j)-w.entry(i), n)); q < 0 {
				code[i] -= q
			} else {
				code[j] += q
			}
		}
	}
	return code
}

// WeakLeq reports whether w ≤ u in the left weak order: u = x·w with lengths adding.
func (w Perm) WeakLeq(u Perm) bool {
	n := w.commonRank(u)
	for j := range n {
		for i := range j {
			a, b := floorDiv(w.entry(j)-w.entry(i), n), floorDiv(u.entry(j)-u.entry(i), n)
			if a < min(b, 0) || a > max(b, 0) {
				return false
			}
		}
	}
	return true
}

// BruhatLeq reports whether w ≤ u in the strong (Bruhat) order: for all i and v, u has at
// least as many values ≥ v at positions ≤ i as w has. The cost depends only on the rank.
// See Björner and Brenti, Combinatorics of Coxeter Groups, Theorem 8.3.7.
func (w Perm) BruhatLeq(u Perm) bool {
	n := w.commonRank(u)
	levels := n
	if w.IsGrassmannian() {
		levels = 1
	}
	low, high := w.Ints(), u.Ints()
	for i := range levels {
		if !dominated(low, high) {
			return false
		}
		low[i] += n
		high[i] += n
	}
	return true
}

// dominated reports whether countFrom(low, v) ≤ countFrom(high, v) for every v. On each residue
// of v the difference is linear between the entries, so its peaks are within n of an entry.
func dominated(low, high []int) bool {
	n := len(low)
	tops := make([][2]int, n)
	for i := range n {
		tops[mod(low[i], n)][0], tops[mod(high[i], n)][1] = low[i], high[i]
	}
	entries := slices.Concat(low, high)
	slices.Sort(entries)
	v, slack := math.MinInt, int64(0)
	for _, near := range entries {
		if v < near-n {
			v = near - n
			slack = countFrom(high, v) - countFrom(low, v)
		}
		for ; v <= near+n; v++ {
			if slack < 0 {
				return false
			}
			top := tops[mod(v, n)]
			if v <= top[0] {
				slack++
			}
			if v <= top[1] {
				slack--
			}
		}
	}
	return true
}

// countFrom counts the integers t − rn ≥ v, for t in tops and r ≥ 0.
func countFrom(tops []int, v int) (count int64) {
	for _, t := range tops {
		if t >= v {
			count += int64((t-v)/len(tops) + 1)
		}
	}
	return count
}
