package perm_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
)

func TestPipeDreamsAgainstAllSubsets(t *testing.T) {
	const n = 6
	want := map[perm.Perm][][][2]int{}
	for subset := range 1 << (n * (n - 1) / 2) {
		word, crosses := []int{}, [][2]int{}
		for row := 1; row < n; row++ {
			start := len(crosses)
			for col := n - row; col >= 1; col, subset = col-1, subset>>1 {
				if subset&1 != 0 {
					word, crosses = append(word, row+col-1), slices.Insert(crosses, start, [2]int{row, col})
				}
			}
		}
		if w := seq.Must(perm.FromWord(word...)); w.Length() == len(word) {
			want[w] = append(want[w], crosses)
		}
	}
	order := func(a, b [][2]int) int {
		return slices.CompareFunc(a, b, func(c, d [2]int) int { return slices.Compare(c[:], d[:]) })
	}
	for w := range perm.All(n) {
		slices.SortFunc(want[w], order)
		require.Equal(t, want[w], slices.SortedFunc(w.PipeDreams(), order))
		require.Equal(t, int64(len(want[w])), seq.Must(w.CountPipeDreams(t.Context())).Int64())
	}
	outside := perm.MustParse("21").Shift(-1)
	assert.Empty(t, slices.Collect(outside.PipeDreams()))
	assert.Zero(t, seq.Must(outside.CountPipeDreams(t.Context())).Sign())
}

// The Schubert polynomial here is h_40(x_1, …, x_40).
func TestPipeDreamCountPast64Bits(t *testing.T) {
	w := seq.Must(perm.Grassmannian(partition.Must(40), 40))
	assert.Equal(t, new(big.Int).Binomial(79, 40), seq.Must(w.CountPipeDreams(t.Context())))
}

func ExamplePerm_PipeDreams() {
	for crosses := range perm.MustParse("132").PipeDreams() {
		fmt.Println(crosses)
	}
	// Output:
	// [[1 2]]
	// [[2 1]]
}

func ExamplePerm_ReducedWords() {
	fmt.Println(slices.Collect(perm.MustParse("321").ReducedWords()))
	// Output: [[1 2 1] [2 1 2]]
}
