package tableau

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/backtrack"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
)

// CheckStandardKey returns nil if t is a standard key tableau, and otherwise the reason why it is
// not. Its rows have any lengths, hold 1, …, n once each, and decrease. If a column has k in one
// row and i < k in a later row, then just to the right of k is an entry greater than i.
// See Assaf, A generalization of Edelman–Greene insertion for Schubert polynomials, Definition 3.6.
func (t Tableau) CheckStandardKey() error {
	if t.Layout() == Shifted || t.IsSkew() {
		return errors.New("a key tableau is not shifted or skew")
	}
	if err := cmp.Or(t.checkSingle(), t.CheckPrimes(NoPrimes), t.checkOnceEach()); err != nil {
		return err
	}
	// The entries are taken away in increasing order, as in StandardKey.
	lengths := make([]int, t.NumRows()+1)
	for row := range lengths {
		lengths[row] = t.RowLen(row)
	}
	for _, e := range t.sortedEntries(standardOrder) {
		if e.Col != lengths[e.Row] {
			return fmt.Errorf("row %d must decrease, but %v is followed by a greater entry", e.Row, e.letter)
		}
		if row := slices.Index(lengths, e.Col); row < e.Row {
			k, _ := t.At(row, e.Col)
			return fmt.Errorf("column %d has %v in row %d and %v in row %d, so an entry greater than %[4]v must be just right of %[2]v",
				e.Col, k, row, e.letter, e.Row)
		}
		lengths[e.Row]--
	}
	return nil
}

// WeakDescentComposition returns the weak descent composition des(t) of a standard key tableau, and false
// if t is virtual. The key polynomial of a is the sum of the fundamental slide polynomials of des(t)
// over the standard key tableaux of shape a that are not virtual.
//
// Cut n, …, 1 between i+1 and i when i+1 is in the column of i or to its right. Each run goes to the
// least row that it meets, or to the row before that of the previous run if that is less. The result
// lists the lengths of the runs by row, and t is virtual if a row below 1 is needed (Assaf, Definition 3.7).
func (t Tableau) WeakDescentComposition() (partition.Weak, bool) {
	entries, parts := t.sortedEntries(standardOrder), make([]int, t.NumRows())
	row := t.NumRows() + 1
	for end := len(entries); end > 0; {
		start := end - 1
		row = min(row-1, entries[start].Row)
		for start > 0 && entries[start].Col < entries[start-1].Col {
			start--
			row = min(row, entries[start].Row)
		}
		if row < 1 {
			return partition.Weak{}, false
		}
		parts[row-1], end = end-start, start
	}
	return partition.Weak(seq.NewWeak(nil, parts)), true
}

// YamanouchiKey returns T_a, the one standard key tableau of shape a whose weak descent composition
// is a. Its row reading word is n, …, 2, 1 (Assaf, Lemma 4.12). It panics if a has more than 2^20 cells.
func YamanouchiKey(a partition.Weak) Tableau {
	f := newFilling(Ordinary, nil, a.Ints())
	for row, length := range f.lengths {
		for k := range length {
			f.cells[f.starts[row]+k] = Unprimed(f.starts[row] + length - k).halves
		}
	}
	return f.tableau()
}

// StandardKey yields the standard key tableaux of shape a, the virtual ones too.
// It panics if a has more than 2^20 cells.
func StandardKey(a partition.Weak) iter.Seq[Tableau] {
	// The least entry ends a row, and that row is the first of its length. Taking it away leaves a
	// standard key tableau of the smaller shape.
	return func(yield func(Tableau) bool) {
		f := newFilling(Ordinary, nil, a.Ints())
		left, rows := a.Ints(), make([]int, len(f.cells))
		backtrack.Run(len(rows), func(k int, first bool) bool {
			row := 0
			if !first {
				left[rows[k]]++
				row = rows[k] + 1
			}
			for ; row < len(left); row++ {
				if left[row] > 0 && slices.Index(left, left[row]) == row {
					left[row]--
					rows[k], f.cells[f.starts[row]+left[row]] = row, Unprimed(k+1).halves
					return true
				}
			}
			return false
		}, f.sendTo(yield))
	}
}

// CountStandardKey returns the number of standard key tableaux of shape a, which is that of the
// standard tableaux of the sorted shape.
func CountStandardKey(ctx context.Context, a partition.Weak) (*big.Int, error) {
	return CountStandard(ctx, a.Sorted())
}
