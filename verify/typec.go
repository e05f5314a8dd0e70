package verify

// The statements of Hawkes, Paramonov and Schilling, "Crystal analysis of type C Stanley symmetric functions".

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/crystal"
	"github.com/schubkit/schubkit/tableau/insertion"
)

var typeCIdentities = []Identity{
	theorem("kraskiewicz", "Kraśkiewicz insertion is a bijection that keeps the element (HPS Lemma 1)",
		"the reduced words of the signed permutations of 1…N", typeCWords, byKraskiewicz, byTypeCWord),
	theorem("mixed-crystal", "mixed insertion commutes with the crystal operators (HPS 13, 14, 18–21)",
		"the words of length N on 1…N", everyWord, byWordOperators, byTableauOperators),
	theorem("type-c-schur", "highest weights and transitions give FC[w] as it is defined (HPS (2.1), (3.2), 23)",
		"the signed permutations of 1…N", signed.C.All, byTypeCExpansions, byTypeCDefinition),
}

func typeCWords(n int) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		for w := range signed.C.All(n) {
			for word := range signed.C.ReducedWords(w) {
				if !yield(tableau.WordOf(word...)) {
					return
				}
			}
		}
	}
}

// typeCFacts has the size of the image too, once for each element: at its first reduced word.
func typeCFacts(input tableau.Word, word fmt.Stringer, reading tableau.Word, count func(signed.Perm) *big.Int) (f facts) {
	w := budget.Must(signed.C.FromWord(reading.Ints()...))
	f.add("word", word)
	f.add("element", w)
	for first := range signed.C.ReducedWords(w) {
		if slices.Equal(first, input.Ints()) {
			f.add("words of the element", phrase(count(w).String()))
		}
		break
	}
	return f
}

// byKraskiewicz relies on the inverse to refuse a P that is not reduced and unimodal.
// The map has an inverse, so it is onto if there are as many pairs as words.
func byKraskiewicz(ctx context.Context, word tableau.Word) (_ facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.Kraskiewicz, word)
	return typeCFacts(word, undone(ctx, insertion.Kraskiewicz, p, q), p.RowWord(), func(w signed.Perm) *big.Int {
		pairs := new(big.Int)
		for t := range budget.Values(insertion.UnimodalTableaux(ctx, w)) {
			pairs.Add(pairs, budget.Must(tableau.CountShiftedStandard(ctx, t.Shape().Sorted(), tableau.NoPrimes)))
		}
		return pairs
	}), nil
}

func byTypeCWord(ctx context.Context, word tableau.Word) (_ facts, err error) {
	defer budget.Catch(&err)
	return typeCFacts(word, spelled(word), word, func(w signed.Perm) *big.Int {
		return budget.Must(signed.C.CountReducedWords(ctx, w))
	}), nil
}

// crystalFacts lists the pairs of tableaux of the neighbours of b.
func crystalFacts[T crystal.Element](ctx context.Context, b T, n int, pair func(T) (p, q tableau.Tableau)) (f facts) {
	for i := 1; i < n; i++ {
		for k, op := range []func(context.Context, T, int) (T, bool, error){crystal.E[T], crystal.F[T]} {
			c, ok, err := op(ctx, b, i)
			if budget.Must(ok, err) {
				p, q := pair(c)
				f.addAt([]string{"P of e_%d", "P of f_%d"}[k], i, p)
				f.add("its Q", q)
			}
		}
	}
	return f
}

func byWordOperators(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	f = crystalFacts(ctx, w, len(w), func(v tableau.Word) (p, q tableau.Tableau) { return pairOf(ctx, insertion.Mixed, v) })
	f.add("word", spelled(w))
	return f, nil
}

func byTableauOperators(ctx context.Context, w tableau.Word) (f facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.Mixed, w)
	f = crystalFacts(ctx, p, len(w), func(t tableau.Tableau) (_, _ tableau.Tableau) { return t, q })
	f.add("word", undone(ctx, insertion.Mixed, p, q))
	return f, nil
}

func typeCExpansions(ctx context.Context, byCrystal, byTransitions symfunc.Func) (f facts) {
	f.add("by highest weights", phrase(budget.Must(symfunc.M.Expand(ctx, byCrystal)).String()))
	f.add("by transitions", phrase(budget.Must(symfunc.M.Expand(ctx, byTransitions)).String()))
	return f
}

func byTypeCExpansions(ctx context.Context, w signed.Perm) (_ facts, err error) {
	defer budget.Catch(&err)
	byCrystal := budget.Must(symfunc.S.Sum(budget.Must(crystal.SchurExpansion(ctx, w))))
	return typeCExpansions(ctx, byCrystal, budget.Must(schubert.FC.AtContext(ctx, w))), nil
}

func byTypeCDefinition(ctx context.Context, w signed.Perm) (_ facts, err error) {
	defer budget.Catch(&err)
	f := stanleyByUnimodalFactors(ctx, w)
	return typeCExpansions(ctx, f, f), nil
}
