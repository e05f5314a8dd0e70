package tableau_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
)

func TestReasons(t *testing.T) {
	for reason, err := range map[string]error{
		"row 2 is longer than row 1":       ordinary("1/2,3").CheckStandard(),
		"must be strict":                   shifted("1,2/3,4").CheckStandard(),
		"inner shape must be strict":       shifted(".,1,2/.,3").CheckStandard(),
		"row 1 decreases from 2 to 1":      ordinary("2,1").CheckSemistandard(),
		"column 1 repeats the letter 1":    ordinary("1/1").CheckSemistandard(),
		"row 1 repeats the letter 2'":      shifted("1,2',2'").CheckSemistandard(),
		"column 2 repeats the letter 2'":   shifted("1,2'/2'").CheckIncreasing(),
		"row 1 repeats the letter 0":       ordinary("0,0").CheckIncreasing(),
		"0 in cell (1,1) must be positive": ordinary("0,1").CheckSemistandard(),
		"2' in cell (1,2) must not be":     ordinary("1,2'").CheckStandard(),
		"as it is on the diagonal":         shifted("1,2/3'").CheckPrimes(tableau.OffDiagonalPrimes),
		"2 in cell (1,1) shares its cell":  ordinary("{1,2}").CheckStandard(),
		"column 1 decreases from 3 to 2":   ordinary("{1,3}/2").CheckSetValued(),
		"2 occurs again in cell (2,1)":     ordinary("1,2/2").CheckStandard(),
		"with 2 letters holds 1, …, 2":     ordinary("1,3").CheckStandard(),
		"not shifted or skew":              ordinary(".,1").CheckStandardKey(),
		"row 1 must decrease":              ordinary("1,2").CheckStandardKey(),
		"than 1 must be just right of 2":   ordinary("2/1").CheckStandardKey(),
		"a key tableau is not shifted":     shifted("1").CheckStandardKey(),
	} {
		assert.ErrorContains(t, err, reason)
	}
	assert.NoError(t, shifted("-1,0',3/2").CheckIncreasing())
	assert.NoError(t, ordinary("{1,2},2/{3,4}").CheckSetValued())
	assert.NoError(t, ordinary(".,1/1").CheckSemistandard())
}

// Marberg, Shifted insertion algorithms for primed words, (2.1), Section 3.2 and (3.6).
func TestMarbergExamples(t *testing.T) {
	a, s := ordinary("1,1,6,6/3,3,7/4"), ordinary("1,2,4,6/3,5,7/8")
	b, u := shifted("1',2',4',6/2',7,7/8"), shifted("1',2',4',6/3,5',7/8'")
	for tab, words := range map[tableau.Tableau][2]string{
		a: {"4,3,3,7,1,1,6,6", "4,3,1,3,1,7,6,6"},
		s: {"8,3,5,7,1,2,4,6", "8,3,1,5,2,7,4,6"},
		b: {"8,2',7,7,1',2',4',6", "1',2',2',8,7,4',7,6"},
		u: {"8',3,5',7,1',2',4',6", "1',3,2',8',5',4',7,6"},
	} {
		assert.Equal(t, words, [2]string{tab.RowWord().String(), tab.ColumnWord().String()})
		assert.NoError(t, tab.CheckSemistandard())
		assert.Equal(t, tab == s || tab == u, tab.CheckStandard() == nil)
	}
	assert.Equal(t, []int{1, 3, 6, 7}, u.Descents())
	assert.Equal(t, []int{1, 3, 6}, shifted("1',2',4',6/3,5',7").Descents())
	assert.Equal(t, "1',2',4',5/3',6,7/8", b.Standardize().String())
	assert.Equal(t, "1,2,6,7/3,4,8/5", a.Standardize().String())
	assert.Equal(t, []int{1, 2, 0, 1, 0, 1, 2, 1}, seq.Must(b.Weight()).Ints())
	_, err := ordinary("0").Weight()
	assert.Error(t, err)
}

// Hamaker, Marberg and Pawlowski, Example 2.32, Figure 2 and Example 4.88. A word has the
// descents of its recording tableau.
func TestShiftedDescents(t *testing.T) {
	var descents [][]int
	for tab := range seq.Must(tableau.ShiftedStandard(partition.Must(2, 1), tableau.OffDiagonalPrimes)) {
		descents = append(descents, tab.Descents())
	}
	assert.Equal(t, [][]int{{1}, {2}}, descents)
	for word, text := range map[string]string{
		"5,4,1,3,4,5,2,1,2": "1,2',3',{6,7'},8'/4,{5,9'}",
		"3,5,4,1,2,3":       "1,2,4'/3,5'/6",
	} {
		q := shifted(text)
		require.NoError(t, q.CheckSetValuedStandard())
		assert.Equal(t, tableau.MustParseWord(word).Descents(), q.Descents())
	}
}

func TestStandardizeAndTranspose(t *testing.T) {
	for tab := range seq.Must(tableau.ShiftedSemistandard(partition.Must(4, 2, 1), 4, tableau.AllPrimes)) {
		require.NoError(t, tab.Standardize().CheckStandard())
		require.LessOrEqual(t, len(tab.Descents()), 3)
	}
	for tab := range tableau.SkewStandard(partition.MustParseSkew("4,3,1,1/2,1,1")) {
		u := seq.Must(tab.Transpose())
		require.NoError(t, u.CheckStandard())
		require.Equal(t, tab, seq.Must(u.Transpose()))
		require.Equal(t, []int{1, 2, 3, 4}, slices.Sorted(slices.Values(append(tab.Descents(), u.Descents()...))))
	}
	_, err := ordinary("/1").Transpose()
	assert.Error(t, err)
}

// Assaf, Figure 7.
func TestKeyTableauxOfFigure7(t *testing.T) {
	got := map[string]string{}
	for tab := range tableau.StandardKey(partition.MustParseWeak("0,3,0,2")) {
		got[tab.String()] = "virtual"
		if des, ok := tab.WeakDescentComposition(); ok {
			got[tab.String()] = des.String()
		}
	}
	assert.Equal(t, map[string]string{
		"/3,2,1//5,4": "[0,3,0,2]", "/4,2,1//5,3": "[2,2,0,1]", "/4,3,2//5,1": "[1,3,0,1]",
		"/5,4,3//2,1": "[2,3]", "/5,4,2//3,1": "virtual",
	}, got)
}

// isStandardKey is Assaf's Definition 3.6, for a filling by positive letters.
func isStandardKey(t tableau.Tableau) bool {
	seen := map[tableau.Letter]bool{}
	for c, k := range t.Cells() {
		right, _ := t.At(c.Row, c.Col+1)
		if seen[k] || k.Less(right) {
			return false
		}
		seen[k] = true
		for row := c.Row + 1; row <= t.NumRows(); row++ {
			if i, ok := t.At(row, c.Col); ok && i.Less(k) && !i.Less(right) {
				return false
			}
		}
	}
	return true
}

func TestKeyTableauxAgainstDefinition(t *testing.T) {
	for n := range 6 {
		for a := range partition.WeakCompositions(n, 3) {
			want := fillings(tableau.Ordinary, partition.Partition{}, a.Ints(), alphabet(n, false), func(tab tableau.Tableau) error {
				if !isStandardKey(tab) {
					if n < 5 && tab.CheckStandardKey() == nil {
						t.Fatal(tab)
					}
					return assert.AnError
				}
				return tab.CheckStandardKey()
			})
			agree(t, want, tableau.StandardKey(a), seq.Must(tableau.CountStandardKey(t.Context(), a)))
			// Lemma 4.12.
			want = slices.DeleteFunc(want, func(tab tableau.Tableau) bool { des, ok := tab.WeakDescentComposition(); return !ok || des != a })
			require.Equal(t, []tableau.Tableau{tableau.YamanouchiKey(a)}, want)
		}
	}
}

func BenchmarkCheckSemistandard(b *testing.B) {
	t := ordinary("1,2,3,4,5,6,7/2,3,4,5,6/3,4,5,6/4,5,6/7")
	for b.Loop() {
		if err := t.CheckSemistandard(); err != nil {
			b.Fatal(err)
		}
	}
}
