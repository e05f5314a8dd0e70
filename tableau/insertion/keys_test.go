package insertion_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// Figures and numbers in this file are those of Assaf, unless another paper is named.

func des(w tableau.Word) (partition.Weak, bool) {
	a, ok, err := insertion.WeakDescentComposition(w)
	return must(a, err), ok
}

func keyTableauOf(w tableau.Word) string {
	t, _, err := insertion.WeakDescentTableau(w)
	return must(t, err).String()
}

func TestRunsAndDescents(t *testing.T) {
	rho, sigma := word("3,6,4,7,5,2,4"), word("6,7,3,4,5,2,4")
	assert.Equal(t, "(3,6)(4,7)(5)(2,4)", insertion.Runs(rho).String())
	assert.Equal(t, []int{2, 1, 2, 2}, insertion.DescentComposition(rho).Ints())
	assert.Equal(t, []int{2, 3, 2}, insertion.DescentComposition(sigma).Ints())
	assert.Equal(t, "2,4/5/4,7/3,6", insertion.DescentTableau(rho).String(), "Figure 2")
	assert.Equal(t, "2,4/3,4,5/6,7", insertion.DescentTableau(sigma).String(), "Figure 2")
	assert.Equal(t, "/2,4/3,4,5///6,7", keyTableauOf(sigma), "Figure 3")
	_, ok := des(rho)
	assert.False(t, ok, "Figure 3")
	_, ok = des(nil)
	assert.True(t, ok)
	_, _, err := insertion.WeakDescentComposition(word("1,1"))
	assert.ErrorContains(t, err, "not reduced")
}

func TestTheWordsOf153264(t *testing.T) {
	w := perm.MustParse("153264")
	words := reducedWordsOf(w)
	assert.ElementsMatch(t, []string{
		"5,3,2,3,4", "5,2,3,2,4", "5,2,3,4,2", "3,5,2,3,4", "3,2,5,3,4", "3,2,3,5,4",
		"2,5,3,4,2", "2,3,5,4,2", "2,5,3,2,4", "2,3,5,2,4", "2,3,2,5,4",
	}, wordTexts(words), "Figure 1")
	var strong, weak [][]int
	for _, rho := range words {
		strong = append(strong, insertion.DescentComposition(rho).Ints())
		if a, ok := des(rho); ok {
			weak = append(weak, a.Ints())
		}
	}
	assert.ElementsMatch(t, [][]int{
		{3, 1, 1}, {2, 2, 1}, {2, 2, 1}, {1, 3, 1}, {1, 3, 1}, {3, 2}, {1, 2, 2}, {1, 2, 2}, {1, 1, 3}, {2, 1, 2}, {2, 3},
	}, strong, "after Definition 2.4")
	assert.ElementsMatch(t, [][]int{
		{0, 3, 1, 0, 1}, {2, 2, 0, 0, 1}, {1, 3, 0, 0, 1}, {0, 3, 2}, {2, 2, 1}, {1, 3, 1}, {2, 3},
	}, weak, "after Definition 2.9")

	reached := []string{words[0].String()}
	for i := 0; i < len(reached); i++ {
		for j := 1; j < 5; j++ {
			moved := []tableau.Word{must(insertion.CommutationMove(word(reached[i]), j))}
			if j > 1 {
				moved = append(moved, must(insertion.BraidMove(word(reached[i]), j)))
			}
			for _, text := range wordTexts(moved) {
				if !slices.Contains(reached, text) {
					reached = append(reached, text)
				}
			}
		}
	}
	assert.ElementsMatch(t, wordTexts(words), reached, "Figure 4")

	assert.Equal(t, []string{"2,3,2,5,4", "2,3,5,2,4", "3,2,3,5,4", "3,2,5,3,4", "3,5,2,3,4"},
		wordTexts(must(insertion.CoxeterKnuthClass(background, word("3,5,2,3,4")))), "Figure 5")
	assert.Len(t, must(insertion.CoxeterKnuthClass(background, word("5,3,2,3,4"))), 6, "Figure 5")
	assert.Equal(t, []string{"3,5,2,3,4", "5,3,2,3,4"}, wordTexts(collectWords(insertion.IncreasingWords(background, w))))
	assert.Equal(t, []string{"3,5,2,3,4", "5,3,2,3,4"}, wordTexts(collectWords(insertion.YamanouchiWords(background, w))))
}

func TestMovesCountFromTheRight(t *testing.T) {
	w := word("5,3,2,3,4")
	assert.Equal(t, "3,5,2,3,4", must(insertion.CommutationMove(w, 4)).String())
	assert.Equal(t, "5,2,3,2,4", must(insertion.BraidMove(w, 3)).String())
	assert.Equal(t, w, must(insertion.CoxeterKnuthMove(w, 4)))
	for _, i := range []int{-1, 1, 5} {
		_, err := insertion.CoxeterKnuthMove(w, i)
		assert.ErrorContains(t, err, "no move")
	}
}

func TestFigures8And9(t *testing.T) {
	var increasing, yamanouchi []string
	for p, lifted := range map[string]string{
		"2,4,5/3,7/5/6": "/2/3,4,5//5/6,7", "2,4,5/3,5/6,7": "/2,4/3,4,5///6,7", "2,4,5/3,5,7/6": "/2,4,5/3,5,7///6",
		"2,4,5,7/3/5/6": "/2/3,4,5,7//5/6", "2,4,5,7/3,5/6": "/2,4/3,4,5,7///6",
	} {
		assert.Equal(t, lifted, keyTableauOf(must(insertion.Lift(background, ordinary(p).RowWord()))))
		increasing = append(increasing, ordinary(p).RowWord().String())
		yamanouchi = append(yamanouchi, ordinary(lifted).RowWord().String())
	}
	w := perm.MustParse("13625847")
	assert.ElementsMatch(t, increasing, wordTexts(collectWords(insertion.IncreasingWords(background, w))))
	assert.ElementsMatch(t, yamanouchi, wordTexts(collectWords(insertion.YamanouchiWords(background, w))))
}

func TestDropAndLiftOfRows(t *testing.T) {
	drop := func(f string, i int) string { return must(insertion.DropAt(factors(f), i)).String() }
	lift := func(f string, i int) string { return must(insertion.LiftAt(factors(f), i)).String() }
	assert.Equal(t, "(6)(3,4,7)", drop("(3,6)(4,7)", 1), "Figures 10 and 12")
	assert.Equal(t, "(3,5)(2,4,5)", drop("(3,4,5)(2,4)", 1), "Figures 10 and 12")
	assert.Equal(t, "(2,3)(1,2,3)", drop("(1,2,3)(1,2)", 1))
	assert.Equal(t, "(3,4,5)(2,4)", lift("(3,5)(2,4,5)", 1), "after Definition 4.17")
	assert.Equal(t, "(6)(3,4,7)", lift("(6)(3,4,7)", 1), "the 3 would rise to the front")
	assert.Equal(t, "6,7,3,5,2,4,5", must(insertion.Drop(background, word("3,6,4,7,5,2,4"))).String(), "Figure 13")

	p := "(6)(5)(3,7)(2,4,5)" // Figure 16
	assert.Equal(t, "(6,7)(5)(3,4,5)(2)", lift(lift(lift(p, 2), 3), 1))
	assert.Equal(t, lift(p, 1), lift(lift(lift(p, 1), 2), 1))
	assert.Equal(t, lift(lift(p, 2), 1), lift(lift(lift(p, 2), 1), 2))
	assert.NotEqual(t, lift(p, 1), lift(lift(p, 2), 1))

	for p, want := range map[string]string{"1,3,4/2,4/3": "1/2,3,4/3,4", "1,2,5/2,4/3": "1,2/2/3,4,5"} {
		assert.Equal(t, want, keyTableauOf(must(insertion.Lift(background, ordinary(p).RowWord()))), "the order of the lifts")
	}
	_, err := insertion.Lift(background, word("1,2,1"))
	assert.ErrorContains(t, err, "drop it first")
	_, err = insertion.DropAt(factors("(1)(2)"), 2)
	assert.Error(t, err)
	_, err = insertion.LiftAt(factors("(1)()"), 1)
	assert.Error(t, err)
	_, err = insertion.LiftAt(factors("(2,1)(3)"), 1)
	assert.Error(t, err)
}

func TestDropsObeyTheNilHeckeRelations(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	drops := func(f tableau.Factorization, indices ...int) string {
		for _, i := range indices {
			f = must(insertion.DropAt(f, i))
		}
		return f.String()
	}
	for range 300 {
		f := append(insertion.Runs(growWord(r, 14, 7, isReduced)), nil, nil)
		i := 1 + r.IntN(len(f)-3)
		require.Equal(t, drops(f, i), drops(f, i, i))
		require.Equal(t, drops(f, i, i+2), drops(f, i+2, i))
		require.Equal(t, drops(f, i, i+1, i), drops(f, i+1, i, i+1))
	}
}

// dominates reports whether every partial sum of b is at least that of a.
func dominates(b, a partition.Weak) bool {
	excess := 0
	for i := 1; i <= max(a.Len(), b.Len()); i++ {
		if excess += b.Part(i) - a.Part(i); excess < 0 {
			return false
		}
	}
	return true
}

// Each class is checked against the standard key tableaux of its key, which gives 3.5, 3.11, 3.12,
// 4.10, 4.13, 4.23, 5.2, 5.7 and 5.12.
func TestClasses(t *testing.T) {
	for w := range perm.All(5) {
		increasing := collectWords(insertion.IncreasingWords(background, w))
		require.EqualValues(t, len(increasing), must(insertion.CountCoxeterKnuthClasses(background, w)).Int64())
		var all, lifts []tableau.Word
		for _, rho := range increasing {
			lifted := must(insertion.Lift(background, rho))
			a, ok := des(lifted)
			require.True(t, ok)
			require.Equal(t, a, must(must(insertion.LeftNilKey(background, rho)).Weight()))
			recordings := map[tableau.Tableau]bool{}
			class := must(insertion.CoxeterKnuthClass(background, rho))
			for _, sigma := range class {
				p, q, err := insertion.WeakEdelmanGreene.Insert(background, sigma)
				require.NoError(t, err)
				require.True(t, lifted.Equal(p.RowWord()) && rho.Equal(must(insertion.Drop(background, sigma))), sigma)
				b, ok := des(sigma)
				c, okQ := q.WeakDescentComposition()
				require.True(t, ok == okQ && (!ok || b == c && dominates(b, a)), sigma)
				recordings[q] = true
			}
			require.Len(t, recordings, len(class))
			for q := range tableau.StandardKey(a) {
				require.True(t, recordings[q])
			}
			all, lifts = append(all, class...), append(lifts, lifted)
		}
		slices.SortFunc(all, tableau.Word.Compare)
		slices.SortFunc(lifts, tableau.Word.Compare)
		words := reducedWordsOf(w)
		slices.SortFunc(words, tableau.Word.Compare)
		require.Equal(t, wordTexts(words), wordTexts(all))
		require.Equal(t, wordTexts(lifts), wordTexts(collectWords(insertion.YamanouchiWords(background, w))))
	}
}

func TestWeakInsertionOfLongWordsFollowsItsDefinition(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for range 100 {
		w := growWord(r, 35, 9+r.IntN(15), isReduced)
		var yamanouchi tableau.Word
		for _, step := range must(insertion.WeakEdelmanGreene.Steps(background, w)) {
			yamanouchi = must(insertion.Lift(background, must(insertion.Drop(background, append(yamanouchi, step.Letter)))))
			require.Equal(t, keyTableauOf(yamanouchi), step.P.String(), w)
			require.Equal(t, step.P.Shape(), step.Q.Shape(), w)
		}
		_, q, _ := insertion.EdelmanGreene.Insert(background, w)
		_, weak, _ := insertion.WeakEdelmanGreene.Insert(background, w)
		require.Equal(t, q, must(insertion.Phi(weak)))
		for i := 2; i < len(w); i++ {
			moved := must(insertion.CoxeterKnuthMove(w, i))
			_, q2, _ := insertion.EdelmanGreene.Insert(background, moved)
			_, weak2, _ := insertion.WeakEdelmanGreene.Insert(background, moved)
			require.Equal(t, q2, must(insertion.DualEquivalence(q, len(w)+1-i)), "Theorem 5.4")
			require.Equal(t, weak2, must(insertion.WeakDualEquivalence(weak, i)), "Theorem 5.11")
		}
	}
}

func TestDualEquivalenceGraphs(t *testing.T) {
	edges := func(tableaux []tableau.Tableau, d func(tableau.Tableau, int) (tableau.Tableau, error)) (list []string) {
		for _, s := range tableaux {
			for i := 2; i < 5; i++ {
				if u := must(d(s, i)); s.String() < u.String() {
					list = append(list, fmt.Sprint(s, " ", i, " ", u))
				}
			}
		}
		return list
	}
	assert.ElementsMatch(t, []string{
		"1,2,3/4,5 3 1,2,4/3,5", "1,2,3/4,5 4 1,2,4/3,5", "1,2,4/3,5 2 1,3,4/2,5",
		"1,3,4/2,5 4 1,3,5/2,4", "1,2,5/3,4 2 1,3,5/2,4", "1,2,5/3,4 3 1,3,5/2,4",
	}, edges(slices.Collect(tableau.Standard(partition.Must(3, 2))), insertion.DualEquivalence), "Figure 20")
	assert.ElementsMatch(t, []string{
		"/3,2,1//5,4 3 /4,2,1//5,3", "/3,2,1//5,4 4 /4,2,1//5,3", "/4,2,1//5,3 2 /4,3,2//5,1",
		"/4,3,2//5,1 4 /5,4,2//3,1", "/5,4,2//3,1 2 /5,4,3//2,1", "/5,4,2//3,1 3 /5,4,3//2,1",
	}, edges(slices.Collect(tableau.StandardKey(partition.MustParseWeak("0,3,0,2"))), insertion.WeakDualEquivalence), "Figure 23")

	_, err := insertion.DualEquivalence(ordinary("1,2/3"), 3)
	assert.ErrorContains(t, err, "no dual equivalence")
	_, err = insertion.DualEquivalence(shifted("1,2/3"), 2)
	assert.ErrorContains(t, err, "shifted")
	_, err = insertion.WeakDualEquivalence(ordinary("1,2/3"), 2)
	assert.Error(t, err)
	_, err = insertion.Phi(ordinary("1,2"))
	assert.Error(t, err)
}

func TestIncreasingWordsStopAndReportErrors(t *testing.T) {
	assert.Len(t, collectWords(insertion.IncreasingWords(background, perm.Longest(30))), 1)
	var odd []int
	for i := range 60 {
		odd = append(odd, 2*i+1)
	}
	for w, err := range insertion.YamanouchiWords(background, must(perm.FromWord(odd...))) {
		assert.Len(t, must(w, err), 60)
		break
	}
	ctx, cancel := context.WithCancel(background)
	cancel()
	var errs []error
	for _, w := range []perm.Perm{perm.Longest(3), perm.Longest(3).Shift(-1)} {
		for _, err := range insertion.IncreasingWords(ctx, w) {
			errs = append(errs, err)
		}
	}
	require.Len(t, errs, 2)
	assert.ErrorIs(t, errs[0], context.Canceled)
	assert.ErrorContains(t, errs[1], "below 1")
}

// The numbers from here on are those of Hamaker, Marberg and Pawlowski.

func TestWeakKKnuthMoves(t *testing.T) {
	moves := func(w tableau.Word) []string { return wordTexts(must(insertion.WeakKKnuthMoves(background, w))) }
	assert.ElementsMatch(t, []string{
		"3,1,1,2", "3,1,3,2", "1,1,3,2", "1,1,3,1,2", "1,3,3,1,2", "1,3,1,1,2", "1,3,1,2,2",
	}, moves(word("1,3,1,2")))
	assert.Equal(t, []string{"1", "1,1,1"}, moves(word("1,1")))

	involutionOf := func(w tableau.Word) (y involution.Involution) {
		for _, x := range w {
			y = y.Demazure(must(perm.FromWord(x.Value())))
		}
		return y
	}
	for w := range allWords(4, 4) {
		for _, text := range moves(w) {
			require.Equal(t, involutionOf(w), involutionOf(word(text)), "Lemma 4.83")
			require.Contains(t, moves(word(text)), w.String())
		}
	}
}

func TestShiftedClassesAreTheFibres(t *testing.T) {
	for y := range involution.All(5) {
		fibres := map[tableau.Tableau][]tableau.Word{}
		for letters := range y.Words() {
			w := tableau.WordOf(letters...)
			p, _, err := insertion.InvolutionCoxeterKnuth.Insert(background, w)
			fibres[must(p, err)] = append(fibres[p], w)
		}
		for p, words := range fibres {
			require.ElementsMatch(t, wordTexts(words), wordTexts(must(insertion.ShiftedCoxeterKnuthClass(background, p.RowWord()))))
		}
		if y.Perm() == perm.Longest(5) {
			require.Len(t, fibres, 1)
			require.Len(t, fibres[shifted("1,2,3,4/3,4")], 80, "Corollary 4.90")
		}
	}
	_, err := insertion.ShiftedCoxeterKnuthClass(background, word("1,2,1"))
	assert.ErrorContains(t, err, "not an involution word")
}

func BenchmarkYamanouchiWords(b *testing.B) {
	w := perm.MustParse("(1,2)(3,4)(5,6)(7,8)(9,10)(11,12)(13,14)(15,16)(17,18)(19,20)")
	for b.Loop() {
		for rho, err := range insertion.YamanouchiWords(background, w) {
			must(rho, err)
		}
	}
}
