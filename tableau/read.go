package tableau

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

// RowWord returns the row reading word: the rows from the last to the first, each from left to
// right. The letters of a set are read in increasing order.
func (t Tableau) RowWord() Word {
	v := t.view(make([]int64, stackNumbers))
	w := make(Word, 0, len(v.letters))
	for i := v.numRows() - 1; i >= 0; i-- {
		w = v.appendRow(w, i)
	}
	return w
}

// An entry is a letter with its cell and its place in the order of [Tableau.Cells].
type entry struct {
	Cell
	letter Letter
	place  int
}

// sortedEntries returns the entries in the given order, with ties left in that of [Tableau.Cells].
func (t Tableau) sortedEntries(compare func(a, b entry) int) []entry {
	entries := make([]entry, 0, t.NumLetters())
	for c, a := range t.Cells() {
		entries = append(entries, entry{c, a, len(entries)})
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(compare(a, b), a.place-b.place) })
	return entries
}

// ColumnWord returns the column reading word: the columns from left to right, each from its last
// row to its first. The letters of a set are read in increasing order.
func (t Tableau) ColumnWord() Word {
	w := make(Word, 0, t.NumLetters())
	for _, e := range t.sortedEntries(func(a, b entry) int { return cmp.Or(a.Col-b.Col, b.Row-a.Row) }) {
		w = append(w, e.letter)
	}
	return w
}

// standardOrder orders entries by their letters, equal primed ones by row and other equal ones by column.
func standardOrder(a, b entry) int {
	if a.letter != b.letter || a.letter.IsPrimed() {
		return a.letter.Compare(b.letter)
	}
	return a.Col - b.Col
}

// Standardize returns t with its letters renumbered 1, …, n in increasing order, each keeping its
// prime. Equal unprimed letters are taken from left to right, and equal primed ones from row 1 on.
// The result is standard if t is semistandard.
func (t Tableau) Standardize() Tableau {
	numbers, first := t.numbers(), t.letterIndex(0)
	for k, e := range t.sortedEntries(standardOrder) {
		numbers[first+e.place] = Unprimed(k + 1).WithPrime(e.letter.IsPrimed()).halves
	}
	return pack(t.Layout(), t.IsSetValued(), numbers)
}

// Descents returns, in increasing order, the i for which a standard tableau, set-valued or not, holds
//
//   - i, and i+1 in a later row; or
//   - i', and (i+1)' in a later column; or
//   - i and (i+1)'.
//
// Any other tableau has the descents of its standardization. For key tableaux see [Tableau.WeakDescentComposition].
// See Hamaker, Marberg and Pawlowski, Schur P-positivity and involution Stanley symmetric functions,
// Sections 2.5 and 4.6.
func (t Tableau) Descents() []int {
	var descents []int
	entries := t.sortedEntries(standardOrder)
	for i := 1; i < len(entries); i++ {
		a, b := entries[i-1], entries[i]
		descent := b.letter.IsPrimed() || b.Row > a.Row
		if a.letter.IsPrimed() {
			descent = b.letter.IsPrimed() && b.Col > a.Col
		}
		if descent {
			descents = append(descents, i)
		}
	}
	return descents
}

// Weight returns the weak composition whose part k counts the letters k and k' of w.
// It is an error if a letter is below 1 or above 2^20.
func (w Word) Weight() (partition.Weak, error) {
	var parts []int
	for _, a := range w {
		k := a.Value()
		if k < 1 {
			return partition.Weak{}, fmt.Errorf("the letter %v has no place in a weight, which counts positive letters", a)
		}
		if k > budget.MaxIndex {
			return partition.Weak{}, budget.TooLarge("the letter %v needs a weight of more than %d parts", a, budget.MaxIndex)
		}
		parts = append(parts, make([]int, max(0, k-len(parts)))...)
		parts[k-1]++
	}
	return partition.Weak(seq.NewWeak(nil, parts)), nil
}

// Weight returns the [Word.Weight] of the letters of t.
func (t Tableau) Weight() (partition.Weak, error) { return t.RowWord().Weight() }

// Descents returns the positions i, from 1, at which letter i of w is greater than letter i+1.
func (w Word) Descents() []int {
	var descents []int
	for i := 1; i < len(w); i++ {
		if w[i].Less(w[i-1]) {
			descents = append(descents, i)
		}
	}
	return descents
}

// Transpose returns t with rows and columns exchanged.
// It is an error unless t is an ordinary tableau whose shape is a partition or a skew shape.
func (t Tableau) Transpose() (u Tableau, err error) {
	defer budget.Catch(&err)
	if t.Layout() == Shifted {
		return Tableau{}, errors.New("a shifted tableau has no transpose")
	}
	v := t.view(nil)
	if err := v.checkShape(); err != nil {
		return Tableau{}, err
	}
	inner := t.Inner().Conjugate().Ints()
	columns := make([][]Word, t.missing(1)+t.RowLen(1))
	for row := 1; row <= t.NumRows(); row++ {
		for k := range t.RowLen(row) {
			col := t.RowStart(row) + k
			columns[col-1] = append(columns[col-1], t.Letters(row, col))
		}
	}
	return fromSets(Ordinary, inner, columns)
}
