package mpoly

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/zint"
)

// narrowBound bounds the coefficients of the word loops, so that three of them
// add without overflow. A word c is within it if uint64(c+narrowBound) is below
// 2·narrowBound, which a reference to a wide entry never is.
const narrowBound = 1 << 61

// terms is a list of terms under construction, in a layout known to its user.
type terms struct {
	keys   []uint64
	coeffs zint.Column
}

// grow makes room for n more terms.
func (t *terms) grow(m *budget.Meter, n, words int) {
	t.coeffs.Grow(m, n)
	if size := int64(n) * int64(words); size == int64(int(size)) {
		t.keys = budget.Grow(m, t.keys, int(size))
	} else {
		m.Reserve(-1)
	}
}

func (t *terms) reset() {
	t.keys = t.keys[:0]
	t.coeffs.Reset()
}

// appendKey appends a key, for which there must be room.
func (t *terms) appendKey(key []uint64) {
	at := len(t.keys)
	t.keys = t.keys[:at+len(key)]
	room := t.keys[at:]
	for w := range room { // faster than a call to copy, for a few words
		room[w] = key[w]
	}
}

// appendTerm appends term i of d.
func (t *terms) appendTerm(m *budget.Meter, d *Data, i int) {
	t.grow(m, 1, d.Layout.Words)
	t.appendKey(d.Key(i))
	t.coeffs.AppendFrom(&d.Coeffs, i, false)
}

// poly returns the sorted terms over den, and gives up their storage. It moves
// them if more than a trifle of that is unused.
func (t *terms) poly(m *budget.Meter, l *Layout, den zint.Int) Poly {
	const slackWords = 32
	if cap(t.keys)-len(t.keys) > len(t.keys)/64+slackWords {
		m.Reserve(8 * int64(len(t.keys)))
		t.keys, t.coeffs = slices.Clone(t.keys), t.coeffs.Clone(m)
	}
	return FromSortedOver(m, l, t.keys, t.coeffs, den)
}

// compareKeys returns the sign of a - b, for keys of the same length.
func compareKeys(a, b []uint64) int {
	b = b[:len(a)]
	for w, word := range a {
		if word != b[w] {
			if word < b[w] {
				return -1
			}
			return 1
		}
	}
	return 0
}

// bit returns 1 for true and 0 for false, without a branch.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
