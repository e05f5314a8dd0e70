package tableau_test

import (
	"encoding/json"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
)

func ordinary(text string) tableau.Tableau { return tableau.MustParse(tableau.Ordinary, text) }
func shifted(text string) tableau.Tableau  { return tableau.MustParse(tableau.Shifted, text) }

func TestLetters(t *testing.T) {
	w := tableau.MustParseWord("−1′ -1, 0’,0,1',1 12")
	assert.Equal(t, "-1',-1,0',0,1',1,12", w.String())
	assert.Equal(t, []int{-1, -1, 0, 0, 1, 1, 12}, w.Ints())
	for i := 1; i < len(w); i++ {
		assert.True(t, w[i-1].Less(w[i]))
	}
	assert.Equal(t, tableau.Primed(2), w[0].Add(3))
	assert.Equal(t, w[1], w[0].WithPrime(false))
	assert.Equal(t, w[0], w[1].WithPrime(true))
	for _, bad := range []string{"1,,2", "1''", "'", "a", "01", "+1", "1,", "99999999999999999999", "(1)"} {
		_, err := tableau.ParseWord(bad)
		assert.Error(t, err, bad)
	}
}

func TestFactorizations(t *testing.T) {
	assert.Equal(t, "(3,5)()(1,4')", tableau.MustParseFactorization(" (3 5) ( )(1,4′)").String())
	assert.Equal(t, "(3)(5')", tableau.MustParseFactorization("3,5'").String())
	assert.Empty(t, tableau.MustParseFactorization(""))
	for _, bad := range []string{"(1", "1)", "((1))", "(1)2", "(1),(2)", "(x)"} {
		_, err := tableau.ParseFactorization(bad)
		assert.Error(t, err, bad)
	}
	f, err := tableau.ParseSignedFactorization("(-0)()(+2,1,2)")
	require.NoError(t, err)
	assert.Equal(t, "(-0)()(+2,1,2)", f.String())
	assert.Equal(t, "0,2,1,2", f.Word().String())
	for _, bad := range []string{"(0)", "(+)", "0,1"} {
		_, err := tableau.ParseSignedFactorization(bad)
		assert.Error(t, err, bad)
	}
}

func TestText(t *testing.T) {
	for _, c := range []struct {
		layout              tableau.Layout
		text, rows, diagram string
	}{
		{tableau.Shifted, "", `[]`, ""},
		{tableau.Shifted, "1,2'/3", `[["1","2'"],["3"]]`, "1 2'\n  3"},
		{tableau.Shifted, "1,{3',4},10/5,6", `[["1","3',4","10"],["5","6"]]`, "1 {3',4} 10\n  5      6"},
		{tableau.Ordinary, "/2,4/3", `[[],["2","4"],["3"]]`, "-\n2 4\n3"},
		{tableau.Ordinary, ".,.,1/./-2", `[[null,null,"1"],[null],["-2"]]`, ".  . 1\n.\n-2"},
	} {
		tab := tableau.MustParse(c.layout, c.text)
		assert.Equal(t, c.text, tab.String())
		assert.Equal(t, c.diagram, tab.Diagram())
		rows, err := json.Marshal(tab)
		require.NoError(t, err)
		assert.Equal(t, c.rows, string(rows))
		assert.Equal(t, tab, tableau.MustParse(c.layout, c.rows))
	}
	assert.Equal(t, ordinary("1,{2,3}/4"), ordinary(" {1} {3 2} / 4 //"))
	for _, bad := range []string{"1,,2", ",1", "1,", "{}", "{ }", "{1,1}", "{1", "1}", "1,.", "1/.,2", "[1,2]", "[[1]", "x"} {
		_, err := tableau.Parse(tableau.Ordinary, bad)
		assert.Error(t, err, bad)
	}
}

func TestAccess(t *testing.T) {
	tab := shifted(".,1,{2',3}/4,5")
	assert.Equal(t, []int{3, 2}, tab.Shape().Ints())
	assert.Equal(t, partition.Must(1), tab.Inner())
	assert.Equal(t, []int{4, 5}, []int{tab.Size(), tab.NumLetters()})
	assert.Equal(t, "2',3", tab.Letters(1, 3).String())
	for _, c := range []tableau.Cell{{Row: 1, Col: 1}, {Row: 2, Col: 1}, {Row: 0, Col: 0}, {Row: 3, Col: 3}, {Row: 1, Col: 4}} {
		_, ok := tab.At(c.Row, c.Col)
		assert.False(t, ok, c)
	}
	for c, a := range tab.Cells() {
		assert.Contains(t, tab.Letters(c.Row, c.Col), a)
	}
	assert.Equal(t, ".,1,{2,3}/4,5", tab.Unprime().String())
	assert.Equal(t, tableau.Tableau{}, tableau.Tableau{}.Unprime())
}

func TestLettersOfEveryWidth(t *testing.T) {
	for bit := range bits.UintSize - 3 {
		for _, k := range []int{1<<bit - 1, 1 << bit, -1 << bit, -1<<bit - 1} {
			rows := []tableau.Word{{tableau.Primed(k), tableau.Unprimed(1)}, {}, {tableau.Unprimed(k)}}
			tab := tableau.New(tableau.Ordinary, rows...)
			require.Equal(t, rows, tab.Rows())
			require.Equal(t, tab, ordinary(tab.String()))
		}
	}
}

func BenchmarkNew(b *testing.B) {
	rows := ordinary("1,2,3,4,5,6,7/2,3,4,5,6/3,4,5,6/4,5,6/7").Rows()
	for b.Loop() {
		tableau.New(tableau.Ordinary, rows...)
	}
}
