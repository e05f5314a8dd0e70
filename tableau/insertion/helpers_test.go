package insertion_test

import (
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
)

func word(text string) tableau.Word             { return tableau.MustParseWord(text) }
func factors(text string) tableau.Factorization { return tableau.MustParseFactorization(text) }
func ordinary(text string) tableau.Tableau      { return tableau.MustParse(tableau.Ordinary, text) }
func shifted(text string) tableau.Tableau       { return tableau.MustParse(tableau.Shifted, text) }

var background = context.Background()

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// allWords yields the words of one length in the letters 1, …, largest.
func allWords(length, largest int) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		letters := slices.Repeat([]int{1}, length)
		for yield(tableau.WordOf(letters...)) {
			i := length - 1
			for ; i >= 0 && letters[i] == largest; i-- {
				letters[i] = 1
			}
			if i < 0 {
				return
			}
			letters[i]++
		}
	}
}

// reducedWordsOf returns the reduced words of w in Assaf's direction.
func reducedWordsOf(w perm.Perm) []tableau.Word {
	var words []tableau.Word
	for letters := range w.Inverse().ReducedWords() {
		words = append(words, tableau.WordOf(letters...))
	}
	return words
}

func anyWord([]int) bool { return true }

// growWord returns a random word in 1, …, largest, all of whose prefixes are accepted.
func growWord(r *rand.Rand, length, largest int, accept func([]int) bool) tableau.Word {
	var letters []int
	for len(letters) < length {
		if longer := append(letters, 1+r.IntN(largest)); accept(longer) {
			letters = longer
		}
	}
	return tableau.WordOf(letters...)
}

var (
	isReduced        = perm.IsReduced
	isInvolutionWord = involution.IsWord
)

func wordTexts(words []tableau.Word) []string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.String()
	}
	return texts
}

func collectWords(words iter.Seq2[tableau.Word, error]) []tableau.Word {
	var list []tableau.Word
	for w, err := range words {
		list = append(list, must(w, err))
	}
	slices.SortFunc(list, tableau.Word.Compare)
	return list
}
