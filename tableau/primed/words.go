package primed

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/commute"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
)

// noCycle is the value of γ at a position that is no commutation.
var noCycle [2]int

// Gamma returns γ_1, …, γ_n for a primed involution word (3.8). For a commutation, γ is the cycle of
// the whole word's involution that it started, and each cycle occurs once. Elsewhere it is {0, 0}.
// Like the other functions on primed involution words, Gamma refuses any other word with the reason.
func Gamma(w tableau.Word) (gamma [][2]int, err error) {
	defer budget.Catch(&err)
	return commute.Cycles(budget.Unlimited(), w)
}

// Commutations returns the positions of a primed involution word that may have a prime, in order.
func Commutations(w tableau.Word) ([]int, error) {
	gamma, err := Gamma(w)
	return commutationsOf(gamma), err
}

func commutationsOf(gamma [][2]int) []int {
	var positions []int
	for i, cycle := range gamma {
		if cycle != noCycle {
			positions = append(positions, i+1)
		}
	}
	return positions
}

// MarkedCycles returns the cycles γ_i of the primed letters of a primed involution word (3.9),
// in increasing order.
func MarkedCycles(w tableau.Word) ([][2]int, error) {
	gamma, err := Gamma(w)
	var marked [][2]int
	for i, cycle := range gamma {
		if w[i].IsPrimed() {
			marked = append(marked, cycle)
		}
	}
	slices.SortFunc(marked, func(a, b [2]int) int { return a[0] - b[0] })
	return marked, err
}

// Involution returns the involution of a primed involution word.
func Involution(w tableau.Word) (involution.Involution, error) {
	gamma, err := Gamma(w)
	if err != nil {
		return involution.Involution{}, err
	}
	var cycles [][]int
	for _, i := range commutationsOf(gamma) {
		cycles = append(cycles, gamma[i-1][:])
	}
	y, err := perm.FromCycles(cycles...)
	if err != nil {
		return involution.Involution{}, err
	}
	return involution.New(y)
}

// Words yields the primed involution words of y, the set R⁺_inv(y): each word of
// [involution.Involution.Words] in turn, with every choice of primes. The caller may keep each word.
func Words(y involution.Involution) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		for letters := range y.Words() {
			w := tableau.WordOf(letters...)
			positions := budget.Must(Commutations(w))
			for more := true; more; more = nextPrimes(w, positions) {
				if !yield(slices.Clone(w)) {
					return
				}
			}
		}
	}
}

// nextPrimes counts in binary with the primes at the given positions of w.
// It reports false when they have come round to none.
func nextPrimes(w tableau.Word, positions []int) bool {
	for _, i := range slices.Backward(positions) {
		if w[i-1] = toggled(w[i-1]); w[i-1].IsPrimed() {
			return true
		}
	}
	return false
}

// CountWords returns the number of primed involution words of y without listing them.
func CountWords(ctx context.Context, y involution.Involution) (*big.Int, error) {
	n, err := y.CountWords(ctx)
	if err != nil {
		return nil, err
	}
	return new(big.Int).Lsh(n, uint(len(y.Cycles()))), nil
}

// Moves returns, in lexicographic order, the words that one relation of Section 2.2 makes of a
// primed involution word: exchanging neighbours that differ by more than 1, XYX ↔ YXY and
// X'YX ↔ YXY', changing the prime of the first letter, and exchanging the first two letters if
// neither is primed. These relations connect the words of one involution (Proposition 2.5).
func Moves(ctx context.Context, w tableau.Word) (words []tableau.Word, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	if err := commute.Check(m, w); err != nil {
		return nil, err
	}
	add := func(i int, letters ...tableau.Letter) {
		m.Tick(len(w))
		v := budget.Make[tableau.Letter](m, len(w))
		copy(v, w)
		copy(v[i:], letters)
		words = append(words, v)
	}
	for i, x := range w {
		if i == 0 {
			add(0, toggled(x))
		}
		if i+1 < len(w) && (distance(x, w[i+1]) > 1 || i == 0 && !w[:2].HasPrimes()) {
			add(i, w[i+1], x)
		}
		if i+2 < len(w) {
			if t := [3]tableau.Letter(w[i:]); braid(t[:]) {
				add(i, t[:]...)
			}
		}
	}
	slices.SortFunc(words, tableau.Word.Compare)
	return words, nil
}

func toggled(x tableau.Letter) tableau.Letter { return x.WithPrime(!x.IsPrimed()) }

func distance(x, y tableau.Letter) int { return max(x.Value()-y.Value(), y.Value()-x.Value()) }
