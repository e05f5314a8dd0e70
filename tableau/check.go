package tableau

import (
	"errors"
	"fmt"
)

// firstError runs checks until one fails.
func firstError(checks ...func() error) error {
	for _, check := range checks {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

// CheckSemistandard returns nil if t is semistandard, and otherwise the reason why it is not.
// The shape is a partition or a skew shape, with strict partitions if t is shifted. Each cell has one
// positive letter. Rows and columns increase weakly, no primed letter repeats in a row and no
// unprimed letter in a column. Only a shifted tableau may have primes, on the diagonal too.
func (t Tableau) CheckSemistandard() error { return firstError(t.checkSingle, t.CheckSetValued) }

// CheckStandard returns nil if t is semistandard and its letters have the values 1, …, n once each.
func (t Tableau) CheckStandard() error { return firstError(t.checkSingle, t.CheckSetValuedStandard) }

// CheckIncreasing returns nil if the rows and columns of t increase strictly. The shape, the cells
// and the primes are as in [Tableau.CheckSemistandard], but the letters need not be positive.
func (t Tableau) CheckIncreasing() error {
	return firstError(t.checkSingle, t.checkShape, t.checkPrimes, func() error { return t.checkOrder(true) })
}

// CheckSetValued returns nil if every choice of one letter from each cell of t is semistandard.
func (t Tableau) CheckSetValued() error {
	return firstError(t.checkShape, t.checkPrimes, t.checkPositive, func() error { return t.checkOrder(false) })
}

// CheckSetValuedStandard returns nil if t passes [Tableau.CheckSetValued] and its letters have the
// values 1, …, n once each.
func (t Tableau) CheckSetValuedStandard() error { return firstError(t.CheckSetValued, t.checkOnceEach) }

// CheckStraight returns nil unless t is skew.
func (t Tableau) CheckStraight() error {
	if t.IsSkew() {
		return errors.New("row 1 starts with a missing cell, but the shape must not be skew")
	}
	return nil
}

// CheckUnprimed returns nil if no letter of t is primed.
func (t Tableau) CheckUnprimed() error {
	if !t.HasPrimes() {
		return nil
	}
	return t.refuse("must not be primed", func(_ Cell, a Letter) bool { return a.IsPrimed() })
}

// CheckUnprimedDiagonal returns nil if no letter in a cell (i,i) is primed.
func (t Tableau) CheckUnprimedDiagonal() error {
	return t.refuse("must not be primed, as it is on the diagonal", func(c Cell, a Letter) bool { return c.Row == c.Col && a.IsPrimed() })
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

func (t Tableau) checkPrimes() error {
	if t.Layout() == Shifted {
		return nil
	}
	return t.CheckUnprimed()
}

func (t Tableau) checkPositive() error {
	return t.refuse("must be positive", func(_ Cell, a Letter) bool { return a.Value() < 1 })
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

func (t Tableau) checkShape() error {
	shifted := t.Layout() == Shifted
	for row := 2; row <= t.NumRows(); row++ {
		above, length := t.missing(row-1)+t.RowLen(row-1), t.missing(row)+t.RowLen(row)
		switch {
		case length > above:
			return fmt.Errorf("row %d is longer than row %d, so the shape is not a partition", row, row-1)
		case shifted && length == above:
			return fmt.Errorf("rows %d and %d have the same length, but a shifted shape must be strict", row-1, row)
		case shifted && t.missing(row) > 0 && t.missing(row) == t.missing(row-1):
			return fmt.Errorf("rows %d and %d miss equally many cells, but a shifted inner shape must be strict", row-1, row)
		}
	}
	return nil
}

// checkOrder compares the least letter of each cell with the greatest to its left and above it.
func (t Tableau) checkOrder(strict bool) error {
	greatest := func(cell int) Letter { return Letter{t.number(t.letterIndex(cell+1) - 1)} }
	for row := 1; row <= t.NumRows(); row++ {
		start, first := t.RowStart(row), t.cellsThrough(row-1)
		for k := range t.RowLen(row) {
			b := Letter{t.number(t.letterIndex(first + k))}
			if k > 0 {
				if a := greatest(first + k - 1); b.Less(a) || a == b && (strict || a.IsPrimed()) {
					return disorder("row", row, a, b)
				}
			}
			if above, ok := t.cellIndex(row-1, start+k); ok {
				if a := greatest(above); b.Less(a) || a == b && (strict || !a.IsPrimed()) {
					return disorder("column", start+k, a, b)
				}
			}
		}
	}
	return nil
}

func disorder(line string, index int, a, b Letter) error {
	if a == b {
		return fmt.Errorf("%s %d repeats the letter %v", line, index, a)
	}
	return fmt.Errorf("%s %d decreases from %v to %v", line, index, a, b)
}
