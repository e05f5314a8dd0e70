package verify

// The statements on involution Coxeter–Knuth insertion in Hamaker, Marberg and Pawlowski,
// "Schur P-positivity and involution Stanley symmetric functions".

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/involution"
	"github.com/schubkit/schubkit/schubert"
	"github.com/schubkit/schubkit/symfunc"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

var shiftedHeckeIdentities = []Identity{
	theorem("inv-insertion", "involution Coxeter–Knuth insertion is a bijection, and gives InvF[y] (HMP 4.86, 4.89)",
		"the involutions of 1…N", involution.All, byInvolutionInsertion, byShiftedTableaux),
	theorem("shifted-coxeter-knuth", "the shifted Coxeter–Knuth classes are the fibres of P (HMP 4.91)",
		"the involutions of 1…N", involution.All, byFibres, byShiftedMoves).conjectured(),
}

// imageFacts lists the tableaux P of an involution, each with its number of tableaux Q.
func imageFacts(undoes phrase, counts map[tableau.Tableau]int64, stanley string) (f facts) {
	f.add("each pair gives its word back", undoes)
	f.add("InvF", phrase(stanley))
	for _, p := range slices.SortedFunc(maps.Keys(counts), tableau.Tableau.Compare) {
		f.add("words with P "+p.String(), integer(counts[p]))
	}
	return f
}

// byInvolutionInsertion and byShiftedTableaux are the sides of Theorem 4.86 and Corollary 4.89.
// The inverse accepts only a standard Q, so equal counts make the insertion a bijection.
func byInvolutionInsertion(ctx context.Context, y involution.Involution) (_ facts, err error) {
	defer budget.Catch(&err)
	undoes, counts := holds, map[tableau.Tableau]int64{}
	for letters := range y.Words() {
		w := tableau.WordOf(letters...)
		p, q := pairOf(ctx, insertion.InvolutionCoxeterKnuth, w)
		if undone(ctx, insertion.InvolutionCoxeterKnuth, p, q) != spelled(w) && undoes == holds {
			undoes = phrase("not " + w.String())
		}
		counts[p]++
	}
	shapes := tally[partition.Partition]{}
	for p := range counts {
		shapes[p.Shape().Sorted()]++
	}
	return imageFacts(undoes, counts, shapes.in(symfunc.P.Name()).String()), nil
}

func byShiftedTableaux(ctx context.Context, y involution.Involution) (_ facts, err error) {
	defer budget.Catch(&err)
	m, counts := budget.From(ctx), map[tableau.Tableau]int64{}
	for letters := range y.Words() {
		m.Tick(32 * len(letters))
		p := tableau.New(tableau.Shifted, insertion.DescentTableau(tableau.WordOf(letters...)).Rows()...)
		if p.CheckIncreasing() != nil {
			continue
		}
		count := budget.Must(tableau.CountShiftedStandard(ctx, p.Shape().Sorted(), tableau.OffDiagonalPrimes))
		if !count.IsInt64() {
			return nil, budget.TooLarge("%v has %v words or more, too many to insert", y, count)
		}
		counts[p] = count.Int64()
	}
	return imageFacts(holds, counts, budget.Must(schubert.InvF.AtContext(ctx, y)).Comb().String()), nil
}

// blockFacts lists a partition of a set of words in a canonical order.
func blockFacts(m *budget.Meter, blocks [][]string) (f facts) {
	for _, block := range blocks {
		m.Tick(256 * len(block))
		slices.Sort(block)
	}
	slices.SortFunc(blocks, slices.Compare)
	for i, block := range blocks {
		f.addAt("block %d", i+1, phrase(strings.Join(block, " ")))
	}
	return f
}

// byFibres and byShiftedMoves are the sides of Conjecture 4.91.
func byFibres(ctx context.Context, y involution.Involution) (_ facts, err error) {
	defer budget.Catch(&err)
	fibres := map[tableau.Tableau][]string{}
	for letters := range y.Words() {
		w := tableau.WordOf(letters...)
		p, _ := pairOf(ctx, insertion.InvolutionCoxeterKnuth, w)
		fibres[p] = append(fibres[p], w.String())
	}
	return blockFacts(budget.From(ctx), slices.Collect(maps.Values(fibres))), nil
}

func byShiftedMoves(ctx context.Context, y involution.Involution) (_ facts, err error) {
	defer budget.Catch(&err)
	m, seen := budget.From(ctx), map[string]bool{}
	var classes [][]string
	for letters := range y.Words() {
		m.Tick(16 * len(letters))
		w := tableau.WordOf(letters...)
		if seen[w.String()] {
			continue
		}
		var class []string
		for _, v := range budget.Must(insertion.ShiftedCoxeterKnuthClass(ctx, w)) {
			m.Tick(16 * len(v))
			text := v.String()
			class, seen[text] = append(class, text), true
		}
		classes = append(classes, class)
	}
	return blockFacts(m, classes), nil
}
