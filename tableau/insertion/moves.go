package insertion

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/tableau"
)

// CommutationMove exchanges the letters in positions j and j+1 of a reduced word, counted from the
// right, if they differ by more than 1, and otherwise returns the same letters. See Assaf, Section 3.
func CommutationMove(w tableau.Word, j int) (tableau.Word, error) {
	return move(w, j, 1, func(v tableau.Word) {
		if d := v[0].Value() - v[1].Value(); d > 1 || d < -1 {
			v[0], v[1] = v[1], v[0]
		}
	})
}

// BraidMove turns a, b, a into b, a, b in positions j+1, j and j-1 of a reduced word, counted from
// the right, and otherwise returns the same letters. See Assaf, Section 3.
func BraidMove(w tableau.Word, j int) (tableau.Word, error) {
	return move(w, j, 2, func(v tableau.Word) {
		if v[0] == v[2] {
			knuthMove(v)
		}
	})
}

// CoxeterKnuthMove applies to positions i+1, i and i-1 of a reduced word, counted from the right,
// the one of aba ↔ bab, acb ↔ cab and bac ↔ bca (a < b < c) that fits. It returns the same letters
// if those three are monotone. See Assaf, Definition 3.1.
func CoxeterKnuthMove(w tableau.Word, i int) (tableau.Word, error) {
	return move(w, i, 2, func(v tableau.Word) { knuthMove(v) })
}

// move applies change to a copy of w from position j+1 on, where least ≤ j < len(w).
func move(w tableau.Word, j, least int, change func(tableau.Word)) (moved tableau.Word, err error) {
	defer budget.Catch(&err)
	if err := checkReduced(budget.Unlimited(), w); err != nil {
		return nil, err
	}
	if j < least || j >= len(w) {
		return nil, fmt.Errorf("no move has the index %d: it must be at least %d and less than the length, %d", j, least, len(w))
	}
	moved = slices.Clone(w)
	change(moved[len(w)-j-1:])
	return moved, nil
}

// between reports whether b lies strictly between a and c.
func between(a, b, c tableau.Letter) bool { return a.Less(b) && b.Less(c) || c.Less(b) && b.Less(a) }

// knuthMove applies an involution to the first three letters of v, and reports whether they changed.
func knuthMove(v tableau.Word) bool {
	switch a, b, c := v[0], v[1], v[2]; {
	case a == c && a != b:
		v[0], v[1], v[2] = b, a, b
	case between(a, c, b):
		v[0], v[1] = b, a
	case between(b, a, c):
		v[1], v[2] = c, b
	default:
		return false
	}
	return true
}

// knuthMoves changes w by each move in turn, visits it, and changes it back.
// If shifted, the exchange of the first two letters is a move too.
func knuthMoves(w tableau.Word, shifted bool, visit func()) {
	if shifted && len(w) > 1 && w[0] != w[1] {
		w[0], w[1] = w[1], w[0]
		visit()
		w[0], w[1] = w[1], w[0]
	}
	for i := 0; i+3 <= len(w); i++ {
		if knuthMove(w[i:]) {
			visit()
			knuthMove(w[i:])
		}
	}
}

// WeakKKnuthMoves returns, in lexicographic order, the other words that one weak K-Knuth move makes
// of a word in positive letters: exchanging the first two letters, acb ↔ cab, bac ↔ bca, aba ↔ bab
// or aa ↔ a, where a < b < c. Words with one tableau P under [ShiftedHecke] are joined by such
// moves. See Hamaker, Marberg and Pawlowski, Definition 4.80.
func WeakKKnuthMoves(ctx context.Context, w tableau.Word) (words []tableau.Word, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	if err := checkPositive(m, w); err != nil {
		return nil, err
	}
	add := func(parts ...tableau.Word) {
		m.Tick(len(w))
		words = append(words, slices.Concat(parts...))
	}
	w = slices.Clone(w)
	knuthMoves(w, true, func() { add(w) })
	for i := range w {
		add(w[:i+1], w[i:])
		if i > 0 && w[i-1] == w[i] {
			add(w[:i], w[i+1:])
		}
	}
	sortWords(m, words)
	return slices.CompactFunc(words, tableau.Word.Equal), nil
}

// CoxeterKnuthClass returns, in lexicographic order, the words that [CoxeterKnuthMove] reaches from
// the reduced word w. They are the words with the same P under [EdelmanGreene], but the search uses
// the moves alone, and holds the whole class in memory. See Assaf, Theorem 5.2.
func CoxeterKnuthClass(ctx context.Context, w tableau.Word) ([]tableau.Word, error) {
	return knuthClass(ctx, w, false, checkReduced)
}

// ShiftedCoxeterKnuthClass is [CoxeterKnuthClass] for an involution word, with one more move: the
// exchange of the first two letters. Hamaker, Marberg and Pawlowski conjecture (4.91) that the class
// is the set of words with the same P under [InvolutionCoxeterKnuth].
func ShiftedCoxeterKnuthClass(ctx context.Context, w tableau.Word) ([]tableau.Word, error) {
	return knuthClass(ctx, w, true, checkInvolutionWord)
}

func knuthClass(ctx context.Context, w tableau.Word, shifted bool, check func(*budget.Meter, tableau.Word) error) (_ []tableau.Word, err error) {
	defer budget.Catch(&err)
	m := budget.From(ctx)
	if err := check(m, w); err != nil {
		return nil, err
	}
	var (
		class   []tableau.Word
		key     []byte
		seen    = map[string]struct{}{}
		current = slices.Clone(w)
	)
	visit := func() {
		m.Tick(16 + len(current))
		key = key[:0]
		for _, x := range current {
			key = binary.AppendUvarint(key, uint64(x.Value()))
		}
		if _, old := seen[string(key)]; !old {
			seen[string(key)] = struct{}{}
			class = append(budget.Grow(m, class, 1), slices.Clone(current))
		}
	}
	visit()
	for i := 0; i < len(class); i++ {
		copy(current, class[i])
		knuthMoves(current, shifted, visit)
	}
	sortWords(m, class)
	return class, nil
}

func sortWords(m *budget.Meter, words []tableau.Word) {
	slices.SortFunc(words, func(v, w tableau.Word) int {
		m.Tick(4)
		return v.Compare(w)
	})
}
