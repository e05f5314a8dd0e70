package crystal_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/graph"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
	"github.com/schubkit/schubkit/tableau/insertion"
)

func TestGraph(t *testing.T) {
	g := budget.Must(crystal.NewGraph(t.Context(), 2, slices.Values([]tableau.Word{{tableau.Unprimed(2)}})))
	require.Implements(t, (*graph.Directed)(nil), g)
	require.Equal(t, []crystal.Edge{{Source: 0, Target: 1, I: 1}}, g.Edges())
	require.Equal(t, "x1 + x2", budget.Must(g.Character(t.Context())).String())
}

// Example 8 of Hawkes, Paramonov and Schilling.
func TestPrimedKraskiewiczExample(t *testing.T) {
	p, _, err := insertion.PrimedKraskiewicz(t.Context(), tableau.MustParseSignedFactorization("(-0)(+2,1,2)(-4,3,2,0,1)"))
	require.NoError(t, err)
	require.Equal(t, "4,3,2,0,1/2,1,2/0", p.String())
}

func TestLongFactorizationsRoundTrip(t *testing.T) {
	rng, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	for range 100 {
		var f tableau.SignedFactorization
		for range 150 {
			a, k := tableau.WordOf(rng.IntN(9)), len(f)-1
			if signed.C.CheckReduced(slices.Concat(f.Word(), a).Ints()) != nil {
				continue
			}
			if k >= 0 && (len(f[k].Word) == 1 || f[k].Word[len(f[k].Word)-1].Less(a[0])) {
				f[k].Word = append(f[k].Word, a...)
			} else {
				f = append(f, tableau.SignedFactor{Negative: rng.IntN(2) == 0, Word: a})
			}
		}
		p, q, err := insertion.PrimedKraskiewicz(ctx, f)
		require.NoError(t, err)
		require.Equal(t, f.String(), budget.Must(insertion.UninsertPrimedKraskiewicz(ctx, p, q)).String())
		i := 1 + rng.IntN(len(f))
		g, ok, err := crystal.F(ctx, f, i)
		if budget.Must(ok, err) {
			back, _, err := crystal.E(ctx, g, i)
			require.Equal(t, f.String(), budget.Must(back, err).String())
		}
	}
}

// Examples 15 to 17 of Hawkes, Paramonov and Schilling. Where a third row is uncertain, it is one that fits.
func TestOperatorExamples(t *testing.T) {
	for _, c := range []struct {
		i        int
		from, to string
	}{
		{1, "1,1,2,3',3/2,3',3/3", "1,2',2,3',3/2,3',3/3"},
		{1, "1,2',2,3',3/2,3',3/3", ""},
		{2, "1,2',2,3',3/2,3',3/3", ""},
		{2, "1,2',2,3'/2,3',3", ""},
		{2, "1,2',2,3'/2,3',4", "1,2',3',3/2,3',4"},
		{2, "1,1,2,2/3,4',4", "1,1,2,3/3,4',4"},
		{2, "1,1,2',2,3/2,2,3'/3,3", "1,1,2',3',3/2,2,3'/3,3"},
		{2, "1,1,1,2,3/2,2,3'/3,4'", "1,1,1,3',3/2,2,3/3,4'"},
		{2, "1,2',2,3/3,4'/4", "1,2,3',3/3,4'/4"},
	} {
		got, ok, err := crystal.F(t.Context(), tableau.MustParse(tableau.Shifted, c.from), c.i)
		require.NoError(t, err)
		require.Equal(t, c.to != "", ok, c.from)
		if ok {
			require.Equal(t, c.to, got.String())
			back, _, err := crystal.E(t.Context(), got, c.i)
			require.Equal(t, c.from, budget.Must(back, err).String())
		}
	}
}

func TestMultiplicitiesAreTheSchurExpansion(t *testing.T) {
	for n := range 13 {
		for lambda := range partition.Strict(n) {
			got := budget.Must(symfunc.S.Sum(budget.Must(crystal.Multiplicities(t.Context(), lambda))))
			require.True(t, got.Equal(budget.Must(symfunc.P.At(lambda))), lambda)
		}
	}
}

func TestHighestWeightsStream(t *testing.T) {
	lambda := partition.Must(30, 20, 10, 5)
	for first, err := range crystal.HighestWeights(t.Context(), lambda) {
		require.Equal(t, lambda, budget.Must(budget.Must(first, err).Weight()).Sorted())
		break
	}
	for _, err := range crystal.HighestWeights(t.Context(), partition.Must(2, 2)) {
		require.ErrorContains(t, err, "not a strict partition")
	}
}
