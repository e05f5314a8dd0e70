package primed

import (
	"slices"

	"github.com/schubkit/schubkit/tableau"
)

// OCK returns ock_i(w), the orthogonal Coxeter–Knuth operator of Section 3.4, for any primed word.
// For i = -1 it changes the prime of the first letter. For i = 0 it exchanges the values of the first
// two letters, and their primes stay in place. For i ≥ 1 it applies XYX ↔ YXY, X'YX ↔ YXY',
// ACB ↔ CAB or BCA ↔ BAC, where |X-Y| = 1 and ⌈A⌉ < ⌈B⌉ < ⌈C⌉, if one fits.
//
// On a primed involution word it fixes P and acts on Q as [DualEquivalence], for
// [insertion.OrthogonalEdelmanGreene] (Theorem 3.24).
func OCK(w tableau.Word, i int) tableau.Word {
	w, t := window(w, i)
	switch len(t) {
	case 1:
		t[0] = toggled(t[0])
	case 2:
		exchangeValues(t)
	case 3:
		switch a, b, c := t[0].Value(), t[1].Value(), t[2].Value(); {
		case min(a, b) < c && c < max(a, b):
			t[0], t[1] = t[1], t[0]
		case min(b, c) < a && a < max(b, c):
			t[1], t[2] = t[2], t[1]
		default:
			braid(t)
		}
	}
	return w
}

// OKN returns okn_i(w), the orthogonal Knuth operator of Section 5.3, for any primed word.
// For i ≤ 0 it is [OCK], except that okn_0 changes the second prime if the two values are equal.
// For i ≥ 1 it applies ACB ↔ CAB if ⌈A⌉ ≤ B < ⌈C⌉, or YXZ ↔ YZX if X < ⌈Y⌉ ≤ Z.
//
// Conjecture 5.10 says that it fixes P and acts on Q as [DualEquivalence], for
// [insertion.OrthogonalSaganWorley].
func OKN(w tableau.Word, i int) tableau.Word {
	w, t := window(w, i)
	switch {
	case len(t) == 1, len(t) == 2 && t[0].Value() == t[1].Value():
		t[len(t)-1] = toggled(t[len(t)-1])
	case len(t) == 2:
		exchangeValues(t)
	case len(t) == 3:
		switch {
		case t[2].Less(ceiling(t[0])) != t[2].Less(ceiling(t[1])):
			t[0], t[1] = t[1], t[0]
		case t[1].Less(ceiling(t[0])) != t[2].Less(ceiling(t[0])):
			t[1], t[2] = t[2], t[1]
		}
	}
	return w
}

// SpKN returns spkn_i(w), the symplectic Knuth operator of Section 5.3. It is [OKN], except that
// spkn_-1 is the identity, and spkn_0 exchanges two letters of different values with their primes.
//
// It fixes P for [insertion.SaganWorley], and Conjecture 5.13 says that for i > 0 it acts on Q as
// [DualEquivalence].
func SpKN(w tableau.Word, i int) tableau.Word {
	if i != -1 && (i != 0 || len(w) < 2 || w[0].Value() == w[1].Value()) {
		return OKN(w, i)
	}
	w, t := window(w, i)
	slices.Reverse(t)
	return w
}

// window returns a copy of w, and the letters of the copy on which an operator with index i acts.
func window(w tableau.Word, i int) (whole, letters tableau.Word) {
	whole = append(make(tableau.Word, 0, len(w)), w...)
	if i < -1 || i > len(w)-2 {
		return whole, nil
	}
	return whole, whole[max(i-1, 0) : i+2]
}

func ceiling(x tableau.Letter) tableau.Letter { return x.WithPrime(false) }

// exchangeValues exchanges two letters, but leaves each prime where it was.
func exchangeValues(t tableau.Word) {
	t[0], t[1] = t[1].WithPrime(t[0].IsPrimed()), t[0].WithPrime(t[1].IsPrimed())
}

// braid applies XYX ↔ YXY or X'YX ↔ YXY' to three letters, and reports whether one fits.
func braid(t tableau.Word) bool {
	x, y, z := t[0], t[1], t[2]
	if x.Value() != z.Value() || distance(x, y) != 1 || y.IsPrimed() || x.IsPrimed() && z.IsPrimed() {
		return false
	}
	t[0], t[1], t[2] = y.WithPrime(z.IsPrimed()), ceiling(x), y.WithPrime(x.IsPrimed())
	return true
}
