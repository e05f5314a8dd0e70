package verify

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRangesOfTheInsertionIdentities(t *testing.T) {
	for name, want := range map[string]int64{
		"schubert-slide": 120, "schubert-key": 120, "stanley-schur": 120, "key-slide": 126, "drop-lift": 3061,
		"rsk": 3125, "hecke": 3125, "inv-insertion": 26, "shifted-coxeter-knuth": 26,
	} {
		id, ok := Lookup(name)
		require.True(t, ok, name)
		report, err := id.Run(t.Context(), 5)
		require.NoError(t, err, name)
		assert.Equal(t, Report{Checked: want}, report, name)
		assert.Equal(t, name == "shifted-coxeter-knuth", id.IsConjecture())
	}
}
