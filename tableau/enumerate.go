package tableau

// Both searches here are free of dead ends, so the wait for the next tableau is short.
// Standard tableaux grow by their letters 1, 2, … in turn. Semistandard and increasing ones are
// filled cell by cell, between the least letter that the neighbours allow and the letter that
// the greatest filling has there.

import (
	"fmt"
	"iter"

	"github.com/schubkit/schubkit/internal/backtrack"
	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
)

// Primes says which cells of a shifted tableau may hold primed letters.
type Primes uint8

// The choices of cells.
const (
	NoPrimes          Primes = iota
	OffDiagonalPrimes        // as for Schur P-functions
	AllPrimes                // as for Schur Q-functions
)

func (p Primes) allow(diagonal bool) bool {
	return p == AllPrimes || p == OffDiagonalPrimes && !diagonal
}

// A filling is a tableau under construction, with one letter in each cell. Rows count from 0.
type filling struct {
	layout  Layout
	numbers []int64 // as stored
	cells   []int64 // the letters among the numbers
	columns []int   // before the first cell of each row
	lengths []int
	starts  []int // of each row in cells
}

func newFilling(layout Layout, inner, outer []int) *filling {
	f := &filling{layout: layout, numbers: []int64{int64(len(outer))}}
	size := 0
	for row, end := range outer {
		missing := 0
		if row < len(inner) {
			missing = inner[row]
		}
		backtrack.NeedDepth(end - missing)
		f.columns, f.lengths, f.starts = append(f.columns, missing), append(f.lengths, end-missing), append(f.starts, size)
		if layout == Shifted {
			f.columns[row] += row
		}
		size += end - missing
		backtrack.NeedDepth(size)
		f.numbers = append(f.numbers, int64(missing), int64(size))
	}
	f.numbers = append(f.numbers, make([]int64, size)...)
	f.cells = f.numbers[len(f.numbers)-size:]
	return f
}

func (f *filling) tableau() Tableau { return pack(f.layout, false, f.numbers) }

func (f *filling) sendTo(yield func(Tableau) bool) func() bool {
	return func() bool { return yield(f.tableau()) }
}

// canGrow reports whether a cell may be added to a row, when the rows have the given numbers of cells.
func (f *filling) canGrow(filled []int, row int) bool {
	return filled[row] < f.lengths[row] && (row == 0 || f.columns[row]+filled[row] < f.columns[row-1]+filled[row-1])
}

// canShrink reports whether the last cell of a row may be taken away.
func (f *filling) canShrink(filled []int, row int) bool {
	return filled[row] > 0 &&
		(row+1 == len(filled) || filled[row+1] == 0 || f.columns[row+1]+filled[row+1] < f.columns[row]+filled[row])
}

func standard(layout Layout, inner, outer partition.Partition, primes Primes) iter.Seq[Tableau] {
	return func(yield func(Tableau) bool) {
		f := newFilling(layout, inner.Ints(), outer.Ints())
		filled, rows := make([]int, len(f.lengths)), make([]int, len(f.cells))
		backtrack.Run(len(rows), func(k int, first bool) bool {
			row := 0
			if !first {
				row = rows[k]
				if last := &f.cells[f.starts[row]+filled[row]-1]; (Letter{*last}).IsPrimed() {
					*last++
					return true
				}
				filled[row]--
				row++
			}
			for ; row < len(filled); row++ {
				if f.canGrow(filled, row) {
					f.cells[f.starts[row]+filled[row]] = Unprimed(k + 1).WithPrime(primes.allow(filled[row] == 0)).halves
					rows[k] = row
					filled[row]++
					return true
				}
			}
			return false
		}, f.sendTo(yield))
	}
}

// A slot is a cell with what constrains its letter. Letters are counted in halves.
type slot struct {
	left, above int   // the neighbours, or -1
	unprimed    int64 // 1 if the letter must be even, and otherwise 0
	greatest    int64
}

func (f *filling) slots(primes Primes, bound int) []slot {
	slots := make([]slot, 0, len(f.cells))
	for row, length := range f.lengths {
		for k := range length {
			s := slot{left: -1, above: -1, greatest: Unprimed(max(bound, 0)).halves}
			if k > 0 {
				s.left = len(slots) - 1
			}
			if row > 0 && f.columns[row]+k >= f.columns[row-1] {
				s.above = f.starts[row-1] + f.columns[row] + k - f.columns[row-1]
			}
			if !primes.allow(k == 0) {
				s.unprimed = 1
			}
			slots = append(slots, s)
		}
	}
	return slots
}

// bounded yields the semistandard fillings, or with strict the increasing ones, in lexicographic order.
func bounded(layout Layout, inner, outer partition.Partition, primes Primes, bound int, strict bool) iter.Seq[Tableau] {
	// Two equal letters a may be neighbours in a row or a column just if the gap is 0.
	rowGap, columnGap := func(a int64) int64 { return a & 1 }, func(a int64) int64 { return 1 - a&1 }
	if strict {
		rowGap = func(int64) int64 { return 1 }
		columnGap = rowGap
	}
	return func(yield func(Tableau) bool) {
		if bound > MaxLetter {
			budget.Abort(budget.TooLarge("the largest entry %d is above %d", bound, MaxLetter))
		}
		f := newFilling(layout, inner.Ints(), outer.Ints())
		slots := f.slots(primes, bound)
		for k := len(slots) - 1; k >= 0; k-- {
			s := &slots[k]
			if s.greatest &^= s.unprimed; s.greatest < 1 {
				return
			}
			if s.left >= 0 {
				slots[s.left].greatest = min(slots[s.left].greatest, s.greatest-rowGap(s.greatest))
			}
			if s.above >= 0 {
				slots[s.above].greatest = min(slots[s.above].greatest, s.greatest-columnGap(s.greatest))
			}
		}
		backtrack.Run(len(slots), func(k int, first bool) bool {
			s, a := &slots[k], f.cells[k]+1
			if first {
				a = 1
				if s.left >= 0 {
					a = f.cells[s.left] + rowGap(f.cells[s.left])
				}
				if s.above >= 0 {
					a = max(a, f.cells[s.above]+columnGap(f.cells[s.above]))
				}
			}
			f.cells[k] = a + a&s.unprimed
			return f.cells[k] <= s.greatest
		}, f.sendTo(yield))
	}
}

// Standard yields the standard tableaux of shape lambda, in lexicographic order of the list of the
// rows that hold 1, 2, …. Like all the enumerators, it panics if the shape has more than 2^20 cells.
func Standard(lambda partition.Partition) iter.Seq[Tableau] {
	return standard(Ordinary, partition.Partition{}, lambda, NoPrimes)
}

// SkewStandard is [Standard] for a skew shape.
func SkewStandard(shape partition.Skew) iter.Seq[Tableau] {
	return standard(Ordinary, shape.Inner(), shape.Outer(), NoPrimes)
}

// Semistandard yields the semistandard tableaux of shape lambda with entries at most bound, in the
// order of [Tableau.Compare]. It panics if bound is above [MaxLetter].
func Semistandard(lambda partition.Partition, bound int) iter.Seq[Tableau] {
	return bounded(Ordinary, partition.Partition{}, lambda, NoPrimes, bound, false)
}

// SkewSemistandard is [Semistandard] for a skew shape.
func SkewSemistandard(shape partition.Skew, bound int) iter.Seq[Tableau] {
	return bounded(Ordinary, shape.Inner(), shape.Outer(), NoPrimes, bound, false)
}

// Increasing is [Semistandard] for the tableaux whose rows increase strictly too.
// It is an error if the layout is shifted and lambda is not strict.
func Increasing(layout Layout, lambda partition.Partition, bound int) (iter.Seq[Tableau], error) {
	if err := checkLayout(layout, lambda); err != nil {
		return nil, err
	}
	return bounded(layout, partition.Partition{}, lambda, NoPrimes, bound, true), nil
}

// ShiftedStandard yields the standard shifted tableaux of shape lambda, with primes in any of the
// given cells. It is an error if lambda is not strict.
func ShiftedStandard(lambda partition.Partition, primes Primes) (iter.Seq[Tableau], error) {
	if err := checkLayout(Shifted, lambda); err != nil {
		return nil, err
	}
	return standard(Shifted, partition.Partition{}, lambda, primes), nil
}

// ShiftedSemistandard is [Semistandard] for shifted tableaux, with primes in any of the given cells.
// Their weights are the monomials of P_λ for [OffDiagonalPrimes], and of Q_λ for [AllPrimes].
// It is an error if lambda is not strict.
func ShiftedSemistandard(lambda partition.Partition, bound int, primes Primes) (iter.Seq[Tableau], error) {
	if err := checkLayout(Shifted, lambda); err != nil {
		return nil, err
	}
	return bounded(Shifted, partition.Partition{}, lambda, primes, bound, false), nil
}

func checkLayout(layout Layout, lambda partition.Partition) error {
	if layout == Shifted && !lambda.IsStrict() {
		return fmt.Errorf("the shape %v is not strict: the parts of a shifted shape must be distinct", lambda)
	}
	return nil
}
