package primed

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/schubkit/schubkit/tableau"
)

// A box is the place of one label of a standard shifted tableau.
type box struct {
	tableau.Cell
	primed bool
}

func (b box) onDiagonal() bool { return b.Row == b.Col }

// compareInReading orders two boxes as the shifted reading word does.
func compareInReading(a, b box) int {
	key := func(b box) (lane, kind, place int) {
		if b.primed {
			return b.Col, 0, b.Row
		}
		return b.Row, 1, b.Col
	}
	laneA, kindA, placeA := key(a)
	laneB, kindB, placeB := key(b)
	return cmp.Or(laneB-laneA, kindA-kindB, placeA-placeB)
}

// labels holds the box of the label k at index k, and nothing at index 0.
type labels []box

func labelsOf(t tableau.Tableau) (labels, error) {
	if t.NumRows() > 0 && t.Layout() != tableau.Shifted {
		return nil, errors.New("the tableau must be shifted")
	}
	if t.IsSkew() {
		return nil, errors.New("row 1 starts with a missing cell, but the shape must not be skew")
	}
	if err := t.CheckStandard(); err != nil {
		return nil, err
	}
	boxes := make(labels, t.Size()+1)
	for c, x := range t.Cells() {
		boxes[x.Value()] = box{c, x.IsPrimed()}
	}
	return boxes, nil
}

// fill returns the tableau with these labels, which has the shape of t.
func (boxes labels) fill(t tableau.Tableau) tableau.Tableau {
	rows := t.Rows()
	for k, b := range boxes[1:] {
		rows[b.Row-1][b.Col-b.Row] = tableau.Unprimed(k + 1).WithPrime(b.primed)
	}
	return tableau.New(tableau.Shifted, rows...)
}

// swap applies 𝔰_i.
func (boxes labels) swap(i int) {
	a, b := &boxes[i], &boxes[i+1]
	if a.Row != b.Row && a.Col != b.Col {
		*a, *b = *b, *a
		return
	}
	for k := i; k <= i+1; k++ {
		if boxes[k].onDiagonal() {
			continue
		}
		boxes[k].primed = !boxes[k].primed
		if k+1 < len(boxes) && boxes[k-1].onDiagonal() && boxes[k+1].onDiagonal() {
			boxes[k-1].primed, boxes[k+1].primed = boxes[k+1].primed, boxes[k-1].primed
		}
	}
}

// ReadingWord returns shword(t), the shifted reading word of a standard shifted tableau (3.5).
// For k from the last column down to 1, it reads the primed entries of column k and then the
// unprimed entries of row k, each in increasing order, and drops the primes.
func ReadingWord(t tableau.Tableau) (tableau.Word, error) {
	boxes, err := labelsOf(t)
	if err != nil {
		return nil, err
	}
	w := make(tableau.Word, t.Size())
	for i := range w {
		w[i] = tableau.Unprimed(i + 1)
	}
	slices.SortFunc(w, func(x, y tableau.Letter) int { return compareInReading(boxes[x.Value()], boxes[y.Value()]) })
	return w, nil
}

// Swap returns 𝔰_i(t) for a standard shifted tableau that holds i and i+1 (Section 3.5). If the two
// share no row or column, it exchanges the numbers, and each cell keeps its prime. Otherwise it
// changes their primes, but not one on the diagonal; and if the label that changed lies between two
// consecutive labels on the diagonal, those two exchange their primes.
func Swap(t tableau.Tableau, i int) (tableau.Tableau, error) {
	boxes, err := labelsOf(t)
	if err != nil {
		return tableau.Tableau{}, err
	}
	if i < 1 || i >= t.Size() {
		return tableau.Tableau{}, fmt.Errorf("the index %d must be at least 1 and less than the size %d of the tableau", i, t.Size())
	}
	boxes.swap(i)
	return boxes.fill(t), nil
}

// DualEquivalence returns 𝔡_i(t) for a standard shifted tableau, with primes anywhere (Section 3.5).
// For i = -1 and i = 0 it changes the prime of the label i+2. For i ≥ 1 it looks at which of i, i+1
// and i+2 lies between the others in [ReadingWord], and is [Swap] of i+1, the identity, or Swap of i.
func DualEquivalence(t tableau.Tableau, i int) (tableau.Tableau, error) {
	boxes, err := labelsOf(t)
	if err != nil {
		return tableau.Tableau{}, err
	}
	between := func(k, a, b int) bool {
		return compareInReading(boxes[a], boxes[k]) < 0 == (compareInReading(boxes[k], boxes[b]) < 0)
	}
	switch {
	case i < -1 || i > t.Size()-2:
		return t, nil
	case i <= 0:
		boxes[i+2].primed = !boxes[i+2].primed
	case between(i+2, i, i+1):
		boxes.swap(i)
	case between(i, i+1, i+2):
		boxes.swap(i + 1)
	}
	return boxes.fill(t), nil
}
