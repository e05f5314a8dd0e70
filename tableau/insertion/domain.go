package insertion

import (
	"fmt"
	"sort"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
)

// checkPositive refuses a word with a letter that is primed or below 1.
func checkPositive(_ *budget.Meter, w tableau.Word) error {
	for _, x := range w {
		if x.IsPrimed() || x.Value() < 1 {
			return fmt.Errorf("the letter %v is not allowed: letters must be positive and have no prime", x)
		}
	}
	return nil
}

// checkReduced refuses all but a reduced word in positive letters.
func checkReduced(m *budget.Meter, w tableau.Word) error {
	return checkPrefixes(m, w, perm.IsReduced, "reduced")
}

// checkInvolutionWord refuses all but an involution word in positive letters.
func checkInvolutionWord(m *budget.Meter, w tableau.Word) error {
	return checkPrefixes(m, w, involution.IsWord, "an involution word")
}

// checkPrefixes tests a property that passes to prefixes, and names the letter at which it fails.
func checkPrefixes(m *budget.Meter, w tableau.Word, holds func([]int) bool, property string) error {
	if err := checkPositive(m, w); err != nil {
		return err
	}
	m.Tick(4 * len(w))
	letters := w.Ints()
	if holds(letters) {
		return nil
	}
	i := sort.Search(len(w), func(i int) bool { return !holds(letters[:i+1]) })
	return fmt.Errorf("the word is not %s: the letter %v, in position %d from the left, is a descent of the letters before it", property, w[i], i+1)
}

// A tableauCheck refuses a tableau with the reason.
type tableauCheck = func(*budget.Meter, tableau.Tableau) error

// all joins checks that need no meter.
func all(checks ...func(tableau.Tableau) error) tableauCheck {
	return func(_ *budget.Meter, t tableau.Tableau) error {
		for _, check := range checks {
			if err := check(t); err != nil {
				return err
			}
		}
		return nil
	}
}

// reading refuses a tableau that fails check, or whose row reading word fails checkWord.
func reading(check func(tableau.Tableau) error, checkWord func(*budget.Meter, tableau.Word) error) tableauCheck {
	return func(m *budget.Meter, t tableau.Tableau) error {
		if err := check(t); err != nil {
			return err
		}
		if err := checkWord(m, t.RowWord()); err != nil {
			return fmt.Errorf("in its reading word, %w", err)
		}
		return nil
	}
}

func checkUnprimedDiagonal(t tableau.Tableau) error { return t.CheckPrimes(tableau.OffDiagonalPrimes) }
