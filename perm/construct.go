package perm

import (
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
	"github.com/schubkit/schubkit/partition"
)

// New returns the permutation with the given one-line notation, a rearrangement of 1, …, n.
func New(oneLine ...int) (w Perm, err error) {
	defer budget.Catch(&err)
	if err := checkOneLine(oneLine); err != nil {
		return Perm{}, err
	}
	return Perm(seq.NewPerm(nil, 0, oneLine)), nil
}

// identityOn returns the identity on a window that holds the letters and reach integers more.
func identityOn(letters []int, reach int) window.Window {
	if len(letters) == 0 {
		return window.Window{}
	}
	window.NeedLetters(letters...)
	return window.Window{}.Widen(slices.Min(letters), slices.Max(letters)+reach)
}

// FromWord returns the product s_a s_b ⋯ for the letters a, b, …, which need not be reduced.
// So the word 1, 2 gives 231.
func FromWord(letters ...int) (w Perm, err error) {
	defer budget.Catch(&err)
	a := identityOn(letters, 1)
	for _, i := range letters {
		a.Swap(i, i+1)
	}
	return store(a), nil
}

// FromCycles returns the product of disjoint cycles, in each of which an integer is sent to the
// next and the last to the first. So the cycle 1, 2, 3 gives 231.
func FromCycles(cycles ...[]int) (w Perm, err error) {
	defer budget.Catch(&err)
	a := identityOn(slices.Concat(cycles...), 0)
	owner := make([]int, len(a.Values)) // the number, from 1, of the cycle that has each integer
	for c, cycle := range cycles {
		for k, i := range cycle {
			switch owner[i-a.First()] {
			case 0:
				owner[i-a.First()] = c + 1
				a.Set(i, cycle[(k+1)%len(cycle)])
			case c + 1:
				return Perm{}, fmt.Errorf("not a permutation: the value %d is repeated in a cycle", i)
			default:
				return Perm{}, fmt.Errorf("the cycles overlap at %d: they must be disjoint", i)
			}
		}
	}
	return store(a), nil
}

// FromCode returns the positive permutation with the given [Perm.Code].
// Any list of nonnegative integers is a code.
func FromCode(code ...int) (Perm, error) {
	n := 0
	for k, c := range code {
		switch {
		case c < 0:
			return Perm{}, fmt.Errorf("not a code: the entry %d is negative", c)
		case c > 0 && c > budget.MaxIndex-k-1:
			return Perm{}, budget.TooLarge("the entry %d at position %d of a code moves an integer above %d", c, k+1, budget.MaxIndex)
		case c > 0:
			n = max(n, k+1+c)
		}
	}
	return store(window.FromCode(n, code)), nil
}

// Grassmannian returns the permutation of shape lambda that has no descent but at n. Its Schubert
// polynomial is the Schur polynomial s_λ(x_1, …, x_n). It is an error if lambda has more than n parts.
func Grassmannian(lambda partition.Partition, n int) (Perm, error) {
	if lambda.Len() > n {
		return Perm{}, fmt.Errorf("a Grassmannian permutation of shape %v needs its descent at %d or later, not at %d", lambda, lambda.Len(), n)
	}
	if err := window.CheckLetter(n); err != nil {
		return Perm{}, err
	}
	code := make([]int, n)
	for k := range code {
		code[k] = lambda.Part(n - k)
	}
	return FromCode(code...)
}
