package tableau

import (
	"cmp"
	"fmt"
	"slices"
)

// CheckSemistandard returns nil if t is semistandard, and otherwise the reason why it is not.
// The shape is a partition or a skew shape, with strict partitions if t is shifted. Each cell has one
// positive letter. Rows and columns increase weakly, no primed letter repeats in a row and no
// unprimed letter in a column. Only a shifted tableau may have primes, on the diagonal too.
func (t Tableau) CheckSemistandard() error { return cmp.Or(t.checkSingle(), t.CheckSetValued()) }

// CheckStandard returns nil if t is semistandard and its letters have the values 1, …, n once each.
func (t Tableau) CheckStandard() error { return cmp.Or(t.checkSingle(), t.CheckSetValuedStandard()) }

// CheckIncreasing returns nil if the rows and columns of t increase strictly. The shape, the cells
// and the primes are as in [Tableau.CheckSemistandard], but the letters need not be positive.
func (t Tableau) CheckIncreasing() error { return cmp.Or(t.checkSingle(), t.checkFilling(true)) }

// CheckSetValued returns nil if every choice of one letter from each cell of t is semistandard.
func (t Tableau) CheckSetValued() error { return t.checkFilling(false) }

// CheckSetValuedStandard returns nil if t passes [Tableau.CheckSetValued] and its letters have the
// values 1, …, n once each.
func (t Tableau) CheckSetValuedStandard() error { return cmp.Or(t.CheckSetValued(), t.checkOnceEach()) }

// CheckPrimes returns nil if t has primes only in the given cells. The diagonal consists of the cells (i,i).
func (t Tableau) CheckPrimes(primes Primes) error {
	if !t.HasPrimes() {
		return nil
	}
	reason := "must not be primed"
	if primes == OffDiagonalPrimes {
		reason += ", as it is on the diagonal"
	}
	return t.refuse(reason, func(c Cell, a Letter) bool { return a.IsPrimed() && !primes.allow(c.Row == c.Col) })
}

// refuse names the first bad letter.
func (t Tableau) refuse(reason string, bad func(Cell, Letter) bool) error {
	for c, a := range t.Cells() {
		if bad(c, a) {
			return fmt.Errorf("the letter %v in cell %v %s", a, c, reason)
		}
	}
	return nil
}

// checkFilling checks that t is increasing, if strict, and otherwise semistandard. Cells may hold sets.
func (t Tableau) checkFilling(strict bool) error {
	v := t.view(make([]int64, stackNumbers))
	if err := v.checkShape(); err != nil {
		return err
	}
	if !v.shifted && slices.ContainsFunc(v.letters, func(a int64) bool { return Letter{a}.IsPrimed() }) {
		return t.CheckPrimes(NoPrimes)
	}
	if !strict && len(v.letters) > 0 && slices.Min(v.letters) < 1 {
		return t.refuse("must be positive", func(_ Cell, a Letter) bool { return a.Value() < 1 })
	}
	return v.checkOrder(strict)
}

func (t Tableau) checkSingle() error {
	if !t.IsSetValued() {
		return nil
	}
	var previous Cell
	return t.refuse("shares its cell, but each cell must hold one letter", func(c Cell, _ Letter) bool {
		shared := c == previous
		previous = c
		return shared
	})
}

// checkOnceEach checks that the values of the letters are 1, …, n in some order.
func (t Tableau) checkOnceEach() error {
	seen := make([]bool, t.NumLetters())
	for c, a := range t.Cells() {
		k := a.Value()
		if k < 1 || k > len(seen) {
			return fmt.Errorf("cell %v holds %v, but a standard tableau with %d letters holds 1, …, %[3]d", c, a, len(seen))
		}
		if seen[k-1] {
			return fmt.Errorf("%d occurs again in cell %v, but a standard tableau holds each number once", k, c)
		}
		seen[k-1] = true
	}
	return nil
}

func (v *view) checkShape() error {
	for i := 1; i < v.numRows(); i++ {
		missingAbove, firstAbove, _ := v.row(i - 1)
		missing, first, end := v.row(i)
		switch above, length := missingAbove+first-firstAbove, missing+end-first; {
		case length > above:
			return fmt.Errorf("row %d is longer than row %d, so the shape is not a partition", i+1, i)
		case v.shifted && length == above:
			return fmt.Errorf("rows %d and %d have the same length, but a shifted shape must be strict", i, i+1)
		case v.shifted && missing > 0 && missing == missingAbove:
			return fmt.Errorf("rows %d and %d miss equally many cells, but a shifted inner shape must be strict", i, i+1)
		}
	}
	return nil
}

// checkOrder compares the least letter of each cell with the greatest to its left and above it.
// The shape must be valid.
func (v *view) checkOrder(strict bool) error {
	skippedAbove, firstAbove := 0, 0
	for i := range v.numRows() {
		skipped, first, end := v.row(i) // skipped counts the columns before the first cell
		if v.shifted {
			skipped += i
		}
		for cell := first; cell < end; cell++ {
			col, b := skipped+cell-first, Letter{v.letters[v.offset(cell)]}
			if cell > first {
				if a := (Letter{v.letters[v.offset(cell)-1]}); b.Less(a) || a == b && (strict || a.IsPrimed()) {
					return disorder("row", i+1, a, b)
				}
			}
			if i > 0 && col >= skippedAbove {
				above := firstAbove + col - skippedAbove
				if a := (Letter{v.letters[v.offset(above+1)-1]}); b.Less(a) || a == b && (strict || !a.IsPrimed()) {
					return disorder("column", col+1, a, b)
				}
			}
		}
		skippedAbove, firstAbove = skipped, first
	}
	return nil
}

func disorder(line string, index int, a, b Letter) error {
	if a == b {
		return fmt.Errorf("%s %d repeats the letter %v", line, index, a)
	}
	return fmt.Errorf("%s %d decreases from %v to %v", line, index, a, b)
}
