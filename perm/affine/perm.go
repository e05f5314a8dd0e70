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
