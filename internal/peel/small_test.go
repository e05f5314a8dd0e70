package peel

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/comb"
	"github.com/schubkit/schubkit/internal/zint"
	"github.com/schubkit/schubkit/perm"
)

// A permutation of n letters has at most C(n-2, k) branches with one exponent. So
// a bound for eight letters gives one for the children, and one for the sums.
func TestSmallCoefficientsFit(t *testing.T) {
	m, bits := budget.From(t.Context()), 0
	for w := range perm.All(8) {
		bits = max(bits, SchubertAt(m, w).Data().Coeffs.MaxBits())
	}
	child := int64(35) << bits
	assert.Less(t, child, int64(1)<<(32-rankBits))
	assert.Less(t, smallRoots*70*child, int64(1)<<32)
}

func TestStairsHoldEveryMonomialOnce(t *testing.T) {
	total := 0
	for degree := range childDegree + 1 {
		keys := stairOf(childLetters, degree).keys
		require.Less(t, len(keys), maxRanks)
		for k := 1; k < len(keys); k++ {
			if keys[k] >= keys[k-1] {
				t.Fatalf("degree %d is out of order at %d", degree, k)
			}
		}
		total += len(keys)
	}
	assert.Equal(t, 362880, total)
}

func TestSmallRouteAgreesWithTheGraph(t *testing.T) {
	m, rng := budget.From(t.Context()), rand.New(rand.NewPCG(1, 10))
	byLength := map[int]*comb.Ints[perm.Perm]{-1: {}}
	for trial := range 400 {
		line := rng.Perm(1 + trial%(smallLetters+1))
		for i := range line {
			line[i]++
		}
		w := budget.Must(perm.New(line...))
		require.True(t, SchubertAt(m, w).Equal(Schubert.At(m, w)), w)
		if byLength[int(w.Length())] == nil {
			byLength[int(w.Length())] = new(comb.Ints[perm.Perm])
		}
		if w.Size() <= smallLetters {
			byLength[int(w.Length())].Append(w, zint.Of(1))
		}
		if trial < 10 {
			byLength[-1].Append(w, zint.Of(1)) // of mixed lengths
		}
	}
	for length, a := range byLength {
		sum := a.Canonical(m)
		require.True(t, SchubertSum(m, sum).Equal(Schubert.Sum(m, sum)), length)
	}
}

// Short products of simple transpositions keep the polynomials small.
func TestPackedRowsAgreeWithPlainOnes(t *testing.T) {
	m, rng := budget.From(t.Context()), rand.New(rand.NewPCG(15, 16))
	for trial := range 200 {
		n := smallLetters + trial%(packedLetters-smallLetters+3)
		var a comb.Ints[perm.Perm]
		for k := range 1 + trial%3 {
			word := []int{n - 1 - k}
			for range rng.IntN(9) {
				word = append(word, 1+rng.IntN(n-1))
			}
			a.Append(budget.Must(perm.FromWord(word...)), zint.Of(int64(1-3*k)))
		}
		a = a.Canonical(m)
		require.True(t, SchubertSum(m, a).Equal(Schubert.Sum(m, a)), a.Keys)
	}
}
