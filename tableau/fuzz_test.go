package tableau_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/tableau"
)

// FuzzParse checks that a tableau is refused, or else reads the same from its text and its JSON.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"", "1,2'/3", "/2,4/3", ".,.,1/.,{2',3}", `[["1","2',3"],["4"]]`, "[[None, 1], [2]]", "-1,0/2′"} {
		f.Add(text, false)
		f.Add(text, true)
	}
	f.Fuzz(func(t *testing.T, text string, shifted bool) {
		layout := tableau.Ordinary
		if shifted {
			layout = tableau.Shifted
		}
		p, err := tableau.Parse(layout, text)
		if err != nil {
			return
		}
		encoded, err := p.MarshalJSON()
		require.NoError(t, err)
		for _, again := range []string{p.String(), string(encoded)} {
			q, err := tableau.Parse(layout, again)
			require.NoError(t, err, again)
			require.True(t, p == q, "%q reads as %v", again, q)
		}
		require.Equal(t, p.NumRows() == 0, p.Diagram() == "")
	})
}

// FuzzParseWords does the same for words and factorizations.
func FuzzParseWords(f *testing.F) {
	for _, text := range []string{"", "3,5',4", "(3,5)()(1,4')", "(+1,2)(-3)", "[1 2]"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		readsBack(t, tableau.ParseWord, text)
		readsBack(t, tableau.ParseFactorization, text)
		readsBack(t, tableau.ParseSignedFactorization, text)
	})
}

func readsBack[T interface{ String() string }](t *testing.T, parse func(string) (T, error), text string) {
	if v, err := parse(text); err == nil {
		again, err := parse(v.String())
		require.NoError(t, err)
		require.Equal(t, v.String(), again.String())
	}
}
