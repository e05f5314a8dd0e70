package crystal

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/lincomb"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/perm/signed"
	"github.com/schubkit/schubkit/poly"
	"github.com/schubkit/schubkit/tableau"
	"github.com/schubkit/schubkit/tableau/insertion"
)

// maxCells bounds the depth of the search for highest weights.
const maxCells = 1 << 12

// HighestWeights yields the primed tableaux of a strict shape that every e_i sends to null: those
// whose reading word is Yamanouchi (Corollary 21).
//
// The order is fixed, and memory does not grow with the number of tableaux. If lambda is not strict,
// or a limit on ctx is reached, the last pair holds the error.
func HighestWeights(ctx context.Context, lambda partition.Partition) iter.Seq2[tableau.Tableau, error] {
	return budget.Stream(ctx, func(m *budget.Meter, emit func(tableau.Tableau)) { searchHighest(m, lambda, emit) })
}

func searchHighest(m *budget.Meter, lambda partition.Partition, emit func(tableau.Tableau)) {
	if !lambda.IsStrict() {
		budget.Abort(fmt.Errorf("%v is not a strict partition: its parts must all differ", lambda))
	}
	if lambda.Part(1) > maxCells || lambda.Size() > maxCells {
		budget.Abort(budget.TooLarge("highest weights are listed for shapes of at most %d cells", maxCells))
	}
	size, rows := lambda.Size(), make([]tableau.Word, lambda.Len())
	// The weights in P_λ dominate the conjugate of λ, so at least least[i] letters are at most i.
	least := []int{0}
	for i, part := range lambda.Conjugate().Ints() {
		least = append(least, least[i]+part)
	}
	// place adds the letters i' and i to the rows from r on, at most room of them. It has added count
	// of them so far, and left cells are empty. Each letter is bracketed before the next is placed.
	var place func(i, r, count, room, left int)
	place = func(i, r, count, room, left int) {
		m.Tick(size + 1)
		if r == len(rows) {
			t := tableau.New(tableau.Shifted, slices.DeleteFunc(slices.Clone(rows), func(row tableau.Word) bool { return len(row) == 0 })...)
			switch w, _ := reading(t); {
			case i > 1 && unbracketed(i-1, w, -1) >= 0:
			case left == 0:
				emit(t)
			case count > 0 && size-left >= least[min(i, len(least)-1)]:
				place(i+1, 0, 0, count, left)
			}
			return
		}
		// The longest extensions come first: they lead to a tableau soonest.
		row := rows[r]
		for _, a := range [...]tableau.Letter{tableau.Unprimed(i), tableau.Primed(i)} {
			for rows[r] = row; len(rows[r]) < lambda.Part(r+1) && len(rows[r])-len(row) < room && fits(rows, r, a); a = a.WithPrime(false) {
				rows[r] = append(rows[r], a)
			}
			for added := len(rows[r]) - len(row); added > 0; added-- {
				rows[r] = rows[r][:len(row)+added]
				place(i, r+1, count+added, room-added, left-added)
			}
		}
		rows[r] = row
		place(i, r+1, count, room, left)
	}
	place(1, 0, 0, size, size)
}

// fits reports whether the diagonal and the row above let a end row r, counted from 0.
func fits(rows []tableau.Word, r int, a tableau.Letter) bool {
	j := len(rows[r])
	if j == 0 && a.IsPrimed() {
		return false
	}
	return r == 0 || j+1 < len(rows[r-1]) && (a.IsPrimed() && rows[r-1][j+1] == a || rows[r-1][j+1].Less(a))
}

// Multiplicities returns Σ h_λμ s_μ, the Schur expansion of P_λ, where h_λμ counts the
// tableaux of [HighestWeights] that have weight μ.
func Multiplicities(ctx context.Context, lambda partition.Partition) (sum lincomb.Comb[partition.Partition], err error) {
	defer budget.Catch(&err)
	counts := map[partition.Partition]poly.Poly{}
	for t := range budget.Values(HighestWeights(ctx, lambda)) {
		mu := budget.Must(t.Weight()).Sorted()
		counts[mu] = counts[mu].Add(poly.Int(1))
	}
	return lincomb.Collect("s", maps.All(counts)), nil
}

// SchurExpansion returns the type C Stanley function of w in Schur functions, by counting
// unimodal tableaux and highest weights (Theorem 23).
func SchurExpansion(ctx context.Context, w signed.Perm) (sum lincomb.Comb[partition.Partition], err error) {
	defer budget.Catch(&err)
	counts := map[partition.Partition]int64{}
	for p := range budget.Values(insertion.UnimodalTableaux(ctx, w)) {
		counts[p.Shape().Sorted()]++
	}
	for lambda, count := range counts {
		c := poly.Int(count)
		for range lambda.Len() {
			c = c.Add(c)
		}
		sum = sum.Add(budget.Must(Multiplicities(ctx, lambda)).Scale(c))
	}
	return sum, nil
}
