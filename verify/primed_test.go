package verify

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/primed"
)

func TestPrimedRangesHaveTheirSizes(t *testing.T) {
	words := []int64{1, 2, 16, 216, 4096, 100000}
	for name, sizes := range map[string][]int64{
		"orthogonal-eg": {1, 1, 3, 9, 71}, "ock": {1, 1, 3, 9, 71}, "marked-cycles": {1, 1, 3, 9, 71},
		"q-littlewood-richardson": {1, 2, 3, 6, 9}, "orthogonal-sw": {1, 18, 162, 978},
		"mixed-duality": words[:5], "okn": words, "okn-classes": words, "spkn": words,
	} {
		id, _ := Lookup(name)
		for n, want := range sizes {
			report, err := id.Run(t.Context(), n)
			require.NoError(t, err)
			assert.Equal(t, Report{Checked: want}, report, "%s at %d", name, n)
		}
	}
	id, _ := Lookup("okn")
	_, err := id.Run(t.Context(), longestCounted+1)
	assert.ErrorIs(t, err, limit.ErrSize)
}

// The samples must notice an operator that is wrong on one pattern of three letters, or does too little.
func TestFibresCatchAWrongOperator(t *testing.T) {
	for name, operator := range map[string]func(tableau.Word, int) tableau.Word{
		"one pattern": func(w tableau.Word, i int) tableau.Word {
			if i > 0 && w[i-1] == w[i+1] && w[i-1].IsPrimed() && w[i].Less(w[i-1]) {
				return append(slices.Clone(w[:i]), w[i+1], w[i])
			}
			return primed.OKN(w, i)
		},
		"no last move": func(w tableau.Word, i int) tableau.Word {
			if i == 2 {
				return slices.Clone(w)
			}
			return primed.OKN(w, i)
		},
	} {
		form := *orthogonalKnuth
		form.operator = operator
		for _, id := range []Identity{
			weighted("moves", "", form.fibres, byKnuthMoves, movesDoAgree),
			weighted("classes", "", form.fibres, byKnuthClasses, fibreIsOneClass),
		} {
			report, err := id.Run(t.Context(), 4)
			require.NoError(t, err)
			assert.NotEmpty(t, report.Failures, "%s, %s", name, id.Name())
		}
	}
}
