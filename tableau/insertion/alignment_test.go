package insertion_test

// Assaf's Figures 11, 14 and 15 show alignments of rows in general, without letters.
// These tests build the alignments as the paper defines them, for all small rows.

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// reducedRows returns the lists of k nonempty increasing rows in 1, …, largest that make a reduced word.
func reducedRows(k, largest int) (all []tableau.Factorization) {
	if k == 0 {
		return []tableau.Factorization{nil}
	}
	for _, f := range reducedRows(k-1, largest) {
		for set := 1; set < 1<<largest; set++ {
			var row tableau.Word
			for a := range largest {
				if set>>a&1 == 1 {
					row = append(row, tableau.Unprimed(a+1))
				}
			}
			if g := append(slices.Clip(f), row); isReduced(g.Word().Ints()) {
				all = append(all, g)
			}
		}
	}
	return all
}

// A column of an alignment holds an upper and a lower letter, or 0 for none.
type column struct{ upper, lower int }

// align is Definition 4.1, and on reversed rows Definition 4.15. Each letter of moving
// either pairs with the next letter of fixed or stands alone.
func align(moving, fixed []int, pairs func(a, b int) bool) (columns [][2]int) {
	for _, a := range moving {
		if len(fixed) > 0 && pairs(a, fixed[0]) {
			columns, fixed = append(columns, [2]int{a, fixed[0]}), fixed[1:]
		} else {
			columns = append(columns, [2]int{a, 0})
		}
	}
	for _, b := range fixed {
		columns = append(columns, [2]int{0, b})
	}
	return columns
}

func rowsOf(columns []column) tableau.Factorization {
	f := make(tableau.Factorization, 2)
	for _, c := range columns {
		for i, a := range []int{c.upper, c.lower} {
			if a != 0 {
				f[i] = append(f[i], tableau.Unprimed(a))
			}
		}
	}
	return f
}

// Figure 11 and Definition 4.3.
func TestDropFollowsItsAlignment(t *testing.T) {
	for _, f := range reducedRows(2, 6) {
		var columns []column
		x := 0
		for _, c := range align(f[0].Ints(), f[1].Ints(), func(a, b int) bool { return a > b }) {
			switch {
			case c[1] == 0:
				columns, x = append(columns, column{0, c[0]}), c[0]
			case c == [2]int{x + 1, x}:
				columns, x = append(columns, column{x + 1, x + 1}), x+1
			default:
				columns, x = append(columns, column{c[0], c[1]}), 0
			}
		}
		require.Equal(t, rowsOf(columns).String(), must(insertion.DropAt(f, 1)).String(), f)
	}
}

// Figure 15 and Definitions 4.17 and 4.19.
func TestLiftFollowsItsAlignment(t *testing.T) {
	for _, f := range reducedRows(2, 6) {
		var columns []column
		x := -1
		for _, c := range slices.Backward(align(f[1].Reverse().Ints(), f[0].Reverse().Ints(), func(a, b int) bool { return a <= b })) {
			switch {
			case c[1] == 0:
				columns, x = append(columns, column{c[0], 0}), c[0]
			case c == [2]int{x + 1, x + 1}:
				columns, x = append(columns, column{x + 1, x}), x+1
			default:
				columns, x = append(columns, column{c[1], c[0]}), -1
			}
		}
		want := rowsOf(columns)
		if want[0][0] != f[0][0] {
			want = f
		}
		require.Equal(t, want.String(), must(insertion.LiftAt(f, 1)).String(), f)
	}
}

// Figure 14: on three rows, both ways round the braid relation end in the increasing tableau.
func TestThreeRowsDropToTheTableau(t *testing.T) {
	for _, f := range reducedRows(3, 4) {
		p, _, err := insertion.EdelmanGreene.Insert(background, f.Word())
		want := make(tableau.Factorization, 3)
		copy(want, must(p, err).Rows())
		slices.Reverse(want)
		for i := 1; i <= 2; i++ {
			got := must(insertion.DropAt(must(insertion.DropAt(must(insertion.DropAt(f, i)), 3-i)), i))
			require.Equal(t, want.String(), got.String(), f)
		}
	}
}

// Figure 17 shows the lifts of Figure 16 on key tableaux: each word on the way is recorded by the
// only standard key tableau that has its weak descent composition, and the last by T_a.
func TestLiftsOnExtremalKeyTableaux(t *testing.T) {
	a, f := partition.MustParseWeak("0,1,3,0,1,2"), factors("(6)(5)(3,7)(2,4,5)")
	var q tableau.Tableau
	for _, i := range []int{0, 2, 3, 1} {
		if i > 0 {
			f = must(insertion.LiftAt(f, i))
		}
		b, _ := des(f.Word())
		assert.Equal(t, a.Sorted(), b.Sorted())
		extremal := slices.DeleteFunc(slices.Collect(tableau.StandardKey(a)), func(u tableau.Tableau) bool {
			c, ok := u.WeakDescentComposition()
			return !ok || c != b
		})
		var err error
		_, q, err = insertion.WeakEdelmanGreene.Insert(background, f.Word())
		assert.Equal(t, []tableau.Tableau{must(q, err)}, extremal, f)
	}
	assert.Equal(t, tableau.YamanouchiKey(a), q)
}
