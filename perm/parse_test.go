package perm

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/limit"
	"github.com/schubkit/schubkit/partition"
)

func TestParse(t *testing.T) {
	for want, texts := range map[string][]string{
		"[]":                     {"", "[]", "()", " [ () ] ", "1", "123", "(3)", "word:", "code:", "word:2,2", "code:0,0"},
		"[2,3,1]":                {"231", "[2, 3, 1]", "2 3 1 4", "(1,2,3)", "(2 3 1)(4)", "word:1,2", "word: [1 2]", "code:1^2"},
		"[1,4,3,2,7,6,5]":        {"(2,4)(5,7)", "[(7,5) (4,2)]", "(2,4),(5,7)"},
		"[1,2,3,4,5,6,7,8,10,9]": {"word:9", "(9,10)", "1 2 3 4 5 6 7 8 10 9"},
		"(0,3)(2,4)":             {"(4,2)(3,0)"},
		"(-5,-4)":                {"word:-5"},
	} {
		for _, text := range append(texts, want) {
			w, err := Parse(text)
			require.NoError(t, err, text)
			assert.Equal(t, want, w.String(), text)
		}
	}
}

func TestParseNamesTheCause(t *testing.T) {
	for text, cause := range map[string]string{
		"2,1,1": "1 is repeated", "1224": "2 is repeated", "2": "above the number of entries", "1,4,2": "4 is above",
		"012": "has 0", "1,0,2": "has 0", "-2,1,3": "has -2", "12345678910": "ambiguous", "01,2": "ambiguous",
		"(1,2)(2,3)": "overlap at 2", "(1,2,1)": "1 is repeated", "(132)": "ambiguous", "(1,2)(34)": "ambiguous",
		"(1,2": "expected a cycle", "(1,2)3": "expected a cycle", "((1,2))": "expected a cycle", "(1,2),": "expected a cycle",
		"(1,,2)": "missing", "(1,x)": "not an integer", "2,1]": "not an integer",
		"code:1,-1": "negative", "code:021": "ambiguous", "cycle:1": "unknown notation",
	} {
		_, err := Parse(text)
		assert.ErrorContains(t, err, cause, text)
		assert.False(t, limit.Reached(err), text)
	}
}

func TestSizeLimit(t *testing.T) {
	for _, text := range []string{
		"(1,1048577)", "(-1048577,1)", "(1,99999999999999999999)", "word:1048576", "word:2147483647",
		"code:1048576", "code:0,0,2147483647", "code:0^1048575,1", "code:1^2000000000",
	} {
		_, err := Parse(text)
		assert.ErrorIs(t, err, limit.ErrSize, text)
	}
	_, err := Grassmannian(partition.Must(1), math.MaxInt)
	assert.ErrorIs(t, err, limit.ErrSize)
	_, err = Count(t.Context(), math.MaxInt)
	assert.ErrorIs(t, err, limit.ErrSize)

	assert.Equal(t, 1<<20, MustParse("word:1048575").Size())
	w := MustParse("21")
	assert.Equal(t, "(-1048576,-1048575)", w.Shift(-1<<20-1).String())
	for _, i := range []int{math.MinInt, -1<<20 - 2, 1<<20 + 1, math.MaxInt} {
		assert.Equal(t, i, w.At(i))
		assert.Panics(t, func() { w.Shift(i) })
		assert.Panics(t, func() { w.PhiPlus(i) })
		assert.Panics(t, func() { w.Swap(1, i) })
	}
}

// Each result would take terabytes.
func TestHugeResultsAreRefused(t *testing.T) {
	w := Longest(1<<20 - 2).Shift(1)
	for _, call := range []func(){func() { w.ReducedWord() }, func() { w.PhiPlus(1) }} {
		err := func() (err error) {
			defer budget.Catch(&err)
			call()
			return nil
		}()
		assert.True(t, limit.Reached(err), err)
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range []string{"231", "(0,3)(2,4)", "word:1,-2", "code:0^2,3", "[2 1]"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if w, err := Parse(text); err == nil {
			require.True(t, w == MustParse(w.String()))
		}
	})
}
