// Package words lists, recognises and counts the words of permutations, involutions and
// fixed-point-free involutions.
//
// In each setting a letter i acts on one-line notation by a move that undoes itself, and that
// changes the length by one. A word is a sequence of moves that each raise the length.
package words

import (
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/backtrack"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/hook"
	"github.com/schubkit/schubkit/internal/lstree"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/internal/window"
)

// A Setting is a kind of group element.
type Setting int

// The settings.
const (
	Perms Setting = iota
	Involutions
	FPFs
)

// lowers reports whether the move at i shortens the element, whose entries count from 0.
func (s Setting) lowers(line []int, i int) bool {
	return line[i] > line[i+1] && (s != FPFs || line[i] != i+1)
}

// move multiplies by s_i on the right, and for involutions on the left too unless the two commute.
func (s Setting) move(line []int, i int) {
	a, b := line[i], line[i+1]
	line[i], line[i+1] = b, a
	if s == Perms || min(a, b) == i && max(a, b) == i+1 {
		return
	}
	// The values i and i+1 were at the places a and b, before the exchange.
	exchanged := func(place int) int {
		if place == i || place == i+1 {
			return 2*i + 1 - place
		}
		return place
	}
	line[exchanged(a)], line[exchanged(b)] = i+1, i
}

// All yields the words of the element on w, which has the given length, each in a new slice.
// The words of a permutation come in lexicographic order, and the others in that of their reverses.
func (s Setting) All(w window.Window, length int) iter.Seq[[]int] {
	if s == Perms {
		w = w.Inverse()
	}
	return func(yield func([]int) bool) {
		backtrack.NeedDepth(length)
		line, places := make([]int, len(w.Values)), make([]int, length)
		for i, v := range w.Values {
			line[i] = v - w.First()
		}
		// No move before the place sorted shortens the element, which spares a long one a search from 0.
		sorted := 0
		move := func(i int) {
			if sorted = min(sorted, i-1); s != Perms {
				sorted = min(sorted, line[i]-1, line[i+1]-1)
			}
			s.move(line, i)
		}
		backtrack.Run(length, func(k int, first bool) bool {
			i := max(sorted, 0)
			if !first {
				move(places[k])
				i = places[k] + 1
			}
			for ; i+1 < len(line); i++ {
				if s.lowers(line, i) {
					if first {
						sorted = i
					}
					move(i)
					places[k] = i
					return true
				}
			}
			return false
		}, func() bool {
			word := make([]int, length)
			for k, i := range places {
				word[k] = i + w.First()
			}
			if s != Perms {
				slices.Reverse(word)
			}
			return yield(word)
		})
	}
}

// narrowSpan is the range of letters below which IsWord works on the stack.
const narrowSpan = 56

// IsWord reports whether the letters, which may be any integers, are a word of some element.
func (s Setting) IsWord(letters []int) bool {
	if len(letters) == 0 {
		return true
	}
	least, greatest := slices.Min(letters), slices.Max(letters)
	if uint(greatest-least) >= narrowSpan {
		letters = closeGaps(letters)
		least, greatest = slices.Min(letters), slices.Max(letters)
	}
	// Odd letters have even places, so that Θ pairs the places 0 and 1, 2 and 3, and so on.
	start := 1 + least&1
	line := make([]int, 0, narrowSpan+8)
	for i := range (greatest-least+start)&^1 + 4 {
		if s == FPFs {
			i ^= 1
		}
		line = append(line, i)
	}
	for _, a := range letters {
		i := a - least + start
		if line[i] > line[i+1] {
			return false
		}
		s.move(line, i)
	}
	return true
}

// closeGaps returns small letters with the same order and parities, and the same differences
// where those are small enough to matter.
func closeGaps(letters []int) []int {
	const far = 4
	distinct := slices.Compact(slices.Sorted(slices.Values(letters)))
	images := make([]int, len(distinct))
	images[0] = distinct[0] & 1
	for k := 1; k < len(distinct); k++ {
		gap := uint(distinct[k] - distinct[k-1])
		images[k] = images[k-1] + int(min(gap, far+gap&1))
	}
	closed := make([]int, len(letters))
	for i, a := range letters {
		k, _ := slices.BinarySearch(distinct, a)
		closed[i] = images[k]
	}
	return closed
}

// Count returns the number of words of the element with the given row. That is the coefficient
// of x_1 x_2 ⋯ x_n in its Stanley function, and in s_λ or P_λ it is a number of standard tableaux.
func (s Setting) Count(m *budget.Meter, row seq.Row) *big.Int {
	tree := [...]lstree.Setting{Perms: lstree.Perms, Involutions: lstree.Involutions, FPFs: lstree.FPFs}[s]
	terms := lstree.Expand(m, tree, row)
	sum := new(big.Int)
	for k, lambda := range terms.Keys {
		var tableaux *big.Int
		if s == Perms {
			tableaux = hook.Standard(m, lambda.Ints())
		} else {
			tableaux = hook.Primed(m, lambda.Ints(), lambda.Size()-lambda.Len())
		}
		sum.Add(sum, tableaux.Mul(tableaux, terms.Coeffs.At(k).Big()))
	}
	return sum
}
