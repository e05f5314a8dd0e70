package words_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
)

func TestReducedWords(t *testing.T) {
	for w := range perm.All(5) {
		words := slices.Collect(w.ReducedWords())
		for k, word := range words {
			require.Len(t, word, w.Length())
			require.Equal(t, w, seq.Must(perm.FromWord(word...)))
			require.True(t, k == 0 || slices.Compare(words[k-1], word) < 0)
		}
		require.Equal(t, int64(len(words)), seq.Must(w.CountReducedWords(t.Context())).Int64())
	}
	assert.Equal(t, [][]int{{-1, -2}}, slices.Collect(perm.MustParse("312").Shift(-3).ReducedWords()))
}

func wordsOf(atoms []perm.Perm) (words [][]int) {
	for _, w := range atoms {
		words = slices.AppendSeq(words, w.ReducedWords())
	}
	slices.SortFunc(words, slices.Compare)
	return words
}

func TestWordsAreThoseOfAtoms(t *testing.T) {
	for y := range involution.All(6) {
		y = y.Shift(-2)
		words := wordsOf(slices.Collect(y.Atoms()))
		require.Equal(t, words, slices.SortedFunc(y.Words(), slices.Compare))
		require.Equal(t, int64(len(words)), seq.Must(y.CountWords(t.Context())).Int64())
	}
	for z := range involution.AllFPF(8) {
		if z = z.Shift(-2); z.Length() <= 8 {
			words := wordsOf(slices.Collect(z.Atoms()))
			require.Equal(t, words, slices.SortedFunc(z.Words(), slices.Compare))
			require.Equal(t, int64(len(words)), seq.Must(z.CountWords(t.Context())).Int64())
		}
	}
}

func TestRecognitionAgainstLengths(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 10000 {
		word, centres := make([]int, random.IntN(8)), []int{random.IntN(9) - 4, random.IntN(70), random.IntN(70)}
		for i := range word {
			word[i] = centres[random.IntN(5)%3] + random.IntN(4)
		}
		w := seq.Must(perm.FromWord(word...))
		reduced := w.Length() == len(word)
		require.Equal(t, reduced, perm.IsReduced(word), word)
		require.Equal(t, reduced && involution.Involution{}.Demazure(w).Length() == len(word), involution.IsWord(word), word)
		require.Equal(t, involution.FPF{}.Conjugate(w).Length() == len(word), involution.IsWordFPF(word), word)
	}
	assert.True(t, perm.IsReduced([]int{math.MaxInt, math.MinInt, math.MaxInt - 1, math.MaxInt}))
	assert.False(t, involution.IsWord([]int{math.MaxInt, math.MinInt, math.MaxInt - 1, math.MaxInt}))
}

// Hamaker, Marberg and Pawlowski, Theorems 1.1, 1.8 and 1.15.
func TestLongestElements(t *testing.T) {
	r := func(n int) *big.Int { return seq.Must(perm.Longest(n).CountReducedWords(t.Context())) }
	inv := func(n int) *big.Int {
		return seq.Must(seq.Must(involution.New(perm.Longest(n))).CountWords(t.Context()))
	}
	fpf := func(n int) *big.Int {
		return seq.Must(seq.Must(involution.NewFPF(perm.Longest(n))).CountWords(t.Context()))
	}
	for k, want := range []int64{1, 1, 2, 16, 768, 292864} {
		assert.Equal(t, want, r(k+1).Int64())
	}
	for k, want := range []int64{1, 1, 2, 8, 80, 2688} {
		assert.Equal(t, want, inv(k+1).Int64())
	}
	for k, want := range []int64{1, 2, 80, 236544, 108973522944} {
		assert.Equal(t, want, fpf(2*k+2).Int64())
	}
	pairs := func(n int) int64 { return int64(n * (n - 1) / 2) }
	for n := 1; n <= 40; n++ {
		want := new(big.Int).MulRange(1, pairs(n))
		for k := 1; k < n; k++ {
			want.Quo(want, new(big.Int).Exp(big.NewInt(int64(2*k-1)), big.NewInt(int64(n-k)), nil))
		}
		assert.Equal(t, want.String(), r(n).String())
		p, q := (n+2)/2, (n+1)/2
		want.Binomial(pairs(p)+pairs(q), pairs(p)).Mul(want, r(p)).Mul(want, r(q))
		assert.Equal(t, want.String(), inv(n).String())
		if n%2 == 1 {
			assert.Equal(t, want.String(), fpf(n+1).String())
		}
	}
}

func BenchmarkCountLongest30(b *testing.B) {
	w := perm.Longest(30)
	for b.Loop() {
		seq.Must(w.CountReducedWords(b.Context()))
	}
}

func BenchmarkReducedWords(b *testing.B) {
	b.ReportAllocs()
	n := 0
	for range perm.Longest(8).ReducedWords() {
		if n++; n >= b.N {
			break
		}
	}
}
