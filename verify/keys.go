package verify

// The expansions of Assaf, "A generalization of Edelman–Greene insertion for Schubert polynomials".
// The left sides come from words and tableaux, the right sides from definitions.

import (
	"context"
	"iter"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

const (
	overPermutations = "the permutations of 1…N"
	overReducedWords = "the reduced words of the permutations of 1…N"
	overWords        = "the words of length N in 1…N"
)

var keyIdentities = []Identity{
	theorem("schubert-slide", "S[w] is a sum of slides over reduced words (Assaf 2.9)",
		overPermutations, perm.All, schubertBySlides, schubert.S.ByDividedDifferences),
	theorem("schubert-key", "S[w] is a sum of keys over lifted increasing words (Assaf 4.24)",
		overPermutations, perm.All, schubertByKeys, schubert.S.ByDividedDifferences),
	theorem("stanley-schur", "F[w] is a sum of Schur functions over increasing words (Assaf 4.11)",
		overPermutations, perm.All, stanleyByIncreasingWords, stanleyByReducedWords),
	theorem("key-slide", "key[a] is a sum of slides over standard key tableaux (Assaf 3.8)",
		overSquareCompositions, squareCompositions, keyBySlides, schubert.Key.ByDividedDifferences),
	theorem("drop-lift", "drop and lift give the increasing and the Yamanouchi word (Assaf 4.10, 4.23)",
		overReducedWords, everyReducedWord, byDropAndLift, byNilKey),
	theorem("edelman-greene", "the insertion is a bijection that respects the moves (Assaf 5.2, 5.4, 5.5)",
		overReducedWords, everyReducedWord, byEdelmanGreene, byDualEquivalence),
	theorem("weak-eg", "weak insertion is a bijection that respects the moves (Assaf 5.7, 5.9, 5.11, 5.12)",
		overReducedWords, everyReducedWord, byWeakInsertion, byWeakDualEquivalence),
	theorem("rsk", "the insertion agrees with growth diagrams, and can be undone",
		overWords, everyWord, byRSK, byGrowth),
	theorem("hecke", "the insertion keeps the product, longest subsequences and descents, and can be undone",
		overWords, everyWord, byHecke, bySubsequences),
}

func squareCompositions(n int) iter.Seq[partition.Weak] { return partition.WeakCompositions(n, n) }

// A tally counts the objects with each index.
type tally[I interface {
	comparable
	lincomb.Index[I]
}] map[I]int64

func (t tally[I]) in(basis string) lincomb.Comb[I] {
	return lincomb.Collect(basis, func(yield func(I, poly.Poly) bool) {
		for i, count := range t {
			if !yield(i, poly.Int(count)) {
				return
			}
		}
	})
}

// weakDescentsOf returns des(rho), and false if rho is virtual.
func weakDescentsOf(rho tableau.Word) (partition.Weak, bool) {
	des, ok, err := insertion.WeakDescentComposition(rho)
	return budget.Must(des, err), ok
}

// schubertBySlides is Definition 2.9. It builds the words from the left, and
// abandons a prefix whose last run has already fallen below row 1.
func schubertBySlides(ctx context.Context, w perm.Perm) (_ poly.Poly, err error) {
	defer budget.Catch(&err)
	m, line, length := budget.From(ctx), w.Ints(), w.Length()
	slides := tally[partition.Weak]{}
	var extend func(rho []int, row int)
	extend = func(rho []int, row int) {
		m.Tick(4 * len(line))
		if len(rho) == length {
			if des, ok := weakDescentsOf(tableau.WordOf(rho...)); ok {
				slides[des]++
			}
			return
		}
		for a := 1; a < len(line); a++ {
			next := row
			if len(rho) == 0 || a < rho[len(rho)-1] {
				next = min(a, row-1)
			}
			if next >= 1 && line[a-1] > line[a] {
				line[a-1], line[a] = line[a], line[a-1]
				extend(append(rho, a), next)
				line[a-1], line[a] = line[a], line[a-1]
			}
		}
	}
	extend(make([]int, 0, length), len(line))
	return schubert.Slide.Sum(ctx, slides.in(schubert.Slide.Name()))
}

// schubertByKeys is Corollary 4.24.
func schubertByKeys(ctx context.Context, w perm.Perm) (_ poly.Poly, err error) {
	defer budget.Catch(&err)
	keys := tally[partition.Weak]{}
	for rho, err := range insertion.IncreasingWords(ctx, w) {
		if des, ok := weakDescentsOf(budget.Must(insertion.Lift(ctx, budget.Must(rho, err)))); ok {
			keys[des]++
		}
	}
	return schubert.Key.Sum(ctx, keys.in(schubert.Key.Name()))
}

// keyBySlides is Definition 3.8.
func keyBySlides(ctx context.Context, a partition.Weak) (_ poly.Poly, err error) {
	defer budget.Catch(&err)
	m, slides := budget.From(ctx), tally[partition.Weak]{}
	for t := range tableau.StandardKey(a) {
		m.Tick(32 * t.Size())
		if des, ok := t.WeakDescentComposition(); ok {
			slides[des]++
		}
	}
	return schubert.Slide.Sum(ctx, slides.in(schubert.Slide.Name()))
}

// fundamentalBasis is the name of the fundamental quasisymmetric functions.
const fundamentalBasis = "L"

// stanleyByIncreasingWords is Corollary 4.11, with each Schur function expanded by Definition 3.2.
func stanleyByIncreasingWords(ctx context.Context, w perm.Perm) (_ lincomb.Comb[partition.Composition], err error) {
	defer budget.Catch(&err)
	m, sum := budget.From(ctx), tally[partition.Composition]{}
	for rho, err := range insertion.IncreasingWords(ctx, w) {
		for t := range tableau.Standard(insertion.DescentTableau(budget.Must(rho, err)).Shape().Sorted()) {
			m.Tick(32 * len(rho))
			parts := t.Descents()
			if len(rho) > 0 {
				parts = append(parts, len(rho))
			}
			for i := len(parts) - 1; i > 0; i-- {
				parts[i] -= parts[i-1]
			}
			sum[budget.Must(partition.NewComposition(parts...))]++
		}
	}
	return sum.in(fundamentalBasis), nil
}

// stanleyByReducedWords is Definition 2.4.
func stanleyByReducedWords(ctx context.Context, w perm.Perm) (_ lincomb.Comb[partition.Composition], err error) {
	defer budget.Catch(&err)
	m, sum := budget.From(ctx), tally[partition.Composition]{}
	for letters := range w.ReducedWords() {
		m.Tick(32 * len(letters))
		rho := tableau.WordOf(letters...)
		slices.Reverse(rho)
		sum[insertion.DescentComposition(rho)]++
	}
	return sum.in(fundamentalBasis), nil
}
