package insertion

import (
	"fmt"
	"slices"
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
	letters := closeGaps(m, w)
	if holds(letters) {
		return nil
	}
	i := sort.Search(len(w), func(i int) bool { return !holds(letters[:i+1]) })
	return fmt.Errorf("the word is not %s: the letter %v, in position %d from the left, is a descent of the letters before it", property, w[i], i+1)
}

// closeGaps returns small positive integers that commute and braid as the letters of w do.
func closeGaps(m *budget.Meter, w tableau.Word) []int {
	m.Tick(len(w))
	letters := w.Ints()
	if len(letters) == 0 || slices.Min(letters) > 0 && slices.Max(letters) <= 2*len(letters)+smallLetter {
		return letters
	}
	values := slices.Compact(slices.Sorted(slices.Values(letters)))
	small := make([]int, len(values))
	small[0] = 1
	for i := 1; i < len(values); i++ {
		small[i] = small[i-1] + min(2, values[i]-values[i-1])
	}
	for i, a := range letters {
		k, _ := slices.BinarySearch(values, a)
		letters[i] = small[k]
	}
	return letters
}

// smallLetter is a letter that is not worth making smaller.
const smallLetter = 64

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
