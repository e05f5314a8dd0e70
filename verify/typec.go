package verify

// The statements of Hawkes, Paramonov and Schilling, "Crystal analysis of type C Stanley symmetric functions".

import (
	"context"
	"iter"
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
	theorem("kraskiewicz", "Kraśkiewicz insertion keeps the element, and can be undone (HPS Lemma 1)",
		"the reduced words of the signed permutations of 1…N", typeCWords, byKraskiewicz, byTypeCWord),
	theorem("mixed-crystal", "mixed insertion commutes with the crystal operators (HPS 13, 14, 18–21)",
		"the words of length N on 1…N", squareWords, byWordOperators, byTableauOperators),
	theorem("type-c-schur", "unimodal tableaux and highest weights give FC[w], as the transitions do (HPS (3.2), 23)",
		"the signed permutations of 1…N", signed.C.All, byHighestWeights, byTypeCTransitions),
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

func typeCFacts(word, reading tableau.Word) (f facts, err error) {
	w, err := signed.C.FromWord(reading.Ints()...)
	f.add("word", spelled(word))
	f.add("element", w)
	return f, err
}

// byKraskiewicz relies on the inverse to refuse a P that is not reduced and unimodal.
func byKraskiewicz(ctx context.Context, w tableau.Word) (_ facts, err error) {
	defer budget.Catch(&err)
	p, q := pairOf(ctx, insertion.Kraskiewicz, w)
	return typeCFacts(budget.Must(insertion.Kraskiewicz.Uninsert(ctx, p, q)), p.RowWord())
}

func byTypeCWord(_ context.Context, w tableau.Word) (facts, error) { return typeCFacts(w, w) }

func squareWords(n int) iter.Seq[tableau.Word] {
	return func(yield func(tableau.Word) bool) {
		for w := slices.Repeat([]int{1}, max(n, 0)); n >= 0 && yield(tableau.WordOf(w...)); {
			k := n - 1
			for ; k >= 0 && w[k] == n; k-- {
				w[k] = 1
			}
			if k < 0 {
				return
			}
			w[k]++
		}
	}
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

func byHighestWeights(ctx context.Context, w signed.Perm) (f symfunc.Func, err error) {
	defer budget.Catch(&err)
	return symfunc.S.Sum(budget.Must(crystal.SchurExpansion(ctx, w)))
}

func byTypeCTransitions(ctx context.Context, w signed.Perm) (symfunc.Func, error) {
	return schubert.FC.AtContext(ctx, w)
}
