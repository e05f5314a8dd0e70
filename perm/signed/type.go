package signed

import (
	"context"
	"fmt"
	"iter"
	"math"
	"math/big"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm"
)

// A Type is a choice of Coxeter generators. The zero value is [C].
type Type struct{ even bool }

var (
	// C is the type whose s_0 negates position 1.
	C = Type{}
	// B has the same generators as [C], and equals it.
	B = C
	// D is the type whose s_0 swaps and negates positions 1 and 2.
	D = Type{even: true}
)

// Check returns an error if w is not in the group of type t.
func (t Type) Check(w Perm) error {
	if t.even && w.Negatives()%2 != 0 {
		return fmt.Errorf("%v is not of type D, which needs an even number of negative entries", w)
	}
	return nil
}

func (t Type) checked(w Perm, err error) (Perm, error) {
	if err == nil {
		err = t.Check(w)
	}
	return w, err
}

// apply multiplies a line, which must be long enough, by s_i on the right.
func (t Type) apply(line []int, i int) {
	switch {
	case i > 0:
		line[i-1], line[i] = line[i], line[i-1]
	case t.even:
		line[0], line[1] = -line[1], -line[0]
	default:
		line[0] = -line[0]
	}
}

// descends reports whether s_i shortens a line, which must be long enough.
func (t Type) descends(line []int, i int) bool {
	switch {
	case i > 0:
		return line[i-1] > line[i]
	case t.even:
		return line[0]+line[1] < 0
	}
	return line[0] < 0
}

// lineOf returns a line of w on which every descent can act.
func lineOf(w Perm) []int { return w.window(max(w.Size(), 2)) }

// product multiplies out a word, and reports whether it is reduced.
func (t Type) product(word []int) (w Perm, reduced bool, err error) {
	n := 2
	for _, i := range word {
		if i < 0 {
			return w, false, fmt.Errorf("the letter %d is negative, but the generators are 0, 1, 2, …", i)
		}
		if i >= budget.MaxIndex {
			return w, false, budget.TooLarge("the letter %d is too large: letters are below %d", i, budget.MaxIndex)
		}
		n = max(n, i+1)
	}
	line, reduced := w.window(n), true
	for _, i := range word {
		reduced = reduced && !t.descends(line, i)
		t.apply(line, i)
	}
	return fromLine(line), reduced, nil
}

// FromWord returns the product of the generators in word, which need not be reduced.
func (t Type) FromWord(word ...int) (Perm, error) {
	w, _, err := t.product(word)
	return w, err
}

// CheckReduced returns an error unless word is a reduced word of type t.
func (t Type) CheckReduced(word []int) error {
	w, reduced, err := t.product(word)
	if err == nil && !reduced {
		err = fmt.Errorf("the word is not reduced: it has %d letters, but its product has length %d", len(word), t.Length(w))
	}
	return err
}

// Length returns the length of the reduced words of w: its inversions, plus the sum of |v| over
// its negative entries v, or of |v|-1 in type D. It takes time O(n log n).
func (t Type) Length(w Perm) int {
	n := w.Size()
	var length int64
	seen := make([]int32, 2*n+2) // a Fenwick tree over the values, largest first
	for _, v := range w.Ints() {
		for k := n + 1 - v; k > 0; k &= k - 1 {
			length += int64(seen[k])
		}
		for k := n + 1 - v; k < len(seen); k += k & -k {
			seen[k]++
		}
		length += int64(max(-v, 0))
	}
	if t.even {
		length -= int64(w.Negatives())
	}
	if length > math.MaxInt {
		budget.Abort(budget.TooLarge("the length of a signed permutation is above %d", math.MaxInt))
	}
	return int(length)
}

// Descents returns the i, in increasing order, for which w·s_i is shorter than w.
func (t Type) Descents(w Perm) []int {
	var descents []int
	line := lineOf(w)
	for i := range line {
		if t.descends(line, i) {
			descents = append(descents, i)
		}
	}
	return descents
}

// All yields the elements of type t on 1, …, n in lexicographic order, and nothing if n < 0.
func (t Type) All(n int) iter.Seq[Perm] {
	return func(yield func(Perm) bool) {
		if n < 0 {
			return
		}
		line, used := make([]int, n), make([]bool, n+1)
		var extend func(k int, odd bool) bool
		extend = func(k int, odd bool) bool {
			if k == n {
				return t.even && odd || yield(fromLine(line))
			}
			for v := -n; v <= n; v++ {
				if a := max(v, -v); a > 0 && !used[a] {
					line[k], used[a] = v, true
					if !extend(k+1, odd != (v < 0)) {
						return false
					}
					used[a] = false
				}
			}
			return true
		}
		extend(0, false)
	}
}

// Count returns the number of elements that [Type.All] yields.
func (t Type) Count(ctx context.Context, n int) (*big.Int, error) {
	if n < 0 {
		return new(big.Int), nil
	}
	count, err := perm.Count(ctx, n)
	if err != nil {
		return nil, err
	}
	if t.even && n > 0 {
		n--
	}
	return new(big.Int).Lsh(count, uint(n)), nil
}
