package signed_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
)

func TestAllSmallElements(t *testing.T) {
	for _, group := range []signed.Type{signed.C, signed.D} {
		for n := range 4 {
			all := slices.Collect(group.All(n))
			require.True(t, slices.IsSortedFunc(all, signed.Perm.Compare))
			require.EqualValues(t, len(all), budget.Must(group.Count(t.Context(), n)).Int64())
			for _, w := range all {
				require.Equal(t, w, budget.Must(group.Parse(w.String())))
				require.Zero(t, w.Mul(w.Inverse()))
				for i := range n {
					shorter := group.Length(w.Mul(budget.Must(group.FromWord(i)))) < group.Length(w)
					require.Equal(t, shorter, slices.Contains(group.Descents(w), i))
				}
				for word := range group.ReducedWords(w) {
					require.NoError(t, group.CheckReduced(word))
					require.Equal(t, w, budget.Must(group.FromWord(word...)))
				}
			}
		}
	}
}

func TestLargeEntries(t *testing.T) {
	for _, i := range []int{127, 128, 255, 256, 70000} {
		w := budget.Must(signed.C.FromWord(i, 0))
		require.Equal(t, []int{-1, i + 1, -i}, []int{w.At(1), w.At(i), w.At(-i - 1)})
	}
}

func TestTypesetMinus(t *testing.T) {
	require.Equal(t, []int{-2, 1}, signed.MustParse("[−2, 1]").Ints())
}

func TestBadInput(t *testing.T) {
	for _, text := range []string{"-1,1", "-3,1", "-1,,2", "-1,0", "word:-1", "word:9999999", "(0,1)", "-1,2"} {
		_, err := signed.D.Parse(text)
		require.Error(t, err, text)
	}
}

func ExampleType_ReducedWords() {
	for word := range signed.C.ReducedWords(signed.MustParse("-1,-2")) {
		fmt.Println(word)
	}
	// Output:
	// [0 1 0 1]
	// [1 0 1 0]
}
