package catalog

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/syntax"
	"github.com/schubkit/schubkit/internal/value"
)

func checkEntries[E Entry](t *testing.T, table []E) {
	seen := map[string]bool{}
	for _, e := range table {
		usage, doc := e.Help()
		assert.False(t, seen[e.Key()] || syntax.IsVariable(e.Key()), "the name %s is taken", e.Key())
		assert.True(t, strings.HasPrefix(usage, e.Key()), usage)
		assert.NotEmpty(t, doc, usage)
		assert.NotContains(t, doc, "\n", usage)
		seen[e.Key()] = true
	}
}

func TestEntriesAreDistinctAndDescribed(t *testing.T) {
	checkEntries(t, Families)
	checkEntries(t, Bases)
	checkEntries(t, Functions)
}

func TestBasesKnowTheirNames(t *testing.T) {
	for _, b := range Bases {
		if b.With != nil {
			continue
		}
		parsed, err := ParseBasis(b.Name)
		require.NoError(t, err)
		assert.Equal(t, b.Name, parsed.Name())
	}
	_, err := ParseBasis("s:5")
	assert.EqualError(t, err, "the basis s is written s")
}

// Each index of a table reads back, and its member has the same value by the
// direct route to the common basis as by way of its own basis.
func TestMembersOfEveryFamily(t *testing.T) {
	ctx := t.Context()
	for _, f := range Families {
		if f.Index.All == nil {
			continue
		}
		for n := range 5 {
			for i := range f.Index.All(n) {
				parsed, err := f.Index.Parse(strings.Trim(i.String(), "[]"))
				require.NoError(t, err)
				require.Equal(t, i, parsed)

				member := value.Element{Family: f.Of, Index: i}
				own, err := value.In(ctx, member, member.Basis())
				require.NoError(t, err)
				direct, err := value.In(ctx, member, member.Basis().Ring().Common())
				require.NoError(t, err)
				verdict, err := value.Resolve(ctx, value.Equation{Left: own, Right: direct}, nil)
				require.NoError(t, err)
				assert.True(t, verdict.(value.Truth).Holds, "%s%v", f.Name, i)
			}
		}
	}
}
