package insertion

import (
	"slices"

	"github.com/schubkit/schubkit/internal/budget"
	"github.com/schubkit/schubkit/internal/seq"
	"github.com/schubkit/schubkit/partition"
	"github.com/schubkit/schubkit/tableau"
)

// Runs cuts w into its longest strictly increasing factors. See Assaf, Definition 2.2.
func Runs(w tableau.Word) tableau.Factorization {
	var runs tableau.Factorization
	w = slices.Clone(w)
	start := 0
	for end := 1; end <= len(w); end++ {
		if end == len(w) || !w[end-1].Less(w[end]) {
			runs, start = append(runs, w[start:end:end]), end
		}
	}
	return runs
}

// DescentTableau returns the tableau whose rows are the runs of w, the last run in row 1, so that
// its reading word is w. See Assaf, Definition 2.3.
func DescentTableau(w tableau.Word) tableau.Tableau {
	rows := Runs(w)
	slices.Reverse(rows)
	return tableau.New(tableau.Ordinary, rows...)
}

// DescentComposition returns Des(w), the lengths of the runs of w from right to left. The Stanley
// symmetric function is the sum of the fundamental quasisymmetric functions with these indices.
// See Assaf, Definitions 2.2 and 2.4.
func DescentComposition(w tableau.Word) partition.Composition {
	var lengths []int
	for _, run := range slices.Backward(Runs(w)) {
		lengths = append(lengths, len(run))
	}
	return partition.Composition(seq.NewComposition(nil, lengths))
}

// WeakDescentTableau places the runs of the reduced word w, from the left, each in the row that its
// first letter names or, if that is less, in the row before that of the previous run. If a row below
// 1 is needed, w is virtual and ok is false. See Assaf, Definition 2.8.
func WeakDescentTableau(w tableau.Word) (t tableau.Tableau, ok bool, err error) {
	defer budget.Catch(&err)
	m := budget.Unlimited()
	if err := checkReduced(m, w); err != nil || len(w) == 0 {
		return t, err == nil, err
	}
	runs := Runs(w)
	places := make([]int, len(runs))
	for k, run := range runs {
		if places[k] = run[0].Value(); k > 0 {
			places[k] = min(places[k], places[k-1]-1)
		}
	}
	if places[len(runs)-1] < 1 {
		return t, false, nil
	}
	rows := makeRows(m, nil, places[0])
	for k, run := range runs {
		rows[places[k]-1] = run
	}
	return tableau.New(tableau.Ordinary, rows...), true, nil
}

// WeakDescentComposition returns des(w), the shape of [WeakDescentTableau]. The Schubert polynomial
// is the sum of the fundamental slide polynomials with these indices, over the words that are not
// virtual. See Assaf, Definitions 2.7 and 2.9.
func WeakDescentComposition(w tableau.Word) (des partition.Weak, ok bool, err error) {
	t, ok, err := WeakDescentTableau(w)
	return t.Shape(), ok, err
}
